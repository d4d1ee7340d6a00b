package io.shearflow.report;

import static io.shearflow.units.Measure.FORCE;

import io.shearflow.figures.StudyFigures;
import io.shearflow.member.Solution;
import io.shearflow.model.Parameter;
import io.shearflow.model.Problem;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Document;
import io.shearflow.report.document.Text;
import io.shearflow.report.page.Page;
import io.shearflow.report.table.Grids;
import io.shearflow.report.view.Balances;
import io.shearflow.report.view.MemberView;
import io.shearflow.study.Comparison;
import io.shearflow.study.Sizing;
import io.shearflow.units.UnitSystem;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a report's chapters in order, for a solution, a sizing or a comparison. */
public final class Reports {
  private static final int MOST_LINES = 250;
  private static final int LONGEST_LINE = 400;

  private final Page page;
  private final Detail detail;

  private Reports(UnitSystem units, Detail detail) {
    page = new Page(units, detail.full(), !detail.brief());
    this.detail = detail;
  }

  public static Document of(Solution solution, Origin origin, UnitSystem units, Detail detail) {
    return new Reports(units, detail).single(solution, null, origin);
  }

  public static Document of(Sizing sizing, Origin origin, UnitSystem units, Detail detail) {
    return new Reports(units, detail).single(sizing.solution(), sizing, origin);
  }

  public static Document of(
      Comparison comparison, List<Origin> origins, UnitSystem units, Detail detail) {
    return new Reports(units, detail).comparison(comparison, origins);
  }

  private Document single(Solution solution, @Nullable Sizing sizing, Origin origin) {
    Problem.Heading heading = solution.problem().heading();
    MemberView view = Views.of(solution);
    page.chapter("Answer");
    if (sizing != null) {
      page.callout(
          Block.Tone.of(solution.result()),
          "**@**: the @ at which @ just met.",
          StudyChapters.answer(sizing),
          sizing.values().size() == 1 ? "value" : "values",
          StudyChapters.governing(sizing) + (sizing.values().size() == 1 ? " is" : " are"));
    }
    Block.Figure main =
        AnswerChapter.write(
            page, solution, view, sizing == null || !solution.result().meetsLimits());
    page.chapter("The problem");
    if (heading.notes() != null) {
      for (String paragraph : heading.notes().split("\n\n+", -1)) page.quote(paragraph);
    }
    Block.Figure problem = ProblemChapter.write(page, solution.problem(), view);
    page.chapter("Assumptions");
    page.bullets(view.assumptions(page));
    if (!detail.brief()) {
      openWorking();
      if (sizing != null) StudyChapters.working(page, sizing);
      view.work(page);
    }
    page.chapter(detail.full() ? "Results" : "Further results");
    if (sizing != null) StudyChapters.results(page, sizing);
    view.results(page);
    page.chapter("Checks");
    balance(view);
    inputs(
        List.of(origin),
        sizing == null ? "report" : "size",
        sizing == null
            ? ""
            : " --for "
                + sizing.unknowns().stream().map(Parameter::name).collect(Collectors.joining(","))
                + " -o report.html");
    return document(
        heading.title() == null ? origin.stem() : heading.title(),
        heading,
        main == null ? problem : main);
  }

  private Document comparison(Comparison comparison, List<Origin> origins) {
    List<Solution> solutions = comparison.solutions();
    List<MemberView> views = solutions.stream().map(Views::of).toList();
    page.chapter("Answer");
    page.table(Grids.of(comparison, page.units));
    page.bullets(comparison.notes().stream().map(Text::plain).toList());
    Block.Figure main =
        page.figure(
            "comparison",
            StudyFigures.comparison(comparison),
            "Ratios to the first design. Each quantity has its own scale.");
    forEach(comparison, i -> AnswerChapter.write(page, solutions.get(i), views.get(i), true));
    page.chapter("The problems");
    forEach(comparison, i -> ProblemChapter.write(page, solutions.get(i).problem(), views.get(i)));
    page.chapter("Assumptions");
    page.bullets(
        views.stream().flatMap(view -> view.assumptions(page).stream()).distinct().toList());
    if (!detail.brief()) {
      openWorking();
      forEach(comparison, i -> views.get(i).work(page));
      StudyChapters.working(page, comparison);
    }
    page.chapter("Results");
    forEach(comparison, i -> views.get(i).results(page));
    page.chapter("Checks");
    forEach(comparison, i -> balance(views.get(i)));
    inputs(origins, "compare", " -o report.html");
    return document(
        "Comparison of " + String.join(" and ", comparison.names()),
        solutions.get(0).problem().heading(),
        main);
  }

  private void forEach(Comparison comparison, IntConsumer part) {
    for (int i = 0; i < comparison.names().size(); i++) {
      page.blocks.add(
          new Block.Heading(2, Text.of("Design @: @", i + 1, comparison.names().get(i))));
      part.accept(i);
    }
  }

  private void openWorking() {
    page.chapter("Working");
    page.say(
        "Numbers go into the formulas in @, @ and radians, to six figures.",
        page.units.working(FORCE).pretty(),
        page.units.label());
  }

  private void balance(MemberView view) {
    Balances balances = new Balances(page);
    view.balance(balances);
    balances.write();
  }

  private void inputs(List<Origin> origins, String verb, String flags) {
    page.chapter("Input");
    StringBuilder command = new StringBuilder("shearflow " + verb);
    for (Origin origin : origins) command.append(' ').append(quoted(origin.file()));
    origins.stream()
        .flatMap(origin -> origin.overrides().entrySet().stream())
        .map(
            set ->
                set.getKey().startsWith("--")
                    ? " " + set.getKey() + " " + set.getValue()
                    : " --set " + quoted(set.getKey() + "=" + set.getValue()))
        .distinct()
        .forEach(command::append);
    page.say(
        "Made by shearflow @, with the command **@**.",
        Version.get(),
        command + flags + " --units " + page.units.label() + detail.flags());
    for (Origin origin : origins) {
      List<String> lines = origin.text().lines().limit(MOST_LINES + 1L).toList();
      boolean cut =
          lines.size() > MOST_LINES
              || lines.stream().anyMatch(line -> line.length() > LONGEST_LINE);
      page.say(
          cut
              ? "The start of @, which is too long to print whole; keep the file with this report:"
              : "The file @:",
          origin.file());
      page.blocks.add(
          new Block.Listing(
              lines.stream()
                  .limit(cut ? 40 : MOST_LINES)
                  .map(line -> line.replace("\t", "  "))
                  .map(
                      line ->
                          line.length() > LONGEST_LINE
                              ? line.substring(0, line.offsetByCodePoints(0, 100)) + " ..."
                              : line)
                  .toList()));
    }
  }

  private static String quoted(String word) {
    return word.matches("[\\w.=+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private Document document(String title, Problem.Heading heading, Block.Figure main) {
    return new Document(
        title,
        Stream.of(heading.author(), heading.course())
            .filter(Objects::nonNull)
            .map(String::valueOf)
            .toList(),
        Version.get(),
        List.copyOf(page.blocks),
        main);
  }
}
