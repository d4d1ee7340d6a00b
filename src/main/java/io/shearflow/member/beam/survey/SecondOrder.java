package io.shearflow.member.beam.survey;

import io.shearflow.api.Point;
import io.shearflow.check.Displaced;
import io.shearflow.member.axis.Breaks;
import io.shearflow.member.beam.BeamState;
import io.shearflow.member.beam.SolvedBeam;
import io.shearflow.member.beam.Stiffness;
import io.shearflow.model.Beam;
import io.shearflow.section.Inertia;
import io.shearflow.section.StressField;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/**
 * What the loads add by acting on the bent and twisted beam. The results stay linear, as the
 * textbooks' are; this says how far they can be trusted.
 */
final class SecondOrder {
  /** A further strain of under this share of the largest is not followed up. */
  private static final double SLIGHT = 0.004;

  private final CubicMesh mesh;
  private final double[] sway;
  private final boolean restrained;

  /** The stresses with all that is added, where that is more than slight. */
  final Map<BeamStation, StressField> fields = new LinkedHashMap<>();

  final Displaced displaced;

  /**
   * @param strain the largest in the linear solution
   */
  SecondOrder(BeamPeaks peaks, CubicMesh mesh, double[] sway, double strain) {
    this.mesh = mesh;
    this.sway = sway;
    SolvedBeam solved = peaks.solved();
    restrained = solved.model().beam().warping() != Beam.Restraint.FREE;
    Set<Breaks.Spot> spots = new LinkedHashSet<>();
    for (BeamStation station : peaks.stations().seen()) spots.add(station.spot());
    for (double node : mesh.nodes) spots.add(solved.breaks().after(node));
    DoubleSummaryStatistics turns = new DoubleSummaryStatistics();
    double deflection = 0;
    double twistRate = 0;
    for (Breaks.Spot spot : spots) {
      BeamState state = solved.state(spot);
      int element = mesh.element(state.z(), spot.u() == 1);
      double[][] more = more(element, state.z());
      deflection =
          Math.max(deflection, state.deflection().plus(new Point(more[0][0], more[1][0])).norm());
      turns.accept(state.rotation() + more[2][0]);
      twistRate = Math.max(twistRate, Math.abs(state.twistRate() + more[2][1]));
      Stiffness here = state.stiffness();
      Inertia bending = here.bending();
      Point moments =
          new Point(
                  bending.iyy() * more[0][2] + bending.ixy() * more[1][2],
                  bending.ixy() * more[0][2] + bending.ixx() * more[1][2])
              .times(-1);
      double warping =
          restrained && mesh.followsWarping(element)
              ? more[2][2] * here.warpingShare(solved.model().beam().warping())
              : 0;
      double energy =
          moments.dot(bending.gradient(moments))
              + here.gj() * more[2][1] * more[2][1]
              + here.ecw() * warping * warping;
      if (energy <= here.ea() * Math.pow(SLIGHT * strain, 2)) continue;
      BeamStation station = peaks.stations().at(spot);
      fields.put(
          station,
          station.under(
              state.axial(),
              state.moments().plus(moments),
              state.torque() + here.gj() * more[2][1],
              state.bimoment() + here.ecw() * warping));
    }
    displaced =
        new Displaced(fields.values(), deflection, turns.getMax() - turns.getMin(), twistRate);
  }

  /** The further x, y and twist, each with its slope and its curvature. */
  private double[][] more(int element, double z) {
    double[][] shapes = mesh.shapes(element, z);
    double[][] more = new double[3][3];
    for (int k = 0; k < CubicMesh.UNKNOWNS; k++) {
      int unknown = mesh.unknowns[element][k];
      for (int order = 0; order < 3 && unknown >= 0; order++) {
        more[k / 4][order] += shapes[order][k % 4] * sway[unknown];
      }
    }
    return more;
  }
}
