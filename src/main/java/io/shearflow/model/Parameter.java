package io.shearflow.model;

import io.shearflow.api.Place;
import io.shearflow.units.Digits;
import io.shearflow.units.Unit;

/** A named value, as a number of the unit that it was written in. */
public record Parameter(String name, double number, Unit unit, Place place) {
  /** As a file would give it, to six figures. */
  public String show(double value) {
    return (Digits.of(value, 6) + " " + unit.label()).strip();
  }
}
