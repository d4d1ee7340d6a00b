package io.shearflow.input;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.ProblemException;
import io.shearflow.input.dxf.Dxf;
import io.shearflow.input.fields.Companions;
import io.shearflow.input.fields.Parameters;
import io.shearflow.input.fields.Reading;
import io.shearflow.input.fields.Witness;
import io.shearflow.input.yaml.Decoding;
import io.shearflow.input.yaml.Source;
import io.shearflow.input.yaml.Yaml;
import io.shearflow.input.yaml.YamlText;
import io.shearflow.model.Parameter;
import io.shearflow.model.Problem;
import io.shearflow.model.Template;
import io.shearflow.model.Warning;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A parsed problem file, from which the problem can be read again and again with other parameter
 * values.
 */
public final class ProblemFile implements Template {
  private final Source source;
  private final Map<String, String> overrides;
  private final List<Diagnostic> syntaxErrors = new ArrayList<>();
  private final Yaml root;
  private final List<Diagnostic> warnings;
  private final Companions companions;

  /** {@code overrides} replace parameters' values, and are written as the file would write them. */
  public ProblemFile(Source source, Map<String, String> overrides) {
    this(source, overrides, new Companions(source.folder()));
  }

  public ProblemFile(Source source, Map<String, String> overrides, Companions companions) {
    this.source = source;
    this.overrides = new TreeMap<>(overrides);
    this.companions = companions;
    root = parse(source.text());
    int garbled = Decoding.garbledAt(source.text());
    warnings =
        garbled < 0
            ? List.of()
            : List.of(
                Warning.ENCODING.of(
                    "this text seems to be in a code page other than Windows-1252, so names and"
                        + " titles may be garbled; save the file as UTF-8",
                    YamlText.placeOf(source.text(), garbled)));
  }

  /** The JSON Schema of problem files. */
  public static String schema() {
    try (InputStream in = requireNonNull(ProblemFile.class.getResourceAsStream("schema.json"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public Problem read() {
    return with(Map.of());
  }

  @Override
  public Problem with(Map<String, Double> numbers) {
    return ProblemReader.read(reading(), root, numbers);
  }

  @Override
  public Parameter parameter(String name) {
    return ProblemReader.parameter(reading(), root, name);
  }

  public Typed typed() {
    Reading reading = reading();
    Witness witness = new Witness();
    reading.witness = witness;
    Problem problem = null;
    List<Diagnostic> errors = List.of();
    try {
      problem = ProblemReader.read(reading, root, Map.of());
    } catch (ProblemException refused) {
      errors = refused.errors();
    }
    Parameters parameters = reading.parameters;
    return new Typed(
        root,
        reading.display(),
        parameters == null ? List.of() : parameters.labelled(parameters.sound()),
        witness,
        problem,
        errors);
  }

  private Reading reading() {
    return new Reading(overrides, companions, syntaxErrors, warnings);
  }

  public Source source() {
    return source;
  }

  public Map<String, String> overrides() {
    return Collections.unmodifiableMap(overrides);
  }

  /** The other files that reading has looked for so far. */
  public Set<Path> companions() {
    return companions.sought();
  }

  /** A problem file, or for a drawing the problem that names it and nothing else. */
  public static Source open(Path file) {
    String name = String.valueOf(file.getFileName());
    if (!name.toLowerCase(Locale.ROOT).endsWith(".dxf") || !Files.isRegularFile(file)) {
      return Source.read(file);
    }
    Path folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));

    return Source.of(
        file.toString(),
        "units: "
            + unitsFor(new Companions(folder).drawing(name))
            + "\nsection: {dxf: '"
            + name.replace("'", "''")
            + "'}\n",
        folder);
  }

  /** The 'units' of a problem that is made for a drawing. */
  public static String unitsFor(Dxf drawing) {
    Dxf.Unit unit = drawing.unit();
    return unit != null && unit.name().equals("in") ? "in" : "mm";
  }

  private Yaml parse(String text) {
    try {
      return YamlText.parse(text, syntaxErrors);
    } catch (ProblemException invalid) {
      Matcher bare =
          Pattern.compile("(?m)^[^#\n]*layup: *(\\[[^\n\"'{]*\\] *[\\w$₀-₉])").matcher(text);
      if (!text.contains("layup") || !bare.find()) throw invalid;
      throw new ProblemException(
          YamlText.placeOf(text, bare.start(1)),
          "a layup with anything after its bracket is text; put it in quotes, as \"[0/±45/90]s\"");
    }
  }
}
