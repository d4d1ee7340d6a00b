package io.shearflow.editor.sketch;

import io.shearflow.geometry.curve.Curve;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.report.data.JsonWriter;
import io.shearflow.units.Digits;
import io.shearflow.units.UnitSystem;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What the page needs to take gestures: the typed points, walls, loads and parameters. */
public final class SketchJson {
  private SketchJson() {}

  public static void write(Sketch sketch, JsonWriter out) throws IOException {
    UnitSystem units = sketch.typed.units();
    // Every point is listed, so that each keeps its index when two come together.
    List<Sketch.Spot> handles = sketch.handles();
    out.put("unit", units.label())
        .put("metres", units.metres())
        .put("obstacle", sketch.obstacle)
        .put("usualForce", units.isCustomary() ? "2 kip" : "10 kN")
        .put(
            "usualArea",
            Digits.of(
                (units.isCustomary() ? 0.25 * 0.0254 * 0.0254 : 150e-6)
                    / units.metres()
                    / units.metres(),
                3))
        .list(
            "points",
            sketch.spots,
            spot -> {
              String name = spot.name();
              out.put("at", spot.at())
                  .put("name", name)
                  .put("shown", handles.contains(spot))
                  .put("line", spot.place().line())
                  .put("boom", name == null ? "" : sketch.text(sketch.boom(name)));
            })
        .list(
            "walls",
            sketch.walls,
            wall ->
                out.put("name", sketch.text(wall.address().then("name")))
                    .put("line", wall.place().line())
                    .put("column", wall.place().column())
                    .put("thickness", sketch.thickness(wall))
                    .put(
                        "pieces",
                        wall.strips().stream().map(strip -> samples(strip.curve())).toList()))
        .put("lines", sketch.lines().stream().map(SketchJson::samples).toList())
        .list(
            "cases",
            sketch.cases(),
            each -> {
              out.put("at", sketch.point(each.then("shear_at")));
              for (String key : Gestures.LOADS) out.put(key, sketch.text(each.then(key)));
            })
        .list(
            "parameters",
            sketch.typed.parameters(),
            parameter ->
                out.put("name", parameter.name())
                    .put("value", parameter.number())
                    .put("unit", parameter.label())
                    .put(
                        "whole",
                        isCount(sketch.typed.root(), "", Pattern.quote(parameter.name()))));
  }

  private static List<List<Double>> samples(Curve curve) {
    int steps = curve.isStraight() ? 1 : Math.min(64, 8 * curve.panels());
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> curve.at((double) i / steps))
        .map(at -> List.of(at.x(), at.y()))
        .toList();
  }

  /**
   * Whether a parameter counts stringers, plies or teeth, so that its slider must take whole steps.
   */
  private static boolean isCount(Yaml value, String key, String name) {
    if (value instanceof Yaml.Sequence list) {
      return list.items.stream().anyMatch(item -> isCount(item, key, name));
    }
    if (value instanceof Yaml.Mapping map) {
      return IntStream.range(0, map.size())
          .anyMatch(i -> isCount(map.value(i), map.key(i).text, name));
    }
    String lead =
        switch (key) {
          case "count", "teeth" -> "";
          case "layup" -> "[_\\])]";
          default -> null;
        };
    return lead != null
        && ((Yaml.Scalar) value).text.matches(".*" + lead + "\\$\\{?" + name + "\\b.*");
  }
}
