package io.shearflow.cli;

import io.shearflow.input.Examples;
import io.shearflow.report.Format;
import io.shearflow.report.Version;
import java.io.File;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** The commands, their options and their help, declared to picocli. */
final class Arguments {
  private static final List<String> COMMANDS =
      List.of(
          "edit",
          "analyze",
          "report",
          "size",
          "sweep",
          "compare",
          "new",
          "materials",
          "schema",
          "completion");

  private Arguments() {}

  /** Null if the command line only asked for help or the version, which has then been printed. */
  static @Nullable Request parse(String[] args, Console console) throws IOException {
    ParseResult parsed;
    try {
      parsed =
          commandLine(args.length > 0 && COMMANDS.contains(args[0]) ? List.of(args[0]) : COMMANDS)
              .parseArgs(args);
    } catch (CommandLine.ParameterException wrong) {
      List<String> near =
          wrong instanceof CommandLine.UnmatchedArgumentException unmatched
              ? unmatched.getSuggestions()
              : List.of();
      throw new Usage(
          wrong.getMessage()
              + "; "
              + (near.isEmpty() ? "" : "did you mean '" + near.get(0) + "'? If not, ")
              + "see '"
              + wrong.getCommandLine().getCommandSpec().qualifiedName()
              + " --help'");
    }
    ParseResult command = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
    if (parsed.isVersionHelpRequested()) {
      console.print("shearflow " + Version.get() + "\n");
      return null;
    }
    if (parsed.isUsageHelpRequested()
        || command.isUsageHelpRequested()
        || !parsed.hasSubcommand()) {
      console.print(command.commandSpec().commandLine().getUsageMessage(CommandLine.Help.Ansi.OFF));
      if (args.length > 0) return null;
      console.out.flush();
      throw new Usage("name a command, as in 'shearflow new wing-box'");
    }
    Map<String, List<String>> options = new HashMap<>();
    for (OptionSpec option : command.matchedOptions()) {
      options.put(option.longestName(), option.stringValues());
    }
    return new Request(
        command.commandSpec().name(),
        command.hasMatchedPositional(0) ? command.matchedPositional(0).stringValues() : List.of(),
        options);
  }

  static String completion() {
    return AutoComplete.bash("shearflow", commandLine(COMMANDS));
  }

  /** Declaring a command takes picocli time, so a run declares only the one that it names. */
  private static CommandLine commandLine(List<String> commands) {
    // Unless told, picocli searches for Groovy, and for types that no option has.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    CommandSpec root =
        command(
            "shearflow",
            "Torsion and shear flow of thin-walled sections, bars, shafts and beams.",
            "edit box.yaml",
            "new wing-box > box.yaml",
            "analyze box.yaml",
            "report box.yaml -o box.pdf",
            "report --help");
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    root.usageMessage()
        .exitCodeListHeading("%nExit status:%n")
        .exitCodeList(
            CommandLine.Model.UsageMessageSpec.keyValuesMap(
                "0:done",
                "1:a limit is exceeded or not judged (with --check)",
                "2:bad input or usage",
                "3:an internal fault"));
    for (String name : commands) root.addSubcommand(name, declare(name));
    return new CommandLine(root).setExpandAtFiles(false).setUsageHelpWidth(96);
  }

