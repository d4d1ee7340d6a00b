package io.shearflow.editor;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.BeamResult;
import io.shearflow.api.Diagnostic;
import io.shearflow.api.ProblemException;
import io.shearflow.api.Result;
import io.shearflow.editor.sketch.Sketch;
import io.shearflow.figures.SectionPlot;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Viewport;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.Typed;
import io.shearflow.input.fields.Companions;
import io.shearflow.member.Solution;
import io.shearflow.model.Problem;
import io.shearflow.numerics.Bounds;
import io.shearflow.report.Views;
import io.shearflow.report.data.JsonWriter;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Html;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.table.Verdicts;
import io.shearflow.report.view.MemberView;
import io.shearflow.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Solves a text, and sets out what the page shows of it: errors or warnings, the verdict, one
 * figure and the main results.
 */
final class Scenes {
  private static final int MOST_POINTS_MARKED = 200;

  /**
   * What the page is looking at. A load case or a plot that the problem lacks gives way to its
   * worst case, or its main figure.
   */
  record View(String loadCase, String plot, @Nullable Bounds held, boolean fixed) {
    Viewport around(@Nullable Bounds typed) {
      return new Viewport(held, fixed, typed);
    }
  }

  private record Solved(
      String text, Map<Path, String> stamps, @Nullable Bounds typed, Solution solution) {}

  private final Workspace workspace;

  /**
   * So that another plot or case needs no new solve. A solution is not for two threads, so whoever
   * uses it takes it.
   */
  private final AtomicReference<@Nullable Solved> last = new AtomicReference<>();

  /** For each tab, the drawings and airfoil files that its scene was made from. */
  private final Map<String, Map<Path, String>> sources = new ConcurrentHashMap<>();

  Scenes(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Whether a file that a tab's text names has changed on disk since it was solved. */
  boolean isOutdated(String tab) {
    return hasChanged(sources.getOrDefault(tab, Map.of()));
  }

  private static boolean hasChanged(Map<Path, String> stamps) {
    return !stamps.equals(Companions.stamps(stamps.keySet()));
  }

  void write(String tab, String text, View view, JsonWriter out) throws IOException {
    Solved solved = last.getAndSet(null);
    if (solved == null || !solved.text.equals(text) || hasChanged(solved.stamps)) {
      sources.remove(tab);
      Typed typed = null;
      Bounds bounds = null;
      try {
        ProblemFile file = workspace.problem(text);
        typed = file.typed();
        Map<Path, String> stamps = Companions.stamps(file.companions());
        sources.put(tab, stamps);
        bounds = new Sketch(typed).bounds();
        Problem problem = typed.problem();
        if (problem == null) throw new ProblemException(typed.errors());
        solved = new Solved(text, stamps, bounds, Solution.of(problem));
      } catch (ProblemException refused) {
        // An empty sheet is where drawing starts, and no fault of the user's.
        refusal(
            text.equals(Starts.BLANK) ? new ProblemException(List.of()) : refused,
            typed == null ? UnitSystem.MM : typed.units(),
            view.around(bounds),
            out);
        return;
      }
    }
    sources.put(tab, solved.stamps);
    try {
      solution(solved.solution, view, view.around(solved.typed), out);
    } finally {
      last.set(solved);
    }
  }

  /** With an empty sheet to draw on, for a page that has no earlier picture. */
  private static void refusal(
      ProblemException refused, UnitSystem units, Viewport viewport, JsonWriter out)
      throws IOException {
    Bounds typed = viewport.typed();
    Bounds sheet =
        typed != null && typed.size() > 0
            ? typed
            : new Bounds(0, 0, 0.3, 0.15).times(units.isCustomary() ? 1.016 : 1);
    Picture empty = new SectionPlot(sheet, units, 0, false, viewport).finish();
    problems(refused.errors(), out);
    out.put("solved", false)
        .put(
            "faults",
            refused.points().stream()
                .limit(MOST_POINTS_MARKED)
                .map(at -> List.of(at.x(), at.y()))
                .toList());
    figure(new Block.Figure("sheet", empty, Text.plain("What has been typed so far.")), out);
  }

  private static void solution(Solution solution, View view, Viewport viewport, JsonWriter out)
      throws IOException {
    Result result = solution.result();
    UnitSystem units = solution.problem().units();
    MemberView member = Views.of(solution);
    BeamResult beam = result.beam();
    String worst = beam != null ? beam.worstCase() : result.worstCase();
    int index = member.cases().indexOf(view.loadCase);
    Page page = new Page(units, viewport);
    member.glance(page, index);
    page.bullets(result.notes().stream().map(Text::plain).toList());
    Map<String, Block.Figure> plots = new LinkedHashMap<>();
    List<Block> results = new ArrayList<>();
    for (Block block : page.blocks) {
      if (block instanceof Block.Figure figure) {
        plots.put(figure.name(), figure);
      } else {
        results.add(block);
      }
    }
    String plot = plots.containsKey(view.plot) ? view.plot : plots.keySet().iterator().next();
    problems(result.warnings(), out);
    out.put("solved", true)
        .put("title", result.title())
        .put("kind", member.kind())
        // The verdict is on all the cases, whichever is shown.
        .put("verdict", Verdicts.sentence(result, units))
        .put("tone", Verdicts.word(Block.Tone.of(result)))
        .texts("cases", member.cases())
        .put("worst", worst)
        .put("shown", index >= 0 || worst == null ? index : member.cases().indexOf(worst))
        .list(
            "plots",
            List.copyOf(plots.values()),
            each -> out.put("name", each.name()).put("label", label(each)))
        .put("plot", plot)
        .put("results", Html.fragment(results));
    figure(requireNonNull(plots.get(plot)), out);
  }

  /** The caption's first sentence. A name that leads it may hold a full stop. */
  private static String label(Block.Figure figure) {
    String caption = figure.caption().bare() + " ";
    int end = caption.indexOf(". ", caption.lastIndexOf("': "));
    return end < 0 ? caption.strip() : caption.substring(0, end);
  }

  private static void problems(List<Diagnostic> all, JsonWriter out) throws IOException {
    out.list(
        "problems",
        all,
        each ->
            out.put("code", each.code())
                .put("message", each.message())
                .put("line", each.place().line())
                .put("column", each.place().column()));
  }

  private static void figure(Block.Figure figure, JsonWriter out) throws IOException {
    out.put("figure", Html.fragment(List.of(figure)))
        .object(
            "frame",
            figure.picture().frame(),
            frame -> out.put("area", sides(frame.area())).put("range", sides(frame.range())));
  }

  private static List<Double> sides(Bounds bounds) {
    return List.of(bounds.minX(), bounds.minY(), bounds.maxX(), bounds.maxY());
  }
}
