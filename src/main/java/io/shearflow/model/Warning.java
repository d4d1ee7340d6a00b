package io.shearflow.model;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.Place;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The kinds of warning. Their codes are part of the result object; docs/results.md lists them. */
public enum Warning {
  ACCURACY,
  AIRFOIL,
  BUCKLING,
  DXF,
  ENCODING,
  IDEALISE,
  IMPOSSIBLE_CELL,
  JOINED,
  MODULI,
  NEAR_GAP,
  NO_MOMENT,
  OUT_OF_RANGE,
  RESTRAINED_WARPING,
  SECOND_ORDER,
  SEPARATE_PARTS,
  SHARP_CORNER,
  SHOULDER,
  SUPPORT,
  THICK_WALL,
  THIN_CELL,
  TOUCHING,
  UNCHECKED,
  UNIT_SLIP,
  YIELD;

  private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public Diagnostic of(String message, Place place) {
    return new Diagnostic(code, message, place);
  }

  public boolean isAmong(List<Diagnostic> warnings) {
    return firstAmong(warnings).isPresent();
  }

  public Optional<Diagnostic> firstAmong(List<Diagnostic> warnings) {
    return warnings.stream().filter(warning -> warning.code().equals(code)).findFirst();
  }
}
