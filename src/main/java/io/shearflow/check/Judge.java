package io.shearflow.check;

import static io.shearflow.units.Measure.STRESS;
import static java.util.Objects.requireNonNull;

import io.shearflow.api.CaseResult;
import io.shearflow.api.SectionResult;
import io.shearflow.api.Verdict;
import io.shearflow.model.Limit;
import io.shearflow.model.Limits;
import io.shearflow.model.material.Laminate;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Outlined;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.section.Stability;
import io.shearflow.section.StressField;
import io.shearflow.section.StressPoint;
import io.shearflow.section.Unchecked;
import io.shearflow.section.buckling.Buckling;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Sets what the loads do against the limits. A verdict speaks only for what was looked at: whatever
 * a limit cannot judge is an omission, unless it is known not to matter at these loads.
 */
public record Judge(Limits limits) {
  /** An error in J of under this share is within thin-wall theory's usual accuracy. */
  static final double STOCKY = 0.1;

  private static final Verdict UNLIMITED = new Verdict(List.of(), List.of(), false);

  /** {@code length} is that over which this response's twist builds up. */
  public Verdict of(Response response, double length) {
    if (limits.isEmpty()) return UNLIMITED;
    double rate = Math.abs(response.field().twistRate());
    List<Verdict.Check> checks = new ArrayList<>();
    for (Limits.Bound bound : limits.bounds()) {
      if (bound.isOnStress()) {
        StressLimit.of(limits, bound).check(response.elastic()).ifPresent(checks::add);
      } else if (bound.limit() == Limit.PLY_FAILURE) {
        if (response.section().isLaminated()) {
          checks.add(
              new Verdict.Check(
                  bound.limit().key(), limits.allowed(bound), response.elastic().plyLoad(), null));
        }
      } else if (bound.limit() != Limit.DEFLECTION) {
        checks.add(
            new Verdict.Check(
                bound.limit().key(),
                bound.value(),
                bound.limit() == Limit.TWIST ? rate * length : rate,
                null));
      }
    }
    List<Verdict.Omission> omissions =
        rate == 0 ? new ArrayList<>() : stocky(checks, response.section().torsionError());
    if (limits.buckling()) {
      buckling(
          response.stability(), response.section().properties().walls().size(), checks, omissions);
    }
    unsettled(response.section().properties().elasticity(), checks, omissions);
    wide(response.elastic(), response.section().isMeshed(), omissions);
    laminates(response.section(), omissions);
    if (response.yieldRatio() > 1 + 1e-8) yielded(response, checks, omissions);
    return new Verdict(checks, omissions, true);
  }

  /** The stress limits at one point, such as a shoulder. */
  public Verdict at(StressPoint point) {
    List<Verdict.Check> checks = new ArrayList<>();
    for (Limits.Bound bound : limits.bounds()) {
      if (bound.isOnStress()) StressLimit.of(limits, bound).check(point).ifPresent(checks::add);
    }
    return new Verdict(checks, List.of(), !limits.isEmpty());
  }

  /**
   * The limit on twist, for a member whose sections may have J too high by the share {@code error}.
   */
  public Verdict ofTwist(double twist, double error) {
    List<Verdict.Check> checks = new ArrayList<>();
    for (Limits.Bound bound : limits.bounds()) {
      if (bound.limit() == Limit.TWIST) {
        checks.add(new Verdict.Check(bound.limit().key(), bound.value(), twist, null));
      }
    }
    return new Verdict(checks, stocky(checks, error), !limits.isEmpty());
  }

  /**
   * The limits on a beam as a whole: its largest deflection, which is at a position, and its
   * buckling.
   */
  public Verdict ofBeam(double deflection, double position, Stability stability, boolean yields) {
    List<Verdict.Check> checks = new ArrayList<>();
    List<Verdict.Omission> omissions = new ArrayList<>();
    for (Limits.Bound bound : limits.bounds()) {
      if (bound.limit() == Limit.DEFLECTION) {
        checks.add(
            new Verdict.Check(
                bound.limit().key(), bound.value(), deflection, null, null, position));
      }
    }
    if (limits.buckling()) buckling(stability, 0, checks, omissions);
    for (Verdict.Check check : checks) {
      if (yields && check.actual() > 0) omissions.add(pastYield(check));
    }
    return new Verdict(checks, omissions, !limits.isEmpty());
  }

  private static Verdict.Omission pastYield(Verdict.Check check) {
    return new Verdict.Omission(
        check.name(), "what has yielded", "it is solved as elastic; keep the stress below yield");
  }

  /** Stress and twist from torque go with 1/J, so a margin within J's error proves nothing. */
  private static List<Verdict.Omission> stocky(List<Verdict.Check> checks, double error) {
    List<Verdict.Omission> omissions = new ArrayList<>();
    for (Verdict.Check check : checks) {
      if (error <= STOCKY
          || !check.met()
          || Limit.withKey(check.name()) == Limit.DIRECT_STRESS
          || check.utilisation() <= Math.max(0, 1 - error)) {
        continue;
      }
      omissions.add(
          new Verdict.Omission(
              check.name(),
              "the open walls",
              "they are so stocky that thin-wall theory may be out by more than the margin; allow"
                  + " more, or use 'method: elasticity'"));
    }
    return omissions;
  }

