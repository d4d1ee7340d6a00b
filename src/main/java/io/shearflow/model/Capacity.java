package io.shearflow.model;

/** The largest input that is taken. Past these comes a refusal, before time or memory runs out. */
public final class Capacity {
  public static final int FILE_BYTES = 24 << 20;
  public static final int NESTING = 40;

  /** Values in a file, each alias counted at its full size. */
  public static final int VALUES = 3_000_000;

  /** Characters in one value or comment. */
  public static final int WORD = 100_000;

  /** Straight or curved pieces of wall, as typed. */
  public static final int WALLS = 400_000;

  public static final int CROSSINGS = 250_000;

  /** Pairs of walls whose bounding boxes touch, each of which must be tested. */
  public static final int CLOSE_PAIRS = 20_000_000;

  public static final int AIRFOIL_POINTS = 20_000;

  /** No value in SI is larger, and no size is smaller than its inverse, so no result overflows. */
  public static final double MAGNITUDE = 1e15;

  private Capacity() {}
}
