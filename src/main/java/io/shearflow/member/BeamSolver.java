package io.shearflow.member;

import io.shearflow.api.BeamResult;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.Place;
import io.shearflow.api.ProblemException;
import io.shearflow.api.Result;
import io.shearflow.check.Cautions;
import io.shearflow.check.Displaced;
import io.shearflow.member.axis.Shoulder;
import io.shearflow.member.beam.BeamModel;
import io.shearflow.member.beam.BeamSegment;
import io.shearflow.member.beam.SolvedBeam;
import io.shearflow.member.beam.survey.BeamPeaks;
import io.shearflow.member.beam.survey.BeamStation;
import io.shearflow.member.beam.survey.ShoulderPeak;
import io.shearflow.member.beam.survey.WholeBeam;
import io.shearflow.model.Beam;
import io.shearflow.model.Problem;
import io.shearflow.model.Shaft;
import io.shearflow.model.Warning;
import io.shearflow.model.beam.BeamCase;
import io.shearflow.model.beam.PointLoad;
import io.shearflow.model.beam.Support;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.units.Digits;
import io.shearflow.units.Measure;
import java.util.ArrayList;
import java.util.List;

/** Runs a beam's load cases and judges each against the limits. */
final class BeamSolver {
  /** With nothing to hold the twist, torques must balance to this share of the largest. */
  private static final double BALANCE = 1e-6;

  /**
   * A slope or a turn, in radians, past which small displacements are a poor guide; and a taper's
   * slope.
   */
  private static final double LARGE = 0.3;

  private final Problem problem;
  private final Beam beam;
  private final List<Diagnostic> warnings;
  private final Cautions cautions;
  private final BeamModel model;

  BeamSolver(Problem problem, Beam beam, List<Diagnostic> warnings) {
    this.problem = problem;
    this.beam = beam;
    this.warnings = warnings;
    cautions = new Cautions(problem.units(), warnings);
    model = new BeamModel(beam, problem, warnings);
  }

  BeamSolution solve() {
    if (!problem.limits().isEmpty() && beam.cases().stream().noneMatch(BeamCase::isLoaded)) {
      throw new ProblemException(
          problem.limits().place(),
          "the beam has limits and no loads; add 'loads', or for the most that it can carry, a load"
              + " of $F and run 'size --for F'");
    }
    cautions.ofShortness(beam.length(), model.segments().get(0).models().first(), beam.place());
    List<Shoulder> shoulders =
        Shoulder.of(
            model.segments().stream().map(BeamSegment::models).toList(), problem.units(), warnings);
    List<SolvedBeam> solved = new ArrayList<>();
    List<BeamResult.Case> cases = new ArrayList<>();
    Findings.Severity worst = null;
    int worstCase = 0;
    for (BeamCase loads : beam.cases()) {
      SolvedBeam each = new SolvedBeam(model, loads);
      BeamPeaks peaks = new BeamPeaks(each, shoulders, problem);
      BeamResult.Case result = peaks.result();
      requireSound(each, result);
      warn(peaks, result, loads.place());
      Findings.Severity severity =
          new Findings.Severity(
              result.verdict().utilisation(),
              Math.max(1, peaks.yieldRatio()),
              result.surfaceVonMises().size());
      if (worst == null || severity.isWorseThan(worst)) {
        worst = severity;
        worstCase = cases.size();
      }
      solved.add(each);
      cases.add(result);
    }
    List<String> notes = new ArrayList<>(problem.notes());
    if (problem.hasModulus() && problem.reference().e() == null) {
      notes.add(
          "No Young's modulus is given, so there is no deflection; add 'E' or 'nu' to the"
              + " material.");
    }
    Result result =
        new Result(
            problem.heading().title(),
            cautions.condensed(),
            null,
            List.of(),
            null,
            null,
            null,
            new BeamResult(cases, cases.get(worstCase).name(), model.mass()),
            notes);
    return new BeamSolution(problem, result, model, solved, shoulders, worstCase);
  }

  private void requireSound(SolvedBeam solved, BeamResult.Case result) {
    Place place = solved.loading().loads().place();
    double left = solved.unbalancedTorque();
    if (Math.abs(left) > BALANCE * result.maxTorque().size()) {
      throw new ProblemException(
          place,
          "no support holds the twist, and the torques do not balance: "
              + problem.units().show(left, Measure.TORQUE)
              + " is left over; make a support a pin, or add the load that takes it off");
    }
    if (problem.reference().e() != null) return;
    String mend = "; add 'material: steel', or give the material both 'E' and 'G'";
    boolean bent = result.maxMoment().size() > 0 || result.maxShearForce().size() > 0;
    if ((bent && !beam.isDeterminateInBending())
        || (beam.supports().stream().filter(Support::axial).count() > 1
            && result.reactions().stream().anyMatch(each -> each.forceZ() != 0))) {
      throw new ProblemException(
          beam.place(), "these supports share the load by the beam's stiffness" + mend);
    }
    if (result.maxBimoment().size() > 0) {
      throw new ProblemException(
          beam.place(),
          "restrained warping depends on E over G" + mend + ", or set 'warping: free'");
    }
  }

