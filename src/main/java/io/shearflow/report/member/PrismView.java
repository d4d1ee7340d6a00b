package io.shearflow.report.member;

import static io.shearflow.units.Measure.LENGTH;
import static java.util.Objects.requireNonNull;

import io.shearflow.api.CaseResult;
import io.shearflow.api.SectionResult;
import io.shearflow.check.StressLimit;
import io.shearflow.member.PrismSolution;
import io.shearflow.model.Limit;
import io.shearflow.model.LoadCase;
import io.shearflow.model.section.NamedShape;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.page.Terminal;
import io.shearflow.report.table.Fact;
import io.shearflow.report.table.Facts;
import io.shearflow.report.table.Grid;
import io.shearflow.report.table.Grids;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.MemberView;
import io.shearflow.report.view.SectionView;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A section under its load cases, in a report. */
public final class PrismView implements MemberView {
  private static final int MOST_CASES_WORKED = 4;

  /** Further cases get a row each in the table of cases. */
  private static final int MOST_CASES_SHOWN = 6;

  private final PrismSolution solution;
  private final SectionView view;
  private final SectionResult section;
  private final List<CaseResult> cases;

  public PrismView(PrismSolution solution, SectionView view) {
    this.solution = solution;
    this.view = view;
    section = solution.section().properties();
    cases = solution.result().cases();
  }

  @Override
  public String kind() {
    return view.kind();
  }

  /** The indexes of the cases to set out in full: the worst, and in a full report the first few. */
  private int[] shown(Page page, int most) {
    if (!page.full) return IntStream.of(solution.worstCase()).filter(i -> i >= 0).toArray();
    int worst = solution.worstCase();
    return IntStream.range(0, cases.size())
        .filter(i -> i == worst || i < (worst < most ? most : most - 1))
        .toArray();
  }

  /** Whether the file has loads. Without, any case only carries the allowable torque. */
  private boolean isLoaded() {
    return !solution.prism().cases().isEmpty();
  }

  /** Whether bending and shear are asked about: by a load, or by giving the section alone. */
  private boolean isBent() {
    return cases.isEmpty() || solution.loads().stream().anyMatch(load -> !load.isTorsionAlone());
  }

  private List<String> notes(boolean full) {
    return full
            || section.elasticity() != null
            || isBent()
            || solution.problem().limits().buckling()
        ? Facts.notes(section)
        : List.of();
  }

  @Override
  public void summarise(Terminal out) {
    for (int i = 0; i < cases.size(); i++) {
      CaseResult each = cases.get(i);
      boolean plain = !out.full && solution.loads().get(i).isTorsionAlone();
      out.facts(
          !isLoaded()
              ? "At the limits"
              : cases.size() == 1
                  ? "Under the loads"
                  : "Case: " + each.name() + (i == solution.worstCase() ? " (the worst)" : ""),
          out.full
              ? Facts.of(solution.loads().get(i), each)
              : Facts.telling(Facts.of(solution.loads().get(i), each)).stream()
                  .filter(fact -> !plain || fact.rank() != Fact.Rank.BEYOND_TORSION)
                  .toList());
      if (!isLoaded()) continue;
      for (Grid grid : Grids.of(section, each, Terminal.MOST_ROWS)) out.grid(grid);
      CaseResult.Stack first = each.firstFailure();
      if (first != null) out.grid(Grids.plies(first));
      out.grid(Grids.of(each.verdict(), out.units));
      if (out.full || hasStressState(section, each)) {
        out.facts("Stress at the critical point", Facts.of(each.critical()));
      }
    }
    out.facts("Section", Facts.of(section, out.full || isBent(), out.full));
    if (!view.builtFrom().isEmpty()) {
      StringJoiner sizes = new StringJoiner(", ", "Built from: ", ".");
      for (NamedShape.Size size : view.builtFrom()) {
        sizes.add(size.name() + " " + out.units.show(size.value(), LENGTH));
      }
      out.wrapped(sizes.toString());
    }
    for (String note : notes(out.full)) out.wrapped(note);
    if (cases.isEmpty()) out.grid(Grids.cells(section, Terminal.MOST_ROWS));
  }

  /**
   * Principal stresses are asked for by a plane, and are the point of a bar that is both bent and
   * twisted.
   */
  static boolean hasStressState(SectionResult section, CaseResult result) {
    return result.critical().plane() != null
        || (section.walls().isEmpty()
            && section.elasticity() == null
            && result.critical().sigma() != 0
            && result.critical().tau() != 0);
  }

