package io.shearflow.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command that starts the editor. */
class EditCommandTest {
  @TempDir Path folder;

  @Test
  void itsFirstLineIsItsAddressAndItWritesNothing() throws Exception {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      port = free.getLocalPort();
    }
    PipedInputStream printed = new PipedInputStream();
    Console console =
        new Console(
            InputStream.nullInputStream(),
            new PipedOutputStream(printed),
            OutputStream.nullOutputStream(),
            false);
    String[] args = {
      "edit", folder.resolve("new.yaml").toString(), "--no-open", "--port", String.valueOf(port)
    };
    FutureTask<Integer> run = new FutureTask<>(() -> Main.run(console, args));
    Thread editor = new Thread(run);
    editor.start();
    try {
      String address = new BufferedReader(new InputStreamReader(printed, UTF_8)).readLine();
      assertThat(address).startsWith("http://127.0.0.1:" + port + "/");
      try (InputStream page =
          URI.create(address).toURL().openConnection(java.net.Proxy.NO_PROXY).getInputStream()) {
        assertThat(page).asString(UTF_8).contains("<title>shearflow</title>");
      }
      assertThat(Run.of((Object[]) args).err()).contains("port " + port + " is in use");
    } finally {
      editor.interrupt();
    }
    assertThat(run.get()).isZero();
    assertThat(folder).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "--port=x, takes a number",
    "--port=70000, takes a number",
    "-, name a file",
    "sections, this is a folder",
    "none/box.yaml, folder does not exist",
    "none.dxf, no such file"
  })
  void whatCannotBeEditedIsRefused(String argument, String message) {
    Run run = Run.of("edit", "--no-open", argument);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
  }
}
