package io.shearflow.editor.sketch;

import io.shearflow.api.Place;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.editor.text.Address;
import io.shearflow.editor.text.Manuscript;
import io.shearflow.geometry.curve.Curve;
import io.shearflow.geometry.graph.Strip;
import io.shearflow.geometry.graph.Tracer;
import io.shearflow.geometry.outline.Loops;
import io.shearflow.input.Typed;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.section.Wall;
import io.shearflow.numerics.Bounds;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The points and walls of a file's own section, each with the place in the text that gives it.
 * Lengths are in metres.
 */
public final class Sketch {
  static final Address SECTION = Address.of("section");
  static final Address NODES = SECTION.then("nodes");
  static final Address WALLS = SECTION.then("walls");
  static final Address BOOMS = SECTION.then("booms");
  static final Address LOADS = Address.of("loads");

  /** More points than this could not be told apart on a screen. */
  private static final int MOST_POINTS = 500;

  /** A typed point; {@code name} is null unless it is a node. */
  public record Spot(Address address, Point at, @Nullable String name, Place place) {}

  /** A wall as typed, which results may cut into several. */
  public record TypedWall(Address address, Place place, List<Strip> strips) {}

  final Typed typed;
  public final List<Spot> spots = new ArrayList<>();
  public final List<TypedWall> walls = new ArrayList<>();

  /** Why nothing can be drawn here; null if walls can. */
  public final @Nullable String obstacle;

  private double furthest;

  public Sketch(Typed typed) {
    this.typed = typed;
    boolean crowded =
        typed.geometry().points.size() > MOST_POINTS || typed.geometry().walls.size() > MOST_POINTS;
    obstacle =
        crowded
            ? "This section has too many points to edit by hand; change it in the text."
            : obstacle(typed.root());
    if (crowded) return;
    collect(SECTION);
    for (Address address : WALLS.items(typed.root())) {
      Yaml item = address.in(typed.root());
      for (Wall wall : typed.geometry().walls) {
        if (item != null && wall.place().equals(item.place())) {
          walls.add(new TypedWall(address, wall.place(), strips(wall)));
          break;
        }
      }
    }
  }

  private static @Nullable String obstacle(Yaml root) {
    if (!isSection(root)) return "Shafts and beams are changed in the text, and with the sliders.";
    boolean other =
        SECTION.in(root) instanceof Yaml.Scalar
            || Stream.of("shape", "cells", "regions", "dxf")
                .anyMatch(key -> SECTION.then(key).in(root) != null)
            || WALLS.items(root).stream().anyMatch(wall -> wall.then("length").in(root) != null);
    return other
        ? "Walls and booms are drawn on a section of 'nodes' and 'walls'. Change this one in the"
            + " text, or start from a blank sheet."
        : null;
  }

  static boolean isSection(Yaml root) {
    return Stream.of("shaft", "shafts", "beam").allMatch(key -> Address.of(key).in(root) == null);
  }

  private void collect(Address address) {
    Yaml value = address.in(typed.root());
    Point at = typed.geometry().points.get(value);
    if (value != null && at != null) {
      furthest = Math.max(furthest, at.norm());
      spots.add(
          new Spot(
              address,
              at,
              address.parent().equals(NODES) ? (String) address.last() : null,
              value.place()));
    } else if (value instanceof Yaml.Sequence) {
      address.items(typed.root()).forEach(this::collect);
    } else if (value instanceof Yaml.Mapping map) {
      for (int i = 0; i < map.size(); i++) collect(address.then(map.key(i).text));
    }
  }

  /** None for a wall that cannot be traced; solving says why. */
  private List<Strip> strips(Wall wall) {
    try {
      return new Tracer(typed.units(), new ArrayList<>(), new ArrayList<>()).trace(List.of(wall));
    } catch (ProblemException impossible) {
      return List.of();
    }
  }

  /** None if no wall that can be traced is typed there. */
  List<Strip> strips(Address address) {
    return walls.stream()
        .filter(wall -> wall.address.equals(address))
        .flatMap(wall -> wall.strips.stream())
        .toList();
  }

  /** Within this, two points are one. */
  double slack() {
    return 1e-9 * furthest + 1e-15;
  }

  boolean isAmong(Point point, Collection<Point> points) {
    return points.stream().anyMatch(each -> each.distance(point) <= slack());
  }

  /** All that are typed at a position, any node first. They move as one. */
  List<Spot> at(Point position) {
    return spots.stream()
        .filter(spot -> spot.at.distance(position) <= slack())
        .sorted(Comparator.comparing(spot -> spot.name == null))
        .toList();
  }

