package io.shearflow.check;

import static io.shearflow.Fixtures.ALUMINIUM;
import static io.shearflow.Fixtures.BOX;
import static io.shearflow.Fixtures.assertClose;
import static io.shearflow.Fixtures.firstCase;
import static io.shearflow.Fixtures.solve;
import static io.shearflow.Fixtures.walls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.shearflow.Analysis;
import io.shearflow.Fixtures;
import io.shearflow.Shearflow;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.Outcome;
import io.shearflow.report.ContentTest;
import io.shearflow.report.table.Verdicts;
import io.shearflow.units.UnitSystem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A verdict speaks only for what was looked at. */
class VerdictTest {
  private static final String BUCKLING = "\nlimits: {buckling: true}";
  private static final String BOXED = "section: {thickness: 2, walls: [" + BOX + "]}";
  private static final String TWISTED = "\nloads: {torque: 10 N*m}";

  static Stream<org.junit.jupiter.params.provider.Arguments> unjudged() {
    return Stream.of(
        arguments(
            "tabulated",
            ALUMINIUM
                + "section: {cells: {I: 20000}, walls: [{length: 600, thickness: 2, cells: [I]}]}"
                + TWISTED
                + BUCKLING),
        arguments("no E", "units: mm\nmaterial: {G: 27 GPa}\n" + BOXED + TWISTED + BUCKLING),
        arguments("no E", "units: mm\nmaterial: {G: 27 GPa}\n" + BOXED + BUCKLING),
        arguments(
            "no E",
            "units: mm\n"
                + "materials: {a: {E: 70 GPa, G: 27 GPa}, b: {G: 27 GPa}}\n"
                + "section: {thickness: 2, walls: [{path: [[100, 0], [200, 0], [200, 100], [0,"
                + " 100], [0, 0]]}, {path: [[0, 0], [100, 0]], material: b}]}"
                + TWISTED
                + BUCKLING),
        arguments(
            "isotropic",
            "units: mm\nmaterial: {E: 130 GPa, G: 5 GPa, nu: 0.3}\n" + BOXED + TWISTED + BUCKLING),
        arguments(
            "length",
            ALUMINIUM + "section: {shape: circle, diameter: 20}\nloads: {axial: -1 N}" + BUCKLING),
        arguments(
            "length",
            ALUMINIUM
                + BOXED
                + "\nloads: [{name: a, torque: 1 kN*m}, {name: b, moment_y: 1 N*m}]"
                + BUCKLING),
        arguments(
            "one material",
            ALUMINIUM
                + "section: {shape: layered, inner_diameter: 50, layers: [{outer_diameter: 51},"
                + " {outer_diameter: 52}]}"
                + TWISTED
                + BUCKLING),
        arguments(
            "separate parts",
            walls(BOX, "{path: [[0, 200], [50, 200]]}")
                + "length: 1 m\nloads: {axial: -1 kN}"
                + BUCKLING),
        arguments(
            "shear_only",
            ALUMINIUM
                + "section: {thickness: 1, shear_only: true, nodes: {a: [0, 0], b: [200, 0], c:"
                + " [200, 100], d: [0, 100]}, booms: {a: 99, b: 99, c: 99, d: 99}, walls: ["
                + BOX
                + "]}\nloads: {moment_x: 2 kN*m}"
                + BUCKLING));
  }

  static Stream<org.junit.jupiter.params.provider.Arguments> inDoubt() {
    return Stream.of(
        arguments(
            "yielded",
            "units: mm\n"
                + "material: {G: 80 GPa, yield_shear: 150 MPa}\n"
                + "shaft: {fixed: [0], loads: [{at: 1 m, torque: 4.8 kN*m}], segments: [{length: 1"
                + " m, section: {shape: circle, diameter: 50}}]}\n"
                + "limits: {twist: 6 deg}"),
        arguments(
            "wider than",
            ALUMINIUM
                + "section: {shape: rectangle, width: 60, height: 10}\n"
                + "loads: {shear_y: 38 kN}\n"
                + "limits: {shear_stress: 100 MPa}"),
        arguments(
            "web is so thin",
            ALUMINIUM
                + "section: {shape: i, width: 80, height: 320, flange_thickness: 20, web_thickness:"
                + " 3}\n"
                + "length: 3 m\n"
                + "loads: {moment_x: 35 kN*m}"
                + BUCKLING),
        arguments(
            "free edge",
            walls("{path: [[0, 100], [0, -100]], through: [-100, 0]}")
                + "length: 500\nloads: {axial: -9 kN}"
                + BUCKLING),
        arguments(
            "stocky",
            ALUMINIUM
                + "section: {thickness: 10, walls: [{path: [[0, 0], [20, 0]]}]}\n"
                + "loads: {torque: 50 N*m}\n"
                + "limits: {shear_stress: 80 MPa}"),
        arguments(
            "tabulated",
            ALUMINIUM
                + "shaft: {fixed: [0], loads: [{at: 2 m, torque: 1 N*m}], segments: [{length: 1 m,"
                + " section: {shape: circle, diameter: 50}}, {length: 1 m, section: {cells: {I:"
                + " 2000}, walls: [{length: 200, thickness: 2, cells: [I]}]}, end_section: {cells:"
                + " {I: 1000}}}]}"
                + BUCKLING));
  }

  @ParameterizedTest
  @MethodSource({"unjudged", "inDoubt"})
  void whatALimitCannotJudgeMakesItIncomplete(String reason, String yaml) {
    Analysis analysis = Shearflow.parse(yaml).analyse();
    assertThat(analysis.result().outcome()).isEqualTo(Outcome.INCOMPLETE);
    assertThat(analysis.result().meetsLimits()).isFalse();
    assertThat(analysis.result().verdict().met()).isFalse();
    assertThat(analysis.summary().lines().findFirst().orElseThrow())
        .startsWith("The verdict is incomplete")
        .contains(reason);
    assertThat(analysis.summary()).doesNotContain("All limits are met");
    ContentTest.assertSound(yaml);
  }

