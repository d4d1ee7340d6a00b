package io.shearflow;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A problem file in the making, as an immutable chain of entries. The builders write YAML, so that
 * a built problem is checked like a typed one, and its report shows a file that runs again.
 *
 * @param path the keys that lead to the entry's line, joined by dots
 */
record Draft(@Nullable Draft before, String path, String line) {
  static Draft in(String units) {
    return new Draft(null, "", "units: " + quote(units));
  }

  Draft put(String under, String key, String value) {
    return new Draft(this, under, quote(key) + ": " + value);
  }

  /** Adds an item to a list, written from keys that alternate with their values. */
  Draft item(String under, String... pairs) {
    StringJoiner map = new StringJoiner(", ", "- {", "}");
    for (int i = 0; i < pairs.length; i += 2) map.add(pairs[i] + ": " + pairs[i + 1]);
    return new Draft(this, under, map.toString());
  }

  static String quote(String text) {
    if (text.matches("[A-Za-z0-9][\\w .*/^+-]*")) return text;
    return '"'
        + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r")
        + '"';
  }

  static String number(double value) {
    return Double.toString(value).replaceFirst("\\.0$", "");
  }

  static String point(double x, double y) {
    return "[" + number(x) + ", " + number(y) + "]";
  }

  Definition define() {
    Deque<Draft> entries = new ArrayDeque<>();
    for (Draft entry = this; entry != null; entry = entry.before) entries.push(entry);
    StringBuilder yaml = new StringBuilder();
    write(List.copyOf(entries), "", "", yaml);
    return Shearflow.parse(yaml.toString());
  }

  private static void write(List<Draft> entries, String under, String indent, StringBuilder yaml) {
    Set<String> opened = new HashSet<>();
    String prefix = under.isEmpty() ? "" : under + ".";
    for (Draft entry : entries) {
      if (entry.path.equals(under)) {
        yaml.append(indent).append(entry.line).append('\n');
        continue;
      }
      if (!entry.path.startsWith(prefix)) continue;
      String key = entry.path.substring(prefix.length()).split("\\.", -1)[0];
      if (!opened.add(key)) continue;
      yaml.append(indent).append(key).append(":\n");
      write(entries, prefix + key, indent + "  ", yaml);
    }
  }
}
