package io.shearflow.report.shaft;

import static io.shearflow.units.Measure.ANGLE;
import static io.shearflow.units.Measure.ENERGY;
import static io.shearflow.units.Measure.LENGTH;
import static io.shearflow.units.Measure.TORQUE;

import io.shearflow.api.ShaftResult;
import io.shearflow.check.Judge;
import io.shearflow.figures.shaft.ShaftFigures;
import io.shearflow.member.ShaftSolution;
import io.shearflow.member.shaft.SegmentSections;
import io.shearflow.member.shaft.ShaftVerdict;
import io.shearflow.member.shaft.SolvedShaft;
import io.shearflow.member.shaft.Span;
import io.shearflow.model.Shaft;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.member.Assumptions;
import io.shearflow.report.member.LimitWorking;
import io.shearflow.report.member.StressWorking;
import io.shearflow.report.page.Page;
import io.shearflow.report.page.Terminal;
import io.shearflow.report.table.Facts;
import io.shearflow.report.table.Grid;
import io.shearflow.report.table.Grids;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.MemberView;
import io.shearflow.report.view.SectionView;
import io.shearflow.section.SectionModel;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A shaft in a report. */
public final class ShaftView implements MemberView {
  private static final int MOST_SECTIONS_SHOWN = 3;

  private final ShaftSolution solution;
  private final SolvedShaft solved;
  private final ShaftResult shaft;
  private final Function<SectionModel, SectionView> views;

  public ShaftView(ShaftSolution solution, Function<SectionModel, SectionView> views) {
    this.solution = solution;
    this.views = views;
    solved = solution.solved();
    shaft = solution.shaft();
  }

  @Override
  public String kind() {
    return "shaft of "
        + Facts.count(solved.shaft().segments().size(), "segment")
        + " on "
        + Facts.count(solved.shaft().fixed().size(), "support");
  }

  @Override
  public void summarise(Terminal out) {
    summarise(out, "Shaft");
  }

  void summarise(Terminal out, String heading) {
    out.facts(heading, out.full ? Facts.of(shaft) : Facts.telling(Facts.of(shaft)));
    if (!solved.shaft().isLoaded() && !out.full) return;
    for (Grid grid : Grids.of(shaft, Terminal.MOST_ROWS)) out.grid(grid);
    out.grid(Grids.of(shaft.verdict(), out.units));
  }

  @Override
  public Block.@Nullable Figure answer(Page page) {
    page.facts("The main results", Facts.headlines(Facts.of(shaft), false));
    Double allowable = shaft.allowableTorque();
    if (allowable != null) {
      LimitWorking.allowable(
          page,
          new ShaftVerdict(solved, solution.fillets(), new Judge(solution.problem().limits()))
              .passing(1),
          allowable);
    }
    if (!solved.shaft().isLoaded()) return null;
    Block.Figure main =
        page.figure(
            "diagrams",
            ShaftFigures.diagrams(solved, silhouettes(page.units), shaft, page.units),
            "The internal torque"
                + (solution.problem().hasModulus() ? ", the rotation" : "")
                + " and the largest nominal shear stress along the shaft.");
    tables(page);
    return main;
  }

  @Override
  public void glance(Page page, int index) {
    answer(page);
    draw(page);
    page.table(Grids.of(shaft.verdict(), page.units));
  }

  void tables(Page page) {
    for (Grid grid : Grids.of(shaft, Page.MOST_ROWS)) page.table(grid);
  }

  /**
   * Whether its torque or its section changes along it, so that a diagram tells more than a table.
   */
  boolean varies() {
    Span first = solved.spans().get(0);
    return solved.spans().size() > 1 || first.isLoaded() || first.sections().isTapered();
  }

  List<ShaftFigures.Silhouette> silhouettes(UnitSystem units) {
    List<ShaftFigures.Silhouette> all = new ArrayList<>();
    for (SegmentSections sections : solved.sections()) {
      SectionView first = views.apply(sections.first());
      SectionView last = views.apply(sections.last());
      String tag = first.tag(units);
      all.add(
          new ShaftFigures.Silhouette(
              first.diameter(),
              last.diameter(),
              tag.equals(last.tag(units)) ? tag : tag + " to " + last.tag(units)));
    }
    return all;
  }

