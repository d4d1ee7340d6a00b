package io.shearflow.input.section;

import io.shearflow.api.Point;
import io.shearflow.input.fields.Fields;
import io.shearflow.input.fields.Keys;
import io.shearflow.input.fields.Reading;
import io.shearflow.input.material.MaterialReader;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.Capacity;
import io.shearflow.model.material.Material;
import io.shearflow.model.section.Boom;
import io.shearflow.model.section.Course;
import io.shearflow.model.section.Fastener;
import io.shearflow.model.section.Node;
import io.shearflow.model.section.Section;
import io.shearflow.model.section.Stringers;
import io.shearflow.model.section.Wall;
import io.shearflow.units.Measure;
import io.shearflow.units.Spelling;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a section drawn by its walls' centre lines. */
final class DrawnReader {
  /** Slenderer ellipses would need too many integration points. */
  static final double MOST_SLENDER = 100;

  private final Reading reading;
  private final Fields section;
  private final Material material;
  private final @Nullable Point thickness;
  private final boolean shearOnly;
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Set<String> wallNames = new HashSet<>();

  DrawnReader(Reading reading, Yaml value, Material handedDown) {
    this.reading = reading;
    section = new Fields(reading, value, Keys.DRAWN);
    material = MaterialReader.named(reading, section, handedDown, true);
    thickness = section.has("thickness") ? SectionReader.thickness(reading, section, null) : null;
    shearOnly = section.flag("shear_only", false);
  }

  Section read() {
    return MethodReader.applied(reading, section, typed());
  }

  private Section typed() {
    Yaml.Mapping named = section.named("nodes", "{A: [0, 0], ...}");
    for (int i = 0; i < named.size(); i++) {
      String name = named.key(i).plain();
      nodes.put(name, new Node(name, reading.point(named.value(i), name), named.key(i).place()));
    }
    boolean bare = !section.has("walls") && section.named("booms", "{NODE: area, ...}").size() > 0;
    List<Wall> walls = bare ? List.of() : reading.each(section.some("walls"), this::wall);
    if (reading.witness != null) reading.witness.walls.addAll(walls);
    List<Node> slits = new ArrayList<>();
    for (Yaml slit : section.list("slits")) {
      Node node = reading.attempt(() -> node(slit, "slits"));
      if (node != null) slits.add(node);
    }
    List<Boom> booms = new ArrayList<>();
    Yaml.Mapping areas = section.named("booms", "{NODE: area, ...}");
    for (int i = 0; i < areas.size(); i++) {
      int index = i;
      Boom boom = reading.attempt(() -> boom(node(areas.key(index), "booms"), areas.value(index)));
      if (boom != null) booms.add(boom);
    }
    List<Fastener> fasteners = new ArrayList<>();
    Yaml.Mapping rows = section.named("fasteners", "{name: [x, y], ...}");
    for (int i = 0; i < rows.size(); i++) {
      int index = i;
      Fastener row = reading.attempt(() -> fastener(rows.key(index), rows.value(index)));
      if (row != null) fasteners.add(row);
    }
    Section.Idealise idealise = SectionReader.idealise(reading, section);
    Double ribs = section.optional("rib_spacing", Measure.LENGTH);
    for (String key :
        bare
            ? List.of("thickness", "slits", "fasteners", "idealise", "rib_spacing")
            : List.<String>of()) {
      if (section.has(key)) {
        reading.error(
            section.at(key), "'" + key + "' needs 'walls'; add them, or for booms alone remove it");
      }
    }
    section.requireSound();
    if (bare) return new Section.Booms(booms, List.copyOf(nodes.values()), section.place());
    return new Section.Drawn(
        walls,
        List.copyOf(nodes.values()),
        booms,
        slits,
        fasteners,
        idealise,
        ribs,
        null,
        section.place());
  }

  /** The node that a value names, placed where it is named. */
  private Node node(Yaml value, String key) {
    String name = reading.text(value, key);
    Node node = nodes.get(name);
    if (node == null) {
      throw reading.abandon(
          value,
          "there is no node '"
              + name
              + "' under 'nodes'; "
              + (nodes.isEmpty()
                  ? "define it there, or give a point as [x, y]"
                  : Spelling.advice(name, nodes.keySet())));
    }
    return new Node(name, node.at(), value.place());
  }

  private Point point(Yaml value, String key) {
    return value instanceof Yaml.Sequence ? reading.point(value, key) : node(value, key).at();
  }

  private Boom boom(Node node, Yaml value) {
    if (!(value instanceof Yaml.Mapping)) {
      return new Boom(node, reading.positive(value, node.name(), Measure.AREA), null, material);
    }
    Fields fields = new Fields(reading, value, Keys.BOOM);
    return new Boom(
        node,
        fields.positive("area", Measure.AREA),
        fields.optional("second_moment", Measure.SECOND_MOMENT),
        MaterialReader.named(reading, fields, material, false));
  }

