package io.shearflow.check;

import io.shearflow.api.Verdict;
import io.shearflow.model.Limit;
import io.shearflow.model.Limits;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.section.StressField;
import io.shearflow.section.buckling.BeamColumn;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * A member's stresses and movements with what the loads add by acting on its displaced shape. They
 * only warn, and qualify the verdict.
 *
 * @param twist the largest rotation of any point against any other
 */
public record Displaced(
    Collection<StressField> fields, double deflection, double twist, double twistRate) {
  /** What the theory leaves out counts as a doubt if it may take a limit this far. */
  public static final double DOUBT = 1.05;

  /** A growth that is worth a warning. */
  public static final double NOTABLE = 1.1;

  private static final int STEPS = 16;

  /** Of one section all along, whose linear twist builds up at {@code rate} over {@code length}. */
  public static Displaced of(SectionModel section, BeamColumn member, double rate, double length) {
    DoubleSummaryStatistics turns = new DoubleSummaryStatistics();
    double fastest = 0;
    for (int i = 0; i <= STEPS; i++) {
      double share = (double) i / STEPS;
      turns.accept(rate * length * share + member.twist(share));
      fastest = Math.max(fastest, Math.abs(rate + member.twistRate(share)));
    }
    return new Displaced(
        DoubleStream.of(0, 0.25, 0.5, 0.75, 1).mapToObj(member::loads).map(section::under).toList(),
        0,
        turns.getMax() - turns.getMin(),
        fastest);
  }

  /** For a limit that the linear results meet and these do not; {@code member} names its kind. */
  public static Verdict.Omission omission(Verdict.Check check, String member) {
    return new Verdict.Omission(
        check.name(),
        "what the loads add as the " + member + " bends and twists",
        "the results are linear, and that may pass the limit; stiffen or brace the "
            + member
            + ", or allow more");
  }

  public boolean passes(Verdict.Check check, Limits limits) {
    return switch (Limit.withKey(check.name())) {
      case DEFLECTION -> deflection > DOUBT * check.allowed();
      case TWIST -> twist > DOUBT * check.allowed();
      case TWIST_RATE -> twistRate > DOUBT * check.allowed();
      case PLY_FAILURE -> most(StressField::plyLoad) > DOUBT * check.allowed();
      case BUCKLING -> most(field -> field.walls().ratio()) * limits.safetyFactor() > DOUBT;
      default ->
          StressLimit.behind(check, limits)
              .anyMatch(
                  limit -> most(field -> limit.of(field.highest(limit.fibre(), limit))) > DOUBT);
    };
  }

  public double vonMises() {
    return most(Displaced::vonMises);
  }

  public static double vonMises(StressField field) {
    return field.highest(Fibre.SURFACE, Criterion.VON_MISES).vonMises();
  }

  private double most(ToDoubleFunction<StressField> value) {
    return fields.stream().mapToDouble(value).max().orElse(0);
  }
}
