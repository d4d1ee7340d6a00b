package io.shearflow.units;

/** Reads a number as people write them, and refuses one that has two readings. */
final class NumberReader {
  private NumberReader() {}

  /**
   * Digits with at most a sign and a decimal point, as nearly every value of a large section is.
   */
  static boolean isPlain(String text) {
    int points = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      if (!Cursor.isDigit(text.charAt(i)) && (text.charAt(i) != '.' || ++points > 1)) return false;
    }
    return !text.isEmpty() && Cursor.isDigit(text.charAt(text.length() - 1));
  }

  /** The number at the cursor, which is on a digit or a decimal point. */
  static double read(Cursor cursor) {
    int start = cursor.at;
    cursor.digits();
    while (true) {
      char c = cursor.peek();
      boolean mark = (c == '.' || c == ',') && Cursor.isDigit(cursor.peek(1));
      if (!mark && !(c == ' ' && isThousands(cursor, start))) break;
      cursor.at++;
      cursor.digits();
    }
    String mantissa = plain(cursor.text.substring(start, cursor.at));
    if (mantissa.isEmpty()) {
      throw new QuantityException("a number is missing; write one such as 2.5");
    }
    if (cursor.peek() == '.' && mantissa.indexOf('.') < 0) cursor.at++;
    return Double.parseDouble(mantissa + exponent(cursor));
  }

  /** A space between groups of three digits, as in 27 000. */
  private static boolean isThousands(Cursor cursor, int start) {
    boolean three =
        Cursor.isDigit(cursor.peek(1))
            && Cursor.isDigit(cursor.peek(2))
            && Cursor.isDigit(cursor.peek(3))
            && !Cursor.isDigit(cursor.peek(4));
    return three && cursor.text.substring(start, cursor.at).matches("[1-9]\\d{0,2}( \\d{3})*");
  }

  private static String exponent(Cursor cursor) {
    int start = cursor.at;
    if (cursor.peek() == 'e' || cursor.peek() == 'E') {
      cursor.at++;
    } else if ((cursor.take('x') || cursor.take('X'))
        && cursor.take('1')
        && cursor.take('0')
        && cursor.take('^')) {
      cursor.skipSpaces();
    } else {
      cursor.at = start;
      return "";
    }
    String sign = cursor.peek() == '-' ? "-" : "";
    if (cursor.peek() == '-' || cursor.peek() == '+') cursor.at++;
    String digits = cursor.digits();
    if (digits.isEmpty()) {
      cursor.at = start;
      return "";
    }
    return "e" + sign + digits;
  }

  private static String plain(String typed) {
    if (typed.indexOf(',') < 0 && typed.indexOf('.') == typed.lastIndexOf('.')) {
      return typed.replace(" ", "");
    }
    if (typed.matches("[1-9]\\d{0,2},\\d{3}")) {
      throw new QuantityException(
          "the comma in "
              + typed
              + " could mark decimals or thousands; write "
              + typed.replace(',', '.')
              + " or "
              + typed.replace(",", ""));
    }
    if (typed.matches("[\\d ]+,\\d+")) return typed.replace(" ", "").replace(',', '.');
    if (typed.matches("[1-9]\\d{0,2}(,\\d{3})+(\\.\\d+)?")) return typed.replace(",", "");
    if (typed.matches("[1-9]\\d{0,2}(\\.\\d{3})+(,\\d+)?")) {
      return typed.replace(".", "").replace(',', '.');
    }
    throw new QuantityException(
        "'" + typed + "' is no number; write it with one decimal point and no commas");
  }
}
