package io.shearflow.report.beam;

import static io.shearflow.units.Measure.ENERGY;
import static io.shearflow.units.Measure.FORCE;
import static io.shearflow.units.Measure.LENGTH;
import static java.util.Objects.requireNonNull;

import io.shearflow.api.BeamResult;
import io.shearflow.api.CaseResult;
import io.shearflow.figures.beam.BeamDiagrams;
import io.shearflow.figures.beam.BeamSketch;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.member.BeamSolution;
import io.shearflow.member.beam.Action;
import io.shearflow.member.beam.BeamSegment;
import io.shearflow.member.beam.SolvedBeam;
import io.shearflow.member.beam.Statics;
import io.shearflow.member.beam.survey.BeamPeaks;
import io.shearflow.member.beam.survey.BeamStation;
import io.shearflow.model.Beam;
import io.shearflow.model.Shaft;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.member.Assumptions;
import io.shearflow.report.member.StressWorking;
import io.shearflow.report.page.Page;
import io.shearflow.report.page.Terminal;
import io.shearflow.report.table.BeamGrids;
import io.shearflow.report.table.Fact;
import io.shearflow.report.table.Facts;
import io.shearflow.report.table.Grid;
import io.shearflow.report.table.Grids;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.Captions;
import io.shearflow.report.view.MemberView;
import io.shearflow.report.view.SectionView;
import io.shearflow.section.SectionModel;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A beam in a report. */
public final class BeamView implements MemberView {
  private static final int MOST_CASES_SHOWN = 4;
  private static final int MOST_STATIONS_SHOWN = 12;

  private final BeamSolution solution;
  private final Function<SectionModel, SectionView> views;
  private final Beam beam;
  private final BeamResult result;
  private final Map<Integer, BeamPeaks> surveys = new HashMap<>();

  public BeamView(BeamSolution solution, Function<SectionModel, SectionView> views) {
    this.solution = solution;
    this.views = views;
    beam = solution.model().beam();
    result = solution.beam();
  }

  private BeamPeaks peaks(int index) {
    return surveys.computeIfAbsent(index, solution::survey);
  }

  /** The worst case, and in a full report the first few. */
  private int[] shown(Page page) {
    return IntStream.range(0, result.cases().size())
        .filter(
            i ->
                (i == solution.worstCase() || (page.full && i < MOST_CASES_SHOWN))
                    && result.cases().get(i).surfaceVonMises().size() > 0)
        .toArray();
  }

  @Override
  public String kind() {
    return "beam of "
        + Facts.count(beam.parts().size(), "segment")
        + " on "
        + Facts.count(beam.supports().size(), "support");
  }

  @Override
  public void summarise(Terminal out) {
    boolean several = result.cases().size() > 1;
    if (several) out.grid(BeamGrids.cases(result, Terminal.MOST_ROWS));
    for (BeamResult.Case each :
        out.full || result.cases().size() <= MOST_CASES_SHOWN
            ? result.cases()
            : List.of(result.worst())) {
      out.facts(
          "The largest along the beam"
              + (several
                  ? ", in case '"
                      + each.name()
                      + "'"
                      + (each.name().equals(result.worstCase()) ? " (the worst)" : "")
                  : ""),
          BeamGrids.facts(result, each, out.units));
      out.grid(BeamGrids.reactions(each, Terminal.MOST_ROWS));
      for (Grid grid : BeamGrids.of(each, Terminal.MOST_ROWS)) out.grid(grid);
      out.grid(Grids.of(each.verdict(), out.units));
    }
  }

  private List<Fact> facts(Page page, BeamResult.Case each) {
    return BeamGrids.facts(result, each, page.units);
  }

  @Override
  public Block.@Nullable Figure answer(Page page) {
    BeamResult.Case worst = result.worst();
    if (worst.surfaceVonMises().size() == 0) {
      page.say("No load passes through it.");
      return null;
    }
    boolean several = result.cases().size() > 1;
    page.facts(
        "The largest along the beam"
            + (several ? ", in the worst case, '" + worst.name() + "'" : ""),
        Facts.headlines(facts(page, worst), false));
    if (several) page.table(BeamGrids.cases(result, Page.MOST_ROWS));
    return diagrams(page, solution.worstCase());
  }

