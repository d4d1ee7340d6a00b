package io.shearflow.input.airfoil;

import static io.shearflow.input.airfoil.AirfoilFile.FEWEST;
import static io.shearflow.input.airfoil.Located.bounds;

import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.input.airfoil.AirfoilFile.Flaw;
import io.shearflow.model.section.NamedShape;
import io.shearflow.numerics.Bounds;
import io.shearflow.units.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the outline among a file's points: after counts or a reference point, before a camber line
 * or a chord, or as half of a symmetric airfoil.
 */
final class Layout {
  private final List<Located> points;
  private final List<Integer> skipped;
  private final List<Flaw> flaws = new ArrayList<>();
  private final List<NamedShape.Size> notes = new ArrayList<>();

  Layout(AirfoilRows table, Columns columns) {
    points = new ArrayList<>(columns.points());
    skipped = new ArrayList<>(columns.skipped());
    if (columns.doubtful()) {
      flaws.add(
          Flaw.repaired(
              "its first column counts in ones, so it was read as the rows' numbers; if it is x,"
                  + " list one surface after the other"));
    }
    if (columns.couldBeCamberAndThickness()) {
      flaws.add(
          Flaw.repaired(
              "its columns were read as the lower and then the upper surface; if they are camber"
                  + " and thickness, give the surfaces instead"));
    }
    Bounds middle = bounds(points.subList(1, points.size() - 1));
    if (middle.height() > 2 * middle.width()
        && middle.height() < 100 * middle.width()
        && isLengthwise()) {
      points.replaceAll(p -> new Located(new Point(p.y(), p.x()), p.line()));
      flaws.add(
          Flaw.repaired(
              "its second column runs along the chord, so the columns were read as y and then x"));
    }
    dropCounts();
    dropStrays();
    if (table.symmetric) mirror();
    for (List<AirfoilRows.Row> block : table.otherLines) {
      notes.add(otherLine(block.get(0).line(), block.get(block.size() - 1).line()));
    }
  }

  /** Whether the second column starts and ends at one extreme, as x does in a Selig file. */
  private boolean isLengthwise() {
    Bounds all = bounds(points);
    return Math.min(points.get(0).y(), points.get(points.size() - 1).y())
        > all.maxY() - 0.01 * all.height();
  }

  /**
   * Lednicer's first row counts the points of each surface. A real first point lies at an end of
   * the chord, and near its neighbour's height.
   */
  private void dropCounts() {
    Point first = points.get(0).at();
    if (first.x() < 2 || first.y() < 2 || first.x() % 1 != 0 || first.y() % 1 != 0) return;
    Bounds rest = bounds(points.subList(1, points.size()));
    boolean atEnd =
        Math.min(Math.abs(first.x() - rest.minX()), Math.abs(first.x() - rest.maxX()))
            < 0.06 * rest.width();
    if (atEnd && first.distance(points.get(1).at()) < AirfoilLoop.SPIKE * rest.width()) return;
    points.remove(0);
    if (first.x() + first.y() != points.size()) {
      flaws.add(
          Flaw.repaired(
              "its counts give "
                  + Digits.of(first.x() + first.y(), 6)
                  + " points but it holds "
                  + points.size()
                  + ", which were read as they stand"));
    }
  }

  /** Drops a first or last row that lies far outside all the rest. */
  private void dropStrays() {
    for (int pass = 0; pass < 4 && points.size() > FEWEST; pass++) {
      int index = pass % 2 == 0 ? points.size() - 1 : 0;
      Bounds rest = bounds(points.subList(1, points.size() - 1));
      Bounds with = rest.including(points.get(index).at());
      if (with.width() > 2.5 * rest.width() || with.height() > rest.height() + 0.5 * rest.width()) {
        skipped.add(points.remove(index).line());
      }
    }
  }

  /** Adds the other half to a lone surface that starts on the x axis and keeps to one side. */
  private void mirror() {
    List<Located> half = new ArrayList<>(points);
    if (half.get(0).x() > half.get(half.size() - 1).x()) Collections.reverse(half);
    Bounds box = bounds(half);
    double slack = 1e-3 * box.width();
    if (!(slack > 0)
        || IntStream.range(1, half.size()).anyMatch(i -> half.get(i).x() < half.get(i - 1).x())
        || Math.abs(half.get(0).y()) > slack
        || Math.min(box.maxY(), -box.minY()) > slack) {
      return;
    }
    points.clear();
    points.addAll(half);
    Collections.reverse(points);
    for (Located p : half) points.add(new Located(new Point(p.x(), -p.y()), p.line()));
    notes.add(
        new NamedShape.Size(
            "symmetric half mirrored to a depth of", 2 * box.height() / box.width()));
    if (Math.abs(points.get(0).y()) > box.height() / 4) {
      flaws.add(
          Flaw.repaired(
              "its symmetric half ends far off the chord, and was read as blunt; check that no"
                  + " rows are missing"));
    }
  }

