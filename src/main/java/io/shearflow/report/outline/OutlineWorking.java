package io.shearflow.report.outline;

import static io.shearflow.units.Measure.LENGTH;
import static io.shearflow.units.Measure.RIGIDITY;
import static io.shearflow.units.Measure.SECOND_MOMENT;
import static io.shearflow.units.Measure.STRESS;
import static io.shearflow.units.Measure.TORQUE;
import static io.shearflow.units.Measure.VOLUME;
import static java.util.Objects.requireNonNull;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Point;
import io.shearflow.api.SectionResult;
import io.shearflow.figures.outline.OutlineCharts;
import io.shearflow.figures.outline.OutlineFigures;
import io.shearflow.model.LoadCase;
import io.shearflow.model.material.Material;
import io.shearflow.report.page.Page;
import io.shearflow.report.table.Facts;
import io.shearflow.report.table.Grid;
import io.shearflow.section.Criterion;
import io.shearflow.section.Fibre;
import io.shearflow.section.SectionModel;
import io.shearflow.section.elastic.ElasticSection;
import io.shearflow.section.elastic.Refinement;
import io.shearflow.units.Digits;
import java.util.List;

/** How an outline's J and shear stress were reached. */
final class OutlineWorking {
  private OutlineWorking() {}

  static SectionResult.Elasticity elasticity(ElasticSection section) {
    return requireNonNull(section.properties().elasticity());
  }

  static boolean isTwistedOnly(LoadCase load) {
    return !load.hasShear() && load.loads().warpingTorque() == 0;
  }

  static void stiffness(Page page, ElasticSection section) {
    page.step("Torsion constant");
    boolean mixed = section.body().materials().size() > 1;
    page.say(
        "Any warping $ω$ gives too high a $J$, and any stress function $φ$ too low a one. $φ$ is"
            + " zero outside and has one value $φ_k$ round each hole, of area $A_k$."
            + (mixed ? " $g$ is a material's $G$ over the first's." : ""));
    page.formula(
        "J_{hi}",
        "\\int "
            + (mixed ? "g" : "")
            + "\\left[\\left(\\frac{\\partial \\omega}{\\partial x} - y\\r"
            + "ight)^2 + \\left(\\frac{\\partial \\omega}{\\partial y} + x\\r"
            + "ight)^2\\r"
            + "ight] dA");
    page.formula(
        "J_{lo}",
        "4\\int \\varphi\\,dA + 4\\sum \\varphi_k A_k - \\int "
            + (mixed ? "\\frac{|\\nabla \\varphi|^2}{g}" : "|\\nabla \\varphi|^2")
            + "\\,dA");
    page.say(
        "Both are found on one mesh of six-node triangles, which is refined where their stresses"
            + " differ most.");
    List<Refinement.Round> rounds = section.rounds();
    page.working(
        "The bounds, mesh by mesh",
        List.of(
            Grid.Column.text("Mesh"),
            Grid.Column.text("Elements"),
            Page.column("$J_{lo}$", SECOND_MOMENT),
            Page.column("$J_{hi}$", SECOND_MOMENT),
            Grid.Column.text("Apart by")),
        rounds.size(),
        i ->
            Grid.row(
                String.valueOf(i + 1),
                String.valueOf(rounds.get(i).elements()),
                rounds.get(i).lower(),
                rounds.get(i).upper(),
                Facts.width(rounds.get(i).lower(), rounds.get(i).upper())));
    if (rounds.size() > 1) {
      page.figure("bounds", OutlineCharts.bounds(section), "The bounds closing on $J$.");
    }
    page.figure(
        "mesh",
        new OutlineFigures(section, page.units, page.viewport).mesh(),
        "The last mesh, of @ elements.",
        String.valueOf(section.last().elements()));
    SectionResult.Torsion torsion = section.properties().torsion();
    page.equation(
        "J",
        "\\frac{J_{lo} + J_{hi}}{2}",
        page.tex.put(
            "\\frac{# + #}{2}",
            section.last().lower(), SECOND_MOMENT, section.last().upper(), SECOND_MOMENT),
        torsion.j(),
        SECOND_MOMENT);
    Material reference = section.rigidity().reference();
    if (reference.g() != null) {
      page.equation(
          "GJ",
          "",
          page.tex.put("#*#", reference.shearModulus(), STRESS, torsion.j(), SECOND_MOMENT),
          torsion.gj(),
          RIGIDITY);
    }
    page.say("The shear stress is $T/J$ times the slope of $φ$, so its steepest slope gives:");
    page.equation(
        "W_t",
        "\\frac{J}{|\\nabla \\varphi|_{\\max}}",
        page.tex.put(
            "\\frac{#}{#}", torsion.j(), SECOND_MOMENT, torsion.j() / torsion.wt(), LENGTH),
        torsion.wt(),
        VOLUME);
    SectionModel thin = section.thin();
    SectionResult.ThinWallError error = elasticity(section).thinWallError();
    if (thin == null || error == null) return;
    page.say(
        "Thin-wall theory, on the centre lines, gives $J$ = @ (@) and $W_t$ = @ (@).",
        page.worked(thin.properties().torsion().j(), SECOND_MOMENT),
        Digits.percent(error.j()),
        page.worked(thin.properties().torsion().wt(), VOLUME),
        Digits.percent(error.wt()));
  }

  static void stress(Page page, ElasticSection section, LoadCase load, CaseResult result) {
    double wt = section.properties().torsion().wt();
    boolean twistedOnly = isTwistedOnly(load);
    if (twistedOnly || (result.torque() != 0 && load.loads().warpingTorque() == 0)) {
      page.equation(
          twistedOnly ? "\\tau_{\\max}" : "\\tau_T",
          "\\frac{|T|}{W_t}",
          page.tex.put("\\frac{#}{#}", Math.abs(result.torque()), TORQUE, wt, VOLUME),
          Math.abs(result.torque()) / wt,
          STRESS);
    }
    if (twistedOnly) return;
    Point at =
        requireNonNull(section.under(load.loads()).highest(Fibre.SURFACE, Criterion.SHEAR).at());
    page.say(
        "The shear stress that balances the change of direct stress along the member is solved on"
            + " the same mesh"
            + (result.torque() == 0 ? "" : ", and added to the torque's as a vector")
            + ". It is largest at @:",
        page.units.position(at.x(), at.y()));
    page.equation("\\tau_{\\max}", "", "", result.maxShearStress(), STRESS);
  }
}
