package io.shearflow.input.yaml;

import com.fasterxml.jackson.core.JsonToken;
import io.shearflow.api.ProblemException;
import io.shearflow.model.Capacity;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value's extent in the text as it was typed, for editing. Unlike {@link Yaml}, it leaves aliases
 * and merge keys as they stand.
 *
 * @param end just past its last character
 * @param flow whether it is a collection in brackets
 * @param children of a mapping: keys and values in turn
 */
public record Extent(
    Kind kind, int start, int end, boolean flow, String text, List<Extent> children) {
  /** What an extent holds. */
  public enum Kind {
    SCALAR,
    ALIAS,
    SEQUENCE,
    MAPPING
  }

  /** As much of the text as comes before any fault of syntax; null if that is nothing. */
  public static @Nullable Extent of(String text) {
    // Each stand-in has the length of what it replaces, so no position moves.
    String plain =
        Pattern.compile("(?m)^```\\w* *$|[\\t\\p{Zs}&&[^ ]]")
            .matcher(text)
            .replaceAll(found -> " ".repeat(found.group().length()));
    try (Tokens tokens = new Tokens(plain)) {
      return tokens.nextToken() == null ? null : new Reader(tokens, plain).value(0);
    } catch (ProblemException | IOException unreadable) {
      return null;
    }
  }

  /** How many items, or pairs. */
  public int size() {
    return kind == Kind.MAPPING ? children.size() / 2 : children.size();
  }

  /** The index of a key, or of an item; −1 if it has none such. */
  public int indexOf(Object step) {
    if (step instanceof Integer index) return kind == Kind.SEQUENCE && index < size() ? index : -1;
    for (int i = 0; kind == Kind.MAPPING && i < size(); i++) {
      if (head(i).text.equals(step)) return i;
    }
    return -1;
  }

  /** An entry's key, or in a list the item itself. */
  public Extent head(int index) {
    return children.get(kind == Kind.MAPPING ? 2 * index : index);
  }

  public Extent value(int index) {
    return children.get(kind == Kind.MAPPING ? 2 * index + 1 : index);
  }

  private static final class Reader {
    private final Tokens tokens;
    private final String text;
    private int codePoints;
    private int offset;
    private boolean broken;

    Reader(Tokens tokens, String text) {
      this.tokens = tokens;
      this.text = text;
    }

    private int offset(int index) {
      offset = text.offsetByCodePoints(offset, index - codePoints);
      codePoints = index;
      return offset;
    }

    Extent value(int depth) throws IOException {
      int start = offset(tokens.start());
      if (!tokens.currentToken().isStructStart()) {
        int end = offset(tokens.end());
        while (end > start && Character.isWhitespace(text.charAt(end - 1))) end--;
        return tokens.isCurrentAlias()
            ? new Extent(Kind.ALIAS, start, end, false, "", List.of())
            : new Extent(Kind.SCALAR, start, end, false, tokens.scalar(), List.of());
      }
      boolean mapping = tokens.hasToken(JsonToken.START_OBJECT);
      boolean flow = tokens.isFlow();
      List<Extent> children = new ArrayList<>();
      broken |= depth > Capacity.NESTING;
      try {
        while (!broken && tokens.nextEntry()) {
          children.add(value(depth + 1));
          if (mapping && !broken) {
            tokens.nextValueOfKey();
            children.add(value(depth + 1));
          }
        }
      } catch (ProblemException syntax) {
        broken = true;
      }
      int last = children.isEmpty() ? start : children.get(children.size() - 1).end;
      if (mapping && children.size() % 2 == 1) {
        children.add(new Extent(Kind.SCALAR, last, last, false, "", List.of()));
      }
      return new Extent(
          mapping ? Kind.MAPPING : Kind.SEQUENCE,
          start,
          flow && !broken ? offset(tokens.end()) : last,
          flow,
          "",
          List.copyOf(children));
    }
  }
}
