package io.shearflow.report;

import static io.shearflow.units.Measure.NUMBER;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out the arithmetic of a printed line, as a reader with a calculator would. */
final class Calculator {
  private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?(e-?\\d+)?");

  private final String text;
  private int at;

  /**
   * The largest term met in any sum, over that sum: how much the printed digits' rounding is
   * magnified.
   */
  private double loss = 1;

  private Calculator(String latex) {
    text =
        latex
            .replaceAll("\\\\mathord\\{\\\\times}10\\^\\{(-?\\d+)}", "e$1")
            .replaceAll("\\\\left|\\\\right|[ ¶]", "")
            .replace("\\times", "*");
  }

  /** The value and the error that six-figure inputs allow; null if the line holds a symbol. */
  static double[] evaluate(String latex) {
    Calculator calculator = new Calculator(latex);
    try {
      double value = calculator.sum();
      return calculator.at < calculator.text.length()
          ? null
          : new double[] {value, 4e-5 * Math.max(Math.abs(value), 1e-9) * calculator.loss};
    } catch (IllegalArgumentException symbol) {
      return null;
    }
  }

  private boolean take(String token) {
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    return found;
  }

  private double sum() {
    double sum = product();
    double largest = Math.abs(sum);
    while (text.startsWith("+", at) || text.startsWith("-", at)) {
      take("+");
      double term = product();
      sum += term;
      largest = Math.max(largest, Math.abs(term));
    }
    loss = Math.max(loss, largest / Math.max(Math.abs(sum), 1e-9));
    return sum;
  }

  private double product() {
    double product = power();
    while (true) {
      if (take("/")) {
        product /= power();
      } else if (take("*") || text.startsWith("(", at)) {
        product *= power();
      } else {
        return product;
      }
    }
  }

  private double power() {
    if (take("-")) return -power();
    double base = atom();
    return take("^") ? Math.pow(base, atom()) : base;
  }

  private double atom() {
    if (take("(") || take("{")) {
      double inner = sum();
      at++;
      return inner;
    }
    if (take("\\frac")) return atom() / atom();
    if (take("\\sqrt")) return Math.sqrt(atom());
    if (take("\\sin")) return Math.sin(atom());
    if (take("\\cos")) return Math.cos(atom());
    if (take("\\pi")) return Math.PI;
    Matcher number = NUMBER.matcher(text).region(Math.min(at, text.length()), text.length());
    if (!number.lookingAt()) throw new IllegalArgumentException(text);
    at = number.end();
    return Double.parseDouble(number.group());
  }
}
