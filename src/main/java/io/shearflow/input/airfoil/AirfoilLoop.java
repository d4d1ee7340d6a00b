package io.shearflow.input.airfoil;

import io.shearflow.api.Place;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.input.airfoil.AirfoilFile.Flaw;
import io.shearflow.model.section.NamedShape;
import io.shearflow.model.section.Section;
import io.shearflow.numerics.Bounds;
import io.shearflow.units.Digits;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Points put in order once round an airfoil, from its trailing edge, with x from 0 to 1. */
final class AirfoilLoop {
  /** Going once round, x travels two chords; a blunt or hooked end may add this much. */
  private static final double BACKTRACK = 0.06;

  /** No surface moves this share of the chord up or down in one step; a stray point does. */
  static final double SPIKE = 0.15;

  /** With more stray points than this, no part of the outline is trusted. */
  private static final int MOST_STRAYS = 4;

  final List<Flaw> flaws = new ArrayList<>();
  final List<NamedShape.Size> notes = new ArrayList<>();
  private final Bounds typed;
  private final List<Located> ring;

  AirfoilLoop(List<Located> points) {
    typed = Located.bounds(points);
    if (!(typed.width() > 1e-9)) {
      throw new ProblemException(
          Place.START, "every point has the same x; give x and then y on each line");
    }
    ring = new ArrayList<>(points.stream().map(p -> new Located(unit(p), p.line())).toList());
    order();
    boolean dropped = true;
    while (dropped) dropped = dropStray();
    checkEnds();
  }

  /** A point of the file, in fractions of the chord. */
  Point unit(Located point) {
    return new Point((point.x() - typed.minX()) / typed.width(), point.y() / typed.width());
  }

  /** Over the top first. */
  List<Point> outline() {
    List<Point> outline = new ArrayList<>(ring.stream().map(Located::at).toList());
    if (area() < 0) Collections.reverse(outline);
    return outline;
  }

  private double area() {
    double twice = 0;
    for (int i = 0; i < ring.size(); i++) {
      twice += ring.get(i).at().cross(ring.get((i + 1) % ring.size()).at());
    }
    return twice / 2;
  }

  boolean isSound() {
    return Math.abs(area()) > 1e-4 && flaws.stream().noneMatch(Flaw::fatal);
  }

  /** An airfoil is deeper near its nose than near its tail, even one with a blunt trailing edge. */
  boolean looksBackward() {
    return cut(0.9).height() > 1.3 * cut(0.1).height();
  }

  /** The least and the greatest y of the outline at x. */
  Bounds cut(double x) {
    List<Located> met = new ArrayList<>();
    double within = Math.max(0, Math.min(1, x));
    for (int i = 0; i < ring.size(); i++) {
      Point a = ring.get(i).at();
      Point b = ring.get((i + 1) % ring.size()).at();
      if ((a.x() - within) * (b.x() - within) > 0) continue;
      double share = a.x() == b.x() ? 0 : (within - a.x()) / (b.x() - a.x());
      met.add(new Located(a.plus(b.minus(a).times(share)), 0));
    }
    return Located.bounds(met);
  }

  /**
   * Puts two surfaces that run the same way end to end, and starts the loop at the trailing edge.
   */
  private void order() {
    int last = ring.size() - 1;
    int jump = 1;
    for (int i = 2; i <= last; i++) {
      if (across(i - 1, i) > across(jump - 1, jump)) jump = i;
    }
    if (across(jump - 1, jump) > 0.7 && across(0, jump) < 0.3 && across(0, last) > 0.7) {
      Collections.reverse(x(0) < 0.5 ? ring.subList(0, jump) : ring.subList(jump, last + 1));
    }
    if (Math.max(x(0), x(last)) < 0.9) {
      int tail = 0;
      for (int i = 0; i <= last; i++) {
        if (x(i) > x(tail)) tail = i;
      }
      Collections.rotate(ring, last - tail);
      if (x(0) < 1 - 1e-3) ring.add(0, ring.get(last));
    }
  }

  private double x(int i) {
    return ring.get(i).x();
  }

  private double across(int i, int j) {
    return Math.abs(x(i) - x(j));
  }

  private int nose() {
    int nose = 0;
    for (int i = 0; i < ring.size(); i++) {
      if (x(i) < x(nose)) nose = i;
    }
    return nose;
  }

  /** Takes out the first point that is no part of the outline; false if there is none. */
  private boolean dropStray() {
    int last = ring.size() - 1;
    int nose = nose();
    double back = 0;
    for (int i = 1; i <= last; i++) {
      Point step = ring.get(i).at().minus(ring.get(i - 1).at());
      double ahead = i <= nose ? -1 : 1;
      back += Math.max(0, -ahead * step.x());
      if (back > BACKTRACK) {
        boolean earlier = i > 1 && ahead * (x(i) - x(i - 2)) >= 0;
        boolean later = i < last && ahead * (x(i + 1) - x(i - 1)) >= 0;
        return drop(
            earlier == later ? -1 : earlier ? i - 1 : i,
            ring.get(i).line(),
            "the points turn back here, so they do not go once round one airfoil; correct the"
                + " point, or keep one element to a file");
      }
      double next = i < last ? ring.get(i + 1).y() - ring.get(i).y() : 0;
      boolean spike =
          step.y() * next < 0
              && Math.min(Math.abs(step.y()), Math.abs(next))
                  > Math.max(
                      SPIKE / 3,
                      1.5 * Math.max(Math.abs(step.x()), across(i, Math.min(last, i + 1))));
      if (spike || Math.abs(ring.get(i).y() - ring.get(nose).y()) > 1) {
        return drop(
            i,
            ring.get(i).line(),
            "this point lies far off the outline; check its decimal point, and that x and y have"
                + " the same scale");
      }
    }
    return false;
  }

  /**
   * A stray point spoils the outline between its neighbours. One that sets the chord, or that
   * cannot be singled out, spoils it all.
   */
  private boolean drop(int stray, int line, String message) {
    if (stray < 1
        || stray == ring.size() - 1
        || x(stray) <= 0
        || x(stray) >= 1
        || flaws.size() == MOST_STRAYS) {
      Flaw first = flaws.isEmpty() ? new Flaw(0, 1, line, message, true) : flaws.get(0);
      throw new ProblemException(new Place(first.line(), 1), first.message());
    }
    double a = x(stray - 1);
    double b = x(stray + 1);
    flaws.add(new Flaw(Math.min(a, b), Math.max(a, b), line, message, true));
    ring.remove(stray);
    return true;
  }

  private void checkEnds() {
    int last = ring.size() - 1;
    double stop = Math.min(x(0), x(last));
    if (stop >= 0.99) return;
    if (stop < 0.75) {
      flaws.add(
          new Flaw(
              stop,
              1,
              ring.get(last).line(),
              "one surface stops at "
                  + Digits.of(stop, 2)
                  + " of the chord; give both surfaces as far as the trailing edge"
                  + (stop > 0 ? "" : ", or flag a symmetric half with the line 'symmetric: yes'"),
              true));
    } else if ((1 - stop) * cut(stop).height() < Section.Airfoil.SLIGHT * Math.abs(area())) {
      notes.add(new NamedShape.Size("one surface joined straight to the trailing edge from", stop));
    } else {
      flaws.add(
          new Flaw(
              stop,
              1,
              ring.get(last).line(),
              "one surface stops at "
                  + Digits.of(stop, 3)
                  + " of the chord, and was joined straight to the trailing edge",
              false));
    }
  }
}
