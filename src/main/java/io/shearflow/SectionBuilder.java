package io.shearflow;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Builds a section of one material. Each method returns a new builder, so a partly built one can be
 * shared. Lengths are numbers in the builder's unit; every other quantity is text with its unit.
 * Keys are those of the file format, and {@link Shearflow#parse} takes whatever is not offered
 * here.
 */
public final class SectionBuilder {
  private final Draft draft;

  SectionBuilder(Draft draft) {
    this.draft = draft;
  }

  private SectionBuilder put(String under, String key, String value) {
    return new SectionBuilder(draft.put(under, key, value));
  }

  /** The report's title. */
  public SectionBuilder title(String title) {
    return put("", "title", Draft.quote(title));
  }

  /** One property of the material, such as {@code ("G", "27 GPa")}. */
  public SectionBuilder material(String property, String value) {
    return put("material", property, Draft.quote(value));
  }

  /** A named point. */
  public SectionBuilder node(String name, double x, double y) {
    return put("section.nodes", name, Draft.point(x, y));
  }

  /** A wall through nodes. Repeat the first to close a loop. */
  public SectionBuilder wall(double thickness, String... nodes) {
    return new SectionBuilder(
        draft.item("section.walls", "path", path(nodes), "thickness", Draft.number(thickness)));
  }

  /** A circular arc between two nodes, through a point. */
  public SectionBuilder arc(
      double thickness, String from, String to, double throughX, double throughY) {
    return new SectionBuilder(
        draft.item(
            "section.walls",
            "path",
            path(from, to),
            "through",
            Draft.point(throughX, throughY),
            "thickness",
            Draft.number(thickness)));
  }

  private static String path(String... nodes) {
    return Arrays.stream(nodes).map(Draft::quote).collect(Collectors.joining(", ", "[", "]"));
  }

  /** A boom at a node. */
  public SectionBuilder boom(String node, double area) {
    return put("section.booms", node, Draft.number(area));
  }

  /**
   * A named shape in place of walls, such as {@code ("tube", Map.of("outer_diameter", 60.0,
   * "thickness", 5.0))}.
   */
  public SectionBuilder shape(String shape, Map<String, Double> sizes) {
    SectionBuilder builder = put("section", "shape", Draft.quote(shape));
    for (Map.Entry<String, Double> size : new TreeMap<>(sizes).entrySet()) {
      builder = builder.put("section", size.getKey(), Draft.number(size.getValue()));
    }
    return builder;
  }

  /** The member's length, for its twist, strain energy and mass. */
  public SectionBuilder length(double length) {
    return put("", "length", Draft.number(length));
  }

  /** One load, such as {@code ("torque", "12 kN*m")} or {@code ("shear_y", "20 kN")}. */
  public SectionBuilder load(String load, String value) {
    return put("loads", load, Draft.quote(value));
  }

  /** Where the shear forces act, if not at the shear centre. */
  public SectionBuilder shearAt(double x, double y) {
    return put("loads", "shear_at", Draft.point(x, y));
  }

  /** One limit, such as {@code ("shear_stress", "90 MPa")}. */
  public SectionBuilder limit(String limit, String value) {
    return put("limits", limit, Draft.quote(value));
  }

  /** Asks for the results at the point of a wall nearest to this one. */
  public SectionBuilder probe(String name, double x, double y) {
    return put("probes", name, Draft.point(x, y));
  }

  /** The problem as built. */
  public Definition build() {
    return draft.define();
  }

  /** Short for {@code build().analyse()}. */
  public Analysis analyse() {
    return build().analyse();
  }
}
