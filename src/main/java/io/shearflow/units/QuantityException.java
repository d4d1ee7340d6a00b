package io.shearflow.units;

/**
 * Text that is no quantity of the kind wanted. The message says how to mend it; the caller knows
 * where.
 */
public final class QuantityException extends RuntimeException {
  public static final String NO_UNITS =
      "a bare length has no unit; add 'units: mm' (or cm, m, in, ft) at the top of the file";
  private static final long serialVersionUID = 1;

  public QuantityException(String message) {
    super(message, null, false, false);
  }

  public String reason() {
    return String.valueOf(getMessage());
  }
}
