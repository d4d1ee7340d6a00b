package io.shearflow.member.beam.survey;

import static io.shearflow.check.Displaced.DOUBT;

import io.shearflow.api.Point;
import io.shearflow.api.Verdict;
import io.shearflow.check.Displaced;
import io.shearflow.check.Judge;
import io.shearflow.check.StressLimit;
import io.shearflow.member.beam.SolvedBeam;
import io.shearflow.model.Limit;
import io.shearflow.model.Limits;
import io.shearflow.model.Problem;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.section.StressField;
import io.shearflow.section.StressPoint;
import io.shearflow.section.Unchecked;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Judges a beam: each limit at the station where it is nearest, with whatever any station leaves
 * out.
 */
record BeamVerdict(BeamPeaks peaks, Problem problem) {
  private Verdict verdict() {
    Limits limits = problem.limits();
    Judge judge = new Judge(limits);
    Set<String> labels = new LinkedHashSet<>();
    for (BeamStation station : peaks.stations().seen()) {
      station.verdict().checks().forEach(check -> labels.add(check.label()));
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (String label : labels) {
      verdicts.add(
          peaks
              .stations()
              .highest(station -> station.verdict().utilisation(label))
              .there()
              .verdict());
    }
    double error = 0;
    for (BeamStation station : peaks.stations().seen()) {
      verdicts.add(new Verdict(List.of(), station.verdict().omissions(), true));
      error = Math.max(error, station.section().torsionError());
    }
    for (ShoulderPeak shoulder : peaks.shoulders()) {
      for (StressPoint point : shoulder.nearest(limits)) {
        verdicts.add(shoulder.station().placed(judge.at(point)));
      }
    }
    verdicts.add(judge.ofTwist(peaks.twistRange(), peaks.twistRange() == 0 ? 0 : error));
    verdicts.add(
        judge.ofBeam(
            peaks.deflection().value(),
            peaks.deflection().there().z(),
            peaks.whole().stability(),
            peaks.yieldRatio() > 1 + 1e-8));
    return Judge.worst(verdicts);
  }

  Verdict withDoubts() {
    if (problem.limits().isEmpty()) return new Verdict(List.of(), List.of(), false);
    Verdict worst = verdict();
    List<Verdict.Omission> omissions = new ArrayList<>(worst.omissions());
    steep(omissions);
    double softening =
        peaks.stations().seen().stream()
            .mapToDouble(station -> station.section().shearSoftening(station.load().loads()))
            .max()
            .orElse(0);
    double whole = peaks.whole().stability().ratio();
    if (problem.limits().buckling()
        && whole + softening > DOUBT * whole
        && (whole + softening) * problem.limits().safetyFactor() > 1) {
      omissions.add(
          new Verdict.Omission(
              Limit.BUCKLING.key(), "the member", Unchecked.Reason.SOFT_IN_SHEAR.words()));
    }
    for (Verdict.Check check : worst.checks()) {
      if (check.met() && isPassedInSecondOrder(check)) {
        omissions.add(Displaced.omission(check, "beam"));
      }
    }
    if (peaks.solved().heldSteps().length > 0) released(worst, omissions);
    // Each station names its own walls, and one line for each reason is enough.
    Map<String, Verdict.Omission> distinct = new LinkedHashMap<>();
    for (Verdict.Omission each : omissions) {
      distinct.merge(
          each.limit() + each.reason(),
          each,
          (a, b) -> b.part().length() > a.part().length() ? b : a);
    }
    return new Verdict(worst.checks(), List.copyOf(distinct.values()), true);
  }

  /**
   * Along a sloping face the stress is σ (1 + s²), and it puts the shear σ s on a bar's section.
   */
  private void steep(List<Verdict.Omission> omissions) {
    for (BeamStation station : peaks.stations().seen()) {
      double slope = station.segment().steepness();
      if (slope == 0 || !station.load().hasDirect()) continue;
      double added =
          slope * station.highest(Fibre.SURFACE, Criterion.DIRECT) * crowding(station.section());
      for (Verdict.Check check : station.verdict().checks()) {
        Verdict.Stress stress = check.stress();
        if (stress == null || !check.met()) continue;
        boolean onBar =
            stress.plane() == Verdict.Plane.SECTION
                && station.section().properties().walls().isEmpty();
        double most = onBar ? check.actual() + added : check.actual() * (1 + slope * slope);
        if (!onBar
            && station.section().isMeshed()
            && Limit.withKey(check.name()) != Limit.DIRECT_STRESS) {
          most =
              Math.sqrt(
                  most * most
                      + 3 * added * (added + 2 * station.highest(Fibre.SURFACE, Criterion.SHEAR)));
        }
        if (most > DOUBT * check.allowed()) {
          omissions.add(
              new Verdict.Omission(
                  check.name(),
                  "the taper",
                  "it is so steep that its sloping faces may add more stress than the margin; allow"
                      + " more, or make it gentler"));
        }
      }
    }
  }

  private boolean isPassedInSecondOrder(Verdict.Check check) {
    SecondOrder more = peaks.whole().secondOrder();
    if (more == null) return peaks.whole().isUnbounded();
    return more.displaced.passes(check, problem.limits())
        || StressLimit.behind(check, problem.limits())
            .anyMatch(limit -> usedAtShoulders(limit, more) > DOUBT);
  }

  private double usedAtShoulders(StressLimit limit, SecondOrder more) {
    double most = 0;
    for (ShoulderPeak shoulder : peaks.shoulders()) {
      StressField field = more.fields.get(shoulder.station());
      double nominal = shoulder.station().response().critical(Fibre.SURFACE).vonMises();
      if (field != null && nominal > 0) {
        most =
            Math.max(
                most,
                limit.of(shoulder.highest(limit.fibre(), limit))
                    * Displaced.vonMises(field)
                    / nominal);
      }
    }
    return most;
  }

  /**
   * A neighbouring segment holds warping only partly, so the limits must be met with it free too.
   */
  private void released(Verdict held, List<Verdict.Omission> omissions) {
    SolvedBeam free =
        new SolvedBeam(peaks.solved().model(), peaks.solved().loading().loads(), false);
    for (Verdict.Check check :
        new BeamVerdict(
                new BeamPeaks(
                    free, peaks.shoulders().stream().map(ShoulderPeak::shoulder).toList(), problem),
                problem)
            .verdict()
            .checks()) {
      if (check.utilisation() > DOUBT && held.utilisation(check.label()) <= 1 + 1e-9) {
        omissions.add(
            new Verdict.Omission(
                check.name(),
                "the step between unlike sections",
                "it is met only if the step holds warping well; check the joint by other means"));
      }
    }
  }

  /** In an outline, the shear that its sloping flanges carry falls on the webs alone. */
  private static double crowding(SectionModel section) {
    Point webs = section.properties().shearAreas();
    return webs == null || !section.isMeshed()
        ? 1
        : Math.max(1, section.properties().area() / Math.min(webs.x(), webs.y()));
  }
}
