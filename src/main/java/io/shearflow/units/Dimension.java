package io.shearflow.units;

import org.jspecify.annotations.Nullable;

/**
 * Powers of the base quantities. Angle is one of them, so that a bare number never passes for an
 * angle.
 */
public record Dimension(int force, int length, int time, int angle) {
  public static final Dimension NONE = new Dimension(0, 0, 0, 0);

  static Dimension of(int force, int length) {
    return new Dimension(force, length, 0, 0);
  }

  Dimension times(Dimension other) {
    return new Dimension(
        force + other.force, length + other.length, time + other.time, angle + other.angle);
  }

  /** Null when the power leaves a fraction of a unit. */
  @Nullable Dimension pow(double power) {
    Dimension whole =
        new Dimension(
            (int) (force * power),
            (int) (length * power),
            (int) (time * power),
            (int) (angle * power));
    boolean exact =
        whole.force == force * power
            && whole.length == length * power
            && whole.time == time * power
            && whole.angle == angle * power;
    return exact ? whole : null;
  }

  Dimension inverse() {
    return new Dimension(-force, -length, -time, -angle);
  }

  public boolean isNone() {
    return equals(NONE);
  }

  /** True for lengths and areas: the quantities that a bare number may stand for. */
  public boolean mayBeBare() {
    return force == 0 && time == 0 && angle == 0 && (length == 1 || length == 2);
  }

  // Written out because a record's own equals is linked at run time, which slows start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Dimension d
        && force == d.force
        && length == d.length
        && time == d.time
        && angle == d.angle;
  }

  @Override
  public int hashCode() {
    return ((force * 31 + length) * 31 + time) * 31 + angle;
  }
}
