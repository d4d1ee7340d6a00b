package io.shearflow.member;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.MaterialStress;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.api.Result;
import io.shearflow.api.SectionResult;
import io.shearflow.api.Verdict;
import io.shearflow.check.AllowableTorque;
import io.shearflow.check.Cautions;
import io.shearflow.check.Displaced;
import io.shearflow.check.Judge;
import io.shearflow.check.MaterialPeaks;
import io.shearflow.check.Response;
import io.shearflow.model.Limit;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Prism;
import io.shearflow.model.Problem;
import io.shearflow.model.Resultants;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.section.Setting;
import io.shearflow.section.Stability;
import io.shearflow.section.StressField;
import io.shearflow.section.StressPoint;
import io.shearflow.section.Yielding;
import io.shearflow.section.buckling.BeamColumn;
import io.shearflow.section.theory.Theories;
import io.shearflow.units.Measure;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Runs a section's load cases and judges each against the limits. */
final class PrismSolver {
  private final Problem problem;
  private final Prism prism;
  private final List<Diagnostic> warnings;
  private final SectionModel section;
  private final boolean whole;
  private final Cautions cautions;
  private final Judge judge;
  private final List<Findings> findings = new ArrayList<>();
  private boolean thick;

  PrismSolver(Problem problem, Prism prism, Setting.Scope least, List<Diagnostic> warnings) {
    this.problem = problem;
    this.prism = prism;
    this.warnings = warnings;
    cautions = new Cautions(problem.units(), warnings);
    judge = new Judge(problem.limits());
    whole = least == Setting.Scope.ALL;
    Setting.Scope scope = least;
    for (LoadCase load : prism.cases()) {
      if (load.hasShear()) {
        scope = Setting.Scope.ALL;
      } else if (load.hasDirect() && scope == Setting.Scope.TORSION) {
        scope = Setting.Scope.BENDING;
      }
    }
    section = Theories.solve(prism.section(), Setting.of(problem, prism.length(), scope), warnings);
  }

  PrismSolution solve() {

    Double length = prism.length();
    if (length != null) {
      cautions.ofShortness(length, section, prism.section().place());
    }
    // Limits with no loads ask what torque is allowed.
    List<LoadCase> loads =
        prism.cases().isEmpty() && !problem.limits().isEmpty()
            ? List.of(LoadCase.ofTorque("no load", 0, problem.limits().place()))
            : prism.cases().stream().map(this::withTorque).toList();
    List<CaseResult> cases = new ArrayList<>();
    List<Diagnostic> errors = new ArrayList<>();
    int worst = -1;
    for (LoadCase load : loads) {
      try {
        cases.add(run(load));
        int last = cases.size() - 1;
        if (worst < 0
            || findings.get(last).severity().isWorseThan(findings.get(worst).severity())) {
          worst = last;
        }
      } catch (ProblemException refusal) {
        errors.addAll(refusal.errors());
      }
    }
    if (!errors.isEmpty()) throw new ProblemException(errors);
    SectionResult.Torsion torsion = section.properties().torsion();
    if (prism.cases().isEmpty()) {
      cautions.ofThickness(torsion.wt(), torsion.wtRefined(), prism.section().place());
    }
    if (prism.cases().isEmpty() || cases.stream().anyMatch(each -> each.torque() != 0)) {
      cautions.ofStockiness(section, prism.section().place());
      if (length != null && !cases.isEmpty()) {
        cautions.ofFreeWarping(section, prism.section().place());
      }
    }
    Result result =
        new Result(
            problem.heading().title(),
            cautions.condensed(),
            section.properties(),
            cases,
            worst < 0 ? null : cases.get(worst).name(),
            null,
            null,
            null,
            problem.notes());
    return new PrismSolution(problem, prism, result, section, loads, findings, worst);
  }

  /** An imposed twist takes whatever torque it needs, beside the moment of any shear. */
  private LoadCase withTorque(LoadCase load) {
    LoadCase.Twist twist = load.twist();
    if (twist == null) return load;
    if (section.isLaminated()) {
      section.requireCarries(load);
      return load.withTorque(
          (twist.rate() - section.under(load.loads()).twistRate()) * section.rigidity().gj());
    }
    Yielding yielding = section.yielding(load.loads());
    Point centre = section.rigidity().shearCentre();
    return load.withTorque(
        yielding != null
            ? yielding.torqueAt(twist.rate())
            : twist.rate() * section.rigidity().gj()
                - (centre == null ? 0 : load.loads().torqueAbout(centre)));
  }

