package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.shearflow.Fixtures;
import io.shearflow.input.DxfFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The server, over its own socket. */
class EditorTest {
  private static final String TUBE = Fixtures.walls(Fixtures.BOX) + "loads: {torque: 4 kN*m}\n";
  static final String AIRFOIL =
      "diamond\n1 0\n0.5 0.06\n0.2 0.05\n0 0\n0.2 -0.05\n0.5 -0.06\n1 0\n";

  @TempDir Path outside;
  private Path folder;
  private Path file;
  private Served served;

  @BeforeEach
  void start() throws IOException {
    folder = Files.createDirectory(outside.resolve("work"));
    file = Files.writeString(folder.resolve("box.yaml"), TUBE);
    served = new Served(file);
  }

  @AfterEach
  void stop() {
    served.close();
  }

  private List<String> listing() throws IOException {
    try (Stream<Path> all = Files.walk(outside)) {
      return all.filter(Files::isRegularFile)
          .map(path -> outside.relativize(path).toString().replace('\\', '/'))
          .toList();
    }
  }

  /**
   * The status of a request that is written by hand, with "$" for the token and "%" for the port.
   */
  private int status(String request) throws IOException {
    URI address = URI.create(served.editor.address());
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      socket.setSoTimeout(60_000);
      socket
          .getOutputStream()
          .write(
              (request
                          .replace("/$/", address.getPath())
                          .replace(":%", ":" + address.getPort())
                          .replace("~", "\r\n")
                      + "\r\n\r\n")
                  .getBytes(UTF_8));
      return Integer.parseInt(
          new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
              .readLine()
              .substring(9, 12));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          200 | GET /$/ HTTP/1.1~Host: 127.0.0.1:%
          200 | GET /$/file HTTP/1.1~Host: localhost:%~Origin: http://localhost:%
          403 | GET / HTTP/1.1~Host: 127.0.0.1:%
          403 | GET /main.js HTTP/1.1~Host: 127.0.0.1:%
          403 | GET /00000000000000000000000000000000/file HTTP/1.1~Host: 127.0.0.1:%
          403 | GET /$/file HTTP/1.1~Host: other.example:%
          403 | GET /$/file HTTP/1.1~Host: 127.0.0.1:1
          403 | GET /$/file HTTP/1.0
          403 | POST /$/save HTTP/1.1~Host: 127.0.0.1:%~Origin: http://other.example
          403 | POST /$/save HTTP/1.1~Host: 127.0.0.1:%~Origin: null
          404 | GET /$/save HTTP/1.1~Host: 127.0.0.1:%
          404 | GET /$/box.yaml HTTP/1.1~Host: 127.0.0.1:%
          404 | GET /$/../Editor.class HTTP/1.1~Host: 127.0.0.1:%
          405 | DELETE /$/file HTTP/1.1~Host: 127.0.0.1:%
          413 | POST /$/save HTTP/1.1~Host: 127.0.0.1:%~Content-Length: 30000000
          422 | POST /$/edit?do=move-wall&wall=-1 HTTP/1.1~Host: 127.0.0.1:%
          422 | POST /$/solve?held=0,0,NaN,1 HTTP/1.1~Host: 127.0.0.1:%
          """)
  void onlyItsOwnPageIsServed(int expected, String request) throws IOException {
    assertThat(status(request)).isEqualTo(expected);
    assertThat(file).hasContent(TUBE);
  }

  @Test
  void eachRunHasItsOwnToken() throws IOException {
    try (Served other = new Served(file)) {
      assertThat(other.editor.address())
          .matches("http://127\\.0\\.0\\.1:\\d+/[0-9a-f]{32}/")
          .doesNotEndWith(URI.create(served.editor.address()).getPath());
    }
  }

  @Test
  void itReadsOnlyWithinTheFolder() throws IOException {
    Path secret = Files.writeString(outside.resolve("wing.dat"), AIRFOIL);
    Files.createSymbolicLink(folder.resolve("link.dat"), secret);
    Files.createSymbolicLink(folder.resolve("up"), outside);
    Files.writeString(Files.createDirectory(folder.resolve("sub")).resolve("wing.dat"), AIRFOIL);
    String wing = "units: mm\nsection: {shape: airfoil, file: '%s', chord: 100, thickness: 1}";
    assertThat(served.json("solve", wing.formatted("sub/wing.dat")).path("solved").asBoolean())
        .isTrue();
    for (String name :
        List.of(
            "../wing.dat",
            "..\\wing.dat",
            "../none.dat",
            secret.toString(),
            "link.dat",
            "up/wing.dat",
            "up/none.dat")) {
      assertThat(served.json("solve", wing.formatted(name)).at("/problems/0/message").asText())
          .as(name)
          .contains("only within");
      assertThat(served.post("report?format=html", wing.formatted(name)).body())
          .contains("only within");
    }
  }

  private String version() throws IOException {
    return served.json("file", null).path("version").asText();
  }

  @Test
  void savingNeverOverwritesAChangeOnDisk() throws IOException {
    String opened = version();
    Files.writeString(file, "theirs");
    assertThat(served.post("save?version=" + opened, "mine").statusCode()).isEqualTo(409);
    assertThat(file).hasContent("theirs");
    String saved = served.post("save?version=" + version(), "mine").body();
    assertThat(file).hasContent("mine");
    Files.delete(file);
    assertThat(served.post("save?version=" + saved, "again").statusCode()).isEqualTo(409);
    assertThat(listing()).isEmpty();
  }

  @Test
  void aSaveThatFailsSaysSo() throws IOException {
    Files.delete(file);
    Files.delete(folder);
    Files.writeString(folder, "now a file");
    HttpResponse<String> reply = served.post("save?version=none", "mine");
    assertThat(reply.statusCode()).isEqualTo(500);
    assertThat(reply.body()).contains("cannot be read or written");
    assertThat(folder).hasContent("now a file");
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "windows-1252, false"
  })
  void savingKeepsTheEncodingAndTheLineEnds(String charset, boolean marked) throws IOException {
    String mark = marked ? "\uFEFF" : "";
    Files.write(file, (mark + "title: 20°\r\n").getBytes(charset));
    assertThat(served.json("file", null).path("text").asText()).isEqualTo("title: 20°\n");
    served.post("save?version=" + version(), "title: 30°\nunits: mm\n");
    assertThat(file).hasBinaryContent((mark + "title: 30°\r\nunits: mm\r\n").getBytes(charset));
  }

  private HttpResponse<String> drop(String name, String text, byte[] bytes) {
    byte[] head = text.getBytes(UTF_8);
    return served
        .start(
            "drop?name=" + URLEncoder.encode(name, UTF_8) + "&split=" + head.length,
            ByteBuffer.allocate(head.length + bytes.length).put(head).put(bytes).array())
        .join();
  }

  @Test
  void aDropIsCopiedBesideTheFileAndOverNoOther() throws IOException {
    byte[] plate = DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE));
    Files.writeString(folder.resolve("plate.dxf"), "theirs");
    String text = drop("../../plate.dxf", TUBE, plate).body();
    assertThat(served.json("solve", text).path("results").asText()).contains("area 6000 mm²");
    assertThat(drop("plate.dxf", TUBE, plate).body()).isEqualTo(text).contains("dxf: plate-2.dxf");
    assertThat(drop(".profile", TUBE, AIRFOIL.getBytes(UTF_8)).body())
        .contains("file: profile.dat");
    assertThat(drop("box.yaml", TUBE, "title: other".getBytes(UTF_8)).body())
        .isEqualTo("title: other");
    assertThat(drop("run.sh", TUBE, "echo".getBytes(UTF_8)).statusCode()).isEqualTo(422);
    assertThat(drop("empty.dxf", TUBE, "echo".getBytes(UTF_8)).statusCode()).isEqualTo(422);
    assertThat(listing())
        .containsExactlyInAnyOrder(
            "work/box.yaml", "work/plate.dxf", "work/plate-2.dxf", "work/profile.dat");
    assertThat(folder.resolve("plate.dxf")).hasContent("theirs");
    assertThat(file).hasContent(TUBE);
  }

  @Test
  void aDroppedFileTakesThePlaceOfAnotherOfItsKind() {
    assertThat(
            drop(
                    "b.dxf",
                    "section: {dxf: a.dxf, dxf_units: in, thickness: 2}",
                    DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE)))
                .body())
        .isEqualTo("section: {dxf: b.dxf, thickness: 2}");
    String wing = "section: {shape: airfoil, naca: 2412, chord: 1 m, thickness: 1 mm}  # c\n";
    assertThat(drop("a.dat", wing, AIRFOIL.getBytes(UTF_8)).body())
        .isEqualTo("section: {shape: airfoil, chord: 1 m, thickness: 1 mm, file: a.dat}  # c\n");
  }

  @Test
  void aDrawingThatIsOpenedIsNeverTheFileThatIsSaved() throws IOException {
    Path drawing =
        Files.write(folder.resolve("box.dxf"), DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE)));
    assertThat(Workspace.of(drawing).file).isEqualTo(folder.resolve("box-2.yaml"));
  }

  @Test
  void aDrawingsGapIsMarkedAndItsMendIsSeen() throws IOException {
    Path drawing =
        Files.write(
            folder.resolve("a.dxf"),
            DxfFiles.text(
                DxfFiles.of(
                    "", "0 LWPOLYLINE 10 0 20 0 10 100 20 0 10 100 20 60 10 0 20 60 10 0 20 2")));
    String text = "units: mm\nsection: {dxf: a.dxf}\nloads: {torque: 1 N*m}\n";
    assertThat(served.json("solve", text).path("faults").toString())
        .isEqualTo("[[0.0,0.0],[0.0,0.002]]");
    assertThat(served.json("sketch", text).path("lines")).hasSize(4);
    Files.write(drawing, DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE)));
    assertThat(served.json("solve", text).path("results").asText()).contains("area 6000 mm²");
    Files.write(drawing, DxfFiles.text(DxfFiles.of("", DxfFiles.PLATE.replace("100", "50"))));
    assertThat(served.json("solve", text).path("results").asText()).contains("area 3000 mm²");
  }

  /** Bredt: τ = T / 2At, which is 25 MPa for 2 kN m. */
  @Test
  void aCaseThatPassesIsShownUnderTheVerdictOnAll() throws IOException {
    String text =
        Fixtures.walls(Fixtures.BOX)
            + "loads: [{name: light, torque: 2 kN*m}, {name: heavy, torque: 8 kN*m}]\n"
            + "limits: {shear_stress: 80 MPa}";
    JsonNode scene = served.json("solve?case=light&plot=problem", text);
    assertThat(scene.path("results").asText()).contains(">25<").doesNotContain("EXCEEDED");
    assertThat(scene.path("figure").asText()).contains("T = 2000 N·m");
    assertThat(scene.path("verdict").asText()).contains("exceeded", "'heavy'", "-20 %");
  }

  @Test
  void newerWorkCallsOffOlder() throws Exception {
    Latest latest = new Latest();
    CountDownLatch started = new CountDownLatch(1);
    FutureTask<Object> older =
        new FutureTask<>(
            () ->
                latest.run(
                    "solve",
                    () -> {
                      started.countDown();
                      while (true) Fixtures.solve(TUBE);
                    }));
    Thread caller = new Thread(older);
    caller.setDaemon(true);
    caller.start();
    started.await();
    assertThat(latest.run("solve", () -> "newer")).isEqualTo("newer");
    assertThatThrownBy(() -> older.get(1, TimeUnit.MINUTES))
        .hasCauseInstanceOf(CancellationException.class);
  }

  @ParameterizedTest
  @MethodSource("io.shearflow.Fixtures#examples")
  void everyExampleIsShown(Path example) throws IOException {
    served.assertShowsAsAnalysed(Files.readString(example));
  }

  /** As when it is typed from the top. */
  @Test
  void everyBeginningOfAFileGetsAnAnswer() throws IOException {
    String whole = Files.readString(Path.of("sections/three-cell-wing.yaml"));
    for (int end = 0; end < whole.length(); end += 7) {
      String text = whole.substring(0, end);
      JsonNode scene = served.json("solve", text);
      assertThat(scene.path("solved").asBoolean() || !scene.path("problems").isEmpty()).isTrue();
      assertThat(served.json("sketch", text).has("readable")).isTrue();
      assertThat(served.json("complete?cursor=" + end, text).path("from").asInt())
          .isBetween(0, end);
    }
  }
}
