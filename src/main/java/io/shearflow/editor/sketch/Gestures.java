package io.shearflow.editor.sketch;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.editor.text.Address;
import io.shearflow.editor.text.Declined;
import io.shearflow.editor.text.Manuscript;
import io.shearflow.editor.text.Numbers;
import io.shearflow.input.Typed;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.Parameter;
import io.shearflow.units.Measure;
import io.shearflow.units.Unit;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The edit to the text that each gesture on the drawing makes. Positions are in metres. One
 * instance makes one gesture.
 */
public final class Gestures {
  /** A place that was pointed at, and how far from it a wall may be and still be meant. */
  public record Aim(Point at, double reach) {}

  /** The loads that have fields on the page. */
  public static final List<String> LOADS = List.of("shear_x", "shear_y", "torque", "shear_at");

  private static final int MOST_ROUNDS = 4;

  private final Sketch sketch;
  private final UnitSystem units;
  private final Function<String, Typed> reader;
  private Manuscript text;

  /** {@code reader} reads a text as the file would be read. */
  public Gestures(String typed, Function<String, Typed> reader) {
    this.reader = reader;
    String whole = begun(typed);
    try {
      text = new Manuscript(whole);
      sketch = new Sketch(reader.apply(whole));
    } catch (ProblemException invalid) {
      throw new Declined(
          "Mend the text first: line "
              + invalid.errors().get(0).place().line()
              + " cannot be read.");
    }
    units = sketch.typed.units();
  }

  /** The text; or if it says nothing yet, the least that can be drawn on. */
  public static String begun(String typed) {
    boolean blank = typed.lines().allMatch(line -> line.isBlank() || line.strip().startsWith("#"));
    return blank ? (typed.stripTrailing() + "\nunits: mm\n").stripLeading() : typed;
  }

  public String movePoint(Point from, Aim to) {
    List<Sketch.Spot> spots = sketch.at(from);
    if (spots.isEmpty()) throw gone();
    Point landing =
        sketch.at(to.at).isEmpty() ? new Snap(sketch, spots).near(to.at, to.reach) : to.at;
    return move(spots, point -> landing);
  }

  /**
   * An end of a straight wall that lay on another wall slides along it. What ends at the wall's
   * points goes with them, but not a skin that only passes through one.
   */
  public String moveWall(int index, Point by) {
    List<Point> points = sketch.positions(wall(index));
    boolean slides = points.size() == 2;
    List<Sketch.Spot> spots = new ArrayList<>(sketch.usedBy(wall(index).address()));
    sketch.joints().stream()
        .filter(spot -> sketch.isAmong(spot.at(), points) && !(slides && sketch.isAKink(spot)))
        .forEach(spots::add);
    Snap snap = new Snap(sketch, spots);
    return move(
        spots,
        point -> {
          Point crossing =
              slides && snap.touchesAWall(point)
                  ? snap.along(point.plus(by), points.get(1).minus(points.get(0)).times(0.45))
                  : null;
          return crossing != null ? crossing : point.plus(by);
        });
  }

  private String move(List<Sketch.Spot> spots, UnaryOperator<Point> destination) {
    Map<Sketch.Spot, Point> sent = new LinkedHashMap<>();
    for (Sketch.Spot spot : spots) sent.put(spot, destination.apply(spot.at()));
    Riders riders = new Riders(sketch);
    Map<Sketch.Spot, Point> placed = riders.carried(sent);
    placed.forEach((spot, to) -> move(spot.address(), spot.at(), to));
    Manuscript base = text;
    // A point that slides may turn a wall of its own, on which others stand.
    Map<Sketch.Spot, Point> slid = Map.of();
    for (int round = 0; round < MOST_ROUNDS; round++) {
      Map<Sketch.Spot, Point> next =
          riders.slid(new Sketch(reader.apply(text.text())), placed.keySet());
      if (next.equals(slid)) break;
      slid = next;
      text = base;
      slid.forEach((spot, to) -> move(spot.address(), spot.at(), to));
    }
    return text.text();
  }