  @Override
  public Block.@Nullable Figure answer(Page page) {
    return answer(page, solution.worstCase());
  }

  @Override
  public List<String> cases() {
    return isLoaded() ? cases.stream().map(CaseResult::name).toList() : List.of();
  }

  @Override
  public void glance(Page page, int index) {
    int shown = index < 0 ? solution.worstCase() : index;
    answer(page, shown);
    draw(page, isLoaded() ? "The section and its loads" : "The section", shown);
    if (isLoaded()) {
      page.table(Grids.of(cases.get(shown).verdict(), page.units));
      for (Grid grid : grids(page, shown, false)) page.table(grid);
      figures(page, shown, true);
    }
    if (shown >= 0) page.runOn("The section", Facts.of(section, true, false));
    page.bullets(notes(false).stream().map(Text::plain).toList());
  }

  private Block.@Nullable Figure answer(Page page, int index) {
    if (index < 0) {
      page.facts("The section's properties", Facts.of(section, true, page.full));
      page.table(Grids.cells(section, Page.MOST_ROWS));
      return null;
    }
    CaseResult result = cases.get(index);
    LoadCase load = solution.loads().get(index);
    List<Fact> facts =
        new ArrayList<>(Facts.headlines(Facts.of(load, result), !load.isTorsionAlone()));
    facts.addAll(
        Facts.headlines(Facts.of(section, load.hasShear(), false), true).stream()
            .filter(fact -> fact.rank() != Fact.Rank.HEADLINE || load.isTorsionAlone())
            .toList());
    page.facts("The main results", facts);
    if (!isLoaded()) {
      LimitWorking.allowable(page, solution, result);
      PrismSolution allowed = solution.underAllowable();
      if (allowed == null) return null;
      page.say(
          "The limit on @ governs. The figure and the working are for that torque.",
          Limit.inWords(
              requireNonNull(allowed.result().cases().get(0).verdict().governing()).label()));
      return view.drawStress(page, allowed.loads().get(0), allowed.result().cases().get(0));
    }
    Block.Figure main =
        result.maxShearStress() > 0
            ? view.drawStress(page, load, result)
            : view.drawDirect(page, load, result);
    for (Grid grid : grids(page, index, true)) page.table(grid);
    return main;
  }

  /**
   * Under shear or bending, the cells' flows and the booms' stresses are not the answer, and come
   * later.
   */
  private List<Grid> grids(Page page, int index, boolean answering) {
    CaseResult result = cases.get(index);
    List<Grid> all = Grids.of(section, result, Page.MOST_ROWS);
    boolean sheared = solution.loads().get(index).hasShear();
    Grid cells = Grids.cellFlows(section, result, Page.MOST_ROWS);
    List<Grid> later =
        sheared ? List.of(cells, Grids.booms(section, result, Page.MOST_ROWS)) : List.of();
    return all.stream()
        .filter(
            grid ->
                later.contains(grid) != answering
                    && (answering || page.full || !page.worked || !grid.equals(cells)))
        .toList();
  }

  @Override
  public Block.Figure draw(Page page) {
    return draw(
        page,
        cases.size() > 1 ? "The worst loads" : isLoaded() ? "The loaded section" : "The section",
        solution.worstCase());
  }

  private Block.Figure draw(Page page, String subject, int index) {
    return view.draw(
        page,
        subject,
        solution.problem().materials(),
        solution.prism().probes(),
        isLoaded() ? solution.loads().get(index) : null);
  }

  @Override
  public void describe(Page page) {
    view.describe(page, solution.problem().materials().size() > 1);
    Double length = solution.prism().length();
    if (length != null) page.say("The length $L$ = @.", page.typed(length, LENGTH));
    Double pinned = solution.prism().effectiveLength();
    if (pinned != null && !pinned.equals(length)) {
      page.say("Its effective length, for buckling, is @.", page.typed(pinned, LENGTH));
    }
    CaseTables.loads(page, solution.prism().cases());
  }

