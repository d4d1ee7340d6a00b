package io.shearflow.design;

import static java.util.Objects.requireNonNull;

import io.shearflow.analysis.SolvedShaft;
import io.shearflow.api.CaseResult;
import io.shearflow.api.SectionResult;
import io.shearflow.api.ShaftResult;
import org.jspecify.annotations.Nullable;

/** The headline figures of a section's worst case or of a shaft, in common terms. */
final class Design {
  private final Solution solution;
  private final @Nullable SectionResult section;
  private final @Nullable CaseResult worst;
  private final @Nullable ShaftResult shaft;

  Design(Solution solution) {
    this.solution = solution;
    section = solution.result().section();
    shaft = solution.result().shaft();
    worst = solution.worstCase() < 0 ? null : solution.result().cases().get(solution.worstCase());
  }

  double torque() {
    if (shaft != null) {
      return shaft.segments().stream()
          .mapToDouble(segment -> Math.abs(segment.maxTorque()))
          .max()
          .orElse(0);
    }
    return worst == null ? 0 : Math.abs(worst.torque());
  }

  @Nullable Double stiffness() {
    return section != null
        ? Double.valueOf(section.torsion().gj())
        : Comparison.over(torque(), twist());
  }

  @Nullable Double stress() {
    double stress =
        shaft != null ? shaft.critical().tau() : worst != null ? worst.maxShearStress() : 0;
    return stress == 0 ? null : stress;
  }

  double twist() {
    return shaft != null ? shaft.twistRange() : worst != null ? Math.abs(worst.twistRate()) : 0;
  }

  @Nullable Double torquePerStress() {
    return section != null
        ? Double.valueOf(section.torsion().wt())
        : Comparison.over(torque(), stress());
  }

  @Nullable Double yieldTorque() {
    return section == null ? null : section.torsion().yieldTorque();
  }

  @Nullable Double allowable() {
    return shaft != null
        ? Comparison.over(torque(), shaft.verdict().utilisation())
        : worst == null ? null : worst.allowableTorque();
  }

  /** A shaft's mass, or a section's mass per length. */
  @Nullable Double mass() {
    return shaft != null ? shaft.mass() : requireNonNull(section).massPerLength();
  }

  /** A shaft's volume, or a section's area. */
  double bulk() {
    SolvedShaft solved = solution.shaft();
    return solved == null ? requireNonNull(section).area() : solved.volume();
  }
}
