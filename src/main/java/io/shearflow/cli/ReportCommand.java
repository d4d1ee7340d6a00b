package io.shearflow.cli;

import io.shearflow.input.fields.Companions;
import io.shearflow.member.Solution;
import io.shearflow.report.Reports;
import io.shearflow.report.Summary;
import io.shearflow.report.data.Json;
import io.shearflow.units.UnitSystem;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** Writes each file's report, once or on every save. */
final class ReportCommand {
  private static final long POLL_MILLISECONDS = 150;

  private final Console console;
  private final Request request;
  private final Output output;
  private final List<String> stems;

  /** For each input, the files that it has been seen to need. */
  private final List<Set<Path>> watched = new ArrayList<>();

  ReportCommand(Console console, Request request) {
    this.console = console;
    this.request = request;
    if (request.has("--watch") && request.files().contains("-")) {
      throw new Usage("standard input cannot be watched; name a file");
    }
    output = new Output(console, request, request.files().size());
    stems = Output.stems(request.files());
    for (String name : request.files()) watched.add(new TreeSet<>(List.of(Request.path(name))));
  }

  int run() throws IOException, InterruptedException {
    if (request.has("--watch")) return watch();
    int status = Status.DONE;
    for (int i = 0; i < stems.size(); i++) status = Math.max(status, report(i));
    return status;
  }

  private int report(int index) throws IOException, InterruptedException {
    return Inputs.with(
        console,
        request.files().get(index),
        request.overrides(),
        file -> {
          Solution solution;
          try {
            solution = Inputs.solve(console, file);
          } finally {
            watched.get(index).addAll(file.companions());
          }
          UnitSystem units = request.units(solution.problem());
          if (request.has("--json")) {
            Json.write(solution.result(), file.source().name(), console.out);
          } else {
            console.print(
                (index > 0 || request.has("--watch") ? "\n" : "")
                    + Summary.of(solution, file.source().name(), units, request.has("--full")));
          }
          console.out.flush();
          return Math.max(
              output.write(
                  detail -> Reports.of(solution, Inputs.origin(file), units, detail),
                  stems.get(index),
                  List.of(file)),
              Inputs.verdict(request, solution));
        });
  }

  /**
   * Polls, since editors save by renaming and some file systems send no events. A bad edit leaves
   * the last good report.
   */
  private int watch() throws IOException, InterruptedException {
    console.tell("Watching for changes; press Ctrl-C to stop.");
    List<Map<Path, String>> done = new ArrayList<>(Collections.nCopies(stems.size(), Map.of()));
    while (!Thread.interrupted()) {
      List<Map<Path, String>> before =
          IntStream.range(0, stems.size()).mapToObj(this::stamps).toList();
      Thread.sleep(POLL_MILLISECONDS);
      for (int i = 0; i < stems.size(); i++) {
        Map<Path, String> now = stamps(i);
        // A file that is still changing is still being saved.
        if (!now.equals(before.get(i)) || now.equals(done.get(i))) continue;
        report(i);
        stamps(i).forEach(now::putIfAbsent);
        done.set(i, now);
      }
    }
    return Status.DONE;
  }

  private Map<Path, String> stamps(int index) {
    return Companions.stamps(watched.get(index));
  }
}
