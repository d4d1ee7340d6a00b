package io.shearflow.report.outline;

import static io.shearflow.units.Measure.AREA;
import static io.shearflow.units.Measure.FORCE;
import static io.shearflow.units.Measure.LENGTH;
import static io.shearflow.units.Measure.SECOND_MOMENT;
import static io.shearflow.units.Measure.TORQUE;
import static io.shearflow.units.Measure.WARPING_CONSTANT;
import static java.util.Objects.requireNonNull;

import io.shearflow.api.CaseResult;
import io.shearflow.api.SectionResult;
import io.shearflow.figures.outline.OutlineCharts;
import io.shearflow.figures.outline.OutlineFigures;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Resultants;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Node;
import io.shearflow.model.section.Outlined;
import io.shearflow.numerics.Bounds;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.table.Facts;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.Captions;
import io.shearflow.report.view.SectionView;
import io.shearflow.section.Inertia;
import io.shearflow.section.SectionModel;
import io.shearflow.section.elastic.ElasticSection;
import io.shearflow.units.Digits;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A section that is solved on its real outline, in a report. */
public final class OutlineView implements SectionView {
  private final ElasticSection section;
  private final @Nullable SectionView walls;
  private final Bounds bounds;

  /** {@code walls} is the same section by its centre lines, if it has any. */
  public OutlineView(ElasticSection section, @Nullable SectionView walls) {
    this.section = section;
    this.walls = walls;
    bounds = section.body().bounds();
  }

  @Override
  public SectionModel model() {
    return section;
  }

  @Override
  public String kind() {
    int holes = section.properties().cells().size();
    return "outline"
        + (holes == 0 ? "" : " with " + Facts.count(holes, "hole"))
        + ", by elasticity";
  }

  @Override
  public String sizes(Page page) {
    return "outline, "
        + page.show(bounds.width(), LENGTH)
        + " by "
        + page.show(bounds.height(), LENGTH);
  }

  @Override
  public String tag(UnitSystem units) {
    return "outline";
  }

  @Override
  public double diameter() {
    return Math.sqrt(bounds.width() * bounds.height());
  }

  private OutlineFigures figures(Page page) {
    return new OutlineFigures(section, page.units, page.viewport);
  }

  @Override
  public Block.Figure draw(
      Page page,
      String subject,
      List<Material> materials,
      List<Node> probes,
      @Nullable LoadCase load) {
    return page.figure(
        "problem", figures(page).problem(probes, load), subject + ", to scale." + Captions.SENSES);
  }

  @Override
  public void describe(Page page, boolean several) {
    if (walls != null) walls.describe(page, several);
    page.say(
        "The outline is @ wide and @ high, with @.",
        page.show(bounds.width(), LENGTH),
        page.show(bounds.height(), LENGTH),
        Facts.count(section.properties().cells().size(), "hole"));
    if (section.section().shape() instanceof Outlined.Built built && built.rootRadius() > 0) {
      page.say("Its root radius is @.", page.typed(built.rootRadius(), LENGTH));
    }
  }

  @Override
  public List<Text> assumptions(Page page) {
    List<Text> items =
        new ArrayList<>(
            List.of(
                Captions.FREE_WARPING,
                Text.of(
                    "Saint-Venant's equations are solved on the real outline by finite elements."
                        + " $J$ lies between bounds, and peak stresses are good to about @ %.",
                    Digits.of(100 * OutlineWorking.elasticity(section).stressAccuracy(), 2))));
    if (section.body().materials().size() > 1) {
      items.add(Text.of("Materials that share a side are bonded."));
    }
    List<SectionResult.SharpCorner> corners = OutlineWorking.elasticity(section).sharpCorners();
    if (!corners.isEmpty()) {
      items.add(
          Text.of(
              "Shear stress is unbounded at a sharp inside corner. Peaks and limits leave out up to"
                  + " @ round each, where a ductile part yields and a brittle or fatigued one may"
                  + " crack.",
              page.show(
                  corners.stream()
                      .mapToDouble(SectionResult.SharpCorner::leftOut)
                      .max()
                      .orElseThrow(),
                  LENGTH)));
    }
    return items;
  }

  @Override
  public List<Text> assumptions(List<LoadCase> loads) {
    return loads.stream().anyMatch(LoadCase::hasShear)
        ? List.of(
            Text.of(
                "Transverse shear is solved with Poisson's ratio zero. Where its real value adds"
                    + " over 5 %, a stress limit that it would pass is not judged."))
        : List.of();
  }

  @Override
  public void workStiffness(Page page) {
    OutlineWorking.stiffness(page, section);
  }

  @Override
  public void workShear(Page page, List<LoadCase> cases, LoadCase load, CaseResult result) {
    OutlineWorking.stress(page, section, load, result);
  }

  @Override
  public void workWarping(Page page) {
    Double cw = section.properties().cw();
    if (cw == null) return;
    page.say("With the warping $ω$ taken about the shear centre, and its mean removed:");
    page.equation("C_w", "\\int \\omega^2\\,dA", "", cw, WARPING_CONSTANT);
  }

  @Override
  public void stateInertia(Page page) {
    Inertia inertia = requireNonNull(section.rigidity().inertia());
    page.say(
        "Integrated round the outline, $A$ = @, $I_{xx}$ = @, $I_{yy}$ = @ and $I_{xy}$ = @, with"
            + " the centroid at @.",
        page.worked(inertia.area(), AREA),
        page.worked(inertia.ixx(), SECOND_MOMENT),
        page.worked(inertia.iyy(), SECOND_MOMENT),
        page.worked(inertia.ixy(), SECOND_MOMENT),
        page.units.position(inertia.centroid().x(), inertia.centroid().y()));
  }

  @Override
  public Block.Figure drawStress(Page page, LoadCase load, CaseResult result) {
    boolean twistedOnly = OutlineWorking.isTwistedOnly(load);
    return page.figure(
        "stress",
        figures(page).stress(load.loads(), result, twistedOnly),
        "Contours of shear stress, with its direction"
            + (twistedOnly ? " and its streamlines." : "."));
  }

  @Override
  public Block.@Nullable Figure drawDirect(Page page, LoadCase load, CaseResult result) {
    CaseResult.DirectStress range = result.directStress();
    return range == null || (range.max() == 0 && range.min() == 0)
        ? null
        : page.figure(
            "direct",
            figures(page).direct(load.loads(), result, range),
            "Contours of direct stress. Tension is positive.");
  }

  @Override
  public void drawDiagrams(Page page, LoadCase load, CaseResult result, boolean withWarping) {
    if (result.maxShearStress() == 0) return;
    page.figure(
        "boundary",
        OutlineCharts.boundary(section, load.loads(), page.units),
        "Shear stress along the boundary. Each loop runs from its lowest point, with the material"
            + " on its left; the lowest loop comes first.");
  }

  @Override
  public void balance(Balances balances, @Nullable String name, LoadCase load, CaseResult result) {
    Resultants found = section.under(load.loads()).resultants();
    double force = load.shear().norm() + Math.abs(result.torque()) / bounds.size();
    double within = OutlineWorking.elasticity(section).stressAccuracy();
    balances.add(
        name,
        "Torque of the stresses",
        found.torque(),
        result.torque(),
        force * bounds.size(),
        TORQUE,
        within);
    if (!load.hasShear()) return;
    balances.add(
        name,
        "Force of the stresses along x",
        found.shear().x(),
        load.shear().x(),
        force,
        FORCE,
        within);
    balances.add(
        name,
        "Force of the stresses along y",
        found.shear().y(),
        load.shear().y(),
        force,
        FORCE,
        within);
  }
}
