package io.shearflow.report.page;

import io.shearflow.figures.canvas.Picture;
import io.shearflow.figures.canvas.Print;
import io.shearflow.figures.canvas.Viewport;
import io.shearflow.report.document.Block;
import io.shearflow.report.document.Text;
import io.shearflow.report.table.Fact;
import io.shearflow.report.table.Grid;
import io.shearflow.units.Measure;
import io.shearflow.units.Unit;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects a report's blocks, numbering its chapters, steps and figures. Markup is that of {@link
 * Text#of}.
 */
public final class Page {
  /** The most rows in a table, and the most walls or spans whose working is set out. */
  public static final int MOST_ROWS = 60;

  public final UnitSystem units;
  public final Tex tex;
  public final List<Block> blocks = new ArrayList<>();
  private final Set<String> figureNames = new HashSet<>();
  private int chapters;
  private int steps;
  private @Nullable String subject;

  /** Whether everything is wanted, or only what the file asks. */
  public final boolean full;

  /** Whether the report has working, whose tables then need not be given elsewhere. */
  public final boolean worked;

  private int tables;
  private boolean closed;

  /** Null in a report. */
  public final @Nullable Viewport viewport;

  public Page(UnitSystem units, boolean full, boolean worked) {
    this(units, full, worked, null);
  }

  /** For the editor, whose figures and tables have no numbers. */
  public Page(UnitSystem units, Viewport viewport) {
    this(units, true, false, viewport);
  }

  private Page(UnitSystem units, boolean full, boolean worked, @Nullable Viewport viewport) {
    this.viewport = viewport;
    this.full = full;
    this.worked = worked;
    this.units = units;
    tex = new Tex(units);
  }

  /** A chapter that has nothing in it gives way to the next. */
  public void chapter(String title) {
    steps = 0;
    if (!blocks.isEmpty()
        && blocks.get(blocks.size() - 1) instanceof Block.Heading empty
        && empty.level() == 1) {
      blocks.remove(blocks.size() - 1);
      chapters--;
    }
    blocks.add(new Block.Heading(1, Text.plain(++chapters + ". " + title)));
  }

  public void step(String markup, Object... arguments) {
    blocks.add(
        new Block.Heading(2, Text.of(chapters + "." + ++steps + " @" + markup, led(arguments))));
  }

  /** The arguments, after the subject's name if there is one. */
  private Object[] led(Object... arguments) {
    return Stream.concat(Stream.of(subject == null ? "" : subject + ": "), Arrays.stream(arguments))
        .toArray();
  }

  /** Heads some steps, and their tables, with what they are about. */
  public void within(String part, Runnable steps) {
    String outer = subject;
    subject = outer == null ? part : outer + ", " + part.toLowerCase(Locale.ROOT);
    steps.run();
    subject = outer;
  }

  /** A sentence runs on from one just before it, unless it has a lead of its own in bold. */
  public void say(String markup, Object... arguments) {
    Text text = Text.of(markup, arguments);
    if (!markup.startsWith("**")
        && !blocks.isEmpty()
        && blocks.get(blocks.size() - 1) instanceof Block.Paragraph before
        && before.text().bare().endsWith(".")
        && !closed) {
      blocks.remove(blocks.size() - 1);
      text =
          new Text(
              Stream.of(before.text(), Text.plain(" "), text)
                  .flatMap(part -> part.spans().stream())
                  .toList());
    }
    blocks.add(new Block.Paragraph(text));
    closed = false;
  }

  /** The user's words, as a paragraph of their own. */
  public void quote(String words) {
    blocks.add(new Block.Paragraph(Text.plain(words)));
    closed = true;
  }

  public void callout(Block.Tone tone, String markup, Object... arguments) {
    blocks.add(new Block.Callout(tone, Text.of(markup, arguments)));
  }

  public void bullets(List<Text> items) {
    if (!items.isEmpty()) blocks.add(new Block.Bullets(items));
  }

  /** A relation with no result of its own. */
  public void formula(String left, String... steps) {
    blocks.add(new Block.Equation(left, List.of(steps)));
  }

  /**
   * Symbol, formula, numbers put in, and result with its unit. The formula or the numbers may be
   * empty.
   */
  public void equation(String symbol, String formula, String numbers, double si, Measure measure) {
    List<String> parts = new ArrayList<>();
    if (!formula.isEmpty()) parts.add(formula);
    if (!numbers.isEmpty()
        && !numbers.equals(tex.bare(si, measure))
        && !numbers.equals(tex.of(si, measure))) {
      parts.add(numbers);
    }
    parts.addAll(tex.result(si, measure));
    blocks.add(new Block.Equation(symbol, parts));
  }

