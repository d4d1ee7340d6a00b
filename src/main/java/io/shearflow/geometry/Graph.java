package io.shearflow.geometry;

import io.shearflow.numerics.Adjacency;
import java.util.List;

/**
 * Strips that meet only at their ends, in the order and direction typed.
 *
 * @param source for each edge, the index of the strip that it was cut from
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared; boxing would slow large sections.
record Graph(List<Strip> edges, int[] source, Vertices vertices, Adjacency adjacency) {
  /** Whether the strip that this end belongs to carries on past it. */
  boolean continuesPast(int end) {
    int edge = end / 2;
    int beyond = end % 2 == 0 ? edge - 1 : edge + 1;
    return beyond >= 0 && beyond < source.length && source[beyond] == source[edge];
  }
}
