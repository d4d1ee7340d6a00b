package io.shearflow.geometry;

import io.shearflow.api.Point;
import io.shearflow.model.Bounds;
import java.util.List;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.hprtree.HPRtree;

/**
 * Finds which of many rectangles meet a given one: by JTS's packed R-tree, or by looking at each
 * when they are few.
 */
final class BoundsIndex {
  private static final int FEW = 48;

  private final Bounds[] bounds;
  private final @Nullable HPRtree tree;

  BoundsIndex(Bounds[] bounds) {
    this.bounds = bounds;
    HPRtree packed = bounds.length > FEW ? new HPRtree() : null;
    for (int i = 0; packed != null && i < bounds.length; i++) {
      packed.insert(envelope(bounds[i]), i);
    }
    tree = packed;
  }

  static BoundsIndex of(List<Strip> strips) {
    Bounds[] bounds = new Bounds[strips.size()];
    for (int i = 0; i < bounds.length; i++) bounds[i] = strips.get(i).curve().bounds();
    return new BoundsIndex(bounds);
  }

  static Envelope envelope(Bounds box) {
    return new Envelope(box.minX(), box.maxX(), box.minY(), box.maxY());
  }

  Bounds bounds(int item) {
    return bounds[item];
  }

  void near(Point point, double reach, IntConsumer visitor) {
    meeting(Bounds.of(point, point).grown(reach), visitor);
  }

  void meeting(Bounds region, IntConsumer visitor) {
    if (tree != null) {
      tree.query(envelope(region), item -> visitor.accept((Integer) item));
      return;
    }
    for (int i = 0; i < bounds.length; i++) {
      if (bounds[i].meets(region)) visitor.accept(i);
    }
  }
}
