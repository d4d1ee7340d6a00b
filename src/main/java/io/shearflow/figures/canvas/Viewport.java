package io.shearflow.figures.canvas;

import io.shearflow.api.Point;
import io.shearflow.numerics.Bounds;
import java.awt.geom.Rectangle2D;
import org.jspecify.annotations.Nullable;

/**
 * The part of the plane that a figure shows while its section is being edited. The frame has one
 * size, so that the page does not jump.
 *
 * @param held a range in metres, kept for as long as the section lies in it
 * @param fixed whether that range is kept even so
 * @param typed what must be shown besides, such as nodes that no wall uses yet
 */
public record Viewport(@Nullable Bounds held, boolean fixed, @Nullable Bounds typed) {
  private static final double HEIGHT = 340;
  private static final double LEAST_MARGIN = 60;

  /** The sizes of the closest and the widest view, over that of the section. */
  private static final double CLOSEST = 0.01;

  private static final double WIDEST = 1e4;

  public static Rectangle2D area() {
    return Plot.band(8, HEIGHT);
  }

  /**
   * In metres, in the frame's proportions. {@code margin} is the room in pixels that the figure
   * likes.
   */
  public Bounds range(Bounds section, double margin) {
    Bounds all = typed == null ? section : section.union(typed);
    if (held == null || !(fixed || held.holds(all))) {
      return fit(all, Math.max(margin, LEAST_MARGIN));
    }
    double size = Math.min(Math.max(held.size(), CLOSEST * all.size()), WIDEST * all.size());
    Point half = new Point(held.width(), held.height()).times(size / held.size() / 2);
    return fit(Bounds.of(held.centre().minus(half), held.centre().plus(half)), 0);
  }

  private static Bounds fit(Bounds bounds, double margin) {
    double width = area().getWidth();
    double metres =
        Math.max(bounds.width() / (width - 2 * margin), bounds.height() / (HEIGHT - 2 * margin));
    Point half = new Point(width, HEIGHT).times(metres / 2);
    return Bounds.of(bounds.centre().minus(half), bounds.centre().plus(half));
  }
}
