package io.shearflow.check;

import io.shearflow.api.Verdict;
import io.shearflow.model.Limit;
import io.shearflow.model.Limits;
import io.shearflow.model.material.Material;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.StressField;
import io.shearflow.section.StressPoint;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A bound on a stress: where it is read, and by what measure. As a criterion it gives the share of
 * the bound that is used.
 */
public record StressLimit(
    Limits limits, Limits.Bound bound, double allowed, Verdict.@Nullable Plane plane)
    implements Criterion {
  /**
   * With no other bound on direct stress, a bound on shear must stand for it, as in shaft design.
   */
  static StressLimit of(Limits limits, Limits.Bound bound) {
    boolean onShear =
        bound.limit() == Limit.SHEAR_STRESS || bound.limit() == Limit.SURFACE_SHEAR_STRESS;
    boolean direct =
        limits.hasBeside(bound, Limit.DIRECT_STRESS) || limits.hasBeside(bound, Limit.VON_MISES);
    return new StressLimit(
        limits,
        bound,
        limits.allowed(bound),
        !onShear ? null : direct ? Verdict.Plane.SECTION : Verdict.Plane.WORST);
  }

  /** The bounds on stress. */
  public static List<StressLimit> of(Limits limits) {
    return limits.bounds().stream()
        .filter(Limits.Bound::isOnStress)
        .map(bound -> of(limits, bound))
        .toList();
  }

  /** The bounds of a check's kind, for every material; none unless it is on stress. */
  public static Stream<StressLimit> behind(Verdict.Check check, Limits limits) {
    return of(limits).stream().filter(limit -> limit.bound.limit().key().equals(check.name()));
  }

  private double stress(double sigma, double tau) {
    if (plane != null) {
      return plane == Verdict.Plane.SECTION ? tau : Math.sqrt(sigma * sigma / 4 + tau * tau);
    }
    return bound.limit() == Limit.DIRECT_STRESS
        ? Math.abs(sigma)
        : StressPoint.vonMises(sigma, tau);
  }

  @Override
  public double of(Material material, double sigma, double tau) {
    return material.laminate() == null && limits.holdsFor(bound, material.name())
        ? stress(sigma, tau) / allowed
        : Criterion.ELSEWHERE;
  }

  public Fibre fibre() {
    return bound.limit() == Limit.SHEAR_STRESS ? Fibre.FACE : Fibre.SURFACE;
  }

  /** Empty if the section has no material that the limit holds for. */
  Optional<Verdict.Check> check(StressField field) {
    return check(field.highest(fibre(), this));
  }

  Optional<Verdict.Check> check(StressPoint point) {
    if (of(point) < 0) return Optional.empty();
    return Optional.of(
        new Verdict.Check(
            bound.limit().key(),
            allowed,
            stress(point.sigma(), point.tau()),
            new Verdict.Stress(
                point.at(),
                point.part(),
                point.material().name(),
                point.sigma(),
                point.tau(),
                plane),
            bound.material()));
  }
}
