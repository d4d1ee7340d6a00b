package io.shearflow.input.fields;

import static java.util.Objects.requireNonNull;

import io.shearflow.api.Place;
import io.shearflow.api.ProblemException;
import io.shearflow.input.airfoil.AirfoilFile;
import io.shearflow.input.dxf.Dxf;
import io.shearflow.input.yaml.Decoding;
import io.shearflow.input.yaml.Source;
import io.shearflow.units.Characters;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The files that one problem names, each parsed once. Safe to share between threads. */
public final class Companions {
  private final Path folder;
  private final Map<Path, AirfoilFile> airfoils = new ConcurrentHashMap<>();
  private final Map<Path, Dxf> drawings = new ConcurrentHashMap<>();
  private final Set<Path> sought = ConcurrentHashMap.newKeySet();

  private final boolean confined;

  public Companions(Path folder) {
    this(folder, false);
  }

  private Companions(Path folder, boolean confined) {
    this.folder = folder;
    this.confined = confined;
  }

  /** Refuses any file outside the folder, whether a name or a link leads there. */
  public static Companions within(Path folder) {
    return new Companions(folder, true);
  }

  /** The files that have been looked for so far, found or not. */
  public Set<Path> sought() {
    return Set.copyOf(sought);
  }

  /** For each file, a value that changes when it is saved. */
  public static Map<Path, String> stamps(Set<Path> files) {
    Map<Path, String> stamps = new HashMap<>();
    for (Path path : files) {
      stamps.put(path, path.toFile().lastModified() + " " + path.toFile().length());
    }
    return stamps;
  }

  public AirfoilFile airfoil(String name) {
    return airfoils.computeIfAbsent(
        find(name), file -> AirfoilFile.parse(Source.read(file).text()));
  }

  public Dxf drawing(String name) {
    return drawings.computeIfAbsent(
        find(name),
        file -> {
          try (InputStream in = Files.newInputStream(file)) {
            return new Dxf(Decoding.read(in));
          } catch (IOException failure) {
            throw new ProblemException(Place.START, Source.unreadable(file));
          }
        });
  }

  private Path find(String name) {
    Path path;
    try {
      path = folder.resolve(name.replace('\\', '/'));
      String bare = Characters.withoutJoiners(name);
      if (!bare.equals(name) && !Files.exists(path)) return find(bare);
    } catch (InvalidPathException invalid) {
      throw new ProblemException(Place.START, "this is no file name; check it");
    }
    if (confined && !isInside(path)) {
      throw new ProblemException(
          Place.START,
          "the editor reads only within the problem file's folder; copy this file there, or drop it"
              + " on the page");
    }
    sought.add(path);
    if (!Files.isRegularFile(path)) {
      throw new ProblemException(
          Place.START, Source.unreadable(path) + " (it is looked for beside the problem file)");
    }
    return path;
  }

  /**
   * A missing file is judged by the nearest folder above it, so the answer never tells what exists
   * outside.
   */
  private boolean isInside(Path path) {
    Path absolute = path.toAbsolutePath();
    if (!absolute.normalize().startsWith(folder.toAbsolutePath().normalize())) return false;
    try {
      Path found = absolute;
      while (!Files.exists(found, LinkOption.NOFOLLOW_LINKS)) {
        found = requireNonNull(found.getParent());
      }
      return found.toRealPath().startsWith(folder.toRealPath());
    } catch (IOException brokenLink) {
      return false;
    }
  }
}