  @Override
  public List<String> cases() {
    return result.cases().stream().map(BeamResult.Case::name).toList();
  }

  @Override
  public void glance(Page page, int index) {
    int shown = index < 0 ? solution.worstCase() : index;
    BeamResult.Case each = result.cases().get(shown);
    if (each.surfaceVonMises().size() == 0) {
      page.say("No load passes through it.");
      draw(page, shown, "The beam.");
      return;
    }
    page.facts("The largest along the beam", Facts.headlines(facts(page, each), false));
    page.table(Grids.of(each.verdict(), page.units));
    diagrams(page, shown);
    stresses(page, shown);
    BeamStation critical = peaks(shown).critical();
    page.within(
        "At z = " + page.show(critical.z(), LENGTH),
        () -> drawStation(page, critical, critical.result(List.of()), true));
  }

  private Block.Figure diagrams(Page page, int index) {
    BeamResult.Case each = result.cases().get(index);
    Block.Figure main =
        page.figure(
            "diagrams",
            BeamDiagrams.forces(peaks(index), page.units),
            "The loads, over the forces on the face that looks along $z$. A sagging moment is"
                + " negative."
                + (each.maxBimoment().size() > 0
                    ? " $T_w$ is the part of the torque that warping carries, and $B$ the bimoment."
                    : ""));
    page.table(BeamGrids.reactions(each, Page.MOST_ROWS));
    Picture shape =
        solution.problem().hasModulus()
            ? BeamDiagrams.displacements(peaks(index), page.units, each.maxDeflection() != null)
            : null;
    if (shape != null) {
      page.figure(
          "deflected",
          shape,
          "The deflected shape: how the shear centre moves, and how the sections turn about it.");
    }
    for (Grid grid : BeamGrids.of(each, Page.MOST_ROWS)) page.table(grid);
    return main;
  }

  @Override
  public Block.Figure draw(Page page) {
    return draw(
        page,
        solution.worstCase(),
        result.cases().size() > 1
            ? "The beam, with the loads of its worst case."
            : "The beam, with its loads and supports.");
  }

  private Block.Figure draw(Page page, int index, String caption) {
    return page.figure(
        "problem", BeamSketch.problem(solution.cases().get(index), page.units), caption);
  }

  @Override
  public void describe(Page page) {
    new BeamInputs(page, solution, views).write();
  }

  @Override
  public List<Text> assumptions(Page page) {
    Set<Text> items = new LinkedHashSet<>(List.of(Assumptions.ofMaterial(solution)));
    Map<SectionModel.Kind, SectionView> kinds = new EnumMap<>(SectionModel.Kind.class);
    for (BeamSegment segment : solution.model().segments()) {
      kinds.putIfAbsent(segment.models().first().kind(), views.apply(segment.models().first()));
    }
    for (SectionView view : kinds.values()) items.addAll(view.assumptions(page));
    items.remove(Captions.FREE_WARPING);
    items.addAll(BeamAssumptions.of(solution, kinds.containsKey(SectionModel.Kind.THIN_WALL)));
    return List.copyOf(items);
  }

  @Override
  public void work(Page page) {
    for (int index : shown(page)) {
      Runnable working =
          () ->
              new BeamWorking(page, solution, peaks(index), result.cases().get(index), views)
                  .write();
      if (result.cases().size() == 1) {
        working.run();
      } else {
        page.within("Case '" + result.cases().get(index).name() + "'", working);
      }
    }
    if (result.cases().size() > shown(page).length && shown(page).length > 0) {
      page.say("The other load cases follow by the same steps.");
    }
  }

