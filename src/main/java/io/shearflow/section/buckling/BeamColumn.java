package io.shearflow.section.buckling;

import io.shearflow.api.Point;
import io.shearflow.model.Resultants;
import java.util.ArrayList;
import java.util.List;
import org.ejml.simple.SimpleMatrix;

/**
 * What uniform loads add by acting on the bent and twisted member of {@link MemberBuckling}. The
 * linear deflection is a parabola, and each of its sine waves is magnified alone. In one plane the
 * sum is the secant formula.
 */
public final class BeamColumn {
  /** The moments' terms fall with its cube, so those left out are under 1e-4 of the first. */
  private static final int MOST_HALF_WAVES = 25;

  /** The further displacements along axes 1 and 2, and the twist, in so many half waves. */
  private record Wave(int count, Point sway, double twist) {}

  private final MemberBuckling member;
  private final Resultants loads;
  private final List<Wave> waves = new ArrayList<>();
  private boolean unbounded;

  public BeamColumn(MemberBuckling member, Resultants loads) {
    this.member = member;
    this.loads = loads;
    Column column = member.column();
    Point first = Column.turned(loads.firstMoments(), column.angle());
    Point m = member.moments();
    double n = member.axial();
    SimpleMatrix geometric =
        new SimpleMatrix(
            new double[][] {{n, 0, -m.y()}, {0, n, m.x()}, {-m.y(), m.x(), member.wagner()}});
    for (int count = 1; count <= MOST_HALF_WAVES; count += 2) {
      Point euler = euler(count);
      SimpleMatrix linear =
          new SimpleMatrix(new double[] {first.x() / euler.x(), first.y() / euler.y(), 0});
      SimpleMatrix push = geometric.mult(linear).scale(-4 / (Math.PI * count));
      if (push.normF() == 0) return;
      unbounded = member.ratio() >= 1 - 1e-9;
      if (unbounded) return;
      double twisting = MemberBuckling.twisting(column, member.length() / count);
      SimpleMatrix more =
          geometric.plus(SimpleMatrix.diag(euler.x(), euler.y(), twisting)).solve(push);
      waves.add(new Wave(count, new Point(more.get(0), more.get(1)), more.get(2)));
    }
  }

  /** Euler's loads for sway along axes 1 and 2. */
  private Point euler(int halfWaves) {
    Column column = member.column();
    return new Point(column.i2(), column.i1())
        .times(MemberBuckling.euler(column, 1, member.length() / halfWaves));
  }

  /** Whether the loads add nothing, as to a straight strut. */
  public boolean isUndisturbed() {
    return waves.isEmpty() && !unbounded;
  }

  /** Whether it is past buckling, and its deflection would set that off. */
  public boolean isUnbounded() {
    return unbounded;
  }

  /** The further twist, at a share of the length. */
  public double twist(double share) {
    return waves.stream().mapToDouble(w -> w.twist * Math.sin(w.count * Math.PI * share)).sum();
  }

  public double twistRate(double share) {
    return waves.stream()
            .mapToDouble(w -> w.twist * w.count * Math.cos(w.count * Math.PI * share))
            .sum()
        * Math.PI
        / member.length();
  }

  /** The loads with all that is added, at a share of the length. */
  public Resultants loads(double share) {
    Column column = member.column();
    Point first = new Point(0, 0);
    double bimoment = 0;
    for (Wave wave : waves) {
      double height = Math.sin(wave.count * Math.PI * share);
      Point euler = euler(wave.count);
      first =
          first.plus(new Point(euler.x() * wave.sway.x(), euler.y() * wave.sway.y()).times(height));
      bimoment -=
          MemberBuckling.euler(column, column.cw(), member.length() / wave.count)
              * wave.twist
              * height;
    }
    first = Column.turned(first, -column.angle());
    return new Resultants(
        loads.axial(),
        loads.shear(),
        loads.shearAt(),
        loads.momentX() + first.y(),
        loads.momentY() - first.x(),
        loads.torque() + column.gj() * twistRate(share),
        bimoment,
        0);
  }
}