  private Fastener fastener(Yaml.Scalar name, Yaml value) {
    if (value.isNothing()
        || (name.plain().equals("strength")
            && value instanceof Yaml.Scalar word
            && !nodes.containsKey(word.plain()))) {
      throw reading.abandon(
          name,
          "each row has a name and a point; write 'fasteners: {a: [x, y]}', or {a: {at: [x, y],"
              + " strength: 2 kN}}");
    }
    if (!(value instanceof Yaml.Mapping)) {
      return new Fastener(new Node(name.plain(), point(value, name.plain()), name.place()), null);
    }
    Fields fields = new Fields(reading, value, Keys.FASTENER);
    return new Fastener(
        new Node(name.plain(), point(fields.get("at"), "at"), name.place()),
        fields.optional("strength", Measure.FORCE));
  }

  private Wall wall(Yaml value) {
    Fields wall = new Fields(reading, value, Keys.WALL);
    String name = wall.text("name");
    SectionReader.claim(reading, wallNames, name, wall);
    Point sizes = SectionReader.thickness(reading, wall, thickness);
    Material own = MaterialReader.named(reading, wall, material, true);
    boolean onlyShear = wall.flag("shear_only", shearOnly);
    Course course = wall.has("circle") || wall.has("ellipse") ? oval(wall) : path(wall);
    wall.exclude("curve", "stringers");
    Stringers stringers = SectionReader.stringers(reading, wall, own);
    wall.requireSound();
    if (Double.isNaN(sizes.x() + sizes.y())) throw new Reading.Abandoned();
    return new Wall(name, course, sizes.x(), sizes.y(), own, onlyShear, stringers, wall.place());
  }

  private Course oval(Fields wall) {
    String kind = wall.has("circle") ? "circle" : "ellipse";
    wall.exclude("circle", "ellipse");
    for (String other : List.of("path", "through", "curve", "corner_radius")) {
      wall.exclude(kind, other);
    }
    return oval(reading, wall, centre -> point(centre, "centre"));
  }

  /** The 'circle' or the 'ellipse' of a wall or a loop. */
  static Course.Oval oval(Reading reading, Fields wall, Function<Yaml, Point> centre) {
    Fields oval =
        new Fields(
            reading,
            wall.get(wall.has("circle") ? "circle" : "ellipse"),
            wall.has("circle") ? Keys.CIRCLE_WALL : Keys.ELLIPSE_WALL);
    if (wall.has("circle")) {
      double radius = oval.size("radius");
      return new Course.Oval(centre.apply(oval.get("centre")), radius, radius);
    }
    Point axes = reading.pair(oval.get("semi_axes"), "semi_axes", Measure.LENGTH, "[a, b]");
    double least = Math.min(axes.x(), axes.y());
    if (least < 1 / Capacity.MAGNITUDE || Math.max(axes.x(), axes.y()) > MOST_SLENDER * least) {
      reading.error(
          oval.at("semi_axes"),
          "'semi_axes' must be more than zero, and one at most 100 times the other; check both");
    }
    return new Course.Oval(centre.apply(oval.get("centre")), axes.x(), axes.y());
  }

  private Course path(Fields wall) {
    Yaml typed = wall.get("path");
    if (!(typed instanceof Yaml.Sequence list) || list.items.size() < 2) {
      throw reading.abandon(
          typed, "'path' lists two points at least; write it as [A, B] or [[0, 0], [100, 0]]");
    }
    List<Point> points = reading.each(list.items, item -> point(item, "path"));
    wall.exclude("through", "curve");
    wall.exclude("through", "corner_radius");
    wall.exclude("curve", "corner_radius");
    double radius = wall.notNegative("corner_radius", Measure.LENGTH);
    if (points.size() < list.items.size()) throw new Reading.Abandoned();
    if (!wall.has("through") && !wall.has("curve")) {
      return new Course.Polyline(points, radius, false);
    }
    if (points.size() != 2) {
      throw reading.abandon(
          typed,
          "with '"
              + (wall.has("through") ? "through" : "curve")
              + "' the path has two points; make the curved part a wall of its own");
    }
    if (wall.has("through")) {
      return new Course.Arc(points.get(0), point(wall.get("through"), "through"), points.get(1));
    }
    Fields curve = new Fields(reading, wall.get("curve"), Keys.CURVE);
    return new Course.Measured(
        points.get(0), points.get(1), curve.size("length"), curve.quantity("area", Measure.AREA));
  }
}