  @Override
  public Block.Figure draw(Page page) {
    return page.figure(
        "problem",
        ShaftFigures.problem(solved, silhouettes(page.units), page.units),
        "The shaft, with its loads and supports. A torque or a rotation is positive if it is"
            + " right-handed about $z$.");
  }

  @Override
  public void describe(Page page) {
    ShaftTables.write(page, solved, views, solution.problem().materials().size() > 1);
    int drawn = 0;
    for (int s = 0; s < solved.sections().size() && drawn < MOST_SECTIONS_SHOWN; s++) {
      SegmentSections sections = solved.sections().get(s);
      if (!views.apply(sections.first()).rings().isEmpty()) continue;
      describe(page, sections.first(), "The section at the start of segment " + (s + 1));
      if (sections.isTapered()) {
        describe(page, sections.last(), "The section at the end of segment " + (s + 1));
      }
      drawn++;
    }
  }

  private void describe(Page page, SectionModel section, String subject) {
    SectionView view = views.apply(section);
    view.draw(page, subject, solution.problem().materials(), List.of(), null);
    view.describe(page, solution.problem().materials().size() > 1);
  }

  @Override
  public List<Text> assumptions(Page page) {
    Set<Text> items = new LinkedHashSet<>(List.of(Assumptions.ofMaterial(solution)));
    // One section speaks for each theory: the one of most layers, or else the first.
    Map<SectionModel.Kind, SectionView> kinds = new EnumMap<>(SectionModel.Kind.class);
    for (SegmentSections sections : solved.sections()) {
      kinds.merge(
          sections.first().kind(),
          views.apply(sections.first()),
          (a, b) -> b.rings().size() > a.rings().size() ? b : a);
    }
    for (SectionView view : kinds.values()) items.addAll(view.assumptions(page));
    items.addAll(Assumptions.ofBuckling(solution, page.full));
    items.add(
        Text.of(
            "Each cross-section of the shaft acts as in a long uniform bar, which holds away from"
                + " steps and for gentle tapers. Stresses are nominal, except at a shoulder with"
                + " a fillet. Supports are rigid."));
    return List.copyOf(items);
  }

  @Override
  public void work(Page page) {
    new ShaftWorking(page, solution, views).write();
  }

  @Override
  public void results(Page page) {
    if (page.full || !page.worked) page.table(Grids.of(shaft.verdict(), page.units));
    if (!page.full) {
      page.runOn("The shaft", Facts.lesser(Facts.of(shaft)));
      return;
    }
    page.facts("All the results of the loads", Facts.of(shaft));
    page.say(
        "The critical point is at $z$ = @, in pure shear.", page.show(shaft.criticalAt(), LENGTH));
    StressWorking.state(page, shaft.critical());
  }

  @Override
  public void balance(Balances balances) {
    double largest =
        shaft.segments().stream()
            .mapToDouble(segment -> Math.abs(segment.maxTorque()))
            .max()
            .orElse(0);
    for (Shaft.Torque load : solved.shaft().torques()) {
      largest = Math.max(largest, Math.abs(load.torque()));
    }
    balances.add(
        null,
        "The reactions balance the loads",
        shaft.reactions().stream().mapToDouble(ShaftResult.Reaction::torque).sum(),
        -solved.totalLoad(),
        10 * largest,
        TORQUE);
    if (!solution.problem().hasModulus()) return;
    double worst = 0;
    for (SolvedShaft.Bay bay : solved.bays()) {
      worst =
          Math.max(
              worst,
              Math.abs(
                  solved.spans().subList(bay.firstSpan(), bay.endSpan()).stream()
                      .mapToDouble(span -> span.twist(1))
                      .sum()));
    }
    if (!solved.bays().isEmpty()) {
      balances.add(null, "Twist between supports", worst, 0, shaft.twistRange(), ANGLE);
    }
    balances.add(
        null,
        "Work of the loads equals the strain energy",
        solved.workOfLoads(),
        shaft.strainEnergy(),
        10 * largest * (shaft.twistRange() + Math.abs(solved.rotation(0, 0))),
        ENERGY);
  }
}
