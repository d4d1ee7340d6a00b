package io.shearflow.report.thin;

import static io.shearflow.units.Measure.LENGTH;

import io.shearflow.api.CaseResult;
import io.shearflow.api.SectionResult;
import io.shearflow.check.StressLimit;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import io.shearflow.figures.thin.BucklingFigure;
import io.shearflow.figures.thin.ProblemFigure;
import io.shearflow.figures.thin.WallCharts;
import io.shearflow.figures.thin.WallDiagrams;
import io.shearflow.figures.thin.WallFigures;
import io.shearflow.geometry.Network;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.model.LoadCase;
import io.shearflow.model.Resultants;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.NamedShape;
import io.shearflow.model.section.Node;
import io.shearflow.model.section.Section;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.page.Tex;
import io.shearflow.report.table.Facts;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.Captions;
import io.shearflow.report.view.SectionView;
import io.shearflow.section.SectionModel;
import io.shearflow.section.thin.ThinWallSection;
import io.shearflow.section.thin.flow.Warping;
import io.shearflow.units.Digits;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A thin-walled section in a report. */
public final class ThinWallView implements SectionView {
  private final ThinWallSection thin;
  private final @Nullable NamedShape shape;

  /** Made when first drawn, since a summary draws nothing. */
  private @Nullable WallFigures figures;

  public ThinWallView(ThinWallSection thin) {
    this.thin = thin;
    shape = thin.section() instanceof Section.Drawn drawn ? drawn.shape() : null;
  }

  @Override
  public SectionModel model() {
    return thin;
  }

  private WallFigures figures(Page page) {
    if (figures == null) figures = new WallFigures(thin, page.units, page.viewport);
    return figures;
  }

  @Override
  public String kind() {
    SectionResult section = thin.properties();
    String name =
        shape != null
            ? shape.name()
            : thin.network().layout() == null ? "tabulated section" : "thin-walled section";
    return name
        + " with "
        + Facts.count(section.cells().size(), "cell")
        + (section.booms().isEmpty() ? " and " : ", ")
        + Facts.count(section.walls().size(), "wall")
        + (section.booms().isEmpty() ? "" : " and " + Facts.count(section.booms().size(), "boom"));
  }

  @Override
  public List<NamedShape.Size> builtFrom() {
    return shape == null ? List.of() : shape.sizes();
  }

  @Override
  public String sizes(Page page) {
    if (shape == null) return kind();
    return shape.name()
        + ", "
        + shape.sizes().stream()
            .limit(4)
            .map(size -> Print.number(size.value() / page.units.metres(), Tex.FIGURES))
            .collect(Collectors.joining(" × "))
        + " "
        + page.units.label();
  }

  @Override
  public String tag(UnitSystem units) {
    return "thin-walled";
  }

  @Override
  public double diameter() {
    return Math.sqrt(4 / Math.PI * thin.enclosedArea());
  }

  @Override
  public Block.Figure draw(
      Page page,
      String subject,
      List<Material> materials,
      List<Node> probes,
      @Nullable LoadCase load) {
    return page.figure(
        "problem",
        new ProblemFigure(figures(page)).draw(materials, probes, load),
        subject
            + (figures(page).isSchematic()
                ? ", as a schematic: the table gives no shape."
                : ", to scale." + Captions.SENSES)
            + " Arrows give the walls' positive directions.");
  }

  @Override
  public void describe(Page page, boolean several) {
    WallTables.write(page, thin, several);
    FastenerWorking.describe(page, thin.network());
    if (thin.isLaminated()) new LaminateWorking(page, thin).describe();
  }

  @Override
  public List<Text> assumptions(Page page) {
    List<Text> items = new ArrayList<>(List.of(Captions.FREE_WARPING));

    Network network = thin.network();
    SectionResult.Torsion torsion = thin.properties().torsion();
    double thickest = network.walls().stream().mapToDouble(Strip::thickest).max().orElse(0);
    Network.Layout layout = network.layout();
    String size =
        layout == null
            ? ""
            : ", or "
                + Print.number(100 * thickest / layout.bounds().size(), 2)
                + " % of the section's size";
    items.add(
        Text.of(
            "The walls are thin, and stand for their centre lines. The thickest is @@. Stress peaks"
                + " at inside corners are not counted.",
            page.show(thickest, LENGTH),
            size));
    if (thin.isLaminated()) {
      items.add(
          Text.of(
              "Laminates follow classical lamination theory, and carry no hoop force. Stresses from"
                  + " curing, at free edges and between plies are not counted."));
    }
    if (!network.cells().isEmpty() && !thin.isLaminated()) {
      double rise = torsion.wt() / torsion.wtRefined() - 1;
      items.add(
          Text.of(
              "In a closed wall the shear stress is uniform through the thickness. Counting its"
                  + " variation changes the largest stress from torque by @ and $J$ by @, so this"
                  + " is @.",
              Print.typeset(Digits.percent(rise)),
              Print.typeset(Digits.percent(torsion.jRefined() / torsion.j() - 1)),
              rise > 0.1
                  ? "poorly met: use the surface stress"
                  : rise > 0.03 ? "fairly well met" : "well met"));
    }
    if (network.walls().stream().anyMatch(edge -> edge.wall().shearOnly())
        || thin.idealisation() != null) {
      items.add(Text.of("Booms carry direct stress only, and shear-only walls carry shear only."));
    }
    if (!network.links().isEmpty()) {
      items.add(
          Text.of(
              "A row of fasteners is continuous and does not slip, and its holes take nothing from"
                  + " the walls."));
    }

    return items;
  }