  public Block.Figure figure(String name, Picture picture, String caption, Object... arguments) {
    String unique = name;
    for (int copy = 2; !figureNames.add(unique); copy++) unique = name + "-" + copy;
    Block.Figure figure =
        new Block.Figure(
            unique,
            picture,
            viewport == null
                ? Text.of("**Figure " + figureNames.size() + ".** " + caption, arguments)
                : Text.of("@" + caption, led(arguments)));
    blocks.add(figure);
    return figure;
  }

  public String show(double si, Measure measure) {
    return Print.quantity(si, measure, units);
  }

  /** A value with all the working's digits, in the given unit. */
  public static String exact(double si, Unit unit) {
    return Print.number(unit.count(si), Tex.FIGURES) + " " + unit.pretty();
  }

  public static Grid.Column column(String markup, Measure measure) {
    return new Grid.Column(markup, markup, measure);
  }

  /** Results, in the units that they are quoted in. */
  public void table(Grid grid) {
    table(grid, units::display, 4, !full);
  }

  /** Inputs, with all the digits that were typed. One row is a sentence. */
  public void inputs(
      String caption,
      List<Grid.Column> columns,
      int count,
      IntFunction<List<@Nullable Object>> row) {
    inputs(Grid.of(caption, columns, count, MOST_ROWS, null, row));
  }

  public void inputs(Grid whole) {
    Grid grid = whole.withoutEmptyColumns();
    if (grid.rows().size() != 1 || full || grid.columns().isEmpty()) {
      table(grid, units::display, Tex.FIGURES, false);
      return;
    }
    StringJoiner markup =
        new StringJoiner(
            "; ", grid.title().replaceFirst("(material|segment|gear)s$", "$1") + ": ", ".");
    List<String> values = new ArrayList<>();
    for (Grid.Column column : grid.columns()) {
      Measure measure = column.measure();
      Object value = grid.rows().get(0).get(values.size());
      markup.add(
          Character.toLowerCase(column.markup().charAt(0))
              + column.markup().substring(1)
              + (column.markup().endsWith("$") ? " = @" : " @"));
      values.add(measure == null ? String.valueOf(value) : shown(value, measure, Tex.FIGURES));
    }
    say(markup.toString(), values.toArray());
  }

  private String shown(@Nullable Object value, Measure measure, int figures) {
    Unit unit = units.display(measure);
    return value instanceof String text
        ? text
        : (Print.typeset(Fact.digits(value, unit, figures)) + " " + unit.pretty()).strip();
  }

  /** A step of the working, in the working's units and digits. */
  public void working(
      String caption,
      List<Grid.Column> columns,
      int count,
      IntFunction<List<@Nullable Object>> row) {
    working(Grid.of(caption, columns, count, count, null, row));
  }

  public void working(Grid grid) {
    table(grid, units::working, Tex.FIGURES, !full);
  }

  private void table(Grid grid, Function<Measure, Unit> unitOf, int figures, boolean terse) {
    if (grid.withoutEmptyColumns().columns().isEmpty()) return;
    blocks.add(Tables.of(caption(grid.title()), grid, unitOf, figures, terse));
    if (!grid.note().isEmpty()) say("@", grid.note());
  }

  private Text caption(String title) {
    return Text.of((viewport == null ? "**Table " + ++tables + ".** " : "") + "@@.", led(title));
  }

  /** Lesser results, run on in a paragraph. */
  public void runOn(String lead, List<Fact> facts) {
    if (facts.isEmpty()) return;
    say(
        facts.stream().map(fact -> "@ @").collect(Collectors.joining("; ", lead + ": ", ".")),
        facts.stream()
            .flatMap(
                fact ->
                    Stream.of(
                        Character.toLowerCase(fact.label().charAt(0)) + fact.label().substring(1),
                        shown(fact.value(), fact.measure(), 4)))
            .toArray());
  }

  public void facts(String title, List<Fact> facts) {
    List<List<Text>> rows = new ArrayList<>();
    for (Fact fact : facts) {
      Unit unit = units.display(fact.measure());
      String digits = Fact.digits(fact.value(), unit, 4);
      String spelt = " " + fact.symbol().replaceAll("[_{}]", "");
      String label =
          fact.label().endsWith(spelt)
              ? fact.label().substring(0, fact.label().length() - spelt.length())
              : fact.label();
      rows.add(
          List.of(
              Text.plain(label),
              Text.of("$" + fact.symbol() + "$"),
              Text.plain(fact.value() instanceof String ? digits : Print.typeset(digits)),
              Text.plain(unit.pretty())));
    }
    if (!rows.isEmpty()) {
      blocks.add(
          new Block.Table(caption(title), List.of(), List.of(false, false, true, false), rows));
    }
  }

  /** An input, with all the digits that were typed. */
  public String typed(double si, Measure measure) {
    return exact(si, units.display(measure));
  }

  /** A value in the working's units and digits. */
  public String worked(double si, Measure measure) {
    return exact(si, units.working(measure));
  }
}
