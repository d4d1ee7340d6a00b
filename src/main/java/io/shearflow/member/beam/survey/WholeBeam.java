package io.shearflow.member.beam.survey;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.ProblemException;
import io.shearflow.check.Response;
import io.shearflow.member.beam.BeamSegment;
import io.shearflow.member.beam.SolvedBeam;
import io.shearflow.model.Beam;
import io.shearflow.model.Problem;
import io.shearflow.model.beam.Support;
import io.shearflow.section.SectionModel;
import io.shearflow.section.Stability;
import io.shearflow.section.Unchecked;
import io.shearflow.section.buckling.BeamBuckling;
import io.shearflow.section.buckling.Column;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A loaded beam as a whole: how near it is to buckling, and how much its loads add by acting on its
 * displaced shape.
 */
public final class WholeBeam {
  private final BeamPeaks peaks;
  private final Beam beam;
  private Stability stability = Stability.SOLID;
  private @Nullable SecondOrder secondOrder;
  private boolean unbounded;

  /** {@code stress} is the largest direct stress. */
  WholeBeam(BeamPeaks peaks, Problem problem, double stress) {
    this.peaks = peaks;
    SolvedBeam solved = peaks.solved();
    beam = solved.model().beam();
    if (peaks.states().seen().stream()
        .noneMatch(state -> state.axial() < 0 || state.moments().norm() > 0)) {
      return;
    }
    List<Column> columns = new ArrayList<>();
    for (BeamSegment segment : solved.model().segments()) {
      for (SectionModel section : List.of(segment.models().first(), segment.models().last())) {
        Column column = section.column();
        if (column == null) {
          stability = stability.without(Unchecked.ofMember(problem.reference()));
          return;
        }
        columns.add(column);
      }
    }
    if (!beam.holdsTwist()
        && beam.effectiveLength() == null
        && columns.stream()
            .anyMatch(column -> column.i1() > 1.01 * column.i2() || column.cw() > 0)) {
      stability = stability.without(new Unchecked(Unchecked.Reason.NO_FORK, "the member"));
    }
    CubicMesh mesh = new CubicMesh(solved, true);
    LateralStability lateral = new LateralStability(solved, mesh, Double.POSITIVE_INFINITY);
    double ratio = lateral.ratio();
    if (Double.isInfinite(ratio)) {
      throw new ProblemException(
          beam.place(),
          "the segments differ too widely in stiffness for buckling to be solved; check their sizes"
              + " for a slip of unit");
    }
    stability = stability.with(new BeamBuckling(stress, ratio));
    if (beam.effectiveLength() != null) {
      mesh = new CubicMesh(solved, false);
      lateral = new LateralStability(solved, mesh, Double.POSITIVE_INFINITY);
    } else if (problem.limits().buckling()) {
      distort(mesh, columns, ratio);
    }
    double[] sway = lateral.sway().orElse(null);
    unbounded = sway == null;
    if (sway != null) {
      secondOrder =
          new SecondOrder(
              peaks, mesh, sway, peaks.vonMises() / requireNonNull(problem.reference().e()));
    }
  }

  private void distort(CubicMesh mesh, List<Column> columns, double ratio) {
    // The length that buckles is that between supports, or twice an overhang.
    double[] at = beam.supports().stream().mapToDouble(Support::at).sorted().toArray();
    double wave =
        IntStream.range(1, at.length)
            .mapToDouble(i -> at[i] - at[i - 1])
            .reduce(2 * Math.max(at[0], beam.length() - at[at.length - 1]), Math::max);
    double web = columns.stream().mapToDouble(column -> column.webSpring(wave)).min().orElseThrow();
    double distorted =
        Double.isInfinite(web) ? 0 : new LateralStability(peaks.solved(), mesh, web).ratio();
    if (distorted > Response.DISTORTS * ratio) {
      stability =
          stability.without(new Unchecked(Unchecked.Reason.DISTORTION, "the member", distorted));
    }
  }

  public Stability stability() {
    return stability;
  }

  public boolean mayRollOver() {
    return stability.unchecked().stream()
        .anyMatch(part -> part.reason() == Unchecked.Reason.NO_FORK);
  }

  /** Null if nothing is added, or if that is not known or has no bound. */
  @Nullable SecondOrder secondOrder() {
    return secondOrder;
  }

  /** Whether it is past buckling in a way that its displacements would set off. */
  public boolean isUnbounded() {
    return unbounded;
  }

  /** The largest von Mises stress with what is added, over the linear one. */
  public double stressGrowth() {
    return secondOrder == null
        ? 1
        : Math.max(1, secondOrder.displaced.vonMises() / peaks.vonMises());
  }

  /** The same for the deflection, or for a twist of any size if that grows more. */
  public double movementGrowth() {
    if (secondOrder == null) return 1;
    double deflection = peaks.deflection().value();
    return Math.max(
        deflection == 0 ? 1 : secondOrder.displaced.deflection() / deflection,
        secondOrder.displaced.twist() / Math.max(peaks.twistRange(), Math.toRadians(1)));
  }
}
