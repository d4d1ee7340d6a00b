package io.shearflow.editor.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.shearflow.input.yaml.Yaml;
import io.shearflow.units.Unit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each expected text is the edit that a person would type. In the tables, "~" is a line end. */
class ManuscriptTest {
  private static Address address(String steps) {
    return Address.of(
        Stream.of(steps.split("/"))
            .map(
                step ->
                    step.equals("+")
                        ? (Object) Address.END
                        : step.matches("\\d+") ? (Object) Integer.valueOf(step) : step)
            .toArray());
  }

  private static String lines(String text) {
    return text.replace('~', '\n').replace('→', '\t');
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: [1,  2]   # c               | a/1     | 5     | a: [1,  5]   # c
          t: 😀 é~a: [1, 2]              | a/0     | 5     | t: 😀 é~a: [5, 2]
          a: {x: 1}  # c                 | a/y     | 2     | a: {x: 1, y: 2}  # c
          a: {}                          | a/y     | 2     | a: {y: 2}
          a: {x: , z: 3}                 | a/x     | 2     | a: {x: 2, z: 3}
          a:~    x: 1  # c~~b: 2         | a/y     | 2     | a:~    x: 1  # c~    y: 2~~b: 2
          a:~    x: 1~b: 2               | c/y/z   | 2     | a:~    x: 1~b: 2~c:~    y:~        z: 2
          a:~→x: 1~b: 2                  | a/y     | 2     | a:~→x: 1~→y: 2~b: 2
          a:  # c~b: 2                   | a/+     | 1     | a:  # c~  - 1~b: 2
          a: []  # c~b: 2                | a/+     | 1     | a:  # c~  - 1~b: 2
          a:~- 1  # c~b: 2               | a/+     | 3     | a:~- 1  # c~- 3~b: 2
          a:~- 1~- 2~b: 2                | a       | 3     | a: 3~b: 2
          a:~  - x: 1~    y: 2~  - x: 3  | a/0/z   | 4     | a:~  - x: 1~    y: 2~    z: 4~  - x: 3
          a:~  - x: 1~    y: 2           | a/+     | {x: 3}| a:~  - x: 1~    y: 2~  - {x: 3}
          a: [~  1  # c~]                | a/+     | 2     | a: [~  1,  # c~  2~]
          a: [~  1,  # c~]               | a/+     | 2     | a: [~  1,  # c~  2,~]
          a: [1,~    2]                  | a/+     | 3     | a: [1,~    2,~    3]
          a: {x: 1}                      | a/+     | {x: 2}| a: [{x: 1}, {x: 2}]
          {"a": {"x": 1}}                | a/y/+   | 2     | {"a": {"x": 1, y: [2]}}
          a: &s {x: 1}~b: {<<: *s}       | b/x     | 2     | a: &s {x: 1}~b: {<<: *s, x: 2}
          a: "x # y"~b: 1                | b       | 2     | a: "x # y"~b: 2
          """)
  void settingChangesNothingElse(String before, String steps, String value, String after) {
    assertThat(new Manuscript(lines(before)).set(address(steps), value).text())
        .isEqualTo(lines(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a: [1, 2, 3]                       | a/1 | a: [1, 3]
          a: [1, 2, 3]  # c                  | a/2 | a: [1, 2]  # c
          a: {x: 1, y: 2}                    | a/x | a: {y: 2}
          a:~  - 1~  - 2~b: 3                | a/0 | a:~  - 2~b: 3
          a:~  - 1  # c~  - 2                | a/0 | a:~  # c~  - 2
          a:~  - x: 1 # c~    y: 2~  - 2     | a/0 | a:~  # c~  - 2
          a: [~  1,~  2~]                    | a/1 | a: [~  1,~]
          a: [1, # c~  2]                    | a/0 | a: [ # c~  2]
          a:~  - 1~b: 3                      | a/0 | b: 3
          """)
  void removingKeepsEveryComment(String before, String steps, String after) {
    assertThat(new Manuscript(lines(before)).remove(address(steps)).text()).isEqualTo(lines(after));
  }

  @Test
  void anEditThatWouldChangeSomethingElseIsDeclined() {
    Manuscript shared = new Manuscript("a: &p [1, 2]\nb: *p\n");
    assertThatThrownBy(() -> shared.set(address("a/0"), "3")).isInstanceOf(Declined.class);
    assertThatThrownBy(() -> shared.set(address("b/0"), "3")).isInstanceOf(Declined.class);
    assertThatThrownBy(() -> shared.remove(address("a"))).isInstanceOf(Declined.class);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"2, name: x", "2}\nb: {c", "*a", "# c", "\"", "a\\b", "- 1", "? x", "1 # c"})
  void wordsFromAFieldStayOneValue(String words) {
    Manuscript edited = new Manuscript("a: {t: 1}").set(address("a/t"), Manuscript.scalar(words));
    assertThat(((Yaml.Mapping) edited.get(address("a"))).size()).isOne();
    assertThat(((Yaml.Scalar) edited.get(address("a/t"))).text).isEqualTo(words.replace('\n', ' '));
  }

  @ParameterizedTest
  @CsvSource({
    "300, 300, 320, 320",
    "0.3 m, 300, 325, 0.325 m",
    "2in, 50.8, 76.2, 3in",
    "1/4 in, 6.35, 12.7, 0.5 in",
    "0.1, 0.1, 0.30000000000000004, 0.3",
    "$b, 300, 290, $b - 10",
    "0.4 * $b + 20, 140, 150, 0.4 * $b + 30",
    "0.4 * $b + 20, 140, 120, 0.4 * $b",
    "$b - 2 * 10, 280, 285, $b - 2 * 10 + 5",
    "$b - 1 in, 274.6, 284.6, $b - 1 in + 10"
  })
  void aNumberKeepsItsUnitAndAFormulaItsTerms(
      String typed, double from, double to, String expected) {
    assertThat(Numbers.moved(new Yaml.Scalar(typed, 1, 1), from, to, Unit.parse("mm"), ""))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          un^                                     | units:
          units: mm~lim^~title: x                 | limits:
          loads: {shear_x: 1 N, sh^               | shear_y: shear_at:
          loads:~  - {name: a}~  - {tor^}         | torque:
          section:~  walls:~    - {path: [A, B], th^} | thickness: through:
          section:~  walls:~    - path: [A, B]~      co^ | corner_radius:
          section:~  shape: tube~  o^             | outer_diameter:
          section:~  w^~  shape: rectangle        | width:
          section: {shape: ch^                    | channel
          units: c^                               | cm
          limits: {buckling: t^}                  | true
          beam:~  supports: [{at: 0, type: b^}]   | built_in bearing
          materials: {steel: {den^                | density:
          lo^ads: {}                              | loads
          title: sec^                             |
          section:~  nodes: {t^                   |
          units: mm # un^                         |
          """)
  void keysAndWordsCompleteFromTheSchema(String typed, String expected) {
    String text = lines(typed);
    assertThat(
            Completions.at(text.replace("^", ""), text.indexOf('^')).choices().stream()
                .map(choice -> choice.text().strip()))
        .containsExactlyInAnyOrder(expected == null ? new String[0] : expected.split(" "));
  }
}
