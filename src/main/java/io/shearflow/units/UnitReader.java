package io.shearflow.units;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a compound unit: words with powers, joined by a product sign, a hyphen, a dot, a space or a
 * slash.
 */
final class UnitReader {
  private UnitReader() {}

  /** The unit at the cursor, or null, with the cursor unmoved, if none starts there. */
  static @Nullable Unit read(Cursor cursor) {
    int start = cursor.at;
    Quantity size = term(cursor);
    if (size == null) return null;
    while (true) {
      int mark = cursor.at;
      // A full stop after an abbreviation, as in "lb-in." or "in./s".
      if (cursor.peek() == '.' && !Cursor.isDigit(cursor.peek(1))) mark = ++cursor.at;
      boolean divide = cursor.take('/');
      if (!divide && (cursor.peek() == '*' || cursor.peek() == '-' || cursor.peek() == '.')) {
        cursor.at++;
      }
      Quantity next = term(cursor);
      if (next == null) {
        cursor.at = mark;
        break;
      }
      size = divide ? size.over(next) : size.times(next);
    }
    String label = cursor.text.substring(start, cursor.at).strip();
    // Tables give density in lb/in^3, where the pound is a mass.
    if (size.dimension().equals(Measure.STRESS_GRADIENT.dimension())
        && label.toLowerCase(Locale.ROOT).startsWith("lb")) {
      return new Unit(label, size.value() / UnitTable.GRAVITY, Measure.DENSITY.dimension());
    }
    return new Unit(label, size.value(), size.dimension());
  }

  private static @Nullable Quantity term(Cursor cursor) {
    int start = cursor.at;
    cursor.skipSpaces();
    char first = cursor.peek();
    String word =
        first == '°' || first == '"' || first == '\''
            ? String.valueOf(cursor.text.charAt(cursor.at++))
            : cursor.letters();
    if (word.isEmpty() || Expression.isReserved(word)) {
      cursor.at = start;
      return null;
    }
    Unit unit = UnitTable.find(word);
    if (unit == null) {
      String nearest = Spelling.nearest(word, UnitTable.words());
      throw new QuantityException(
          "'"
              + word
              + "' is no unit that can be read one way; "
              + (nearest == null
                  ? "use one such as mm, kN*m or MPa, and write a parameter as $name"
                  : "did you mean '" + nearest + "'?"));
    }
    int mark = cursor.at;
    boolean caret = cursor.peek() == '^';
    if (caret) cursor.at++;
    boolean negative = caret && cursor.take('-');
    String power = cursor.digits();
    if (power.length() != 1) {
      cursor.at = mark;
      return unit.of(1);
    }
    return unit.of(1).pow(Quantity.bare((negative ? -1 : 1) * Integer.parseInt(power)));
  }
}
