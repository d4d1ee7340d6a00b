package io.shearflow.units;

/** A unit: its spelling in ASCII, as a problem file takes it, and its size in SI. */
public record Unit(String label, double factor, Dimension dimension) {
  public static final Unit NONE = new Unit("", 1, Dimension.NONE);

  /** Reads a whole unit such as {@code kN*m}. */
  public static Unit parse(String text) {
    Cursor cursor = new Cursor(Cursor.normalise(text));
    Unit unit = UnitReader.read(cursor);
    if (unit == null || !cursor.atEnd()) {
      throw new QuantityException("'" + text + "' is no unit; write one such as mm or kN*m");
    }
    return unit;
  }

  /** An SI value as a number of this unit. */
  public double count(double si) {
    return si / factor;
  }

  public Quantity of(double count) {
    return new Quantity(count * factor, dimension);
  }

  /** The spelling for print: {@code N·mm²}. */
  public String pretty() {
    return label
        .replace("*", "·")
        .replace("^2", "²")
        .replace("^3", "³")
        .replace("^4", "⁴")
        .replace("^6", "⁶");
  }
}