  private void move(Address address, Point from, Point to) {
    Unit unit = units.working(Measure.LENGTH);
    for (int axis = 0; axis < 2; axis++) {
      double old = axis == 0 ? from.x() : from.y();
      double wanted = axis == 0 ? to.x() : to.y();
      if (Math.abs(wanted - old) > sketch.slack()
          && address.then(axis).in(sketch.typed.root()) instanceof Yaml.Scalar typed) {
        needUnits();
        text =
            text.retype(
                address.then(axis),
                Numbers.moved(typed, unit.count(old), unit.count(wanted), unit, ""));
      }
    }
  }

  /** A new wall takes the section's thickness, or else that of the wall before it. */
  public String drawWall(Aim from, Aim to) {
    requireDrawn();
    Point start = landing(from);
    Point end = landing(to);
    if (start.distance(end) <= sketch.slack()) {
      throw new Declined("A wall needs two different points.");
    }
    String size = "";
    if (text.get(Sketch.SECTION.then("thickness")) == null
        && text.get(Sketch.SECTION.then("laminate")) == null) {
      size = likeTheLastWall();
      if (size.isEmpty()) {
        needUnits();
        text =
            text.set(
                Sketch.SECTION.then("thickness"),
                Numbers.digits((units.isCustomary() ? 0.00254 : 0.002) / units.metres(), 1e8));
      }
    }
    String path = "[" + Manuscript.scalar(node(start)) + ", " + Manuscript.scalar(node(end)) + "]";
    return text.set(Sketch.WALLS.then(Address.END), "{path: " + path + size + "}").text();
  }

  private String likeTheLastWall() {
    for (String key :
        sketch.walls.isEmpty() ? List.<String>of() : List.of("laminate", "thickness")) {
      String value = sketch.text(sketch.walls.get(sketch.walls.size() - 1).address().then(key));
      if (!value.isEmpty()) return ", " + key + ": " + value(value);
    }
    return "";
  }

  /** With no area, the boom is taken away. */
  public String setBoom(Aim aim, String area) {
    requireDrawn();
    Point at = landing(aim);
    if (!area.isBlank() && isOffItsWall(at)) {
      throw new Declined("This point only shapes a wall. Put the boom on the wall itself.");
    }
    String node = node(at);
    if (!area.isBlank()) return sound(text.set(sketch.boom(node), value(area)));
    return text.get(Sketch.BOOMS.then(node)) == null
        ? text.text()
        : text.remove(Sketch.BOOMS.then(node)).text();
  }

  /** As a centre is, or a corner that is rounded. */
  private boolean isOffItsWall(Point at) {
    return !new Snap(sketch, List.of()).touchesAWall(at)
        && sketch.walls.stream()
            .filter(wall -> !wall.strips().isEmpty())
            .anyMatch(wall -> sketch.isAmong(at, sketch.positions(wall)));
  }

  /** Takes away a node's boom; or if it has none, the node, unless a wall needs it. */
  public String deletePoint(Point at) {
    if (sketch.at(at).isEmpty()) throw gone();
    Sketch.Spot spot = sketch.at(at).get(0);
    String name = spot.name();
    if (name != null && text.get(Sketch.BOOMS.then(name)) != null) {
      return text.remove(Sketch.BOOMS.then(name)).text();
    }
    if (name == null
        || Sketch.WALLS.items(sketch.typed.root()).stream()
            .anyMatch(wall -> sketch.usedBy(wall).contains(spot))) {
      throw new Declined("This point is in use. Delete its walls first, or change the text.");
    }
    return sound(text.remove(spot.address()));
  }

  public String setThickness(int index, String thickness) {
    put(wall(index).address().then("thickness"), thickness);
    return sound(text);
  }

  public String deleteWall(int index) {
    return text.remove(wall(index).address()).text();
  }

