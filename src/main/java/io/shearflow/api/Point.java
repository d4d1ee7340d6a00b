package io.shearflow.api;

/** A point or a vector in the section's plane: x right, y up. */
public record Point(double x, double y) {
  public Point plus(Point other) {
    return new Point(x + other.x, y + other.y);
  }

  public Point minus(Point other) {
    return new Point(x - other.x, y - other.y);
  }

  public Point times(double factor) {
    return new Point(x * factor, y * factor);
  }

  public double dot(Point other) {
    return x * other.x + y * other.y;
  }

  public double cross(Point other) {
    return x * other.y - y * other.x;
  }

  public double norm() {
    return Math.sqrt(x * x + y * y);
  }

  public double distance(Point other) {
    return minus(other).norm();
  }
}
