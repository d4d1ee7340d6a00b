package io.shearflow.numerics;

/**
 * For each vertex of a graph, the ends of edges that meet there. End 2e is edge e's start, and 2e +
 * 1 its finish.
 */
public final class Adjacency {
  private final int[] first;
  private final int[] ends;
  private final int[] vertexOfEnd;

  /** {@code vertexOfEnd} is kept, not copied. An end at a negative vertex is left out. */
  public Adjacency(int vertices, int[] vertexOfEnd) {
    this.vertexOfEnd = vertexOfEnd;
    first = new int[vertices + 1];
    for (int vertex : vertexOfEnd) {
      if (vertex >= 0) first[vertex + 1]++;
    }
    for (int v = 0; v < vertices; v++) first[v + 1] += first[v];
    ends = new int[first[vertices]];
    int[] next = first.clone();
    for (int end = 0; end < vertexOfEnd.length; end++) {
      if (vertexOfEnd[end] >= 0) ends[next[vertexOfEnd[end]]++] = end;
    }
  }

  public int vertices() {
    return first.length - 1;
  }

  public int degree(int vertex) {
    return first[vertex + 1] - first[vertex];
  }

  /** The k-th end at a vertex. */
  public int end(int vertex, int k) {
    return ends[first[vertex] + k];
  }

  public int vertex(int end) {
    return vertexOfEnd[end];
  }

  /** The vertex at the other end of the k-th edge at a vertex. */
  public int neighbour(int vertex, int k) {
    return vertexOfEnd[end(vertex, k) ^ 1];
  }
}
