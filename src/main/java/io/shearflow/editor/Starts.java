package io.shearflow.editor;

import io.shearflow.api.ProblemException;
import io.shearflow.editor.text.Address;
import io.shearflow.editor.text.Declined;
import io.shearflow.editor.text.Manuscript;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.airfoil.AirfoilFile;
import io.shearflow.input.dxf.Dxf;
import io.shearflow.input.yaml.Decoding;
import io.shearflow.input.yaml.Source;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The texts that a new problem starts from. */
final class Starts {
  static final String BLANK =
      """
      units: mm
      material: {E: 72 GPa, G: 27 GPa}
      section:
        thickness: 2
      """;

  private Starts() {}

  /**
   * A problem that names a drawing or an airfoil file: the {@code current} one if its section is of
   * that kind, and otherwise a new one. Throws {@link ProblemException} if the bytes are neither.
   */
  static String naming(String name, byte[] bytes, String current) {
    String file = Manuscript.scalar(name);
    if (name.toLowerCase(Locale.ROOT).endsWith(".dxf")) {
      String units = ProblemFile.unitsFor(new Dxf(bytes));
      return swapped(current, "dxf", "dxf", file)
          .orElse(
              """
              units: %s
              material: steel
              section:
                dxf: %s   # an outline; for centre lines, add a thickness
              loads: {torque: 100 N*m}
              """
                  .formatted(units, file));
    }
    AirfoilFile.parse(Source.of(name, Decoding.decode(bytes), Path.of("")).text());

    return swapped(current, "file", "file", file)
        .or(() -> swapped(current, "naca", "file", file))
        .orElse(
            """
            units: mm
            material: {E: 72 GPa, G: 27 GPa}
            section:
              shape: airfoil
              file: %s
              chord: 1000
              thickness: 2
              spars:
                - {at: 0.3, thickness: 3}
            loads: {torque: 500 N*m}
            """
                .formatted(file));
  }

  /** The text with one key of its section replaced; empty if it has no such key. */
  private static Optional<String> swapped(String text, String old, String key, String value) {
    try {
      Manuscript problem = new Manuscript(text);
      if (problem.get(Address.of("section", old)) == null) return Optional.empty();
      Manuscript next = problem.set(Address.of("section", key), value);
      // These speak of the old file. An old unit would scale the new drawing, with no warning.
      for (String stale :
          next.text().equals(text)
              ? List.<String>of()
              : List.of("naca", "dxf_units", "dxf_layers")) {
        if (next.get(Address.of("section", stale)) != null) {
          next = next.remove(Address.of("section", stale));
        }
      }
      return Optional.of(next.text());
    } catch (ProblemException | Declined notEditable) {
      return Optional.empty();
    }
  }
}