  @Override
  public void workStiffness(Page page) {
    if (thin.isLaminated()) {
      new LaminateWorking(page, thin).stiffness();
    } else {
      new CellWorking(page, thin).write();
    }
  }

  @Override
  public void workTwist(Page page, CaseResult result) {
    if (thin.lamination().coupling() == null) {
      SectionView.super.workTwist(page, result);
    } else {
      new LaminateWorking(page, thin).twist(result);
    }
  }

  @Override
  public void workTorque(Page page, CaseResult result) {
    if (thin.lamination().coupling() == null) {
      SectionView.super.workTorque(page, result);
    } else {
      page.equation("T", "", "", result.torque(), Measure.TORQUE);
    }
  }

  @Override
  public void workBending(Page page, List<LoadCase> loads) {
    boolean twistAlone = !loads.isEmpty() && loads.stream().allMatch(LoadCase::isTorsionAlone);
    if (thin.isLaminated()
        || thin.directArea() == null
        || (twistAlone && thin.idealisation() == null)) {
      return;
    }
    new InertiaWorking(page, thin).write(page.full || loads.isEmpty());
    ShearWorking shear = shearWorking(page, loads);
    if (shear != null) shear.write();
  }

  private @Nullable ShearWorking shearWorking(Page page, List<LoadCase> loads) {
    boolean shown =
        thin.shear() != null
            && CellWorking.isSmall(thin)
            && loads.stream().anyMatch(LoadCase::hasShear);
    return shown ? new ShearWorking(page, thin, loads) : null;
  }

  @Override
  public void workShear(Page page, List<LoadCase> cases, LoadCase load, CaseResult result) {
    if (thin.isLaminated()) {
      new LaminateWorking(page, thin).plies(load, result);
    } else if (thin.flows(load.loads()).hasExtra()) {
      new BeamFlowWorking(page, thin).write(load, result);
    } else {
      new FlowWorking(page, load, result).write(thin, shearWorking(page, cases));
    }
    FastenerWorking.write(page, thin, result);
  }

  @Override
  public void workWarping(Page page) {
    new BeamFlowWorking(page, thin).warping();
  }

  @Override
  public Block.Figure drawStress(Page page, LoadCase load, CaseResult result) {
    return page.figure(
        "stress",
        figures(page).stress(load, result),
        "Shear stress and flow in the walls"
            + (figures(page).isSchematic() ? " (schematic)." : "."));
  }

  @Override
  public void drawDiagrams(Page page, LoadCase load, CaseResult result, boolean withWarping) {
    if (!figures(page).isSimple()) return;
    WallDiagrams diagrams = new WallDiagrams(figures(page));
    if (load.hasShear() && (page.full || wallsBend())) {
      page.figure(
          "flow",
          diagrams.flow(load, result),
          "Shear flow along the walls. The diagram gives its size, and the arrows its direction.");
    }
    if (result.maxShearStress() > 0
        && WallCharts.suit(thin)
        && (page.full || load.hasShear() || thin.network().runs().size() > 1)) {
      page.figure(
          "along-walls",
          WallCharts.along(figures(page), load),
          "Flow and stress along the walls, laid end to end. Dashes mark their ends.");
    }
    Warping warping = thin.warping();
    if (withWarping && warping != null && warping.constant() > 0) {
      page.figure(
          "warping",
          diagrams.warping(warping, result),
          "Warping: the displacement along $z$ from twist about the shear centre.");
    }
  }

  @Override
  public void balance(Balances balances, @Nullable String name, LoadCase load, CaseResult result) {
    WallBalances.add(balances, name, thin, load, result);
  }

  @Override
  public void drawBuckling(Page page, Resultants loads) {
    double[] ratios = thin.bucklingRatios(loads);
    if (thin.network().runs().size() < 2 || Arrays.stream(ratios).allMatch(ratio -> ratio == 0)) {
      return;
    }
    page.figure(
        "buckling", BucklingFigure.of(figures(page), ratios), "How near each wall is to buckling.");
  }

  /**
   * Whether the walls carry direct stress. If only booms do, a table says all that a diagram would.
   */
  private boolean wallsBend() {
    return thin.idealisation() == null
        && thin.network().walls().stream().anyMatch(wall -> !wall.wall().shearOnly());
  }

  @Override
  public Block.@Nullable Figure drawDirect(Page page, LoadCase load, CaseResult result) {
    if (!load.hasDirect()
        || !figures(page).isSimple()
        || !(page.full || wallsBend() || result.maxShearStress() == 0)) {
      return null;
    }
    return page.figure(
        "direct-stress",
        new WallDiagrams(figures(page)).directStress(load, result),
        "Direct stress along the walls and in any booms.");
  }

  @Override
  public void drawLimits(Page page, LoadCase load, List<StressLimit> limits) {
    Picture chart =
        WallCharts.suit(thin) && thin.network().runs().size() > 1
            ? WallCharts.limits(figures(page), load, limits)
            : null;
    if (chart != null) {
      page.figure(
          "limits", chart, "Each part's highest stress, against the limit that it comes nearest.");
    }
  }
}
