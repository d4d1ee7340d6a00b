package io.shearflow.editor.text;

import io.shearflow.input.ProblemFile;
import io.shearflow.input.fields.Keys;
import io.shearflow.input.yaml.Extent;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.input.yaml.YamlText;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The keys or the words that the schema allows at a place in a half-typed file. */
public final class Completions {
  /**
   * Stands for the word being typed. It is of Unicode's private area, so no file has it as a key.
   */
  private static final String HERE = "\uE000";

  private static final Yaml SCHEMA = YamlText.parse(ProblemFile.schema(), new ArrayList<>());

  /** What to type, and what it means. */
  public record Choice(String text, String meaning) {}

  /** The choices for the characters from {@code from} up to the cursor. */
  public record Offer(int from, List<Choice> choices) {}

  private Completions() {}

  public static Offer at(String text, int cursor) {
    int from = cursor;
    while (from > 0 && isWord(text.charAt(from - 1))) from--;
    int to = cursor;
    while (to < text.length() && isWord(text.charAt(to))) to++;
    boolean isValue = text.substring(text.lastIndexOf('\n', from - 1) + 1, from).matches(".*: +");
    boolean hasColon = text.startsWith(":", to);
    // The extra line lets the parser give a key that has an open bracket before it.
    Extent root =
        Extent.of(
            text.substring(0, from)
                + HERE
                + (isValue || hasColon ? "" : ": ")
                + text.substring(to)
                + "\n");
    Map<String, Choice> found = new LinkedHashMap<>();
    if (root != null) search(root, forms(SCHEMA), hasColon ? "" : ": ", found);
    String typed = text.substring(from, cursor).toLowerCase(Locale.ROOT);
    return new Offer(
        from,
        found.values().stream()
            .filter(choice -> choice.text.toLowerCase(Locale.ROOT).startsWith(typed))
            .toList());
  }

  private static boolean isWord(char c) {
    return Character.isLetterOrDigit(c) || c == '_';
  }

  private static void search(
      Extent extent, List<Yaml.Mapping> all, String colon, Map<String, Choice> found) {
    if (all.isEmpty()) return;
    if (extent.text().equals(HERE)) {
      for (Yaml.Mapping form : all) {
        for (String word : words(form)) found.putIfAbsent(word, new Choice(word, ""));
      }
    }
    List<Yaml.Mapping> forms = extent.kind() == Extent.Kind.MAPPING ? fitting(all, extent) : all;
    for (int i = 0; i < extent.size(); i++) {
      String key = extent.kind() == Extent.Kind.MAPPING ? extent.head(i).text() : null;
      if (HERE.equals(key)) {
        for (Yaml.Mapping form : forms) keys(form, extent, colon, found);
      } else if (holdsCursor(extent.value(i))) {
        search(
            extent.value(i),
            forms.stream().flatMap(form -> forms(inside(form, key)).stream()).toList(),
            colon,
            found);
      }
    }
  }

  private static boolean holdsCursor(Extent extent) {
    return extent.text().equals(HERE)
        || extent.children().stream().anyMatch(Completions::holdsCursor);
  }

  private static void keys(
      Yaml.Mapping form, Extent given, String colon, Map<String, Choice> found) {
    if (!(form.get("properties") instanceof Yaml.Mapping keys)) return;
    for (int k = 0; k < keys.size(); k++) {
      String key = keys.key(k).text;
      if (given.indexOf(key) >= 0 || !Keys.spelt(key).equals(key)) continue;
      Yaml meaning = Address.of("description").in(keys.value(k));
      found.putIfAbsent(
          key, new Choice(key + colon, meaning instanceof Yaml.Scalar words ? words.text : ""));
    }
  }

  /** Of the forms that a block may take, those that agree best with what it has so far. */
  private static List<Yaml.Mapping> fitting(List<Yaml.Mapping> forms, Extent block) {
    int best = forms.stream().mapToInt(form -> agreement(form, block)).max().orElseThrow();
    return forms.stream().filter(form -> agreement(form, block) == best).toList();
  }

  private static int agreement(Yaml.Mapping form, Extent block) {
    int score = 0;
    for (int i = 0; i < block.size(); i++) {
      String value = block.value(i).text();
      if (value.equals(HERE)) continue;
      List<Yaml.Mapping> allowed = forms(inside(form, block.head(i).text()));
      if (!allowed.isEmpty() && !block.head(i).text().equals(HERE)) score++;
      // A shape's name tells more than all its sizes.
      if (allowed.stream().anyMatch(each -> !value.isEmpty() && words(each).contains(value))) {
        score += block.size();
      }
    }
    return score;
  }

  /** The schema of a key's value; with no key, of a list's items. */
  private static @Nullable Yaml inside(Yaml.Mapping form, @Nullable String key) {
    if (key == null) return form.get("items");
    Yaml own = Address.of("properties", key).in(form);
    return own != null ? own : form.get("additionalProperties");
  }

  private static List<String> words(Yaml.Mapping form) {
    if (form.get("type") instanceof Yaml.Scalar type && type.text.equals("boolean")) {
      return List.of("true", "false");
    }
    return form.get("enum") instanceof Yaml.Sequence list
        ? list.items.stream()
            .filter(item -> !item.isNothing())
            .map(item -> ((Yaml.Scalar) item).text)
            .toList()
        : List.of();
  }

  /** A schema with its references followed and its alternatives laid side by side. */
  private static List<Yaml.Mapping> forms(@Nullable Yaml schema) {
    if (!(schema instanceof Yaml.Mapping map)) return List.of();
    List<Yaml.Mapping> forms = new ArrayList<>(List.of(map));
    if (map.get("$ref") instanceof Yaml.Scalar link) {
      forms.addAll(forms(Address.of("$defs", link.text.substring("#/$defs/".length())).in(SCHEMA)));
    }
    // Beside properties, alternatives only say which of them are needed.
    if (map.get("properties") == null && map.get("anyOf") instanceof Yaml.Sequence list) {
      for (Yaml item : list.items) forms.addAll(forms(item));
    }
    return forms;
  }
}
