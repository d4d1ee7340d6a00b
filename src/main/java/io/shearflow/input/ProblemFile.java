package io.shearflow.input;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Diagnostic;
import io.shearflow.api.Place;
import io.shearflow.api.ProblemException;
import io.shearflow.model.Parameter;
import io.shearflow.model.Problem;
import io.shearflow.model.Template;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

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
  private final Map<Path, AirfoilFile> airfoils = new ConcurrentHashMap<>();
  private final Set<Path> companions = ConcurrentHashMap.newKeySet();

  /** {@code overrides} replace parameters' values, and are written as the file would write them. */
  public ProblemFile(Source source, Map<String, String> overrides) {
    this.source = source;
    this.overrides = new TreeMap<>(overrides);
    root = YamlText.parse(source.text(), syntaxErrors);
    int garbled = Decoding.garbledAt(source.text());
    warnings =
        garbled < 0
            ? List.of()
            : List.of(
                new Diagnostic(
                    "encoding",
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
    return ProblemReader.read(new Reading(this, syntaxErrors), root, numbers);
  }

  @Override
  public Parameter parameter(String name) {
    return ProblemReader.parameter(new Reading(this, syntaxErrors), root, name);
  }

  List<Diagnostic> warnings() {
    return warnings;
  }

  public Source source() {
    return source;
  }

  public Map<String, String> overrides() {
    return Collections.unmodifiableMap(overrides);
  }

  /** The other files that reading has looked for so far. */
  public Set<Path> companions() {
    return Set.copyOf(companions);
  }

  AirfoilFile airfoil(String name) {
    Path path;
    try {
      path = source.folder().resolve(name.replace('\\', '/'));
    } catch (InvalidPathException invalid) {
      throw new ProblemException(Place.START, "this is no file name; check it");
    }
    companions.add(path);
    return airfoils.computeIfAbsent(
        path,
        file -> {
          if (!Files.isRegularFile(file)) {
            throw new ProblemException(
                Place.START,
                Source.unreadable(file) + " (it is looked for beside the problem file)");
          }
          return AirfoilFile.parse(Source.read(file).text());
        });
  }
}