  private static CommandSpec declare(String name) {
    return switch (name) {
      case "edit" -> edit();
      case "analyze" -> analyze();
      case "report" -> report();
      case "size" -> size();
      case "sweep" -> sweep();
      case "compare" -> compare();
      case "new" -> example();
      case "materials" ->
          command("materials", "List the built-in materials, with their sources.", "materials");
      case "schema" ->
          command(
              "schema",
              "Print the JSON Schema of problem files, for editors.",
              "schema > shearflow.schema.json");
      case "completion" ->
          command(
              "completion",
              "Print a completion script for bash and zsh.",
              "completion > ~/.shearflow-completion");
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static CommandSpec edit() {
    return command(
            "edit",
            "Type or draw a problem in the browser, and see it solved as it changes.",
            "edit",
            "edit box.yaml",
            "edit box.yaml --no-open --port 8080")
        .addPositional(
            PositionalParamSpec.builder()
                .arity("0..1")
                .paramLabel("FILE")
                .type(File.class)
                .description(
                    "A problem file, new or old; or a .dxf or .dat file to start one from.")
                .build())
        .addOption(flag("--no-open", "Print the address, and start no browser."))
        .addOption(
            option("N", "Listen on this port of 127.0.0.1; any free one unless given.", "--port")
                .build());
  }

  private static CommandSpec analyze() {
    return solving(
            "analyze",
            "1..*",
            "Print a summary of each problem's results.",
            "analyze box.yaml",
            "analyze --json --set t=2.5 box.yaml",
            "analyze --check *.yaml")
        .aliases("analyse")
        .addOption(json())
        .addOption(full())
        .addOption(flag("--csv", "Print the table of walls, segments or stations, in SI."))
        .addOption(check());
  }

  private static CommandSpec report() {
    return reporting(
            solving(
                "report",
                "1..*",
                "Write a worked report, by default to reports/NAME.html.",
                "report box.yaml",
                "report box.yaml -o box.pdf --brief",
                "report *.yaml -o out --format pdf",
                "report box.yaml --watch"))
        .addOption(
            option("EXT", "Format when -o names a folder: html, pdf, tex, svg or png.", "--format")
                .completionCandidates(
                    Arrays.stream(Format.values()).map(Format::extension).toList())
                .build())
        .addOption(flag("--watch", "Write the report again on every save."))
        .addOption(check())
        .addOption(json());
  }

  private static CommandSpec size() {
    return reporting(
            solving(
                "size",
                "1",
                "Find the parameter values that just meet the limits.",
                "size shaft.yaml --for d",
                "size tube.yaml --for D,d -o sizing.pdf"))
        .addOption(
            option("NAME[,NAME]", "One parameter, or two against two limits.", "--for")
                .required(true)
                .build())
        .addOption(check())
        .addOption(json());
  }

  private static CommandSpec sweep() {
    return solving(
            "sweep",
            "1",
            "Print a CSV row for every combination of parameter values.",
            "sweep box.yaml --vary t=1:5:0.5",
            "sweep box.yaml --vary h=80:160:5 --vary t=1:3:0.1 --plot map.svg")
        .addOption(
            option(
                    "NAME=FROM:TO:STEP",
                    "A range, with both ends included. The last one runs fastest.",
                    "--vary")
                .type(String[].class)
                .required(true)
                .build())
        .addOption(
            option(
                    "FILE",
                    "Chart a result against one or two parameters (.svg, .png or .pdf).",
                    "--plot")
                .type(File.class)
                .build())
        .addOption(
            option("RESULT", "The column to chart; max_shear_stress unless given.", "--result")
                .build());
  }

  private static CommandSpec compare() {
    return reporting(
            solving(
                "compare",
                "2..*",
                "Set designs side by side, as ratios to the first.",
                "compare solid.yaml hollow.yaml"))
        .addOption(json());
  }

  private static CommandSpec example() {
    return command(
            "new",
            "Print a commented example; with no name, list them.",
            "new",
            "new wing-box > box.yaml")
        .addPositional(
            PositionalParamSpec.builder()
                .arity("0..1")
                .paramLabel("EXAMPLE")
                .type(String.class)
                .completionCandidates(Examples.NAMES)
                .description("Its name.")
                .build());
  }

  private static CommandSpec command(String name, String description, String... examples) {
    CommandSpec spec =
        CommandSpec.create()
            .name(name)
            .addOption(
                OptionSpec.builder("-h", "--help")
                    .usageHelp(true)
                    .description("Show this help.")
                    .build());
    String[] footer = new String[examples.length];
    for (int i = 0; i < footer.length; i++) footer[i] = "  shearflow " + examples[i];
    spec.usageMessage()
        .description(description)
        .sortOptions(false)
        .footerHeading("%nExamples:%n")
        .footer(footer);
    return spec;
  }

  private static CommandSpec solving(
      String name, String files, String description, String... examples) {
    return command(name, description, examples)
        .addPositional(
            PositionalParamSpec.builder()
                .arity(files)
                .required(true)
                .index(files.equals("1") ? "0" : "0..*")
                .paramLabel("FILE")
                .type(files.equals("1") ? File.class : File[].class)
                .description("A problem file; - reads standard input.")
                .build())
        .addOption(
            option("NAME=VALUE", "Override a parameter.", "--set").type(String[].class).build())
        .addOption(
            option(
                    "NAME",
                    "Solve every section by elasticity, on its real outline, or by thin_wall"
                        + " theory.",
                    "--method")
                .completionCandidates(List.of("elasticity", "thin_wall"))
                .build())
        .addOption(
            option(
                    "UNIT",
                    "Show results in mm, cm, m, in or ft, and the units that go with it.",
                    "--units")
                .completionCandidates(List.of("mm", "cm", "m", "in", "ft"))
                .build());
  }

  private static CommandSpec reporting(CommandSpec spec) {
    return spec.addOption(
            option(
                    "PATH",
                    "Write the report here. It may end in .html, .pdf, .tex, .svg or .png (the last"
                        + " two: the main figure alone), or name a folder.",
                    "-o",
                    "--output")
                .type(File.class)
                .build())
        .addOption(flag("--brief", "Leave the working out of the report."))
        .addOption(full())
        .addOption(
            option("FOLDER", "Also write every figure there, as SVG and PNG.", "--figures")
                .type(File.class)
                .build());
  }

  private static OptionSpec json() {
    return flag("--json", "Print the result object, in SI, in place of the summary.");
  }

  private static OptionSpec check() {
    return flag("--check", "Exit with status 1 if a limit is exceeded, or cannot be judged.");
  }

  /** A flag may be repeated, as when an alias and its user both give it. */
  private static OptionSpec flag(String name, String description) {
    return OptionSpec.builder(name)
        .arity("0")
        .type(boolean[].class)
        .description(description)
        .build();
  }

  private static OptionSpec.Builder option(String label, String description, String... names) {
    return OptionSpec.builder(names).paramLabel(label).type(String.class).description(description);
  }

  private static OptionSpec full() {
    return flag("--full", "Give every result and step, asked for or not.");
  }
}
