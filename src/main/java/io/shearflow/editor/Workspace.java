package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.shearflow.api.Place;
import io.shearflow.api.ProblemException;
import io.shearflow.input.Examples;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.fields.Companions;
import io.shearflow.input.yaml.Decoding;
import io.shearflow.input.yaml.Source;
import io.shearflow.report.WholeFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The one file that is edited, and its folder: all that the editor reads or writes. */
public final class Workspace {
  /** The version of a file that is not there. */
  static final String ABSENT = "none";

  /** The text on disk, with one kind of line end. {@code version} differs whenever the bytes do. */
  record Snapshot(String text, String version) {}

  public final Path file;

  /** What the page shows while the file is not there. */
  final String start;

  private final Path folder;

  private Workspace(Path file, String start) {
    this.file = file.toAbsolutePath();
    this.start = start;
    folder = requireNonNull(this.file.getParent());
  }

  /** Starts from the first example, under a name that no file in the folder has. */
  public static Workspace unnamed(Path folder) throws IOException {
    return new Workspace(
        free(folder, "section", ".yaml", path -> false), Examples.text(Examples.NAMES.get(0)));
  }

  /** A drawing or an airfoil file is never edited: it starts a new problem beside it. */
  public static Workspace of(Path given) throws IOException {
    Path file = given.toAbsolutePath();
    Path folder = file.getParent();
    String name = String.valueOf(file.getFileName());
    boolean companion = name.toLowerCase(Locale.ROOT).matches(".*\\.(dxf|dat)");
    if (folder == null
        || !Files.isDirectory(folder)
        || ((companion || Files.exists(file))
            && !(Files.isRegularFile(file) && Files.isReadable(file)))) {
      throw new ProblemException(
          Place.START,
          folder != null && !Files.isDirectory(folder)
              ? "its folder does not exist; make it first, or check the name"
              : Source.unreadable(file));
    }
    if (companion) {
      return new Workspace(
          free(folder, stem(name), ".yaml", path -> false), Starts.naming(name, bytes(file), ""));
    }
    Workspace workspace = new Workspace(file, Starts.BLANK);
    workspace.read();
    return workspace;
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  private static String stem(String name) {
    return name.replaceFirst("\\.[^.]*$", "");
  }

  /** The first of name, name-2 and so on that is not taken, or that may be used again. */
  private static Path free(Path folder, String stem, String extension, Predicate<Path> reusable) {
    for (int copy = 1; ; copy++) {
      Path path = folder.resolve(stem + (copy == 1 ? "" : "-" + copy) + extension);
      if (!Files.exists(path, LinkOption.NOFOLLOW_LINKS) || reusable.test(path)) return path;
    }
  }

  /** A text, read as if it were this file, with no way out of the folder. */
  ProblemFile problem(String text) {
    return new ProblemFile(Source.of(name(), text, folder), Map.of(), Companions.within(folder));
  }

  private static byte[] bytes(Path path) throws IOException {
    try (InputStream in = Files.newInputStream(path)) {
      return Decoding.read(in);
    }
  }

  static String text(byte[] bytes) {
    return Decoding.decode(bytes).replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n");
  }

  Snapshot read() throws IOException {
    if (!Files.exists(file)) return new Snapshot("", ABSENT);
    byte[] bytes = bytes(file);
    return new Snapshot(text(bytes), version(bytes));
  }

  /**
   * Gives the new version; or null, with nothing written, if the file on disk is not the {@code
   * expected} one.
   */
  synchronized @Nullable String save(String text, String expected) throws IOException {
    byte[] old = Files.exists(file) ? bytes(file) : null;
    if (!expected.equals(old == null ? ABSENT : version(old))) return null;
    // Moving a new file into place would pass over the old one's permissions.
    if (old != null && !Files.isWritable(file)) throw new AccessDeniedException(file.toString());
    byte[] bytes = old == null ? text.getBytes(UTF_8) : encodedLike(old, text);
    WholeFiles.write(Map.of(file, bytes));
    return version(bytes);
  }

  /** With the old file's line ends, and its encoding if that can hold the text. */
  private static byte[] encodedLike(byte[] old, String text) {
    String before = Decoding.decode(old).replaceFirst("^\uFEFF", "");
    String after = before.contains("\r\n") ? text.replace("\n", "\r\n") : text;
    for (String name : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252")) {
      Charset charset = Charset.forName(name);
      for (String mark : List.of("", "\uFEFF")) {
        if (Arrays.equals((mark + before).getBytes(charset), old)
            && charset.newEncoder().canEncode(mark + after)) {
          return (mark + after).getBytes(charset);
        }
      }
    }
    return after.getBytes(UTF_8);
  }

  private static String version(byte[] bytes) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  /**
   * Gives the text that a dropped file leads to. A drawing or an airfoil is copied into the folder
   * once it has been read as one, and never over another file.
   */
  synchronized String drop(String dropped, byte[] bytes, String text) throws IOException {
    String name =
        dropped
            .replaceFirst("(?s).*[/\\\\]", "")
            .replaceAll("[^\\p{L}\\p{N} ._()+-]", "_")
            .replaceFirst("^[. -]+", "");
    String extension = name.substring(stem(name).length()).toLowerCase(Locale.ROOT);
    if (extension.matches("\\.(ya?ml|json)")) return text(bytes);
    String stem =
        stem(name).isEmpty() ? "dropped" : Normalizer.normalize(stem(name), Normalizer.Form.NFKC);
    Path path =
        free(
            folder,
            stem,
            extension.matches("\\.(dxf|txt|csv)") ? extension : ".dat",
            taken -> holds(taken, bytes));
    String next = Starts.naming(String.valueOf(path.getFileName()), bytes, text);
    if (!Files.exists(path)) WholeFiles.write(Map.of(path, bytes));
    return next;
  }

  private static boolean holds(Path path, byte[] bytes) {
    try {
      return Files.isRegularFile(path, LinkOption.NOFOLLOW_LINKS)
          && Files.size(path) == bytes.length
          && Arrays.equals(bytes(path), bytes);
    } catch (IOException unreadable) {
      return false;
    }
  }
}
