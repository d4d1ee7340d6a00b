package io.shearflow.cli;

import io.shearflow.input.Examples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    System.setProperty("java.awt.headless", "true");
    Path folder = Files.createTempDirectory("shearflow");
    try {
      String html = folder.resolve("report.html").toString();
      for (String example :
          List.of("three-cell-wing", "wing-box", "fixed-shaft", "bending-and-torsion")) {
        run(example, "report", "-", "-o", html);
      }
      for (String example :
          List.of(
              "keyed-shaft",
              "rolled-channel",
              "three-cell-wing",
              "airfoil",
              "drive-shaft",
              "wing-under-lift",
              "crane-beam")) {
        run(example, "analyze", "-", "--json");
      }
      run("wing-box", "analyze", "-", "--check", "--units", "mm");
      run("three-cell-wing", "analyze", "-");
      run("wing-under-lift", "analyze", "-");
      run("rolled-channel", "analyze", "-");
      run("wing-box", "--help");
      run("wing-box", "report", "-", "-o", folder.resolve("report.pdf").toString());
      run("box-sweep", "sweep", "-", "--vary", "t=1:2:1");
      run("size-shaft", "size", "-", "--for", "d");
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) Files.delete(file);
      }
      Files.delete(folder);
    }
  }

  private static void run(String example, String... args) throws IOException {
    InputStream in =
        new ByteArrayInputStream(Examples.text(example).getBytes(StandardCharsets.UTF_8));
    Main.run(
        new Console(in, OutputStream.nullOutputStream(), OutputStream.nullOutputStream(), false),
        args);
  }
}
