package io.shearflow.units;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** A file's unit of length, which also picks the units that results are shown in. */
public enum UnitSystem {
  MM(1e-3),
  CM(1e-2),
  M(1),
  IN(0.0254),
  FT(0.3048);

  private final double metres;
  private final String label = name().toLowerCase(Locale.ROOT);

  UnitSystem(double metres) {
    this.metres = metres;
  }

  /** By any spelling of its unit; null if there is none. */
  public static @Nullable UnitSystem named(String name) {
    for (UnitSystem system : values()) {
      if (system.name().equalsIgnoreCase(name)) return system;
    }
    Unit unit = UnitTable.find(name.strip());
    for (UnitSystem system : values()) {
      if (unit != null
          && unit.factor() == system.metres
          && unit.dimension().equals(Measure.LENGTH.dimension())) {
        return system;
      }
    }
    return null;
  }

  public double metres() {
    return metres;
  }

  public String label() {
    return label;
  }

  public boolean isCustomary() {
    return this == IN || this == FT;
  }

  /** The unit in which results are quoted. */
  public Unit display(Measure measure) {
    if (measure.label(false).isEmpty()) return working(measure);
    return Unit.parse(measure.label(isCustomary()));
  }

  /**
   * The unit in a consistent set (N or lb, this length, rad, s), in which formulas need no factors.
   */
  public Unit working(Measure measure) {
    Dimension d = measure.dimension();
    if (d.time() == 2) return display(measure);
    List<String> above = new ArrayList<>();
    List<String> below = new ArrayList<>();
    if (d.force() != 0) (d.force() > 0 ? above : below).add(isCustomary() ? "lb" : "N");
    if (d.angle() != 0) above.add("rad");
    String length = label() + (Math.abs(d.length()) > 1 ? "^" + Math.abs(d.length()) : "");
    if (d.length() != 0) (d.length() > 0 ? above : below).add(length);
    if (d.time() != 0) below.add("s");
    String label =
        String.join("*", above)
            + (below.isEmpty()
                ? ""
                : below.size() == 1 ? "/" + below.get(0) : "/(" + String.join("*", below) + ")");
    if (measure == Measure.DISTRIBUTED_TORQUE) label += "*" + label() + "/" + label();
    return new Unit(
        label,
        Math.pow(isCustomary() ? UnitTable.POUND : 1, d.force()) * Math.pow(metres, d.length()),
        d);
  }

  /** A value with its display unit, to four figures, in ASCII. */
  public String show(double si, Measure measure) {
    Unit unit = display(measure);
    return (Digits.of(unit.count(si), 4) + " " + unit.label()).strip();
  }

  /** A position as a file would give it. */
  public String position(double x, double y) {
    return "[" + Digits.of(x / metres, 6) + ", " + Digits.of(y / metres, 6) + "]";
  }
}
