package io.shearflow.input.fields;

import io.shearflow.api.Place;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.model.Parameter;
import io.shearflow.units.Characters;
import io.shearflow.units.Expression;
import io.shearflow.units.Measure;
import io.shearflow.units.Quantity;
import io.shearflow.units.QuantityException;
import io.shearflow.units.Spelling;
import io.shearflow.units.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A file's named values. They may be given in terms of each other, in any order. */
public final class Parameters {
  private static final int DEEPEST = 30;

  private final Reading reading;
  private final Map<String, Yaml> typed = new LinkedHashMap<>();
  private final Map<String, Parameter> known = new HashMap<>();
  private final Set<String> broken = new HashSet<>();
  private final Set<String> lengths = ConcurrentHashMap.newKeySet();
  private final Map<String, Double> numbers;
  private final List<String> open = new ArrayList<>();

  /** {@code numbers} replace values, each in the unit that its parameter was written in. */
  public Parameters(Reading reading, Yaml.Mapping map, Map<String, Double> numbers) {
    this.reading = reading;
    this.numbers = numbers;
    for (int i = 0; i < map.size(); i++) {
      String name = Characters.withoutJoiners(map.key(i).text);
      boolean word = !name.isEmpty();
      for (int k = 0; k < name.length(); k++) {
        word &= Character.isLetterOrDigit(name.charAt(k)) || name.charAt(k) == '_';
      }
      if (word) {
        typed.put(name, map.value(i));
      } else {
        reading.error(
            map.key(i),
            "a parameter's name is letters, digits and underscores, with no '$' where it is"
                + " defined; rename it");
      }
    }
  }

  /** In the order typed; the bad ones are reported and left out. */
  public List<Parameter> all() {
    for (String name : reading.overrides.keySet()) {
      if (name.equals(Reading.METHOD)) continue;
      if (!typed.containsKey(name)) {
        reading.error(Place.START, "--set " + name + ": " + unknown(name));
      }
    }
    List<Parameter> all = new ArrayList<>();
    for (String name : typed.keySet()) {
      try {
        all.add(resolve(name));
      } catch (Reading.Abandoned reported) {
        reading.faults++;
      }
    }
    return all;
  }

  /** Those that have been read without fault, in the order typed. */
  public List<Parameter> sound() {
    return typed.keySet().stream().filter(known::containsKey).map(known::get).toList();
  }

  /**
   * Notes that a value is a length, which tells the unit of a bare parameter that is the whole of
   * it.
   */
  void noteLength(String text) {
    if (text.startsWith("$")) lengths.add(Characters.withoutJoiners(text));
  }

  public List<Parameter> labelled(List<Parameter> all) {
    List<Parameter> labelled = new ArrayList<>(all.size());
    for (Parameter p : all) {
      boolean length = p.label().isEmpty() && lengths.contains("$" + p.name());
      labelled.add(
          length
              ? new Parameter(p.name(), p.number(), p.unit(), reading.display().label(), p.place())
              : p);
    }
    return labelled;
  }

  Quantity value(String name) {
    Parameter parameter = resolve(name);
    return parameter.unit().of(parameter.number());
  }

  public String unknown(String name) {
    return "there is no parameter '"
        + name
        + "' under 'parameters'; "
        + Spelling.advice(name, typed.keySet());
  }

  private Parameter resolve(String name) {
    Parameter parameter = known.get(name);
    if (parameter != null) return parameter;
    Yaml value = typed.get(name);
    if (value == null) throw new QuantityException(unknown(name));
    if (broken.contains(name)) throw new Reading.Abandoned();
    if (open.contains(name)) {
      throw new QuantityException(
          "$"
              + name
              + " is defined in terms of itself; give one of "
              + String.join(", ", open)
              + " a value");
    }
    if (open.size() > DEEPEST) {
      throw new QuantityException(
          "parameters wait on each other more than "
              + DEEPEST
              + " deep; define each before it is used");
    }
    open.add(name);
    try {
      parameter = read(name, value);
      known.put(name, parameter);
      return parameter;
    } catch (QuantityException fault) {
      broken.add(name);
      throw reading.abandon(
          value,
          (reading.overrides.containsKey(name) ? "--set " + name : "parameter '" + name + "'")
              + ": "
              + fault.reason());
    } finally {
      open.remove(open.size() - 1);
    }
  }

  private Parameter read(String name, Yaml value) {
    if (!(value instanceof Yaml.Scalar scalar)) {
      throw new QuantityException("give one value, such as 50 or 12 kN*m");
    }
    Expression.Literal written = literal(scalar.expression());
    String override = reading.overrides.get(name);
    if (override != null) written = overridden(written, literal(Expression.parse(override)));
    double number = numbers.getOrDefault(name, written.number());
    if (!Double.isFinite(number)) {
      throw new QuantityException("this is too large, or not a real number; check it");
    }
    return new Parameter(name, number, written.unit(), written.unit().label(), value.place());
  }

  /**
   * A bare override is in the unit that the parameter was written in, unless it could as well be in
   * the file's.
   */
  private Expression.Literal overridden(Expression.Literal written, Expression.Literal override) {
    Unit unit = written.unit();
    if (!override.unit().dimension().isNone() || unit.dimension().isNone()) return override;
    Measure measure = Measure.of(unit.dimension());
    if (measure != null
        && unit.dimension().mayBeBare()
        && Math.abs(reading.display().display(measure).factor() / unit.factor() - 1) > 1e-9) {
      throw new QuantityException(
          "a bare number could be in " + unit.label() + " or in the file's unit; give its unit");
    }
    return new Expression.Literal(override.number() * override.unit().factor(), unit);
  }

  private Expression.Literal literal(Expression expression) {
    if (expression instanceof Expression.Literal literal) return literal;
    Quantity value = expression.evaluate(reading);
    Measure measure = Measure.of(value.dimension());
    Unit unit =
        measure == null ? new Unit("SI", 1, value.dimension()) : reading.display().display(measure);
    return new Expression.Literal(unit.count(value.value()), unit);
  }
}
