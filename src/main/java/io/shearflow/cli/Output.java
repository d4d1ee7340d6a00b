package io.shearflow.cli;

import io.shearflow.input.ProblemFile;
import io.shearflow.report.Detail;
import io.shearflow.report.Format;
import io.shearflow.report.Origin;
import io.shearflow.report.ReportFiles;
import io.shearflow.report.WholeFiles;
import io.shearflow.report.document.Document;
import io.shearflow.report.document.Typesetter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Where reports go, and the writing of them. */
final class Output {
  private final Console console;
  private final Request request;
  private final @Nullable Path file;
  private final Path folder;
  private final Format format;

  Output(Console console, Request request, int reports) {
    this.console = console;
    this.request = request;
    String given = Objects.requireNonNullElse(request.value("--output"), "reports");
    Path path = Request.path(given);
    String name = String.valueOf(path.getFileName());
    boolean isFolder = given.endsWith("/") || Files.isDirectory(path) || !name.contains(".");
    String asked = request.value("--format");
    Format named = isFolder ? Format.of(asked == null ? "html" : asked) : Format.of(name);
    if (named == null) {
      throw new Usage(
          (isFolder
              ? "--format takes html, pdf, tex, svg or png"
              : "-o "
                  + given
                  + " names no format; end it in .html, .pdf, .tex, .svg or .png, or in / for a"
                  + " folder"));
    }
    if (asked != null && Format.of(asked) != named) {
      throw new Usage("-o and --format name different formats; remove one");
    }
    if (!isFolder && reports > 1) {
      throw new Usage(
          "several reports cannot share one file; name a folder, as in '-o reports --format "
              + named.extension()
              + "'");
    }
    format = named;
    file = isFolder ? null : path;
    folder = path;
    prepare(format == Format.HTML || format == Format.PDF);
  }

  /**
   * Readies Java to draw with no system fonts, and starts loading the typesetter while the problem
   * is solved.
   */
  static void prepare(boolean equations) {
    if (System.getProperty("sun.awt.fontconfig") == null
        && System.getProperty("os.name", "").contains("Linux")) {
      try {
        // Java fails to load even a bundled font if it finds no system font, unless it is given a
        // configuration.
        Path config =
            Path.of(
                System.getProperty("java.io.tmpdir"),
                "shearflow-" + Long.toHexString(new Random().nextLong()) + ".properties");
        Files.writeString(
            config, "version=1\nsequence.allfonts=default\n", StandardOpenOption.CREATE_NEW);
        config.toFile().deleteOnExit();
        System.setProperty("sun.awt.fontconfig", config.toString());
      } catch (IOException failure) {
        throw new Usage(
            "drawing needs a temporary folder that can be written"
                + (Console.isDiskFull(failure) ? ", and its disk is full" : "")
                + "; name one with"
                + " SHEARFLOW_JAVA_OPTS=-Djava.io.tmpdir=FOLDER");
      }
    }
    if (!equations) return;
    Thread loader = new Thread(Typesetter::warmUp);
    loader.setDaemon(true);
    // Whatever fails here fails again, and is reported, when the report is written.
    loader.setUncaughtExceptionHandler((thread, fault) -> {});
    loader.start();
  }

  /** {@code stem} names the report when it goes into a folder. */
  int write(Function<Detail, Document> report, String stem, List<ProblemFile> read) {
    Path target = file == null ? folder.resolve(stem + "." + format.extension()) : file;
    String figures = request.value("--figures");
    return save(
        console,
        request,
        read,
        target,
        files -> {
          files.write(report.apply(request.detail()), target);
          if (figures != null) {
            files.writeFigures(report.apply(new Detail(false, true)), Request.path(figures), stem);
          }
        });
  }

  /** Some writing that may fail. */
  interface Saving {
    void to(ReportFiles files) throws IOException;
  }

  static int save(
      Console console, Request request, List<ProblemFile> read, Path target, Saving saving) {
    List<Path> inputs = new ArrayList<>();
    for (String name : request.files()) inputs.add(Request.path(name));
    for (ProblemFile each : read) inputs.addAll(each.companions());
    try {
      saving.to(new ReportFiles(inputs));
      console.tell("Wrote " + target);
      return Status.DONE;
    } catch (IOException failure) {
      if (Console.isDiskFull(failure)) {
        console.tell(
            target
                + ": cannot be written (the disk is full); free some space, or name another place");
        return Status.BAD_INPUT;
      }

      console.tell(
          target + ": cannot be written (" + WholeFiles.reason(failure) + "); name another place");
      return Status.BAD_INPUT;
    }
  }

  /**
   * A name for each input that no other has, whatever the letter case: its own, or else with its
   * folder's or a number.
   */
  static List<String> stems(List<String> files) {
    List<String> plain =
        files.stream()
            .map(name -> name.equals("-") ? "stdin" : Origin.of(name, "", Map.of()).stem())
            .toList();
    Set<String> taken = new HashSet<>();
    List<String> stems = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      String stem = plain.get(i);
      Path parent = Request.path(files.get(i)).toAbsolutePath().normalize().getParent();
      if (plain.stream().filter(plain.get(i)::equalsIgnoreCase).count() > 1
          && parent != null
          && parent.getFileName() != null) {
        stem = parent.getFileName() + "-" + stem;
      }
      String unique = stem;
      for (int copy = 2; !taken.add(unique.toLowerCase(Locale.ROOT)); copy++) {
        unique = stem + "-" + copy;
      }
      stems.add(unique);
    }
    return stems;
  }
}