  /**
   * Sets some of a case's loads, and moves its shear force if {@code at} is given. A load with no
   * value is taken away.
   */
  public String setLoads(int index, Map<String, String> loads, @Nullable Point at) {
    if (sketch.cases().isEmpty()) throw new Declined(requireNonNull(sketch.obstacle));
    if (index >= sketch.cases().size()) throw gone();
    Address each = sketch.cases().get(index);
    // Additions go first, since a case that is left empty is taken out.
    loads.forEach(
        (key, value) -> {
          if (!value.isBlank()) put(each.then(key), value);
        });
    if (at != null) {
      Address address = each.then("shear_at");
      Point old = sketch.point(address);
      String node = sketch.at(at).isEmpty() ? null : sketch.at(at).get(0).name();
      if (node == null && old != null) {
        move(address, old, at);
      } else {
        String point = node != null ? Manuscript.scalar(node) : coordinates(at);
        text = text.set(address, point);
      }
    }
    loads.forEach(
        (key, value) -> {
          if (value.isBlank()) put(each.then(key), value);
        });
    return sound(text);
  }

  /** {@code value} is in the parameter's own unit. */
  public String setParameter(String name, double value) {
    Address address = Address.of("parameters", name);
    for (Parameter parameter : sketch.typed.parameters()) {
      if (parameter.name().equals(name) && text.get(address) instanceof Yaml.Scalar typed) {
        return text.retype(
                address,
                Numbers.moved(
                    typed, parameter.number(), value, parameter.unit(), parameter.unit().label()))
            .text();
      }
    }
    throw gone();
  }

  /** A value from a field is declined if a file that could be read then could not. */
  private String sound(Manuscript edited) {
    List<Diagnostic> errors =
        sketch.typed.errors().isEmpty() ? reader.apply(edited.text()).errors() : List.of();
    if (errors.isEmpty()) return edited.text();
    throw new Declined(
        "Not changed, since the file would then have this error: " + errors.get(0).message() + ".");
  }

  private void put(Address address, String words) {
    if (words.strip().equals(sketch.text(address))) return;
    text = words.isBlank() ? text.remove(address) : text.set(address, value(words));
  }

  /** What was typed in a field: a pair for a taper, and otherwise one scalar. */
  private static String value(String words) {
    Matcher pair = Pattern.compile("\\[([^,]+),([^,]+)]").matcher(words.strip());
    return pair.matches()
        ? "["
            + Manuscript.scalar(pair.group(1).strip())
            + ", "
            + Manuscript.scalar(pair.group(2).strip())
            + "]"
        : Manuscript.scalar(words.strip());
  }

  private Point landing(Aim aim) {
    return sketch.at(aim.at).isEmpty()
        ? new Snap(sketch, List.of()).near(aim.at, aim.reach)
        : aim.at;
  }

  /** The name of the node at a position, which is made if there is none. */
  private String node(Point at) {
    Sketch.Spot known = sketch.at(at).isEmpty() ? null : sketch.at(at).get(0);
    if (known != null && known.name() != null) return known.name();
    String name = "A";
    for (int i = 1; text.get(Sketch.NODES.then(name)) != null; i++) {
      name = (char) ('A' + i % 26) + (i < 26 ? "" : String.valueOf(i / 26));
    }
    // Copying a typed point keeps its formulas, so the two stay together when a parameter changes.
    String point = known == null ? coordinates(at) : sketch.text(known.address());
    text = text.set(Sketch.NODES.then(name), point);
    return name;
  }

  private String coordinates(Point at) {
    needUnits();
    Point typed = at.times(1 / units.metres());
    return "["
        + Numbers.digits(typed.x(), typed.norm())
        + ", "
        + Numbers.digits(typed.y(), typed.norm())
        + "]";
  }

  private void needUnits() {
    if (text.get(Address.of("units")) == null) text = text.set(Address.of("units"), units.label());
  }

  private Sketch.TypedWall wall(int index) {
    if (index >= sketch.walls.size()) throw gone();
    return sketch.walls.get(index);
  }

  private void requireDrawn() {
    if (sketch.obstacle != null) throw new Declined(sketch.obstacle);
  }

  private static Declined gone() {
    return new Declined("The text has changed, and that is no longer in it. Try again.");
  }
}
