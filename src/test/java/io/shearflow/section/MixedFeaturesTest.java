package io.shearflow.section;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.shearflow.Analysis;
import io.shearflow.Definition;
import io.shearflow.Fixtures;
import io.shearflow.Shearflow;
import io.shearflow.api.CaseResult;
import io.shearflow.api.Outcome;
import io.shearflow.api.Result;
import io.shearflow.api.Verdict;
import io.shearflow.editor.Served;
import io.shearflow.editor.sketch.GesturesTest;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.yaml.Source;
import io.shearflow.report.ContentTest;
import io.shearflow.study.Sweep;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/**
 * Where features meet: a verdict of met is true, every command agrees, and the report is written.
 */
class MixedFeaturesTest {
  /** The second method has chords for arcs and steps for tapers, which cost it up to this much. */
  private static final double CHORD_ERROR = 0.01;

  /**
   * Some stress limits, each within a few percent of the sampled stress, so that a miss would show.
   */
  private static Map<String, Double> limits(Map<String, Double> sampled, Random random) {
    Map<String, Double> limits = new TreeMap<>();
    while (limits.isEmpty()) {
      for (String key : List.of("direct_stress", "von_mises", "shear_stress")) {
        if (random.nextBoolean() && sampled.get(key) > 0) limits.put(key, 0.0);
      }
    }
    limits.replaceAll((key, unset) -> judged(sampled, limits, key) * random.nextDouble(0.96, 1.15));
    return limits;
  }

  private static double judged(
      Map<String, Double> sampled, Map<String, Double> limits, String key) {
    return sampled.get(key.equals("shear_stress") && limits.size() == 1 ? "worst" : key);
  }

  private static String text(Map<String, Double> limits, boolean buckling) {
    return limits.entrySet().stream()
        .map(e -> e.getKey() + ": " + e.getValue() + " MPa")
        .collect(Collectors.joining(", ", "limits: {", ", buckling: " + buckling + "}\n"));
  }

  private static void assertTrueVerdict(
      String yaml, Result result, Map<String, Double> sampled, Map<String, Double> limits) {
    List<Verdict> verdicts =
        result.shaft() != null
            ? List.of(result.shaft().verdict())
            : result.cases().stream().map(CaseResult::verdict).toList();
    for (String key : limits.keySet()) {
      double found = judged(sampled, limits, key);
      double actual =
          verdicts.stream()
                  .flatMap(v -> v.checks().stream())
                  .filter(c -> c.name().equals(key))
                  .mapToDouble(Verdict.Check::actual)
                  .max()
                  .orElseThrow()
              / 1e6;
      assertThat(actual / found).as("%s of%n%s", key, yaml).isBetween(1 - CHORD_ERROR, 1.05);
      if (result.outcome() == Outcome.MET) {
        assertThat(found).as(yaml).isLessThan(limits.get(key) * (1 + CHORD_ERROR));
      }
    }
  }

  @Property(tries = 150, seed = "41")
  void aSectionThatMeetsItsLimitsHasNoStressOverThem(@ForAll long seed) throws IOException {
    Mix mix = new Mix(seed, 1);
    Random random = new Random(seed + 1);
    Map<String, Double> sampled = mix.sample(mix.cases);
    Map<String, Double> limits = limits(sampled, random);
    String yaml = mix.problem() + text(limits, random.nextInt(3) == 0);
    Analysis analysis = Shearflow.parse(yaml).analyse();
    assertTrueVerdict(yaml, analysis.result(), sampled, limits);
    Fixtures.assertNoRoundOff(analysis.json(), yaml);
    ContentTest.assertSound(yaml);
    for (int i = 0; i < mix.cases.size(); i++) {
      Double allowable = analysis.result().cases().get(i).allowableTorque();
      if (allowable == null) continue;
      String typedBack =
          yaml.replace("torque: " + mix.cases.get(i)[5] + " N*mm", "torque: " + allowable + " N*m");
      assertThat(Fixtures.solve(typedBack).cases().get(i).verdict().margin())
          .as(typedBack)
          .isCloseTo(0, within(1e-7));
    }
  }

  @Property(tries = 30, seed = "46")
  void theEditorShowsAndDragsAnyMix(@ForAll long seed) throws IOException {
    Mix mix = new Mix(seed, 1);
    String yaml =
        mix.problem() + text(limits(mix.sample(mix.cases), new Random(seed + 1)), seed % 2 == 0);
    try (Served editor = new Served(Path.of("target", "unsaved.yaml"))) {
      editor.assertShowsAsAnalysed(yaml);
    }
    GesturesTest.assertDraggable(yaml);
  }

