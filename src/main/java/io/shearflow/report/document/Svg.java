package io.shearflow.report.document;

import io.shearflow.figures.canvas.Fonts;
import io.shearflow.figures.canvas.Picture;
import io.shearflow.numerics.Bounds;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;

/**
 * Pictures as SVG. One instance serves a whole page, and defines each character of its equations
 * once.
 */
public final class Svg {
  private final Map<String, Integer> glyphs = new HashMap<>();
  private final StringBuilder definitions = new StringBuilder();

  /** A figure as a file of its own. */
  public static String file(Block.Figure figure) {
    Picture picture = figure.picture();
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" "
        + size(picture)
        + "><title>"
        + escape(figure.caption().bare())
        + "</title><rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + new Svg().marks(picture.marks())
        + "</svg>\n";
  }

  String inline(Picture picture, String label) {
    return "<svg role=\"img\" aria-label=\""
        + escape(label)
        + "\" "
        + size(picture)
        + ">"
        + marks(picture.marks())
        + "</svg>";
  }

  String definitions() {
    return "<svg width=\"0\" height=\"0\" aria-hidden=\"true\"><defs>"
        + definitions
        + "</defs></svg>";
  }

  private static String size(Picture picture) {
    String width = number(picture.width());
    String height = number(picture.height());
    return "width=\""
        + width
        + "\" height=\""
        + height
        + "\" viewBox=\"0 0 "
        + width
        + " "
        + height
        + "\"";
  }

  private String marks(List<Picture.Mark> marks) {
    StringBuilder out = new StringBuilder();
    StringBuilder hints = new StringBuilder();
    for (Picture.Mark mark : marks) {
      if (mark instanceof Picture.Fill fill) {
        out.append("<path d=\"")
            .append(path(fill.shape()))
            .append("\" fill=\"")
            .append(colour(fill.colour()))
            .append(
                fill.colour().getAlpha() < 255
                    ? "\" fill-opacity=\"" + number(fill.colour().getAlpha() / 255.0)
                    : "")
            .append("\"/>\n");
      } else if (mark instanceof Picture.Outline line) {
        out.append("<path d=\"")
            .append(path(line.shape()))
            .append("\" fill=\"none\" stroke=\"")
            .append(colour(line.colour()))
            .append("\" stroke-width=\"")
            .append(number(line.pen().getLineWidth()))
            .append(
                line.pen().getDashArray() == null
                    ? "\" stroke-linecap=\"round"
                    : "\" stroke-dasharray=\"6 4")
            .append("\" stroke-linejoin=\"round\"/>\n");
      } else if (mark instanceof Picture.Words words) {
        out.append(words(words));
      } else if (mark instanceof Picture.Glyph glyph) {
        out.append(glyph(glyph));
      } else if (mark instanceof Picture.Crop crop) {
        out.append(cropped(crop));
      } else if (mark instanceof Picture.Hint hint) {
        hints
            .append("<path class=\"wall\" d=\"")
            .append(path(hint.line()))
            .append(
                "\" fill=\"none\" stroke=\"#e69f00\" stroke-opacity=\"0\" stroke-width=\"14\""
                    + " pointer-events=\"stroke\" data-place=\"")
            .append(hint.place().line())
            .append(':')
            .append(hint.place().column())
            .append("\"><title>")
            .append(escape(hint.text()))
            .append("</title></path>\n");
      }
    }
    return out.append(hints).toString();
  }

  private String cropped(Picture.Crop crop) {
    Bounds area = crop.area();
    return "<clipPath id=\"crop\"><path d=\""
        + path(new Rectangle2D.Double(area.minX(), area.minY(), area.width(), area.height()))
        + "\"/></clipPath><g clip-path=\"url(#crop)\">"
        + marks(crop.marks())
        + "</g>\n";
  }

  /**
   * Anchored at its middle, so that a narrower font on the reader's machine stays inside the same
   * box.
   */
  private static String words(Picture.Words words) {
    String x = number(words.x());
    String y = number(words.y());
    return "<text x=\""
        + number(words.x() + Fonts.width(words.text(), words.font()) / 2)
        + "\" y=\""
        + y
        + (words.angle() == 0
            ? ""
            : "\" transform=\"rotate("
                + number(Math.toDegrees(words.angle()))
                + " "
                + x
                + " "
                + y
                + ")")
        + "\" text-anchor=\"middle\" font-family=\"DejaVu Sans,Verdana,sans-serif\" font-size=\""
        + number(words.font().getSize2D())
        + "\" fill=\""
        + colour(words.colour())
        + "\">"
        + escape(words.text())
        + "</text>\n";
  }

  private String glyph(Picture.Glyph glyph) {
    AffineTransform at = glyph.placement();
    int id =
        glyphs.computeIfAbsent(
            glyph.key() + Math.round(1e4 * at.getScaleX()) + " " + Math.round(1e4 * at.getScaleY()),
            key -> {
              definitions
                  .append("<path id=\"g")
                  .append(glyphs.size())
                  .append("\" d=\"")
                  .append(
                      path(
                          AffineTransform.getScaleInstance(at.getScaleX(), at.getScaleY())
                              .createTransformedShape(glyph.outline())))
                  .append("\"/>\n");
              return glyphs.size();
            });
    return "<use href=\"#g"
        + id
        + "\" x=\""
        + number(at.getTranslateX())
        + "\" y=\""
        + number(at.getTranslateY())
        + "\"/>";
  }

  private static String path(Shape shape) {
    StringBuilder out = new StringBuilder();
    double[] at = new double[6];
    for (PathIterator steps = shape.getPathIterator(null); !steps.isDone(); steps.next()) {
      int kind = steps.currentSegment(at);
      out.append("MLQCZ".charAt(kind));
      for (int i = 0; i < (kind == PathIterator.SEG_CLOSE ? 0 : 2 * Math.max(1, kind)); i++) {
        out.append(i == 0 ? "" : " ").append(number(at[i]));
      }
    }
    return out.toString();
  }

  private static String number(double value) {
    long hundredths = Math.round(Math.abs(value) * 100);
    long part = hundredths % 100;
    return (value < 0 && hundredths > 0 ? "-" : "")
        + hundredths / 100
        + (part == 0 ? "" : "." + part / 10 + (part % 10 == 0 ? "" : part % 10));
  }

  static String colour(Color colour) {
    return "#" + HexFormat.of().toHexDigits(colour.getRGB()).substring(2);
  }

  static String escape(String text) {
    return Fonts.spelt(text, c -> true)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