  private CaseResult run(LoadCase load) {
    section.requireCarries(load);
    LoadCase.Twist twist = load.twist();
    if (twist == null) requireShortOfCollapse(load);
    Response response =
        twist == null
            ? Response.of(section, load.loads(), prism.effectiveLength())
            : Response.twisted(section, load.loads(), prism.effectiveLength(), twist.rate());
    StressField field = response.field();
    Double length = prism.length();
    Verdict verdict =
        withSecondOrder(judge.of(response, length == null ? 0 : length), response, load);
    Double allowable = null;
    if (verdict.limited() && (whole || prism.cases().isEmpty())) {
      AllowableTorque torque = new AllowableTorque(section, prism, judge);
      allowable = torque.of(load.loads());
      if (allowable != null) warnOfYield(load.loads().withTorque(allowable));
      if (prism.cases().isEmpty()) {
        // With no loads the answer is the allowable torque, so the verdict speaks for that.
        Verdict there =
            allowable == null
                ? judge.of(Response.ofTorque(section, 1), 0)
                : torque.verdict(Resultants.ofTorque(allowable));
        verdict = new Verdict(verdict.checks(), there.omissions(), true);
      }
    }
    double surface = response.shear(Fibre.SURFACE);
    Stability stability = response.stability();
    thick =
        thick
            || section.properties().walls().isEmpty()
            || cautions.ofThickness(surface, response.shear(Fibre.FACE), prism.section().place());
    cautions.ofOmissions(verdict, problem.limits().place());
    List<MaterialStress> materials = new MaterialPeaks(problem).add(response.elastic()).result();
    cautions.ofUnlimited(materials, problem.limits());
    cautions.ofBuckling(stability.result(), load.place());
    cautions.ofYield(response.yieldRatio(), response.plastic(), load.place());
    section.warn(load, warnings);
    if (length != null) cautions.ofMissingMoment(load, length, problem.limits());
    StressPoint critical = response.critical(Fibre.TEXTBOOK);
    StressPoint onSurface = response.critical(Fibre.SURFACE);

    findings.add(
        new Findings(
            stability,
            critical,
            onSurface,
            field.inertia(Fibre.SURFACE),
            new Findings.Severity(
                verdict.utilisation(), Math.max(1, response.yieldRatio()), critical.vonMises())));
    return response.result(load, length, verdict, allowable, prism.probes(), materials);
  }

  /** Warns of what the loads add as the member bends, and doubts each limit that it may pass. */
  private Verdict withSecondOrder(Verdict linear, Response response, LoadCase load) {
    BeamColumn member = response.beamColumn();
    if (member == null) return linear;
    Stream<Verdict.Check> doubted = linear.checks().stream().filter(Verdict.Check::met);
    if (!member.isUnbounded()) {
      StressField field = response.elastic();
      Displaced displaced =
          Displaced.of(
              section, member, field.twistRate(), Objects.requireNonNullElse(prism.length(), 0.0));
      cautions.ofBeamColumn(displaced.vonMises() / Displaced.vonMises(field), load.place());
      doubted = doubted.filter(check -> displaced.passes(check, problem.limits()));
    }
    return new Verdict(
        linear.checks(),
        Stream.concat(
                linear.omissions().stream(),
                doubted.map(check -> Displaced.omission(check, "member")).distinct())
            .toList(),
        linear.limited());
  }

  private void requireShortOfCollapse(LoadCase load) {
    Yielding yielding = section.yielding(load.loads());
    if (yielding == null || Math.abs(load.torque()) < yielding.plasticTorque()) return;
    throw new ProblemException(
        load.place(),
        "the torque of "
            + problem.units().show(Math.abs(load.torque()), Measure.TORQUE)
            + " reaches the fully plastic torque of "
            + problem.units().show(yielding.plasticTorque(), Measure.TORQUE)
            + ", at which the bar twists without limit; lower the torque, or use a larger or"
            + " stronger bar");
  }

  /** Under the allowable torque, where a limit on twist took the section as elastic. */
  private void warnOfYield(Resultants allowed) {
    if ((problem.limits().has(Limit.TWIST) || problem.limits().has(Limit.TWIST_RATE))
        && section.yielding(allowed) == null) {
      cautions.ofYieldWhenAllowed(
          Response.of(section, allowed, null).yieldRatio(), problem.limits().place());
    }
  }
}
