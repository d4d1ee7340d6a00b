package io.shearflow.api;

import org.jspecify.annotations.Nullable;

/**
 * The plane stress at the point of highest von Mises stress. Angles run from the member's axis
 * toward the direction in which the shear stress acts, so {@code tau} is never negative.
 *
 * @param at null where there are no coordinates
 * @param part the wall or boom that holds the point
 * @param principalAngle to the direction of {@code s1}
 */
public record CriticalPoint(
    @Nullable Point at,
    @Nullable String part,
    double sigma,
    double tau,
    double s1,
    double s2,
    double principalAngle,
    double shearStrain,
    @Nullable Double e1,
    @Nullable Double e2,
    @Nullable Plane plane) {
  public double vonMises() {
    return Math.sqrt(sigma * sigma + 3 * tau * tau);
  }

  public double tresca() {
    return s1 - s2;
  }

  /** The stresses on the plane whose normal lies at {@code angle}. */
  public record Plane(double angle, double sigma, double tau) {}
}