  @Test
  void whatCannotBuckleNeedsNoLengthOrModulus() {
    for (String problem :
        List.of(
            "section: {shape: circle, diameter: 20}" + TWISTED,
            "section: {shape: tube, outer_diameter: 50, thickness: 1}\nloads: {axial: 1 kN}",
            "section: {walls: [{length: 100, thickness: 2}]}" + TWISTED)) {
      assertThat(solve("units: mm\nmaterial: {G: 27 GPa}\n" + problem + BUCKLING).outcome())
          .as(problem)
          .isEqualTo(Outcome.MET);
    }
    assertThat(solve(walls(BOX) + "loads: {moment_x: 10 N*m}" + BUCKLING).outcome())
        .isEqualTo(Outcome.MET);
    assertThat(solve(walls(BOX) + "loads: {moment_x: 10 N*m}").outcome()).isNull();
  }

  @Test
  void shearIsJudgedOnTheWorstPlaneUnlessDirectStressHasItsOwnLimit() {
    String bar =
        ALUMINIUM
            + "section: {shape: circle, diameter: 20}\n"
            + "loads: {torque: 30 N*m, moment_x: 40 N*m}\n"
            + "limits: {shear_stress: 90 MPa";
    double modulus = Math.PI * 8e-6 / 16;
    assertClose(solve(bar + "}").verdict().checks().get(0).actual(), 50 / modulus);
    assertClose(
        solve(bar + ", direct_stress: 1 GPa}").verdict().checks().get(0).actual(), 30 / modulus);
    assertThat(Shearflow.parse(bar + "}").analyse().summary())
        .contains("shear stress on the worst plane governs");
  }

  @Test
  void aShaftWithNoLoadsSaysWhatItCanCarry() {
    Analysis shaft =
        Shearflow.shaft("mm")
            .material("G", "80 GPa")
            .bar(1000, 40)
            .bar(1000, 20)
            .fixed(0)
            .limit("shear_stress", "50 MPa")
            .analyse();
    assertClose(shaft.shaft().allowableTorque(), 50e6 * Math.PI * 8e-6 / 16);
    assertThat(shaft.summary())
        .startsWith("With no load on a limit, the limits allow a torque of 78.54 N*m.");
    assertThat(
            Shearflow.shaft("mm")
                .material("G", "80 GPa")
                .bar(1000, 40)
                .limit("direct_stress", "50 MPa")
                .analyse()
                .summary())
        .contains("add 'loads'");
  }

  @Test
  void aSolidBarCarriesShearAsJourawskiSays() {
    String[][] shapes = {
      {"rectangle, width: 30, height: 40", "1200", "1.5"},
      {"ellipse, width: 20, height: 40", "" + 200 * Math.PI, "" + 4.0 / 3},
      {"triangle, side: 40", "" + 400 * Math.sqrt(3), "1.5"}
    };
    for (String[] shape : shapes) {
      String yaml = ALUMINIUM + "section: {shape: " + shape[0] + "}\nloads: {shear_y: 1 kN}";
      assertClose(
          firstCase(yaml).maxShearStress(),
          1e9 * Double.parseDouble(shape[2]) / Double.parseDouble(shape[1]));
      ContentTest.assertSound(
          yaml.replace("shear_y", "torque: 5 N*m, moment_y: 9 N*m, shear_x: 2 kN, shear_y"));
    }
    // Two forces add at the centre, where no outline is.
    assertClose(
        firstCase(
                ALUMINIUM
                    + "section: {shape: rectangle, width: 30, height: 40}\n"
                    + "loads: {shear_x: 3 kN, shear_y: 4 kN}")
            .maxShearStress(),
        1.5 * 5e9 / 1200);
  }

  @Test
  void theFirstLineNamesALoadedMaterialThatHasNoLimit() {
    String yaml =
        """
        units: mm
        materials: {st: {G: 80 GPa, limits: {shear_stress: 100 MPa}}, al: {G: 27 GPa}}
        shaft:
          segments:
            - {length: 500, section: {shape: circle, diameter: 40}}
            - {length: 500, material: al, section: {shape: circle, diameter: 10}}
          fixed: [0]
          loads: [{at: 1000, torque: 500 N*m}]
        """;
    assertThat(Verdicts.sentence(solve(yaml), UnitSystem.MM))
        .startsWith("All limits are met")
        .contains("But no stress limit holds for material 'al'");
  }

  /** 2 kN m puts 25 MPa in the box, far over the file's limit, which its own have replaced. */
  @Test
  void aMaterialWhoseOwnLimitsLetItsShearGoFreeIsWarnedOf() {
    for (String materials : List.of("material: %s", "materials: {skin: %s, other: steel}")) {
      String yaml =
          "units: mm\n"
              + materials.formatted("{G: 27 GPa, limits: {direct_stress: 200 MPa}}")
              + "\nsection: {thickness: 2, walls: ["
              + Fixtures.BOX
              + "]}\nloads: {torque: 2 kN*m}\nlimits: {shear_stress: 5 MPa}";
      assertThat(Fixtures.solve(yaml).warnings())
          .singleElement()
          .extracting(Diagnostic::message)
          .asString()
          .contains("does not speak for its shear stress");
      assertThat(Fixtures.solve(yaml.replace("200 MPa", "200 MPa, von_mises: 200 MPa")).warnings())
          .isEmpty();
    }
  }
}
