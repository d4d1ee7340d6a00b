package io.shearflow.check;

import static io.shearflow.Fixtures.codes;
import static io.shearflow.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.shearflow.api.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A section with a length is not passed on linear stresses that its bending would multiply. */
public class BeamColumnTest {
  private static final String STEEL = "units: mm\nmaterial: {E: 200 GPa, G: 80 GPa}\n";
  private static final String TUBE =
      STEEL + "section: {shape: tube, outer_diameter: 50, thickness: 3}\nlength: 3000\n";

  private static Outcome under(String yaml, String limit, double megapascals) {
    return solve(yaml + "\nlimits: {" + limit + ": " + megapascals + " MPa}").outcome();
  }

  /** The verdict turns where this stress is 5 % past the limit. */
  private static void assertDoubtedFrom(String yaml, double stress) {
    assertThat(under(yaml, "direct_stress", 1.001 * stress / 1.05)).isEqualTo(Outcome.MET);
    assertThat(under(yaml, "direct_stress", 0.999 * stress / 1.05)).isEqualTo(Outcome.INCOMPLETE);
  }

  @ParameterizedTest
  @CsvSource({"21500, moment_x: 150", "10000, moment_y: -150", "26000, moment_x: 150"})
  void anEccentricStrutFollowsTheSecantFormula(double force, String moment) {
    double area = Math.PI / 4 * (50 * 50 - 44 * 44);
    double i = Math.PI / 64 * (Math.pow(50, 4) - Math.pow(44, 4));
    String yaml = TUBE + "loads: {axial: -" + force + " N, " + moment + " N*m}";
    assertDoubtedFrom(
        yaml, force / area + 150e3 * 25 / i / Math.cos(1500 * Math.sqrt(force / (200e3 * i))));
    assertThat(codes(solve(yaml))).containsExactly("second-order");
  }

  @Test
  void aStraightStrutAndATieAreLeftAlone() {
    for (String loads : new String[] {"axial: -21.5 kN", "axial: 21.5 kN, moment_x: 150 N*m"}) {
      assertThat(solve(TUBE + "loads: {" + loads + "}").warnings()).isEmpty();
      assertThat(under(TUBE + "loads: {" + loads + "}", "von_mises", 80)).isEqualTo(Outcome.MET);
    }
  }

  /** Euler's load is 26.9 kN. */
  @Test
  void pastBucklingNoStressIsJudged() {
    assertThat(under(TUBE + "loads: {axial: -30 kN, moment_x: 1 N*m}", "von_mises", 1e4))
        .isEqualTo(Outcome.INCOMPLETE);
  }

  /** With no torque, a deep bar that is also bent sideways twists. */
  @Test
  void theTwistThatBendingBringsCounts() {
    String bar =
        STEEL
            + "section: {shape: rectangle, width: 5, height: 100}\nlength: 1000\n"
            + "loads: {moment_x: 733 N*m, moment_y: 20 N*m}\nlimits: {twist: %s deg}";
    // θ = (My/Mx) (sec(L Mx / 2√(E Iy GJ)) − 1), less the share Iy/Ix.
    double gj = 80e3 * 100 * 125 / 3 * (1 - 0.63 * 0.05);
    double half = 500 * 733e3 * Math.sqrt(1 / (200e3 * 100 * 125 / 12 * gj));
    double twist = Math.toDegrees(20 / 733.0 * (1 / Math.cos(half) - 1) * (1 - 0.0025));
    assertThat(solve(bar.formatted(1.01 * twist / 1.05)).outcome()).isEqualTo(Outcome.MET);
    assertThat(solve(bar.formatted(0.99 * twist / 1.05)).outcome()).isEqualTo(Outcome.INCOMPLETE);
  }

  /** A beam finds the same by cubic elements, which share nothing with the series. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          shape: i, width: 100, height: 200, thickness: 6 | 0 | 9000 | 400
          shape: channel, width: 70, height: 150, thickness: 4 | -20 | 2000 | 200
          shape: channel, width: 70, height: 150, thickness: 4 | -20 | -2000 | -200
          shape: z, width: 70, height: 150, thickness: 4 | -10 | 1500 | 0
          shape: tee, width: 100, height: 100, thickness: 6 | -20 | -2000 | 300
          thickness: 4, walls: [{path: [[90, 0], [0, 0], [0, 150], [40, 170]]}] | -35 | -900 | -200
          shape: box, width: 40, height: 80, thickness: 3 | -15 | 900 | 200
          """)
  void anySectionAgreesWithTheSameMemberAsABeam(String section, int axial, int mx, int my) {
    assertThat(agreedGrowth(STEEL, "{" + section + "}", 4000, 1e3 * axial, mx, my))
        .isGreaterThan(1.1);
  }

  /** The growth of stress that both warn of, or 1.1 if neither does. In mm, N and N m. */
  public static double agreedGrowth(
      String heading, String section, int length, double axial, double mx, double my) {
    String moments = "moment_x: %s N*m, moment_y: %s N*m";
    double alone =
        growth(
            heading
                + "section: %s\nlength: %d\nloads: {axial: %s N, %s}"
                    .formatted(section, length, axial, moments.formatted(mx, my)));
    String beam =
        heading
            + """
            beam:
              segments: [{length: %2$d, section: %1$s}]
              supports: [{at: 0, type: pin}, {at: %2$d, type: pin}]
              loads: [{at: %2$d, force_z: %3$s N, %4$s}, {at: 0, %5$s}]
              warping: vlasov
              shear_deflection: false
            """
                .formatted(
                    section, length, axial, moments.formatted(mx, my), moments.formatted(-mx, -my));
    // Both are printed to three figures.
    assertThat(alone).as(beam).isCloseTo(Math.max(1.1, growth(beam)), withinPercentage(1));
    return alone;
  }

  private static double growth(String yaml) {
    return solve(yaml).warnings().stream()
        .filter(warning -> warning.code().equals("second-order"))
        .map(warning -> warning.message().replaceFirst(".*stress by about ([\\d.]+).*", "$1"))
        .mapToDouble(Double::parseDouble)
        .findFirst()
        .orElse(1.1);
  }
}