  @Override
  public List<Text> assumptions(Page page) {
    List<Text> items = new ArrayList<>(List.of(Assumptions.ofMaterial(solution)));
    items.addAll(view.assumptions(page));
    if (solution.loads().stream().anyMatch(load -> !load.isTorsionAlone())) {
      items.add(
          Text.of(
              "Plane sections stay plane in bending, and the member is prismatic."
                  + (section.walls().isEmpty()
                      ? ""
                      : " The textbook's direct stress is that on a wall's centre line; limits are"
                          + " judged at its faces.")));
    }
    items.addAll(view.assumptions(solution.loads()));
    items.addAll(Assumptions.ofBuckling(solution, page.full));
    for (String note : notes(page.full)) items.add(Text.plain(note));
    return items;
  }

  @Override
  public void work(Page page) {
    int[] shown = shown(page, MOST_CASES_WORKED);
    List<LoadCase> worked = Arrays.stream(shown).mapToObj(solution.loads()::get).toList();
    // With no torque and no shear, nothing asks for the stiffness in torsion.
    if (page.full
        || solution.section().isLaminated()
        || worked.isEmpty()
        || worked.stream()
            .anyMatch(load -> !load.hasDirect() || load.hasShear() || load.torque() != 0)
        || solution.problem().limits().buckling()) {
      view.workStiffness(page);
    }
    view.workBending(page, worked);
    for (int i : isLoaded() ? shown : new int[0]) {
      new CaseWorking(page, solution, view, i, worked).write();
    }
    PrismSolution allowed = solution.underAllowable();
    if (allowed != null) new CaseWorking(page, allowed, view, 0, allowed.loads()).write();
    if (shown.length < cases.size()) {
      page.say(
          "The other load cases follow by the same steps"
              + (page.full ? "." : ", which a full report prints."));
    }
  }

  @Override
  public void results(Page page) {
    if (!page.full && !cases.isEmpty()) {
      page.runOn(
          "The section",
          Facts.of(section, isBent() && !page.worked, false).stream()
              .filter(fact -> fact.rank() == Fact.Rank.DETAIL || isBent())
              .toList());
    }
    if (cases.size() > 1) CaseTables.results(page, cases);
    for (int i :
        isLoaded()
            ? IntStream.range(0, cases.size())
                .filter(k -> k == solution.worstCase() || k < MOST_CASES_SHOWN)
                .toArray()
            : new int[0]) {
      if (cases.size() > 1) page.step("Case '@'", cases.get(i).name());
      results(page, i);
    }
    if (cases.isEmpty()) return;
    if (page.full) {
      page.step("Section properties");
      page.facts("The section's properties", Facts.of(section, true, true));
    }
  }

  private void results(Page page, int index) {
    CaseResult each = cases.get(index);
    LoadCase load = solution.loads().get(index);
    boolean worst = index == solution.worstCase();
    if (page.full && !worst && each.maxShearStress() > 0) view.drawStress(page, load, each);
    if (page.full) {
      page.facts("All the results of the loads", Facts.of(load, each));
    } else {
      page.runOn(
          "Under the loads",
          worst
              ? Facts.lesser(Facts.of(load, each))
              : Facts.headlines(Facts.of(load, each), !load.isTorsionAlone()));
    }
    if (page.full || !page.worked) page.table(Grids.of(each.verdict(), page.units));
    for (Grid grid : worst ? List.<Grid>of() : grids(page, index, true)) page.table(grid);
    for (Grid grid : grids(page, index, false)) page.table(grid);
    if (worst || page.full) figures(page, index, worst);
    if (worst && each.maxVonMises() > 0 && (page.full || hasStressState(section, each))) {
      StressWorking.state(page, each.critical());
    }
  }

  /** {@code answered} says that the case's main figure is drawn already. */
  private void figures(Page page, int index, boolean answered) {
    CaseResult each = cases.get(index);
    LoadCase load = solution.loads().get(index);
    if (!answered || each.maxShearStress() > 0) view.drawDirect(page, load, each);
    view.drawDiagrams(
        page,
        load,
        each,
        page.full && answered && each.twistRate() != 0 && solution.problem().hasModulus());
    view.drawLimits(page, load, StressLimit.of(solution.problem().limits()));
    if ((page.full && solution.problem().limits().buckling())
        || solution.findings().get(index).stability().ratio() > 1) {
      view.drawBuckling(page, load.loads());
    }
  }

  @Override
  public void balance(Balances balances) {
    for (int i : isLoaded() ? shown(balances.page, MOST_CASES_SHOWN) : new int[0]) {
      view.balance(
          balances,
          cases.size() > 1 ? cases.get(i).name() : null,
          solution.loads().get(i),
          cases.get(i));
    }
  }
}
