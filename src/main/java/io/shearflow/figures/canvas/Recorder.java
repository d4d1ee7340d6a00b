package io.shearflow.figures.canvas;

import io.shearflow.numerics.job.Job;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics;
import java.awt.GraphicsConfiguration;
import java.awt.Image;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.image.ImageObserver;
import java.awt.image.RenderedImage;
import java.awt.image.renderable.RenderableImage;
import java.text.AttributedCharacterIterator;
import java.util.ArrayList;
import java.util.List;
import org.apache.batik.ext.awt.g2d.AbstractGraphics2D;
import org.apache.batik.ext.awt.g2d.GraphicContext;
import org.jspecify.annotations.Nullable;

/**
 * A Graphics2D that keeps what JFreeChart and JLaTeXMath draw as a {@link Picture}. It takes no
 * images, and neither clips nor heeds rendering hints.
 */
public final class Recorder extends AbstractGraphics2D {
  private final List<Picture.Mark> marks;

  /**
   * {@code textAsShapes} turns characters into outlines, for fonts that the reader will not have.
   */
  public Recorder(boolean textAsShapes) {
    super(textAsShapes);
    gc = new GraphicContext();
    marks = new ArrayList<>();
  }

  private Recorder(Recorder parent) {
    super(parent);
    marks = parent.marks;
  }

  public Picture picture(double width, double height) {
    return new Picture(width, height, List.copyOf(marks));
  }

  /** A mark that is not drawn. */
  public void note(Picture.Mark mark) {
    marks.add(mark);
  }

  /** Cuts all that was drawn after a frame to its area. */
  public void cropTo(Picture.Frame frame) {
    List<Picture.Mark> later = marks.subList(marks.indexOf(frame) + 1, marks.size());
    Picture.Crop crop = new Picture.Crop(frame.area(), List.copyOf(later));
    later.clear();
    marks.add(crop);
  }

  @Override
  public void draw(Shape shape) {
    Job.check();
    marks.add(
        new Picture.Outline(
            getTransform().createTransformedShape(shape), getColor(), (BasicStroke) getStroke()));
  }

  @Override
  public void fill(Shape shape) {
    Job.check();
    marks.add(new Picture.Fill(getTransform().createTransformedShape(shape), getColor()));
  }

  @Override
  public void drawString(String text, float x, float y) {
    AffineTransform at = getTransform();
    at.translate(x, y);
    Font font = getFont();
    if (textAsShapes) {
      marks.add(
          new Picture.Glyph(
              font.getPSName() + font.getSize2D() + text,
              font.createGlyphVector(Fonts.CONTEXT, text).getOutline(),
              at));
    } else {
      marks.add(
          new Picture.Words(
              text,
              at.getTranslateX(),
              at.getTranslateY(),
              Math.atan2(at.getShearY(), at.getScaleX()),
              font,
              getColor()));
    }
  }

  @Override
  public void drawString(AttributedCharacterIterator text, float x, float y) {
    throw new UnsupportedOperationException("styled text");
  }

  @Override
  public FontRenderContext getFontRenderContext() {
    return Fonts.CONTEXT;
  }

  @Override
  public FontMetrics getFontMetrics(Font font) {
    return new Metrics(font);
  }

  @Override
  public Graphics create() {
    return new Recorder(this);
  }

  @Override
  public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {}

  @Override
  public void dispose() {}

  @Override
  public void clip(Shape shape) {}

  @Override
  public GraphicsConfiguration getDeviceConfiguration() {
    throw new UnsupportedOperationException("no device");
  }

  @Override
  public void setXORMode(Color colour) {
    throw new UnsupportedOperationException("XOR");
  }

  @Override
  public void copyArea(int x, int y, int width, int height, int dx, int dy) {
    throw noImages();
  }

  @Override
  public boolean drawImage(Image image, int x, int y, ImageObserver observer) {
    throw noImages();
  }

  @Override
  public boolean drawImage(
      Image image, int x, int y, int width, int height, ImageObserver observer) {
    throw noImages();
  }

  @Override
  public void drawRenderedImage(RenderedImage image, AffineTransform transform) {
    throw noImages();
  }

  @Override
  public void drawRenderableImage(RenderableImage image, AffineTransform transform) {
    throw noImages();
  }

  private static UnsupportedOperationException noImages() {
    return new UnsupportedOperationException("images");
  }

  /** Metrics from the font alone, with no screen or image behind them. */
  private static final class Metrics extends FontMetrics {
    private static final long serialVersionUID = 1;

    Metrics(Font font) {
      super(font);
    }

    @Override
    public int stringWidth(String text) {
      return (int) Math.round(Fonts.width(text, font));
    }

    @Override
    public int getAscent() {
      return Math.round(0.93f * font.getSize2D());
    }

    @Override
    public int getDescent() {
      return Math.round(0.24f * font.getSize2D());
    }
  }
}