  /** One for each position. */
  public List<Spot> handles() {
    return spots.stream().filter(spot -> at(spot.at).get(0).equals(spot)).toList();
  }

  /** The typed points that a value holds, and the nodes that it names. */
  List<Spot> usedBy(Address address) {
    Set<String> named = new HashSet<>();
    for (Address use : Stream.concat(Stream.of(address.then("path")), curving(address)).toList()) {
      for (Address item : use.items(typed.root())) named.add(text(item));
    }
    return spots.stream()
        .filter(spot -> spot.address.isWithin(address) || named.contains(spot.name))
        .toList();
  }

  /** Of the points that a wall uses, each once. */
  List<Point> positions(TypedWall wall) {
    return usedBy(wall.address).stream().map(Spot::at).distinct().toList();
  }

  /** Where a wall may give a point that only shapes it. */
  private static Stream<Address> curving(Address wall) {
    return Stream.concat(
        Stream.of(wall.then("through")),
        Stream.of("circle", "ellipse")
            .flatMap(
                oval -> Stream.of(wall.then(oval).then("centre"), wall.then(oval).then("center"))));
  }

  /** All but the centres and the 'through' points of arcs, which join nothing. */
  List<Spot> joints() {
    List<Address> uses = walls.stream().flatMap(wall -> curving(wall.address)).toList();
    Set<String> named = uses.stream().map(this::text).collect(Collectors.toSet());
    return spots.stream()
        .filter(spot -> !uses.contains(spot.address) && !named.contains(spot.name))
        .toList();
  }

  /** 0 or 1 for the end of the strip that is at the point; otherwise −1. */
  int end(Strip strip, Point point) {
    for (int end = 0; end < 2; end++) {
      if (strip.curve().at(end).distance(point) <= slack()) return end;
    }
    return -1;
  }

  /** Whether a wall that uses the point turns there and carries on. */
  boolean isAKink(Spot spot) {
    return walls.stream()
        .filter(wall -> wall.strips.stream().filter(strip -> end(strip, spot.at) >= 0).count() > 1)
        .anyMatch(wall -> usedBy(wall.address).contains(spot));
  }

  /** The lines of a drawing that the section names. */
  public List<Curve> lines() {
    return isSection(typed.root())
        ? typed.geometry().strokes.stream()
            .filter(stroke -> stroke.from().distance(stroke.to()) > 0)
            .map(Loops::curve)
            .toList()
        : List.of();
  }

  /** Each load case; a file with none has the place for one. */
  public List<Address> cases() {
    List<Address> cases = LOADS.items(typed.root());
    return !isSection(typed.root()) ? List.of() : cases.isEmpty() ? List.of(LOADS) : cases;
  }

  /** Null unless a point is typed there. */
  public @Nullable Point point(Address address) {
    return typed.geometry().points.get(address.in(typed.root()));
  }

  /** A scalar, or a list of them, as it could be typed again; empty if there is none. */
  public String text(Address address) {
    Yaml value = address.in(typed.root());
    return value instanceof Yaml.Scalar scalar
        ? scalar.text
        : value instanceof Yaml.Sequence
            ? address.items(typed.root()).stream()
                .map(item -> Manuscript.scalar(text(item)))
                .collect(Collectors.joining(", ", "[", "]"))
            : "";
  }

  /** Its own, or else the section's; null for a laminate, whose plies give it. */
  public @Nullable String thickness(TypedWall wall) {
    if (!text(wall.address.then("laminate")).isEmpty()) return null;
    String own = text(wall.address.then("thickness"));
    if (!own.isEmpty()) return own;
    return text(SECTION.then("laminate")).isEmpty() ? text(SECTION.then("thickness")) : null;
  }

  /** The address of the area of a node's boom, whether or not it has one. */
  public Address boom(String node) {
    Address boom = BOOMS.then(node);
    return boom.in(typed.root()) instanceof Yaml.Mapping ? boom.then("area") : boom;
  }

  /** Round all that is typed; null if there is nothing. */
  public @Nullable Bounds bounds() {
    Bounds all =
        Stream.concat(
                spots.stream().map(spot -> Bounds.of(spot.at, spot.at)),
                Stream.concat(
                        walls.stream().flatMap(wall -> wall.strips.stream()).map(Strip::curve),
                        lines().stream())
                    .map(Curve::bounds))
            .reduce(Bounds::union)
            .orElse(null);
    for (Address each : cases()) {
      Point shear = point(each.then("shear_at"));
      if (all != null && shear != null && all.including(shear).size() < 4 * all.size()) {
        all = all.including(shear);
      }
    }
    return all;
  }
}
