package io.shearflow.report.table;

import io.shearflow.api.BeamResult;
import io.shearflow.api.Outcome;
import io.shearflow.api.Result;
import io.shearflow.api.ShaftResult;
import io.shearflow.api.TrainResult;
import io.shearflow.api.Verdict;
import io.shearflow.model.Limit;
import io.shearflow.model.Warning;
import io.shearflow.units.Digits;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The verdict on a problem's limits, in words. */
public final class Verdicts {
  private static final int MOST_OMISSIONS = 3;

  private Verdicts() {}

  /** As the result object and a sweep give it; null with no limits. */
  public static @Nullable String word(@Nullable Enum<?> value) {
    return value == null ? null : value.name().toLowerCase(Locale.ROOT);
  }

  /** Which verdict it is, and what was left out; null with no limits. */
  public static @Nullable String sentence(Result result, UnitSystem units) {
    Verdict verdict = result.verdict();
    Outcome outcome = result.outcome();
    if (verdict == null || outcome == null) return null;
    String margin = margin(result, verdict, units);
    return switch (outcome) {
      case MET ->
          (margin != null
                  ? "All limits are met: " + margin
                  : result.beam() != null
                      ? "All limits are met: the loads do not act on any of them."
                      : unloaded(result, units, "the limits allow"))
              + beyond(result);
      case EXCEEDED ->
          "A limit is exceeded: "
              + margin
              + (verdict.omissions().isEmpty() ? "" : " Also, " + omissions(verdict));
      case INCOMPLETE ->
          "The verdict is incomplete: "
              + omissions(verdict)
              + (margin != null
                  ? " Of what was judged, " + margin
                  : allowable(result) == null
                      ? ""
                      : " " + unloaded(result, units, "what was judged allows"));
    };
  }

  /** What no limit was set on, but the loads pass or act on. */
  private static String beyond(Result result) {
    String buckling =
        Warning.BUCKLING.isAmong(result.warnings())
            ? " But buckling is not among them, and it may buckle first."
            : "";
    return Warning.UNCHECKED
        .firstAmong(result.warnings())
        .map(
            warning ->
                buckling + (buckling.isEmpty() ? " But " : " And ") + warning.message() + ".")
        .orElse(buckling);
  }

  private static @Nullable String margin(Result result, Verdict verdict, UnitSystem units) {
    Verdict.Check governing = verdict.governing();
    Double margin = verdict.margin();
    if (governing == null || margin == null) return null;
    Double position = governing.position();
    return name(governing)
        + " governs"
        + inCase(result)
        + (position == null ? "" : " at z = " + units.show(position, Measure.LENGTH))
        + onShaft(result.train(), governing)
        + ", with a margin of "
        + Digits.percent(margin)
        + ".";
  }

  /**
   * A limit's key, with the plane that a shear stress is judged on where that makes a difference.
   */
  static String name(Verdict.Check check) {
    Verdict.Stress stress = check.stress();
    if (stress == null || stress.plane() == null || stress.sigma() == 0) {
      return Limit.inWords(check.label());
    }
    return Limit.inWords(check.label())
        + (stress.plane() == Verdict.Plane.WORST
            ? " on the worst plane"
            : " on the section's plane");
  }

  private static String omissions(Verdict verdict) {
    return verdict.omissions().stream()
        .limit(MOST_OMISSIONS)
        .map(
            each ->
                Limit.inWords(each.limit())
                    + " was not judged for "
                    + each.part()
                    + " ("
                    + each.reason()
                    + ")")
        .collect(
            Collectors.joining(
                "; ", "", verdict.omissions().size() > MOST_OMISSIONS ? "; and more." : "."));
  }

  private static @Nullable Double allowable(Result result) {
    if (result.train() != null || result.beam() != null) return null;
    ShaftResult shaft = result.shaft();
    return shaft != null ? shaft.allowableTorque() : result.cases().get(0).allowableTorque();
  }

  private static String unloaded(Result result, UnitSystem units, String allow) {
    Double torque = allowable(result);
    return torque == null
        ? "No limit is reached, since no load acts on any; add 'loads', or a limit that torque can"
            + " reach."
        : "With no load on a limit, "
            + allow
            + " a torque of "
            + units.show(torque, Measure.TORQUE)
            + ".";
  }

  private static String onShaft(@Nullable TrainResult train, Verdict.Check check) {
    return train == null
        ? ""
        : train.shafts().stream()
            .filter(axle -> axle.result().verdict().checks().contains(check))
            .findFirst()
            .map(axle -> " on shaft '" + axle.name() + "'")
            .orElse("");
  }

  private static String inCase(Result result) {
    BeamResult beam = result.beam();
    if (beam != null) return beam.cases().size() > 1 ? " in case '" + beam.worstCase() + "'" : "";
    return result.cases().size() > 1 ? " in case '" + result.worstCase() + "'" : "";
  }
}
