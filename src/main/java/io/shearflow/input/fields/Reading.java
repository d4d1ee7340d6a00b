package io.shearflow.input.fields;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.Place;
import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.Capacity;
import io.shearflow.model.Limits;
import io.shearflow.model.Warning;
import io.shearflow.model.material.Material;
import io.shearflow.numerics.job.Job;
import io.shearflow.units.Expression;
import io.shearflow.units.Measure;
import io.shearflow.units.Quantity;
import io.shearflow.units.QuantityException;
import io.shearflow.units.UnitSystem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a file: its units, parameters and materials, and what has been found wrong so far.
 * A bad value is noted and read as NaN, so that reading goes on and all independent errors are
 * reported at once.
 */
public final class Reading implements Expression.Scope {
  private static final int MOST_ERRORS = 50;

  /** Gives up on one part of the file, whose fault has been noted. */
  public static final class Abandoned extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Abandoned() {
      super(null, null, false, false);
    }
  }

  /** Among the overrides, the name of every section's method. No parameter can have it. */
  public static final String METHOD = "--method";

  public final List<Diagnostic> errors;
  public final List<Diagnostic> warnings = new ArrayList<>();
  final Map<String, String> overrides;
  public final Companions companions;
  public final Map<String, Material> materials;

  /** The materials' own limits. */
  public final List<Limits.Bound> bounds = new ArrayList<>();

  /** What names in the file stood for. */
  public final Set<String> notes = new LinkedHashSet<>();

  public @Nullable UnitSystem units;
  public @Nullable Parameters parameters;

  /** Null unless an editor is reading. */
  public @Nullable Witness witness;

  /** Counts every bad value, reported or not. */
  public int faults;

  private boolean toldOfUnits;

  public Reading(
      Map<String, String> overrides,
      Companions companions,
      List<Diagnostic> errors,
      List<Diagnostic> warnings) {
    this.overrides = overrides;
    this.companions = companions;
    this.errors = new ArrayList<>(errors);
    this.materials = new LinkedHashMap<>();
    this.warnings.addAll(warnings);
  }

  @Override
  public @Nullable UnitSystem units() {
    return units;
  }

  public UnitSystem display() {
    return units == null ? UnitSystem.MM : units;
  }

  @Override
  public Quantity parameter(String name) {
    if (parameters == null) {
      throw new QuantityException(
          "$" + name + " is not defined; add 'parameters: {" + name + ": ...}'");
    }
    return parameters.value(name);
  }

  /** Stops bare lengths being reported, once their cause has been. */
  public void excuseBareLengths() {
    toldOfUnits = true;
  }

  public void error(Yaml at, String message) {
    error(at.place(), message);
  }

  public void error(Place at, String message) {
    faults++;
    errors.add(Diagnostic.error(at, message));
    if (errors.size() >= MOST_ERRORS) throw failure();
  }

  public Abandoned abandon(Yaml at, String message) {
    error(at, message);
    return new Abandoned();
  }

  public void warn(Warning kind, Yaml at, String message) {
    warnings.add(kind.of(message, at.place()));
  }

  /** Reads one part, which is null if it was abandoned. */
  public <T> @Nullable T attempt(Supplier<T> part) {
    try {
      return part.get();
    } catch (Abandoned abandoned) {
      faults++;
      return null;
    }
  }

  /** Reads each item of a list, leaving out those that are abandoned. */
  public <T> List<T> each(List<Yaml> items, Function<Yaml, T> reader) {
    List<T> read = new ArrayList<>(items.size());
    for (Yaml item : items) {
      try {
        read.add(reader.apply(item));
      } catch (Abandoned abandoned) {
        faults++;
      }
    }
    return read;
  }

  public ProblemException failure() {
    Map<String, Diagnostic> distinct = new LinkedHashMap<>();
    for (Diagnostic error : errors) distinct.putIfAbsent(error.describe(""), error);
    List<Diagnostic> sorted = new ArrayList<>(distinct.values());
    sorted.sort(
        Comparator.comparingInt((Diagnostic d) -> d.place().line())
            .thenComparingInt(d -> d.place().column()));
    return new ProblemException(sorted);
  }

  /** A quantity in SI; NaN, with the error noted, if it is bad. */
  public double quantity(Yaml value, String key, Measure measure) {
    Job.check();

    if (!(value instanceof Yaml.Scalar scalar)) {
      error(value, "'" + key + "' takes one value: " + measure.noun());
      return Double.NaN;
    }
    try {
      if (measure == Measure.LENGTH && parameters != null) parameters.noteLength(scalar.text);
      double si = scalar.expression().evaluate(this).as(measure, units);
      if (Math.abs(si) <= Capacity.MAGNITUDE && (si == 0 || Math.abs(si) >= 1e-30)) return si + 0.0;
      error(
          value,
          "'"
              + key
              + "': "
              + scalar.text
              + " is too large, too small or not a real number; check it");
    } catch (QuantityException fault) {
      boolean bare = fault.wantsFileUnit();
      if (bare && toldOfUnits) {
        faults++;
      } else {
        error(value, "'" + key + "': " + fault.reason());
      }
      toldOfUnits |= bare;
    } catch (Abandoned brokenParameter) {
      faults++;
    }
    return Double.NaN;
  }

  public double positive(Yaml value, String key, Measure measure) {
    double si = quantity(value, key, measure);
    if (!(si < 1 / Capacity.MAGNITUDE)) return si;
    error(
        value,
        "'"
            + key
            + "' "
            + (si > 0 ? "is too small to solve; check its unit" : "must be more than zero"));
    return Double.NaN;
  }

  /** Two quantities in brackets. {@code form} shows how. */
  public Point pair(Yaml value, String key, Measure measure, String form) {
    if (value instanceof Yaml.Sequence list && list.items.size() == 2) {
      return new Point(
          quantity(list.items.get(0), key, measure), quantity(list.items.get(1), key, measure));
    }
    boolean tooMany = value instanceof Yaml.Sequence list && list.items.size() > 2;
    error(
        value,
        "'"
            + key
            + "' takes two values, as "
            + form
            + (tooMany
                ? "; inside brackets a comma ends a value, so write decimals with a point"
                : ""));
    return new Point(Double.NaN, Double.NaN);
  }

  public Point point(Yaml value, String key) {
    Point point = pair(value, key, Measure.LENGTH, "[x, y]");
    if (witness != null && !Double.isNaN(point.norm())) witness.points.put(value, point);
    return point;
  }

  public String text(Yaml value, String key) {
    if (value instanceof Yaml.Scalar scalar && !scalar.text.isBlank()) return scalar.plain();

    throw abandon(
        value,
        "'"
            + key
            + "' takes a name or some text"
            + (value instanceof Yaml.Scalar
                ? "; give one, or remove the key"
                : "; put it in quotes if it holds brackets or a colon"));
  }

  public String length(double si) {
    return display().show(si, Measure.LENGTH);
  }

  /** The method that the command line asks for. */
  public @Nullable String method() {
    return overrides.get(METHOD);
  }
}
