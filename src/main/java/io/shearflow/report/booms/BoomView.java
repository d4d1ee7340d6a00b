package io.shearflow.report.booms;

import static io.shearflow.units.Measure.AREA;
import static io.shearflow.units.Measure.FORCE;
import static io.shearflow.units.Measure.LENGTH;
import static io.shearflow.units.Measure.SECOND_MOMENT;
import static io.shearflow.units.Measure.TORQUE;
import static io.shearflow.units.Measure.VOLUME;

import io.shearflow.api.CaseResult;
import io.shearflow.api.Point;
import io.shearflow.figures.BoomFigure;
import io.shearflow.model.LoadCase;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Boom;
import io.shearflow.model.section.Node;
import io.shearflow.numerics.RoundOff;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.table.Facts;
import io.shearflow.report.table.Grid;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.Captions;
import io.shearflow.report.view.SectionView;
import io.shearflow.section.Inertia;
import io.shearflow.section.booms.BoomSection;
import io.shearflow.units.UnitSystem;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Booms with no walls, in a report. */
public record BoomView(BoomSection model) implements SectionView {
  @Override
  public String kind() {
    return "section of " + Facts.count(model.booms().size(), "boom");
  }

  @Override
  public String sizes(Page page) {
    return kind();
  }

  @Override
  public String tag(UnitSystem units) {
    return kind();
  }

  @Override
  public double diameter() {
    return model.bounds().size();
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
        BoomFigure.of(model, load, null, page.units, page.viewport),
        subject + ", to scale." + Captions.SENSES);
  }

  @Override
  public void describe(Page page, boolean several) {
    page.inputs(
        "The booms",
        List.of(
            Grid.Column.text("Boom"),
            Page.column("$x$", LENGTH),
            Page.column("$y$", LENGTH),
            Page.column("Area $B$", AREA),
            Grid.Column.text("Material")),
        model.booms().size(),
        b -> {
          Boom boom = model.booms().get(b);
          return Grid.row(
              boom.node().name(),
              boom.node().at().x(),
              boom.node().at().y(),
              boom.area(),
              several ? boom.material().name() : null);
        });
  }

  @Override
  public List<Text> assumptions(Page page) {
    return List.of(
        Text.of(
            "The booms carry all the direct stress, each at its centre. Walls that are not given"
                + " hold them in place."));
  }

  @Override
  public void workStiffness(Page page) {}

  @Override
  public void workBending(Page page, List<LoadCase> loads) {
    Inertia inertia = model.inertia();
    List<Boom> booms = model.booms();
    boolean weighted = booms.stream().anyMatch(boom -> model.weight(boom) != 1);
    page.step("Centroid and second moments");
    page.say(
        "With $X, Y$ from the centroid"
            + (weighted ? ", and each $B$ weighted by its $E$ over the reference's:" : ":"));
    page.working(
        "Moments of area",
        List.of(
            Grid.Column.text("Boom"),
            Page.column("$B$", AREA),
            Page.column("$Bx$", VOLUME),
            Page.column("$By$", VOLUME),
            Page.column("$BY²$", SECOND_MOMENT),
            Page.column("$BX²$", SECOND_MOMENT),
            Page.column("$BXY$", SECOND_MOMENT)),
        booms.size() > Page.MOST_ROWS ? 0 : booms.size(),
        b -> {
          Point at = booms.get(b).node().at();
          Point arm = RoundOff.clean(at.minus(inertia.centroid()), model.bounds().size());
          double area = model.weight(booms.get(b)) * booms.get(b).area();
          return Grid.row(
              booms.get(b).node().name(),
              area,
              area * at.x(),
              area * at.y(),
              area * arm.y() * arm.y(),
              area * arm.x() * arm.x(),
              area * arm.x() * arm.y());
        });
    page.equation(
        "x_C",
        "\\frac{\\sum Bx}{\\sum B}",
        page.tex.put(
            "\\frac{#}{#}", inertia.centroid().x() * inertia.area(), VOLUME, inertia.area(), AREA),
        inertia.centroid().x(),
        LENGTH);
    page.equation(
        "y_C",
        "\\frac{\\sum By}{\\sum B}",
        page.tex.put(
            "\\frac{#}{#}", inertia.centroid().y() * inertia.area(), VOLUME, inertia.area(), AREA),
        inertia.centroid().y(),
        LENGTH);
    page.equation("I_{xx}", "\\sum B Y^2", "", inertia.ixx(), SECOND_MOMENT);
    page.equation("I_{yy}", "\\sum B X^2", "", inertia.iyy(), SECOND_MOMENT);
    page.equation("I_{xy}", "\\sum B X Y", "", inertia.ixy(), SECOND_MOMENT);
  }

  @Override
  public void workShear(Page page, List<LoadCase> cases, LoadCase load, CaseResult result) {}

  @Override
  public Block.Figure drawStress(Page page, LoadCase load, CaseResult result) {
    return page.figure(
        "direct-stress",
        BoomFigure.of(model, null, result, page.units, page.viewport),
        "Direct stress in the booms.");
  }

  @Override
  public Block.@Nullable Figure drawDirect(Page page, LoadCase load, CaseResult result) {
    return load.hasDirect() ? drawStress(page, load, result) : null;
  }

  @Override
  public void balance(Balances balances, @Nullable String name, LoadCase load, CaseResult result) {
    double axial = 0;
    Point moments = new Point(0, 0);
    for (int b = 0; b < model.booms().size(); b++) {
      Boom boom = model.booms().get(b);
      double force = result.booms().get(b).sigma() * boom.area();
      axial += force;
      moments = moments.plus(boom.node().at().minus(model.inertia().centroid()).times(force));
    }
    double pull = result.maxVonMises() * model.properties().area();
    balances.add(name, "Direct stress adds up to the axial load", axial, load.axial(), pull, FORCE);
    balances.add(
        name, "Its moment about x", moments.y(), load.momentX(), pull * diameter(), TORQUE);
    balances.add(
        name, "Its moment about y", -moments.x(), load.momentY(), pull * diameter(), TORQUE);
  }
}