  private void warn(BeamPeaks peaks, BeamResult.Case result, Place place) {
    cautions.ofOmissions(result.verdict(), problem.limits().place());
    cautions.ofUnlimited(result.materials(), problem.limits());
    cautions.ofBuckling(result.instability(), place);
    cautions.ofYield(peaks.yieldRatio(), null, place);
    BeamStation sheared = peaks.sheared();
    if (!sheared.section().properties().walls().isEmpty()) {
      cautions.ofThickness(
          sheared.response().shear(Fibre.SURFACE),
          result.maxShearStress().size(),
          sheared.load().place());
    }
    for (BeamStation station : peaks.stations().seen()) warn(station);
    for (ShoulderPeak shoulder : peaks.shoulders()) {
      shoulder.loads().forEach(load -> shoulder.shoulder().warn(load, warnings));
    }
    warnOfTheWhole(peaks, place);
    if (problem.reference().e() != null
        && peaks.states().seen().stream().anyMatch(state -> state.tilt().norm() > LARGE)) {
      warnings.add(
          Warning.OUT_OF_RANGE.of(
              "the beam's slope passes "
                  + Digits.of(LARGE, 1)
                  + " rad, too much for a theory of small deflections; check the loads' units, or"
                  + " stiffen it",
              place));
    }
    for (PointLoad load : peaks.solved().loading().loads().points()) {
      if (load.axial() != 0
          && beam.supports().stream()
              .anyMatch(
                  support ->
                      support.axial()
                          && Math.abs(support.at() - load.at())
                              <= Shaft.SAME_PLACE * beam.length())) {
        warnings.add(
            Warning.SUPPORT.of(
                "this 'force_z' goes straight into the support that it stands on; to send it"
                    + " through the beam, give that support 'axial: false' and another 'axial:"
                    + " true'",
                load.place()));
      }
    }
  }

  private void warnOfTheWhole(BeamPeaks peaks, Place place) {
    WholeBeam whole = peaks.whole();
    double growth = Math.max(whole.stressGrowth(), whole.movementGrowth());
    if (growth > Displaced.NOTABLE) {
      warnings.add(
          Warning.SECOND_ORDER.of(
              "the loads act on the bent and twisted beam, which these linear results leave out:"
                  + " that multiplies the stress by about "
                  + Digits.of(whole.stressGrowth(), 3)
                  + ", and the deflection or the twist by "
                  + Digits.of(Math.max(1, whole.movementGrowth()), 3)
                  + "; stiffen or brace the beam, or allow for it",
              place));
    }
    if (whole.mayRollOver()) {
      warnings.add(
          Warning.SUPPORT.of(
              "no support holds the twist, so the beam may roll over; unless it is a shaft whose"
                  + " gears hold it, make a support a pin",
              beam.place()));
    }
    for (int segment : peaks.solved().heldSteps()) {
      warnings.add(
          Warning.RESTRAINED_WARPING.of(
              "at the start of this segment, the more solid section is taken to hold the other"
                  + " flat; a real joint holds less, so the twist is more and the warping stress"
                  + " less",
              beam.parts().get(segment).segment().place()));
    }
  }

  private void warn(BeamStation station) {
    SectionModel section = station.section();
    Place place = station.load().place();
    section.warn(station.load(), warnings);
    if (station.segment().steepness() > LARGE) {
      warnings.add(
          Warning.OUT_OF_RANGE.of(
              "this taper slopes by about "
                  + Digits.of(station.segment().steepness(), 2)
                  + ", too much for beam theory; take its stresses as a rough guide",
              place));
    }
    if (station.state().twistRate() == 0 && station.state().warpingTorque() == 0) return;
    cautions.ofStockiness(station.segment().models().first(), place);
    if (beam.warping() == Beam.Restraint.FREE || station.state().stiffness().ecw() == 0) {
      cautions.ofFreeWarping(section, place);
    }
    if (beam.warping() == Beam.Restraint.VLASOV
        && station.state().bimoment() != 0
        && !section.properties().cells().isEmpty()) {
      warnings.add(
          Warning.RESTRAINED_WARPING.of(
              "Vlasov's theory is for open sections, and can give a closed one several times its"
                  + " real warping stress; use 'warping: restrained'",
              place));
    }
  }
}
