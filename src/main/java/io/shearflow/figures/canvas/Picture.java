package io.shearflow.figures.canvas;

import io.shearflow.api.Place;
import io.shearflow.numerics.Bounds;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A drawing as a list of marks, in pixels from the top left, which any format can write as vectors.
 */
public record Picture(double width, double height, List<Mark> marks) {
  /** One thing drawn. */
  public sealed interface Mark {}

  /** A filled shape. */
  public record Fill(Shape shape, Color colour) implements Mark {}

  /** A stroked shape. */
  public record Outline(Shape shape, Color colour, BasicStroke pen) implements Mark {}

  /**
   * Text in the bundled font, from the start of its baseline, turned clockwise by {@code angle}.
   */
  public record Words(String text, double x, double y, double angle, Font font, Color colour)
      implements Mark {}

  /** A character of an equation. Characters with one key have one outline. */
  public record Glyph(String key, Shape outline, AffineTransform placement) implements Mark {}

  /** What pointing at a line shows, where a format can, and where the line was typed. */
  public record Hint(Shape line, String text, Place place) implements Mark {}

  /**
   * Where a cross-section is drawn to scale: {@code range}, in metres, fills {@code area}, in
   * pixels from the top.
   */
  public record Frame(Bounds area, Bounds range) implements Mark {}

  /** Marks of which only what lies in an area is seen. Only the editor's SVG has one. */
  public record Crop(Bounds area, List<Mark> marks) implements Mark {}

  /** Null unless this is a cross-section to scale. */
  public @Nullable Frame frame() {
    return marks.stream()
        .filter(Frame.class::isInstance)
        .map(Frame.class::cast)
        .findFirst()
        .orElse(null);
  }
}
