package io.shearflow.units;

import org.jspecify.annotations.Nullable;

/**
 * A quantity as typed: a number with a unit, or arithmetic on numbers and parameters. Parsed once,
 * evaluated often.
 */
public interface Expression {
  /** What an expression is evaluated in. */
  interface Scope {
    Quantity parameter(String name);

    @Nullable UnitSystem units();
  }

  /** A number, with the unit that it was written in. */
  record Literal(double number, Unit unit) implements Expression {
    @Override
    public Quantity evaluate(Scope scope) {
      return unit.of(number);
    }
  }

  Quantity evaluate(Scope scope);

  static Expression parse(String text) {
    return NumberReader.isPlain(text)
        ? new Literal(Double.parseDouble(text), Unit.NONE)
        : new ExpressionParser(text).parse();
  }

  /** Whether a word is a constant or a function, and so no unit. */
  static boolean isReserved(String word) {
    return switch (word) {
      case "pi", "sqrt", "sin", "cos", "tan" -> true;
      default -> false;
    };
  }
}
