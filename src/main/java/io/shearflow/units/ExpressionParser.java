package io.shearflow.units;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Recursive descent over sums, products, powers, functions, parameters and numbers with units. */
final class ExpressionParser {
  /** Bounds the depth of recursion too. */
  private static final int LONGEST = 400;

  private final Cursor cursor;

  ExpressionParser(String text) {
    if (text.length() > LONGEST) {
      throw new QuantityException(
          "this is over " + LONGEST + " characters; split it with parameters");
    }
    cursor = new Cursor(Cursor.normalise(text));
  }

  Expression parse() {
    Expression whole = sum();
    if (!cursor.atEnd()) throw unexpected();
    return whole;
  }

  private Expression sum() {
    Expression sum = product();
    while (true) {
      boolean minus = cursor.take('-');
      if (!minus && !cursor.take('+')) return sum;
      Expression left = sum;
      Expression right = minus ? negated(product()) : product();
      sum = scope -> left.evaluate(scope).plus(right.evaluate(scope), scope.units());
    }
  }

  private Expression product() {
    Expression product = withUnit(signed(true));
    while (true) {
      boolean divide = cursor.take('/');
      if (!divide && !cursor.take('*')) return product;
      Expression left = product;
      Expression right = signed(!divide);
      Unit unit = UnitReader.read(cursor);
      Quantity size = (unit == null ? Unit.NONE : unit).of(1);
      product =
          scope -> {
            Quantity a = left.evaluate(scope);
            Quantity b = right.evaluate(scope);
            if (!divide) return a.times(b).times(size);
            // After plain numbers the unit belongs to the quotient, as in "$n / 16 in".
            return a.isBare() && b.isBare() ? a.over(b).times(size) : a.over(b.times(size));
          };
    }
  }

  private Expression withUnit(Expression value) {
    Unit unit = UnitReader.read(cursor);
    if (unit == null) return value;
    if (value instanceof Expression.Literal plain && plain.unit().dimension().isNone()) {
      return new Expression.Literal(plain.number() * plain.unit().factor(), unit);
    }
    return scope -> value.evaluate(scope).times(unit.of(1));
  }

  private Expression signed(boolean fractions) {
    if (cursor.take('-')) return negated(signed(fractions));
    if (cursor.take('+')) return signed(fractions);
    Expression base = primary(fractions);
    if (!cursor.take('^')) return base;
    Expression power = signed(false);
    return scope -> base.evaluate(scope).pow(power.evaluate(scope));
  }

  private static Expression negated(Expression value) {
    if (value instanceof Expression.Literal literal) {
      return new Expression.Literal(-literal.number(), literal.unit());
    }
    return scope -> value.evaluate(scope).negated();
  }

  private Expression primary(boolean fractions) {
    if (cursor.take('(')) return bracketed();
    if (cursor.take('$')) {
      int start = cursor.at;
      while (Character.isLetterOrDigit(cursor.peek()) || cursor.peek() == '_') cursor.at++;
      String name = cursor.text.substring(start, cursor.at);
      return scope -> scope.parameter(name);
    }
    if (Cursor.isDigit(cursor.peek()) || cursor.peek() == '.') {
      return new Expression.Literal(number(fractions), Unit.NONE);
    }
    int start = cursor.at;
    String word = cursor.letters();
    if (word.equals("pi")) return new Expression.Literal(Math.PI, Unit.NONE);
    if (!Expression.isReserved(word) || !cursor.take('(')) {
      cursor.at = start;
      throw unexpected();
    }
    Expression argument = bracketed();
    return scope -> apply(word, argument.evaluate(scope));
  }

  private Expression bracketed() {
    Expression inner = sum();
    if (!cursor.take(')')) throw new QuantityException("a bracket is not closed; add ')'");
    return inner;
  }

  /** A number, or a fraction of whole numbers: 1/4, or 1 1/2. */
  private double number(boolean fractions) {
    int start = cursor.at;
    double whole = NumberReader.read(cursor);
    if (!fractions || cursor.text.indexOf('/', cursor.at) < 0) return whole;
    Matcher fraction =
        Pattern.compile("(?:(\\d+)( +|-))?(\\d+)/([1-9]\\d*)(?![\\d.,^eE]| *\\^)")
            .matcher(cursor.text)
            .region(start, cursor.text.length());
    if (!fraction.lookingAt()) return whole;
    if ("-".equals(fraction.group(2))) {
      throw new QuantityException(
          "'"
              + fraction.group()
              + "' could be a mixed number or a difference; write '"
              + fraction.group().replace('-', ' ')
              + "' or '"
              + fraction.group().replace("-", " - ")
              + "'");
    }
    cursor.at = fraction.end();
    return (fraction.group(1) == null ? 0 : Double.parseDouble(fraction.group(1)))
        + Double.parseDouble(fraction.group(3)) / Double.parseDouble(fraction.group(4));
  }

  private static Quantity apply(String function, Quantity argument) {
    if (function.equals("sqrt")) return argument.pow(Quantity.bare(0.5));
    double angle = argument.as(Measure.ANGLE, null);
    return Quantity.bare(
        switch (function) {
          case "sin" -> Math.sin(angle);
          case "cos" -> Math.cos(angle);
          default -> Math.tan(angle);
        });
  }

  private QuantityException unexpected() {
    String rest = cursor.text.substring(cursor.at);
    return new QuantityException(
        (rest.isEmpty() ? "a number is missing" : "cannot read '" + rest + "'")
            + "; write a number and its unit, or arithmetic such as 0.8 * $d");
  }
}
