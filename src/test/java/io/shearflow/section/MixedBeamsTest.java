package io.shearflow.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shearflow.Definition;
import io.shearflow.Fixtures;
import io.shearflow.Shearflow;
import io.shearflow.api.BeamResult;
import io.shearflow.api.Outcome;
import io.shearflow.api.Result;
import io.shearflow.check.BeamColumnTest;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.yaml.Source;
import io.shearflow.member.BeamSolution;
import io.shearflow.member.Solution;
import io.shearflow.member.beam.Action;
import io.shearflow.member.beam.BeamState;
import io.shearflow.member.beam.SolvedBeam;
import io.shearflow.member.beam.Statics;
import io.shearflow.member.beam.UnitLoad;
import io.shearflow.report.ContentTest;
import io.shearflow.report.data.Csv;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Random sections in random beams: the theorems of structures hold, and a verdict of met is true.
 * In mm and N.
 */
class MixedBeamsTest {
  private static final String[] SUPPORTS = {
    "[{at: 0, type: built_in}]",
    "[{at: 0, type: pin}, {at: 3000, type: pin}]",
    "[{at: 3000, type: built_in}, {at: 400, type: bearing}]",
    "[{at: 0, type: built_in}, {at: 2000, type: pin}, {at: 3000, type: built_in}]",
    "[{at: 300, type: bearing}, {at: 1400, type: built_in}, {at: 2600, type: pin}]"
  };

  private static final String LOADS =
      "[{at: 900, force_x: 300 N, force_y: -2 kN, force_z: 3 kN, through: [10, 20]}, {at: 2300,"
          + " moment_x: 200 N*m, moment_y: -90 N*m, torque: 40 N*m}, {from: 500, to: 2800,"
          + " distributed_force_y: [1 kN/m, -0.4 kN/m], through: [[0, 0], [40, 5]]}, {from: 0, to:"
          + " 2500, elliptic_force_x: 500 N, elliptic_torque: 20 N*m}, {distributed_force_z: [[0,"
          + " 0], [1200, -1 kN/m], [3000, 0]]}]";

  /** A taper of 2000, perhaps cut in two, and then another section. */
  private static String beam(long seed, boolean cut, String loads) {
    Random random = new Random(seed * 0x9E3779B97F4A7C15L + 1);
    double tip = random.nextBoolean() ? 1 : 0.6;

    DoubleFunction<String> section = scale -> new Mix(seed, scale).section();
    BiFunction<Double, Double, String> taper =
        (from, to) ->
            "{length: "
                + 2000 * (to - from)
                + ",  section: "
                + section.apply(1 + (tip - 1) * from)
                + (tip == 1 ? "" : ", end_section: " + section.apply(1 + (tip - 1) * to))
                + "}, ";
    return Mix.heading().replace(" GPa}", " GPa, density: 5000 kg/m^3}")
        + "beam:\n  segments: ["
        + (cut ? taper.apply(0.0, 0.35) + taper.apply(0.35, 1.0) : taper.apply(0.0, 1.0))
        + "{length: 1000, section: "
        + new Mix(seed + 1, 0.8).section()
        + "}]\n  supports: "
        + SUPPORTS[random.nextInt(SUPPORTS.length)]
        + "\n  warping: "
        + List.of("restrained", "restrained", "vlasov", "free").get(random.nextInt(4))
        + "\n  shear_deflection: "
        + (random.nextInt(4) > 0)
        + "\n  "
        + loads
        + "\n";
  }

  private static String loaded(long seed, boolean cut) {
    return beam(seed, cut, "self_weight: true\n  loads: " + LOADS);
  }

  @Property(tries = 16, seed = "51")
  void reactionsBalanceAndEnergyEqualsWork(@ForAll long seed) {
    String yaml =
        loaded(seed, false)
            + "probes: {a: 1100, b: {at: 2000, point: [0, 0]}}\n"
            + "limits: {von_mises: 200 MPa, deflection: 5, buckling: true}";
    BeamSolution solution =
        (BeamSolution)
            Solution.of(new ProblemFile(Source.of("p", yaml, Path.of("")), Map.of()).read());
    SolvedBeam solved = solution.cases().get(0);
    Action left = Statics.sum(new Statics(solved).all(0));
    assertThat(
            left.force().norm()
                + Math.abs(left.axial())
                + left.moments().norm()
                + Math.abs(left.torque()))
        .as(yaml)
        .isLessThan(1e-5);
    assertThat(solved.workOfLoads() / solved.strainEnergy()).as(yaml).isCloseTo(1, within(1e-7));
    BeamState most = solution.survey(0).deflection().there();
    assertThat(
            UnitLoad.of(solved, most.z(), most.deflection()).deflection()
                / most.deflection().dot(most.deflection()))
        .as(yaml)
        .isCloseTo(1, within(1e-6));
    ContentTest.assertSound(yaml);
  }