  @Property(tries = 12, seed = "42")
  void aTaperIsJudgedAtEveryStation(@ForAll long seed) {
    Map<String, Double> sampled = new TreeMap<>();
    for (int i = 0; i <= 20; i++) {
      double torque = 1e5 * (1.05 - Math.pow(i / 20.0, 2));
      new Mix(seed, 1 - 0.6 * i / 20)
          .sample(List.<double[]>of(new double[] {0, 0, 0, 0, 0, torque}))
          .forEach((key, value) -> sampled.merge(key, value, Math::max));
    }
    Map<String, Double> limits = limits(sampled, new Random(seed));
    String yaml =
        Mix.heading()
            + "shaft:\n  segments: [{length: 2 m, section: "
            + new Mix(seed, 1).section()
            + ", end_section: "
            + new Mix(seed, 0.4).section()
            + "}]\n"
            + "  fixed: [0]\n"
            + "  loads: [{at: 2 m, torque: 5 N*m}, {from: 0, to: 2 m, distributed_torque: [0, 100"
            + " N*m/m]}]\n"
            + text(limits, true);
    assertTrueVerdict(yaml, Fixtures.solve(yaml), sampled, limits);
    ContentTest.assertSound(yaml);
  }

  @Property(tries = 20, seed = "43")
  void sizingAndSweepsAgreeWithAnalysis(@ForAll long seed) throws InterruptedException {
    Mix mix = new Mix(seed, 1);
    String yaml =
        mix.problem() + text(limits(mix.sample(mix.cases), new Random(seed)), seed % 2 == 0);
    Definition problem = Shearflow.parse(yaml);
    Analysis sized = problem.size("k");
    Result again = problem.with("k", sized.parameters().get("k").toString()).analyse().result();
    assertThat(again.verdict().margin()).as(yaml).isCloseTo(0, within(1e-6));
    assertThat(again.outcome()).isEqualTo(sized.result().outcome()).isNotEqualTo(Outcome.EXCEEDED);
    ProblemFile file = new ProblemFile(Source.of("p", yaml, Path.of("")), Map.of());
    List<Sweep.Variant> variants = new ArrayList<>();
    new Sweep(
            file,
            List.of(
                new Sweep.Range(
                    file.parameter("k"), BigDecimal.ONE, BigDecimal.valueOf(2), BigDecimal.ONE, 2)))
        .run(v -> v, variants::addAll);
    assertThat(variants)
        .hasSize(2)
        .allSatisfy(
            variant ->
                assertThat(variant.solution().result().verdict())
                    .as(yaml)
                    .isEqualTo(
                        problem
                            .with("k", variant.values().get(0).toString())
                            .analyse()
                            .result()
                            .verdict()));
  }

  @Property(tries = 60, seed = "44")
  void eachMaterialIsJudgedByItsOwnLimit(@ForAll long seed) {
    Mix mix = new Mix(seed, 1);
    Map<String, Double> sampled = mix.sample(mix.cases);
    double steel = sampled.getOrDefault("steel", 1.0) * new Random(seed).nextDouble(0.96, 1.15);
    String yaml =
        mix.problem().replace("G: 80 GPa", "G: 80 GPa, limits: {von_mises: " + steel + " MPa}")
            + "limits: {von_mises: "
            + 1.06 * sampled.get("alu")
            + " MPa}\n";
    Result result = Fixtures.solve(yaml);
    Map<String, Double> found = new TreeMap<>();
    result
        .cases()
        .forEach(
            c -> c.materials().forEach(m -> found.merge(m.name(), m.vonMises() / 1e6, Math::max)));
    assertThat(found.containsKey("steel")).as(yaml).isEqualTo(sampled.containsKey("steel"));
    found.forEach(
        (name, stress) ->
            assertThat(stress / sampled.get(name))
                .as("%s of%n%s", name, yaml)
                .isBetween(1 - CHORD_ERROR, 1.05));
    assertThat(result.outcome() == Outcome.EXCEEDED)
        .as(yaml)
        .isEqualTo(found.getOrDefault("steel", 0.0) > steel);
    ContentTest.assertSound(yaml);
  }

  @Property(tries = 40, seed = "45")
  void aCasesTwistGivesBackItsTorqueAndNoMaterialItsStress(@ForAll long seed) {
    Mix mix = new Mix(seed, 1);
    String yaml = mix.problem();
    CaseResult loaded = Fixtures.firstCase(yaml);
    String twisted =
        yaml.replace(
            "torque: " + mix.cases.get(0)[5] + " N*mm", "twist: " + loaded.twist() + " rad");
    Fixtures.assertClose(Fixtures.firstCase(twisted).torque(), loaded.torque());
    Fixtures.assertClose(Fixtures.firstCase(twisted).surfaceVonMises(), loaded.surfaceVonMises());
    ContentTest.assertSound(twisted);
    if (mix.section().contains("steel")) return;
    String bare = yaml.replaceFirst("materials:.*\n", "");
    Analysis analysis = Shearflow.parse(bare).analyse();
    Fixtures.assertClose(
        analysis.result().cases().get(0).surfaceVonMises(), loaded.surfaceVonMises());
    assertThat(analysis.json()).contains("\"GJ\":null", "\"twist_rate\":null", "\"twist\":null");
    assertThat(analysis.summary()).doesNotContain("deg/m", "NaN");
    ContentTest.assertSound(bare);
  }
}
