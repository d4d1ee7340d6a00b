package io.shearflow.input.fields;

import io.shearflow.api.Point;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.outline.Stroke;
import io.shearflow.model.section.Wall;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The geometry that one reading met, sound or not as a whole. An editor draws it while the rest is
 * being mended.
 */
public final class Witness {
  /** By the identity of each value in the tree. */
  public final IdentityHashMap<Yaml, Point> points = new IdentityHashMap<>();

  public final List<Wall> walls = new ArrayList<>();

  /** A drawing's lines. */
  public final List<Stroke> strokes = new ArrayList<>();
}
