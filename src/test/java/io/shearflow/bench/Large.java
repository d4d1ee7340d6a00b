package io.shearflow.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Problem files of any size, for the benchmarks and for tests against closed forms. */
public final class Large {
  public static final String THREE_CELLS =
      """
      units: mm
      material: {E: 70 GPa, G: 27 GPa}
      section:
        thickness: 2
        walls:
          - {path: [[0, 0], [600, 0], [600, 120], [0, 120], [0, 0]]}
          - {path: [[150, 0], [150, 120]], thickness: 3}
          - {path: [[400, 0], [400, 120]]}
      loads: {shear_y: 20 kN, shear_at: [150, 60], torque: 5 kN*m}
      """;

  public static final String TWO_CELLS =
      """
      units: mm
      parameters: {b: 300, h: 100, t: 2}
      material: {G: 27 GPa, density: 2780 kg/m^3}
      section:
        thickness: $t
        walls:
          - {path: [[0, 0], [$b, 0], [$b, $h], [0, $h], [0, 0]]}
          - {path: [[0.4 * $b, 0], [0.4 * $b, $h]]}
      loads: {torque: 5 kN*m}
      limits: {shear_stress: 60 MPa}
      """;

  private static final String HEAD =
      "units: mm\n"
          + "material: {E: 70 GPa, G: 27 GPa}\n"
          + "loads: {shear_y: 20 kN, torque: 5 kN*m}\n"
          + "section:\n"
          + "  thickness: 1\n"
          + "  walls:\n";

  private Large() {}

  /**
   * Square cells of side 20, with the walls shuffled: as long lines that cross, or as one wall for
   * each side of each cell.
   */
  public static String grid(int columns, int rows, boolean separate) {
    List<String> walls = new ArrayList<>();
    for (int i = 0; i <= columns; i++) {
      for (int j = 0; j < rows; j += separate ? 1 : rows) {
        walls.add(wall(i, j, i, separate ? j + 1 : rows));
      }
    }
    for (int j = 0; j <= rows; j++) {
      for (int i = 0; i < columns; i += separate ? 1 : columns) {
        walls.add(wall(i, j, separate ? i + 1 : columns, j));
      }
    }
    Collections.shuffle(walls, new Random(1));
    return HEAD + String.join("", walls);
  }

  private static String wall(int x0, int y0, int x1, int y1) {
    return "    - {path: [["
        + 20 * x0
        + ", "
        + 20 * y0
        + "], ["
        + 20 * x1
        + ", "
        + 20 * y1
        + "]]}\n";
  }

  /** A regular polygon of radius 1000. */
  public static String loop(int sides) {
    return HEAD
        + IntStream.rangeClosed(0, sides)
            .mapToObj(i -> 2 * Math.PI * (i % sides) / sides)
            .map(a -> "[" + 1000 * Math.cos(a) + ", " + 1000 * Math.sin(a) + "]")
            .collect(Collectors.joining(", ", "    - {path: [", "]}\n"));
  }

  /** Segments of length 100, fixed at every tenth joint, with a torque on each. */
  public static String shaft(int segments) {
    StringBuilder yaml =
        new StringBuilder("units: mm\nmaterial: {G: 80 GPa}\nshaft:\n  segments:\n");
    for (int i = 0; i < segments; i++) {
      yaml.append("    - {length: 100, section: {shape: circle, diameter: ")
          .append(40 + i % 7)
          .append("}}\n");
    }
    yaml.append(
        IntStream.rangeClosed(0, segments / 10)
            .mapToObj(i -> String.valueOf(1000 * i))
            .collect(Collectors.joining(", ", "  fixed: [", "]\n  loads:\n")));
    for (int i = 0; i < segments; i++) {
      yaml.append("    - {at: ").append(100 * i + 50).append(", torque: 10 N*m}\n");
    }
    return yaml.toString();
  }
}