  /** Null if the points hold no sound outline. Nothing is left out unless that makes one. */
  @Nullable AirfoilFile sound() {
    for (int first = 0; first <= 1; first++) {
      List<List<Located>> lines = new ArrayList<>();
      List<Located> rest = points.subList(first, points.size());
      while (rest.size() >= FEWEST && lines.size() <= 2) {
        AirfoilLoop loop = soundLoop(rest);
        if (loop != null && areOtherLines(loop, lines) && (first == 0 || isReference(loop, rest))) {
          if (first == 1) {
            loop.notes.add(
                new NamedShape.Size(
                    "reference point on line " + points.get(0).line() + " left out at",
                    loop.unit(points.get(0)).x()));
          }
          for (List<Located> line : lines) {
            loop.notes.add(otherLine(line.get(0).line(), line.get(line.size() - 1).line()));
          }
          return file(loop, rest);
        }
        int start = lastRun(rest);
        lines.add(0, rest.subList(start, rest.size()));
        rest = rest.subList(0, start);
      }
    }
    return null;
  }

  AirfoilFile asItStands() {
    if (points.size() < FEWEST - 1) throw AirfoilFile.tooFew();
    return file(new AirfoilLoop(points), points);
  }

  private static @Nullable AirfoilLoop soundLoop(List<Located> points) {
    try {
      AirfoilLoop loop = new AirfoilLoop(points);
      return loop.isSound() ? loop : null;
    } catch (ProblemException noOutline) {
      return null;
    }
  }

  /** Where the points last start to run one way along the chord. */
  private static int lastRun(List<Located> points) {
    int start = points.size() - 2;
    double way = points.get(start + 1).x() - points.get(start).x();
    while (start > 0 && way * (points.get(start).x() - points.get(start - 1).x()) > 0) start--;
    return start;
  }

  /** A reference point lies within the chord, before an outline that is whole without it. */
  private boolean isReference(AirfoilLoop loop, List<Located> outline) {
    Point at = loop.unit(points.get(0));
    return at.x() >= -0.01
        && at.x() <= 1
        && Math.abs(at.y() - loop.cut(at.x()).minY()) < 0.3
        && isAtAnEnd(loop.unit(outline.get(0)))
        && isAtAnEnd(loop.unit(outline.get(outline.size() - 1)));
  }

  private static boolean isAtAnEnd(Point point) {
    return Math.abs(Math.abs(point.x() - 0.5) - 0.5) < 0.01;
  }

  /**
   * Whether each line runs from end to end, midway between the surfaces or as a chord. A straight
   * line of many points could be a flat lower surface, unless a camber line has come first.
   */
  private static boolean areOtherLines(AirfoilLoop loop, List<List<Located>> lines) {
    boolean cambered = false;
    for (List<Located> typed : lines) {
      List<Point> line = typed.stream().map(loop::unit).toList();
      Point start = line.get(0);
      Point end = line.get(line.size() - 1);
      if (!isAtAnEnd(start) || !isAtAnEnd(end) || Math.abs(end.x() - start.x()) < 0.9) return false;
      if (!isMidway(loop, start) || !isMidway(loop, end)) return false;
      boolean straight =
          line.stream().allMatch(p -> Math.abs(p.minus(start).cross(end.minus(start))) < 1e-4);
      boolean camber = line.stream().allMatch(p -> isMidway(loop, p));
      if (!camber && !(straight && cambered)) return false;
      cambered |= camber && line.size() > 2;
    }
    return true;
  }

  private static boolean isMidway(AirfoilLoop loop, Point point) {
    Bounds cut = loop.cut(point.x());
    return Math.abs(point.y() - (cut.minY() + cut.maxY()) / 2) < cut.height() / 4 + 0.003;
  }

  private static NamedShape.Size otherLine(int from, int to) {
    return new NamedShape.Size(
        "camber line or chord on lines " + from + " to " + to + " left out along", 1);
  }

  private AirfoilFile file(AirfoilLoop loop, List<Located> outline) {
    List<Flaw> all = new ArrayList<>(flaws);
    if (!skipped.isEmpty()) all.add(skippedLines(loop, outline));
    all.addAll(loop.flaws);
    if (loop.isSound() && loop.looksBackward()) {
      all.add(
          Flaw.repaired(
              "it is blunter and deeper at its greatest x, which was read as the trailing edge; if"
                  + " that is the nose, change the sign of x"));
    }
    List<NamedShape.Size> said = new ArrayList<>(notes);
    said.addAll(loop.notes);
    return new AirfoilFile(loop.outline(), all, said);
  }

  /** A lost point lay between its neighbours, unless it may have been an end of the chord. */
  private Flaw skippedLines(AirfoilLoop loop, List<Located> outline) {
    List<Integer> lines = skipped.stream().sorted().toList();
    double from = 1;
    double to = 0;
    for (int i = 1; i < outline.size(); i++) {
      Located a = outline.get(i - 1);
      Located b = outline.get(i);
      int low = Collections.binarySearch(lines, Math.min(a.line(), b.line()));
      if (low == Collections.binarySearch(lines, Math.max(a.line(), b.line()))) continue;
      from = Math.min(from, Math.min(loop.unit(a).x(), loop.unit(b).x()));
      to = Math.max(to, Math.max(loop.unit(a).x(), loop.unit(b).x()));
    }
    boolean between =
        from > 0
            && outline.stream().anyMatch(p -> p.line() < lines.get(0))
            && outline.stream().anyMatch(p -> p.line() > lines.get(lines.size() - 1));
    return new Flaw(
        between ? from : 0,
        between ? to : 1,
        lines.get(0),
        (lines.size() == 1 ? "line " : "lines ")
            + lines.stream().limit(8).map(String::valueOf).collect(Collectors.joining(", "))
            + (lines.size() > 8 ? " and more" : "")
            + " held no point of the outline and "
            + (lines.size() == 1 ? "was" : "were")
            + " left out",
        false);
  }
}
