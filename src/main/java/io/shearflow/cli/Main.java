package io.shearflow.cli;

import io.shearflow.input.Examples;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.material.Catalogue;
import io.shearflow.report.page.Terminal;
import io.shearflow.units.Spelling;
import io.shearflow.units.UnitSystem;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** The command line's entry point. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    Console console =
        new Console(
            System.in,
            new FileOutputStream(FileDescriptor.out),
            new FileOutputStream(FileDescriptor.err),
            args.length > 0 && args[0].equals("sweep") && Console.isTerminal());
    if (args.length > 0 && args[0].equals("sweep")) {
      Runtime.getRuntime().addShutdownHook(new Thread(console::stopRows));
    }
    System.exit(run(console, args));
  }

  /** Runs a command and gives its exit status. Nothing is thrown. */
  static int run(Console console, String... args) {
    try {
      return dispatch(console, args);
    } catch (Usage usage) {
      console.tell("shearflow: " + usage.getMessage());
      return Status.BAD_INPUT;
    } catch (IOException failure) {
      // The reader of a pipe has seen enough, as with "| head".
      if (String.valueOf(failure.getMessage()).contains("Broken pipe")) return Status.DONE;
      console.tell(
          "shearflow: the output cannot be written ("
              + (Console.isDiskFull(failure)
                  ? "the disk is full); free some space, or send it elsewhere"
                  : failure.getMessage() + "); check the disk and the folder"));
      return Status.BAD_INPUT;
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      return Status.DONE;
    } catch (RuntimeException | Error fault) {
      return console.fault("shearflow", fault);
    }
  }

  private static int dispatch(Console console, String[] args)
      throws IOException, InterruptedException {
    Request request = Arguments.parse(args, console);
    int status =
        request == null
            ? Status.DONE
            : switch (request.command()) {
              case "analyze" -> new AnalyzeCommand(console, request).run();
              case "report" -> new ReportCommand(console, request).run();
              case "edit" -> EditCommand.run(console, request);
              case "size" -> StudyCommands.size(console, request);
              case "compare" -> StudyCommands.compare(console, request);
              case "sweep" -> new SweepCommand(console, request).run();
              case "materials" -> console.print(materials());
              case "new" -> console.print(example(request.files()));
              case "schema" -> console.print(ProblemFile.schema());
              default -> console.print(Arguments.completion());
            };
    console.out.flush();
    return status;
  }

  private static String materials() {
    Terminal out = new Terminal(UnitSystem.MM, false);
    for (Catalogue.Entry entry : Catalogue.entries()) {
      out.line(String.join(", ", entry.aliases()) + ": " + entry.what());
      out.wrapped(entry.values(out.units));
      out.wrapped(entry.source());
    }
    out.line("");
    out.line(
        "Write 'material: 6061-T6', or change a value with 'material: {base: 6061-T6, G: 26.9"
            + " GPa}'.");
    return out.text();
  }

  private static String example(List<String> asked) throws IOException {
    if (!asked.isEmpty()) {
      String name = asked.get(0).replaceFirst("\\.ya?ml$", "");
      if (!Examples.NAMES.contains(name)) {
        throw new Usage(
            "there is no example '" + name + "'; " + Spelling.advice(name, Examples.NAMES));
      }
      return Examples.text(name);
    }
    StringBuilder list = new StringBuilder();
    for (String name : Examples.NAMES) {
      list.append(name + " ".repeat(21 - name.length()) + Examples.summary(name) + "\n");
    }
    return list + "\nStart from one with: shearflow new wing-box > box.yaml\n";
  }
}
