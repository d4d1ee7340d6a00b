package io.shearflow.report;

import io.shearflow.report.document.Block;
import io.shearflow.report.document.Document;
import io.shearflow.report.document.Html;
import io.shearflow.report.document.Latex;
import io.shearflow.report.document.Pdf;
import io.shearflow.report.document.Png;
import io.shearflow.report.document.Svg;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes reports and figures: each file whole or not at all, and never over an input. */
public final class ReportFiles {

  private final Collection<Path> inputs;

  public ReportFiles(Collection<Path> inputs) {
    this.inputs = List.copyOf(inputs);
  }

  /** In the format that the target's extension names. */
  public void write(Document document, Path target) throws IOException {
    String name = String.valueOf(target.getFileName());
    Map<Path, byte[]> files = new LinkedHashMap<>();
    files.put(
        target,
        switch (format(target)) {
          case HTML -> Html.of(document).getBytes(StandardCharsets.UTF_8);
          case PDF -> Pdf.of(document);
          case SVG, PNG -> picture(document.main(), format(target));
          case TEX -> {
            Latex latex = new Latex(document, safe(name.substring(0, name.lastIndexOf('.'))));
            latex.figures().forEach((file, bytes) -> files.put(target.resolveSibling(file), bytes));
            yield latex.source().getBytes(StandardCharsets.UTF_8);
          }
        });
    save(files);
  }

  /** One figure, as SVG, PNG or PDF. */
  public void write(Block.Figure figure, Path target) throws IOException {
    save(Map.of(target, picture(figure, format(target))));
  }

  /** Every figure, as SVG and as PNG. */
  public void writeFigures(Document document, Path folder, String stem) throws IOException {
    Map<Path, byte[]> files = new LinkedHashMap<>();
    for (Block.Figure figure : document.figures()) {
      for (Format format : List.of(Format.SVG, Format.PNG)) {
        files.put(
            folder.resolve(stem + "-" + figure.name() + "." + format.extension()),
            picture(figure, format));
      }
    }
    save(files);
  }

  private static Format format(Path target) {
    String name = String.valueOf(target.getFileName());
    Format format = name.contains(".") ? Format.of(name) : null;
    if (format == null) {
      throw new IllegalArgumentException(target + " must end in .html, .pdf, .tex, .svg or .png");
    }
    return format;
  }

  private static byte[] picture(Block.Figure figure, Format format) throws IOException {
    return format == Format.PNG
        ? Png.of(figure.picture())
        : format == Format.PDF
            ? Pdf.of(figure.picture())
            : Svg.file(figure).getBytes(StandardCharsets.UTF_8);
  }

  /**
   * A name that LaTeX can take as it is. One that had to change is tagged, so that two such names
   * stay apart.
   */
  private static String safe(String stem) {
    return stem.matches("[A-Za-z0-9_-]+")
        ? stem
        : stem.replaceAll("[^A-Za-z0-9]", "-") + "-" + Integer.toHexString(stem.hashCode());
  }

  private void save(Map<Path, byte[]> files) throws IOException {
    for (Path target : files.keySet()) {
      if (Files.isDirectory(target)) {
        throw new FileSystemException(target.toString(), null, "it is a folder");
      }
      for (Path input : inputs) {
        if (Files.exists(target) && Files.exists(input) && Files.isSameFile(target, input)) {
          throw new FileSystemException(
              target.toString(), null, "it is an input, which is never written over");
        }
      }
    }
    WholeFiles.write(files);
  }
}
