package io.shearflow.editor.text;

import io.shearflow.input.yaml.Extent;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The least change of characters that sets or removes a value, in the style of its neighbours. */
final class Splices {
  /** What may follow an entry that ends its line. */
  private static final Pattern TAIL = Pattern.compile("[ \\t]*(,?)[ \\t]*(#.*)?");

  private record Comment(int start, String text) {}

  private final String text;
  private final @Nullable Extent root;

  Splices(String text) {
    this.text = text;
    root = Extent.of(text);
  }

  private Extent find(Address address) {
    Extent extent = root;
    for (Object step : address.steps()) {
      extent =
          extent == null || extent.indexOf(step) < 0 ? null : extent.value(extent.indexOf(step));
    }
    if (extent == null) throw Manuscript.entangled();
    return extent;
  }

  String typed(Address address) {
    return text.substring(find(address).start(), find(address).end());
  }

  boolean isQuoted(Address address) {
    return typed(address).matches("(?s)[\"'].*");
  }

  String set(Address address, String yaml) {
    Extent parent = find(Address.of());
    List<Object> steps = address.steps();
    for (int depth = 0; ; depth++) {
      if (parent.kind() == Extent.Kind.SCALAR || parent.kind() == Extent.Kind.ALIAS) {
        throw Manuscript.entangled();
      }
      int index = parent.indexOf(steps.get(depth));
      if (index < 0) return insert(parent, steps.subList(depth, steps.size()), yaml);
      Extent value = parent.value(index);
      List<Object> rest = steps.subList(depth + 1, steps.size());
      boolean empty =
          value.kind() != Extent.Kind.ALIAS
              && value.size() == 0
              && !(value.flow() && value.kind() == Extent.Kind.MAPPING);
      if (rest.isEmpty() || empty) return replace(parent, index, rest, yaml);
      parent = value;
    }
  }

  private String replace(Extent parent, int index, List<Object> rest, String yaml) {
    Extent old = parent.value(index);
    if (parent.kind() == Extent.Kind.SEQUENCE) {
      return splice(old.start(), old.end(), inline(rest, yaml));
    }
    int colon = text.indexOf(':', parent.head(index).end()) + 1;
    if (!rest.isEmpty() && !parent.flow()) {
      int end = lineEnd(old.end());
      return text.substring(0, colon)
          + text.substring(old.end(), end)
          + block(rest, yaml, margin(parent.head(index).start()) + step())
          + text.substring(end);
    }
    boolean inPlace = old.end() > old.start() && (old.flow() || old.size() == 0);
    if (inPlace) return splice(old.start(), old.end(), inline(rest, yaml));
    int end = Math.max(colon, old.end());
    return splice(colon, text.startsWith(" ,", end) ? end + 1 : end, " " + inline(rest, yaml));
  }

  private String insert(Extent parent, List<Object> steps, String yaml) {
    if (!parent.flow()) {
      int end = lineEnd(parent.end());
      return splice(end, end, block(steps, yaml, margin(start(parent, parent.size() - 1))));
    }
    String whole = inline(steps, yaml);
    String entry = whole.substring(1, whole.length() - 1);
    if (parent.size() == 0) return splice(parent.end() - 1, parent.end() - 1, entry);
    int start = start(parent, parent.size() - 1);
    int end = parent.value(parent.size() - 1).end();
    if (!startsLine(start)) return splice(end, end, ", " + entry);
    Matcher tail = TAIL.matcher(text.substring(end, lineEnd(end)));
    if (!tail.matches()) return splice(end, end, ",\n" + margin(start) + entry);
    String comma = tail.group(1);
    return splice(
        end,
        lineEnd(end),
        (comma.isEmpty() ? "," : "") + tail.group() + "\n" + margin(start) + entry + comma);
  }

  /** The comments of what is taken out stay, on lines of their own. */
  String remove(Address address) {
    Extent parent = find(address.parent());
    int index = parent.indexOf(address.last());
    if (index < 0) throw Manuscript.entangled();
    int start = start(parent, index);
    int end = parent.value(index).end();
    if (startsLine(start) && TAIL.matcher(text.substring(end, lineEnd(end))).matches()) {
      return splice(
          lineStart(start),
          Math.min(text.length(), lineEnd(end) + 1),
          allComments().stream()
              .filter(comment -> comment.start >= start && comment.start < lineEnd(end))
              .map(comment -> margin(start) + comment.text + "\n")
              .collect(Collectors.joining()));
    }
    boolean follows = index + 1 < parent.size();
    int from = follows || index == 0 ? start : parent.value(index - 1).end();
    int to = follows ? start(parent, index + 1) : end;
    if (text.substring(from, to).contains("#")) {
      return splice(start, follows ? text.indexOf(',', end) + 1 : end, "");
    }
    return splice(from, to, "");
  }

  List<String> comments() {
    return allComments().stream().map(Comment::text).toList();
  }

  private List<Comment> allComments() {
    StringBuilder bare = new StringBuilder(text);
    if (root != null) blankScalars(root, bare);
    return Pattern.compile("#.*")
        .matcher(bare)
        .results()
        .map(found -> new Comment(found.start(), found.group()))
        .toList();
  }

  private static void blankScalars(Extent extent, StringBuilder bare) {
    for (int i = extent.start(); extent.kind() == Extent.Kind.SCALAR && i < extent.end(); i++) {
      bare.setCharAt(i, ' ');
    }
    for (Extent child : extent.children()) blankScalars(child, bare);
  }

  private static String inline(List<Object> steps, String yaml) {
    if (steps.isEmpty()) return yaml;
    String inner = inline(steps.subList(1, steps.size()), yaml);
    return steps.get(0) instanceof String key
        ? "{" + Manuscript.scalar(key) + ": " + inner + "}"
        : "[" + inner + "]";
  }

  /** Each line starts with its line end. */
  private String block(List<Object> steps, String yaml, String margin) {
    List<Object> rest = steps.subList(1, steps.size());
    if (!(steps.get(0) instanceof String key)) return "\n" + margin + "- " + inline(rest, yaml);
    return "\n"
        + margin
        + Manuscript.scalar(key)
        + ":"
        + (rest.isEmpty() ? " " + yaml : block(rest, yaml, margin + step()));
  }

  /** The file's own indentation. */
  private String step() {
    Matcher first = Pattern.compile("(?m)^\\w+: *(?:#.*)?\\n([ \\t]+)\\w").matcher(text);
    return first.find() ? first.group(1) : "  ";
  }

  /** Of an entry, with its dash. */
  private int start(Extent parent, int index) {
    int start = parent.head(index).start();
    return parent.kind() == Extent.Kind.SEQUENCE && !parent.flow()
        ? text.lastIndexOf('-', start - 1)
        : start;
  }

  /** The blanks that bring a new line to the same column. */
  private String margin(int at) {
    return text.substring(lineStart(at), at).replaceAll("[^\\t]", " ");
  }

  private boolean startsLine(int at) {
    return text.substring(lineStart(at), at).matches("\\h*");
  }

  private int lineStart(int at) {
    return text.lastIndexOf('\n', at - 1) + 1;
  }

  private int lineEnd(int at) {
    int end = text.indexOf('\n', at);
    return end < 0 ? text.length() : end;
  }

  private String splice(int from, int to, String with) {
    return text.substring(0, from) + with + text.substring(to);
  }
}
