package io.shearflow;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * Builds a shaft of one material, with its segments in order from position 0. It follows the rules
 * of {@link SectionBuilder}.
 */
public final class ShaftBuilder {
  private final Draft draft;

  ShaftBuilder(Draft draft) {
    this.draft = draft;
  }

  /** The report's title. */
  public ShaftBuilder title(String title) {
    return new ShaftBuilder(draft.put("", "title", Draft.quote(title)));
  }

  /** One property of the material, such as {@code ("G", "80 GPa")}. */
  public ShaftBuilder material(String property, String value) {
    return new ShaftBuilder(draft.put("material", property, Draft.quote(value)));
  }

  /** A solid round segment. */
  public ShaftBuilder bar(double length, double diameter) {
    return segment(length, "circle", Map.of("diameter", diameter));
  }

  /**
   * A segment of any named shape, such as {@code (500, "tube", Map.of("outer_diameter", 60.0,
   * "thickness", 5.0))}.
   */
  public ShaftBuilder segment(double length, String shape, Map<String, Double> sizes) {
    StringJoiner section = new StringJoiner(", ", "{", "}").add("shape: " + Draft.quote(shape));
    new TreeMap<>(sizes)
        .forEach((key, size) -> section.add(Draft.quote(key) + ": " + Draft.number(size)));
    return new ShaftBuilder(
        draft.item(
            "shaft.segments", "length", Draft.number(length), "section", section.toString()));
  }

  /** Holds a position against twist. */
  public ShaftBuilder fixed(double at) {
    return new ShaftBuilder(new Draft(draft, "shaft.fixed", "- " + Draft.number(at)));
  }

  /** A torque at a position, such as {@code (600, "1 kN*m")}. */
  public ShaftBuilder torque(double at, String torque) {
    return new ShaftBuilder(
        draft.item("shaft.loads", "at", Draft.number(at), "torque", Draft.quote(torque)));
  }

  /** The speed at which powers act, such as {@code "600 rpm"}. */
  public ShaftBuilder speed(String speed) {
    return new ShaftBuilder(draft.put("shaft", "speed", Draft.quote(speed)));
  }

  /** Power put in at a position, or taken out if negative. */
  public ShaftBuilder power(double at, String power) {
    return new ShaftBuilder(
        draft.item("shaft.loads", "at", Draft.number(at), "power", Draft.quote(power)));
  }

  /** A uniform torque per length, such as {@code (0, 1000, "40 N*m/m")}. */
  public ShaftBuilder distributedTorque(double from, double to, String rate) {
    return new ShaftBuilder(
        draft.item(
            "shaft.loads",
            "from",
            Draft.number(from),
            "to",
            Draft.number(to),
            "distributed_torque",
            Draft.quote(rate)));
  }

  /** One limit, such as {@code ("twist", "2 deg")}. */
  public ShaftBuilder limit(String limit, String value) {
    return new ShaftBuilder(draft.put("limits", limit, Draft.quote(value)));
  }

  /** Asks for the torque and the rotation at a position. */
  public ShaftBuilder probe(String name, double at) {
    return new ShaftBuilder(draft.put("probes", name, Draft.number(at)));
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