  @Property(tries = 16, seed = "52")
  void displacementsAreReciprocal(@ForAll long seed) {
    List<BeamResult.Case> cases =
        Fixtures.solve(
                beam(
                        seed,
                        false,
                        "cases: [{loads: {at: 800, force_y: 1 N}}, {loads: {at: 2400, force_x: 1"
                            + " N}}, {loads: {at: 2400, torque: 1 N*m}}, {loads: {at: 800,"
                            + " moment_y: 1 N*m}}]")
                    + "probes: {a: 800, b: 2400}")
            .beam()
            .cases();
    double[][] flexibility =
        cases.stream()
            .map(
                each -> {
                  BeamResult.Station a = each.probes().get(0).station();
                  BeamResult.Station b = each.probes().get(1).station();
                  return new double[] {
                    a.deflection().y(), b.deflection().x(), b.rotation(), a.slope().x()
                  };
                })
            .toArray(double[][]::new);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < i; j++) {
        assertThat(flexibility[i][j])
            .isCloseTo(
                flexibility[j][i], within(1e-7 * Math.sqrt(flexibility[i][i] * flexibility[j][j])));
      }
    }
  }

  @Property(tries = 16, seed = "53")
  void cuttingASegmentInTwoChangesNothing(@ForAll long seed) {
    BeamResult.Case whole = Fixtures.solve(loaded(seed, false)).beam().worst();
    BeamResult.Case cut = Fixtures.solve(loaded(seed, true)).beam().worst();
    for (Function<BeamResult.Case, BeamResult.Extreme> extreme :
        List.<Function<BeamResult.Case, BeamResult.Extreme>>of(
            BeamResult.Case::maxDeflection,
            BeamResult.Case::maxRotation,
            BeamResult.Case::maxBimoment,
            BeamResult.Case::maxShearStress,
            BeamResult.Case::surfaceVonMises)) {
      double size = extreme.apply(whole).size();
      assertThat(extreme.apply(cut).size())
          .as(loaded(seed, true))
          .isCloseTo(size, within(1e-6 * size));
    }
  }

  @Property(tries = 10, seed = "54")
  void noStationIsWorseThanTheWorst(@ForAll long seed) throws IOException {
    Solution solution =
        Solution.of(
            new ProblemFile(Source.of("p", loaded(seed, false), Path.of("")), Map.of()).read());
    BeamResult.Case worst = solution.result().beam().worst();
    StringWriter rows = new StringWriter();
    Csv.rows(solution, null, rows);
    assertThat(rows.toString().lines().map(row -> row.split(",", -1)))
        .hasSizeGreaterThan(40)
        .allSatisfy(
            cells -> {
              assertThat(Double.parseDouble(cells[13]))
                  .isLessThanOrEqualTo(worst.maxShearStress().size() * (1 + 1e-7));
              assertThat(Double.parseDouble(cells[14]))
                  .isLessThanOrEqualTo(worst.surfaceVonMises().size() * (1 + 1e-7));
            });
  }

  @Property(tries = 30, seed = "55")
  void aCantileversRootHasTheStressOfTheSecondMethod(@ForAll long seed) {
    Mix mix = new Mix(seed, 1);
    double sampled =
        mix.sample(List.<double[]>of(new double[] {5e3, 400, -900, 900 * 2000, 400 * 2000, 3e4}))
            .get("von_mises");
    Result result =
        Fixtures.solve(
            Mix.heading()
                + "beam:\n  segments: {length: 2000, section: "
                + mix.section()
                + "}\n"
                + "  supports: {at: 0, type: built_in}\n"
                + "  warping: free\n"
                + "  loads: [{at: 2000, force_x: 400 N, force_y: -900 N, torque: 30 N*m, through:"
                + " [0, 0]}, {at: 2000, force_z: 5 kN}]\n"
                + "limits: {von_mises: "
                + 0.985 * sampled
                + " MPa}");
    assertThat(result.beam().worst().surfaceVonMises().size() / 1e6 / sampled)
        .isBetween(0.99, 1.05);
    assertThat(result.outcome()).isEqualTo(Outcome.EXCEEDED);
  }

  @Property(tries = 30, seed = "57")
  void aLongSectionBendsFurtherAsTheSameBeamDoes(@ForAll long seed) {
    String section = new Mix(seed, 1).section();
    Random random = new Random(seed);
    double mx = random.nextDouble(-0.2, 0.2);
    double my = random.nextDouble(-0.05, 0.05);
    double load =
        0.6
            * Fixtures.firstCase(
                    Mix.heading()
                        + "section: %s\nlength: 20 m\nloads: {axial: -1 N, moment_x: %s N*m, moment_y: %s N*m}"
                            .formatted(section, mx, my))
                .instability()
                .factor();
    BeamColumnTest.agreedGrowth(Mix.heading(), section, 20_000, -load, load * mx, load * my);
  }

  @Property(tries = 2, seed = "56")
  void aSizedBeamHasNoMargin(@ForAll long seed) {
    Definition problem =
        Shearflow.parse(loaded(seed, false) + "limits: {von_mises: 90 MPa, deflection: 20}");
    Result again =
        problem.with("k", problem.size("k").parameters().get("k").toString()).analyse().result();
    assertThat(again.verdict().margin()).isCloseTo(0, within(1e-6));
  }
}
