package io.shearflow.editor.text;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.ProblemException;
import io.shearflow.input.yaml.Source;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.input.yaml.YamlText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A problem's text, edited by meaning. Each edit is read back before it is given: unless the file
 * then says just what was intended, and has all its comments, the edit is declined.
 */
public final class Manuscript {
  private final String text;
  private final Yaml root;
  private final Splices splices;

  /** Throws {@link ProblemException} if the text is not YAML. */
  public Manuscript(String text) {
    this.text = text;
    root = parse(text);
    splices = new Splices(text);
  }

  private static Yaml parse(String text) {
    List<Diagnostic> errors = new ArrayList<>();
    Yaml root = YamlText.parse(Source.of("", text, Path.of("")).text(), errors);
    if (!errors.isEmpty()) throw new ProblemException(errors);
    return root;
  }

  public String text() {
    return text;
  }

  public @Nullable Yaml get(Address address) {
    return address.in(root);
  }

  /** Text as a scalar that is safe inside brackets and out. */
  public static String scalar(String text) {
    return text.matches(
            "(?:[\\p{L}\\p{N}_$(.+]|-[\\d.$(])(?:[^,\\[\\]{}#:?\"'\\p{Cc}]*[^,\\[\\]{}#:?\"'\\p{Cc}"
                + " ])?")
        ? text
        : quoted(text);
  }

  private static String quoted(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replaceAll("\\p{Cc}", " ") + '"';
  }

  /** Changes a scalar, which keeps its quotes if it has them. */
  public Manuscript retype(Address address, String words) {
    return set(address, splices.isQuoted(address) ? quoted(words) : scalar(words));
  }

  /** Puts YAML of one line at an address, and makes whatever is missing on the way. */
  public Manuscript set(Address address, String yaml) {
    Address parent = address.parent();
    if (address.last().equals(Address.END) && get(parent) instanceof Yaml.Mapping) {
      return set(parent, "[" + splices.typed(parent) + "]").set(address, yaml);
    }
    Object value;
    try {
      value = plain(((Yaml.Sequence) parse("[" + yaml + "]")).items.get(0));
    } catch (ProblemException invalid) {
      throw entangled();
    }
    return checked(splices.set(address, yaml), changed(plain(root), address.steps(), value));
  }

  /** Takes a value out, and with it any list or block that it leaves empty. */
  public Manuscript remove(Address address) {
    Yaml parent = get(address.parent());
    boolean only =
        parent instanceof Yaml.Sequence list
            ? list.items.size() == 1
            : parent instanceof Yaml.Mapping map && map.size() == 1;
    return only && address.steps().size() > 1
        ? remove(address.parent())
        : checked(splices.remove(address), changed(plain(root), address.steps(), null));
  }

  private Manuscript checked(String edited, @Nullable Object intended) {
    Manuscript next;
    try {
      next = new Manuscript(edited);
    } catch (ProblemException invalid) {
      throw entangled();
    }
    if (!plain(next.root).equals(intended) || !next.splices.comments().equals(splices.comments())) {
      throw entangled();
    }
    return next;
  }

  static Declined entangled() {
    return new Declined(
        "That cannot be changed alone: the text shares it through an alias, or lays it out in an"
            + " unusual way. Change it in the text.");
  }

  /** Maps, lists and strings, which compare by content. */
  private static Object plain(Yaml value) {
    if (value.isNothing()) return "";
    if (value instanceof Yaml.Scalar scalar) return scalar.text;
    if (value instanceof Yaml.Sequence list) {
      return list.items.stream().map(Manuscript::plain).toList();
    }
    Yaml.Mapping map = (Yaml.Mapping) value;
    Map<Object, Object> pairs = new HashMap<>();
    for (int i = 0; i < map.size(); i++) pairs.put(map.key(i).text, plain(map.value(i)));
    return pairs;
  }

  /** A null {@code value} removes. */
  private static @Nullable Object changed(
      @Nullable Object tree, List<Object> steps, @Nullable Object value) {
    if (steps.isEmpty()) return value;
    List<Object> rest = steps.subList(1, steps.size());
    if (steps.get(0) instanceof Integer index) {
      List<Object> items = new ArrayList<>(tree instanceof List<?> list ? list : List.of());
      int at = Math.min(index, items.size());
      Object item = changed(at < items.size() ? items.remove(at) : null, rest, value);
      if (item != null) items.add(at, item);
      return items;
    }
    Map<Object, Object> pairs = new HashMap<>(tree instanceof Map<?, ?> map ? map : Map.of());
    pairs.compute(steps.get(0), (key, old) -> changed(old, rest, value));
    return pairs;
  }
}
