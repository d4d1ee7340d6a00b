package io.shearflow.numerics;

import io.shearflow.api.Point;

/** A rectangle along the axes. */
public record Bounds(double minX, double minY, double maxX, double maxY) {
  public static Bounds of(Point a, Point b) {
    return new Bounds(
        Math.min(a.x(), b.x()),
        Math.min(a.y(), b.y()),
        Math.max(a.x(), b.x()),
        Math.max(a.y(), b.y()));
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(minX, other.minX),
        Math.min(minY, other.minY),
        Math.max(maxX, other.maxX),
        Math.max(maxY, other.maxY));
  }

  public Bounds including(Point point) {
    return union(of(point, point));
  }

  public Bounds grown(double by) {
    return new Bounds(minX - by, minY - by, maxX + by, maxY + by);
  }

  /** About the origin, by a positive factor. */
  public Bounds times(double factor) {
    return new Bounds(minX * factor, minY * factor, maxX * factor, maxY * factor);
  }

  public double width() {
    return maxX - minX;
  }

  public double height() {
    return maxY - minY;
  }

  /** The longer side. */
  public double size() {
    return Math.max(width(), height());
  }

  public Point centre() {
    return new Point((minX + maxX) / 2, (minY + maxY) / 2);
  }

  public boolean holds(Point point, double slack) {
    return point.x() >= minX - slack
        && point.x() <= maxX + slack
        && point.y() >= minY - slack
        && point.y() <= maxY + slack;
  }

  public boolean holds(Bounds other) {
    return union(other).equals(this);
  }

  public boolean meets(Bounds other) {
    return minX <= other.maxX && other.minX <= maxX && minY <= other.maxY && other.minY <= maxY;
  }
}
