package io.shearflow.model;

import io.shearflow.api.Place;
import io.shearflow.units.Digits;
import io.shearflow.units.Unit;

/**
 * A named value, as a number of the unit that it was written in.
 *
 * @param label the unit to show it with: its own, or the file's for a bare number that is seen to
 *     stand for a length
 */
public record Parameter(String name, double number, Unit unit, String label, Place place) {
  /** As a file would give it, to six figures. */
  public String show(double value) {
    return (Digits.of(value, 6) + " " + label).strip();
  }
}
