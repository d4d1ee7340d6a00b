package io.shearflow.cli;

import io.shearflow.api.ProblemException;
import io.shearflow.editor.Editor;
import io.shearflow.editor.Workspace;
import java.io.IOException;
import java.net.BindException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Serves the editor until the process is stopped. */
final class EditCommand {
  private EditCommand() {}

  static int run(Console console, Request request) throws IOException, InterruptedException {
    int port = port(request.value("--port"));
    String name = request.files().isEmpty() ? null : request.files().get(0);
    if ("-".equals(name)) throw new Usage("standard input cannot be edited; name a file");
    Workspace workspace;
    try {
      workspace = name == null ? Workspace.unnamed(Path.of("")) : Workspace.of(Request.path(name));
    } catch (ProblemException fault) {
      return console.refuse(String.valueOf(name), null, fault);
    }
    Output.prepare(true);
    try (Editor editor =
        new Editor(workspace, port, fault -> console.fault(workspace.file.toString(), fault))) {
      console.print(editor.address() + "\n");
      console.out.flush();
      editor.warmUp();
      console.tell("Editing " + workspace.file + "; press Ctrl-C to stop.");
      if (!request.has("--no-open") && !browse(editor.address())) {
        console.tell("No browser could be started; open the address above in one.");
      }
      Thread.sleep(Long.MAX_VALUE);
    } catch (BindException taken) {
      throw new Usage(
          "port "
              + port
              + " is in use, or not allowed; name another with --port, or leave that out for any"
              + " free one");
    }
    return Status.DONE;
  }

  private static int port(@Nullable String typed) {
    if (typed == null) return 0;
    if (!typed.matches("\\d{1,5}") || Integer.parseInt(typed) > 65_535) {
      throw new Usage("--port takes a number from 1 to 65535, not '" + typed + "'");
    }
    return Integer.parseInt(typed);
  }

  /** Java's own way needs a display toolkit, which shearflow turns off. */
  private static boolean browse(String address) throws InterruptedException {
    String system = System.getProperty("os.name", "");
    String chosen = Objects.requireNonNullElse(System.getenv("BROWSER"), "");
    List<String> command =
        !chosen.isBlank()
            ? List.of(chosen, address)
            : system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", address);
    try {
      Process opener =
          new ProcessBuilder(command)
              .redirectOutput(ProcessBuilder.Redirect.DISCARD)
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      // One that is still running is the browser itself.
      return !opener.waitFor(5, TimeUnit.SECONDS) || opener.exitValue() == 0;
    } catch (IOException missing) {
      return false;
    }
  }
}
