package io.shearflow.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The commented examples of sections/, which the jar carries. Each one's first line says what it
 * is.
 */
public final class Examples {
  public static final List<String> NAMES =
      List.of(
          "wing-box",
          "three-cell-wing",
          "tabulated-wing",
          "idealised-wing",
          "airfoil",
          "fuselage",
          "stringers",
          "booms",
          "channel",
          "lipped-channel",
          "slit-box",
          "riveted-box",
          "hollow-section",
          "named-tube",
          "box-sweep",
          "solid-bar",
          "hollow-bar",
          "rectangular-bar",
          "keyed-shaft",
          "rolled-channel",
          "carbon-tube",
          "bend-twist-box",
          "core-and-sleeve",
          "bar-in-tube",
          "bending-and-torsion",
          "past-yield",
          "twisted-tube",
          "thin-tube",
          "strut",
          "size-shaft",
          "size-tube",
          "drive-shaft",
          "fixed-shaft",
          "gear-train",
          "gearbox",
          "tapered-wing",
          "wing-under-lift",
          "crane-beam",
          "gear-shaft");

  private Examples() {}

  public static String summary(String name) throws IOException {
    return text(name).lines().findFirst().orElseThrow().substring(2);
  }

  public static String text(String name) throws IOException {
    try (InputStream in =
        requireNonNull(
            Examples.class.getResourceAsStream("/io/shearflow/examples/" + name + ".yaml"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