  @Override
  public void results(Page page) {
    page.runOn(
        result.cases().size() > 1 ? "In the worst case" : "Also",
        Facts.lesser(facts(page, result.worst())));
    if (page.full || !page.worked) page.table(Grids.of(result.worst().verdict(), page.units));

    for (int index : shown(page)) {
      if (index == solution.worstCase()) continue;
      page.step("Case '@'", result.cases().get(index).name());
      page.facts("The largest along the beam", facts(page, result.cases().get(index)));
      diagrams(page, index);
    }
    if (result.worst().surfaceVonMises().size() == 0) return;
    BeamPeaks peaks = peaks(solution.worstCase());
    stresses(page, solution.worstCase());
    Map<BeamStation, String> stations =
        new LinkedHashMap<>(Map.of(peaks.critical(), "the critical station"));
    for (Beam.Probe probe : beam.probes()) {
      stations.putIfAbsent(
          peaks.stations().at(peaks.solved().breaks().after(probe.at())),
          "probe '" + probe.name() + "'");
    }
    stations.entrySet().stream()
        .limit(MOST_STATIONS_SHOWN)
        .forEach(
            each ->
                station(
                    page, each.getKey(), each.getValue(), each.getKey().equals(peaks.critical())));
  }

  private void stresses(Page page, int index) {
    page.figure(
        "stresses",
        BeamDiagrams.stresses(peaks(index), page.units),
        "The highest nominal stresses in each section.");
  }

  private void drawStation(Page page, BeamStation station, CaseResult there, boolean both) {
    SectionView view = views.apply(station.section());
    if (there.maxShearStress() > 0) view.drawStress(page, station.load(), there);
    if (both || there.maxShearStress() == 0) view.drawDirect(page, station.load(), there);
  }

  private void station(Page page, BeamStation station, String name, boolean critical) {
    CaseResult there = station.result(List.of());
    // A bar has no flows to show, and one picture of its stress is enough.
    if (there.maxVonMises() == 0 || (there.walls().isEmpty() && !critical && !page.full)) return;
    boolean jumps =
        station.z() > 0
            && station.z() < beam.length() * (1 - Shaft.SAME_PLACE)
            && station.spot().u() % 1 == 0;
    page.step(
        "At @, @$z$ = @",
        name,
        !jumps ? "" : station.spot().u() == 0 ? "just past " : "just short of ",
        page.show(station.z(), LENGTH));
    drawStation(page, station, there, critical || page.full);
    if (!(critical || page.full)) return;
    if (!there.walls().isEmpty()) {
      page.table(Grids.walls(station.section().properties(), there, Page.MOST_ROWS));
    }
    page.table(Grids.booms(station.section().properties(), there, Page.MOST_ROWS));
    if (page.full && critical) StressWorking.state(page, there.critical());
  }

  @Override
  public void balance(Balances balances) {
    for (int index : shown(balances.page)) {
      SolvedBeam solved = solution.cases().get(index);
      BeamResult.Case each = result.cases().get(index);
      String name = result.cases().size() > 1 ? each.name() : null;
      Statics statics = new Statics(solved);
      Map<Boolean, List<Statics.Term>> terms =
          statics.all(0).stream()
              .collect(Collectors.partitioningBy(term -> term.source() == Statics.Source.REACTION));
      Action held = Statics.sum(requireNonNull(terms.get(true)));
      Action loads = statics.cleaned(Statics.sum(requireNonNull(terms.get(false))));
      for (Component component : Component.values()) {
        balances.add(
            name,
            "The reactions balance the loads: " + component.words(),
            component.of(held),
            0 - component.of(loads),
            solved.forceScale() * (component.measure() == FORCE ? 1 : solved.length()),
            component.measure());
      }
      Double energy = each.strainEnergy();
      if (energy != null) {
        balances.add(
            name,
            "Work of the loads equals the strain energy",
            solved.workOfLoads(),
            energy,
            energy,
            ENERGY);
      }
      BeamStation station = peaks(index).critical();
      if (!station.section().properties().walls().isEmpty() || station.section().isMeshed()) {
        views
            .apply(station.section())
            .balance(balances, name, station.load(), station.result(List.of()));
      }
    }
  }
}
