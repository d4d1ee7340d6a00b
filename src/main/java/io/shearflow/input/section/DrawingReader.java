package io.shearflow.input.section;

import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.input.dxf.Dxf;
import io.shearflow.input.dxf.Tracing;
import io.shearflow.input.fields.Fields;
import io.shearflow.input.fields.Keys;
import io.shearflow.input.fields.Reading;
import io.shearflow.input.material.MaterialReader;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.Warning;
import io.shearflow.model.material.Material;
import io.shearflow.model.outline.Stroke;
import io.shearflow.model.section.Course;
import io.shearflow.model.section.Outlined;
import io.shearflow.model.section.Section;
import io.shearflow.model.section.Wall;
import io.shearflow.units.Measure;
import io.shearflow.units.UnitSystem;
import java.util.List;

/** Reads a section from a DXF drawing: its outline, or with a thickness its centre lines. */
final class DrawingReader {
  /** In metres. Sections outside these sizes are rarer than headers with the wrong unit. */
  private static final double SMALLEST = 2e-3;

  private static final double LARGEST = 3;

  private final Reading reading;
  private final Fields fields;

  DrawingReader(Reading reading, Yaml value) {
    this.reading = reading;
    fields = new Fields(reading, value, Keys.DRAWING);
  }

  Section read(Material handedDown) {
    Material material = MaterialReader.named(reading, fields, handedDown, true);
    String name = reading.text(fields.get("dxf"), "dxf");
    List<Stroke> strokes;
    try {
      strokes = strokes(name);
    } catch (ProblemException fault) {
      throw reading.abandon(
          fields.at("dxf"), "in " + name + ", " + fault.errors().get(0).message());
    }
    if (reading.witness != null) reading.witness.strokes.addAll(strokes);
    Double ribs = fields.optional("rib_spacing", Measure.LENGTH);
    if (!fields.has("thickness")) {
      if (ribs != null) {
        reading.error(
            fields.at("rib_spacing"),
            "'rib_spacing' needs walls; add their 'thickness', or remove it");
      }
      MethodReader.isElastic(reading, fields, "dxf");
      return MethodReader.outlined(reading, fields, new Outlined.Drawing(name, strokes, material));
    }
    double thickness = fields.size("thickness");
    fields.requireSound();
    double shortest = 1e-6 * Stroke.size(strokes).norm();
    List<Wall> walls =
        strokes.stream()
            .filter(stroke -> stroke.from().distance(stroke.to()) >= shortest)
            .map(
                stroke ->
                    new Wall(
                        null,
                        stroke.sweep() == 0
                            ? new Course.Polyline(List.of(stroke.from(), stroke.to()), 0, false)
                            : new Course.Arc(stroke.from(), stroke.middle(), stroke.to()),
                        thickness,
                        thickness,
                        material,
                        false,
                        fields.at("dxf").place()))
            .toList();
    if (walls.isEmpty()) {
      throw reading.abandon(
          fields.at("dxf"),
          "in "
              + name
              + ", the lines are specks beside the space between them; delete the stray ones");
    }
    return MethodReader.applied(
        reading,
        fields,
        new Section.Drawn(
            walls,
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            Section.Idealise.NO,
            ribs,
            null,
            fields.place()));
  }

  private List<Stroke> strokes(String name) {
    Dxf drawing = reading.companions.drawing(name);
    Tracing tracing =
        drawing.trace(
            reading.each(fields.list("dxf_layers"), layer -> reading.text(layer, "dxf_layers")));
    String typed = fields.text("dxf_units");
    Dxf.Unit unit = typed == null ? drawing.unit() : null;
    String whose =
        typed != null
            ? "as 'dxf_units' says"
            : unit != null ? "as its header says" : "the problem's unit, since it names none";
    if (unit == null) {
      UnitSystem units = typed == null ? reading.units : UnitSystem.named(typed);
      if (units == null) {
        throw reading.abandon(
            fields.at("dxf_units"),
            (typed == null ? name + " names no unit" : "there is no unit '" + typed + "'")
                + "; give 'dxf_units' as mm, cm, m, in or ft");
      }
      unit = new Dxf.Unit(units.label(), units.metres());
    }
    double metres = unit.metres();
    Point size = tracing.size().times(metres);
    String overall = reading.length(size.x()) + " by " + reading.length(size.y());
    double longer = Math.max(size.x(), size.y());
    if (longer < 1e-7 || longer > 1e5) {
      throw reading.abandon(
          fields.at("dxf"),
          name + " is " + overall + ", which cannot be solved; check 'dxf_units'");
    }
    reading.notes.add(
        name
            + " is read as "
            + (fields.has("thickness") ? "centre lines" : "an outline")
            + " in "
            + unit.name()
            + ", "
            + whose
            + ", and is "
            + overall
            + " overall. "
            + tracing.account());
    if (typed == null && (longer < SMALLEST || longer > LARGEST)) {
      reading.warn(
          Warning.UNIT_SLIP,
          fields.at("dxf"),
          name
              + " is "
              + overall
              + " when read in "
              + unit.name()
              + ", "
              + whose
              + "; give its real unit as 'dxf_units'");
    }
    for (String doubt : tracing.doubts()) {
      reading.warn(Warning.DXF, fields.at("dxf"), "in " + name + ", " + doubt);
    }
    return tracing.strokes().stream().map(stroke -> stroke.times(metres)).toList();
  }
}