  private void wide(StressField field, boolean meshed, List<Verdict.Omission> omissions) {
    double tau = field.doubtfulShear();
    for (Limits.Bound bound : tau == 0 ? List.<Limits.Bound>of() : limits.bounds()) {
      if (bound.isOnStress()
          && StressLimit.of(limits, bound)
                  .of(field.highest(Fibre.TEXTBOOK, Criterion.SHEAR).material(), 0, tau)
              > 1) {
        omissions.add(
            new Verdict.Omission(
                bound.limit().key(),
                meshed ? "the outline" : "the bar's sides",
                meshed
                    ? "Poisson's effect, which the results leave out, adds over 5 % to its shear"
                        + " stress, and it may pass the limit; allow more"
                    : "in a bar wider than it is deep, or as wide, Poisson's effect raises the"
                        + " shear stress there above VQ/Ib, and it may pass the limit; allow"
                        + " more"));
      }
    }
  }

  /**
   * Past yield, elastic buckling says nothing, and nor does a twist that was not solved as plastic.
   */
  private static void yielded(
      Response response, List<Verdict.Check> checks, List<Verdict.Omission> omissions) {
    for (Verdict.Check check : checks) {
      Limit limit = Limit.withKey(check.name());
      boolean twist =
          limit.measure() != STRESS
              && response.plastic() == null
              && response.field().twistRate() != 0;
      if (twist || (limit == Limit.BUCKLING && check.actual() > 0)) {
        omissions.add(pastYield(check));
      }
    }
  }

  private void buckling(
      Stability stability,
      int walls,
      List<Verdict.Check> checks,
      List<Verdict.Omission> omissions) {
    Buckling first = stability.first();
    CaseResult.Buckling idle = stability.inShear();
    String key = Limit.BUCKLING.key();
    if (first != null) {
      checks.add(
          new Verdict.Check(
              key, first.stress() / first.ratio() / limits.safetyFactor(), first.stress(), null));
    } else if (idle != null) {
      checks.add(new Verdict.Check(key, idle.criticalStress() / limits.safetyFactor(), 0, null));
    }
    List<Unchecked> doubtful =
        stability.unchecked().stream()
            .filter(part -> part.ratio() * limits.safetyFactor() > 1 + 1e-9)
            .toList();
    for (Unchecked parts : Unchecked.gather(doubtful, walls)) {
      omissions.add(new Verdict.Omission(key, parts.parts(), parts.reason().words()));
    }
  }

  /** Each limit where it is nearest, and all that any verdict left out. */
  public static Verdict worst(List<Verdict> verdicts) {
    Map<String, Verdict.Check> checks = new LinkedHashMap<>();
    Set<Verdict.Omission> omissions = new LinkedHashSet<>();
    for (Verdict verdict : verdicts) {
      for (Verdict.Check check : verdict.checks()) {
        checks.merge(check.label(), check, (a, b) -> b.utilisation() > a.utilisation() ? b : a);
      }
      omissions.addAll(verdict.omissions());
    }
    return new Verdict(
        checks.values().stream()
            .sorted(Comparator.comparing(check -> Limit.withKey(check.name())))
            .toList(),
        List.copyOf(omissions),
        verdicts.get(0).limited());
  }

  /** A mesh that stopped short of its accuracy proves nothing within what it reached. */
  private static void unsettled(
      SectionResult.@Nullable Elasticity mesh,
      List<Verdict.Check> checks,
      List<Verdict.Omission> omissions) {
    if (mesh == null) return;
    double doubt = Math.max(mesh.stressAccuracy(), mesh.jUpper() / mesh.jLower() - 1);
    for (Verdict.Check check : checks) {
      if (doubt > 1.01 * Outlined.STRESS_ACCURACY
          && check.met()
          && check.utilisation() * (1 + doubt) > 1) {
        omissions.add(
            new Verdict.Omission(
                check.name(),
                "the outline",
                "its mesh reached its limit with more error than the margin; allow more, or"
                    + " simplify it"));
      }
    }
  }

  /** A laminate is judged by its plies, and only by those with strengths. */
  private void laminates(SectionModel section, List<Verdict.Omission> omissions) {
    if (limits.has(Limit.PLY_FAILURE)
        && section.isPartlyLaminated()
        && limits.bounds().stream().noneMatch(Limits.Bound::isOnStress)) {
      omissions.add(
          new Verdict.Omission(
              Limit.PLY_FAILURE.key(),
              "the parts that are not laminated",
              "they have no plies; add a limit on their stress, such as 'von_mises'"));
    }
    for (Material material : section.laminates()) {
      String part = "laminate '" + material.name() + "'";
      if (limits.has(Limit.PLY_FAILURE)) {
        requireNonNull(material.laminate()).layers().stream()
            .map(Laminate.Layer::ply)
            .distinct()
            .filter(ply -> ply.strengths() == null)
            .forEach(
                ply ->
                    omissions.add(
                        new Verdict.Omission(
                            Limit.PLY_FAILURE.key(),
                            part,
                            "ply '"
                                + ply.name()
                                + "' has no strengths; give it Xt, Xc, Yt, Yc and S")));
      } else {
        limits.bounds().stream()
            .filter(bound -> bound.isOnStress() && bound.material() == null)
            .forEach(
                bound ->
                    omissions.add(
                        new Verdict.Omission(
                            bound.limit().key(),
                            part,
                            "a limit on stress is for isotropic materials; add 'ply_failure:"
                                + " true'")));
      }
    }
  }
}
