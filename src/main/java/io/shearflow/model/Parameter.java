package io.shearflow.model;

import io.shearflow.api.Place;
import io.shearflow.units.Digits;
import io.shearflow.units.Unit;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/**
 * A named value, as a number of the unit that it was written in.
 *
 * @param label the unit to show it with: its own, or the file's for a bare number that is seen to
 *     stand for a length
 */
public record Parameter(String name, double number, Unit unit, String label, Place place) {
  /** As {@code d = 58.8 mm, t = 2 mm}, with each value passed through {@code style}. */
  public static String stated(
      List<Parameter> parameters, List<Double> values, UnaryOperator<String> style) {
    StringJoiner all = new StringJoiner(", ");
    for (int i = 0; i < values.size(); i++) {
      all.add(parameters.get(i).name + " = " + style.apply(parameters.get(i).show(values.get(i))));
    }
    return all.toString();
  }

  /** As a file would give it, to six figures. */
  public String show(double value) {
    return (Digits.of(value, 6) + " " + label).strip();
  }
}
