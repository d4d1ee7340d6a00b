package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.shearflow.Fixtures;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.yaml.Source;
import io.shearflow.member.Solution;
import io.shearflow.report.table.Verdicts;
import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;

/** An editor on a free port, and requests to it as its page would make them. */
public final class Served implements AutoCloseable {
  private static final HttpClient CLIENT =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  final Editor editor;
  private final List<Throwable> faults = new java.util.concurrent.CopyOnWriteArrayList<>();

  public Served(Path file) throws IOException {
    editor = new Editor(Workspace.of(file), 0, faults::add);
  }

  /** With no body it is a GET. */
  CompletableFuture<HttpResponse<String>> start(String request, byte[] body) {
    HttpRequest.Builder builder = HttpRequest.newBuilder(URI.create(editor.address() + request));
    return CLIENT.sendAsync(
        (body == null ? builder : builder.POST(HttpRequest.BodyPublishers.ofByteArray(body)))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  HttpResponse<String> post(String request, String text) {
    return start(request, text.getBytes(UTF_8)).join();
  }

  JsonNode json(String request, String text) throws IOException {
    HttpResponse<String> reply = text == null ? start(request, null).join() : post(request, text);
    assertThat(reply.statusCode()).as("%s %s of%n%s", reply.body(), faults, text).isEqualTo(200);
    return Fixtures.JSON.readTree(reply.body());
  }

  /**
   * Whichever case is shown, the page has a figure, and the verdict that the command line gives.
   */
  public void assertShowsAsAnalysed(String yaml) throws IOException {
    Solution solution =
        Solution.of(new ProblemFile(Source.of("", yaml, Path.of("")), Map.of()).read());
    List<String> cases = new ArrayList<>(List.of(""));
    json("solve", yaml).path("cases").forEach(name -> cases.add(name.asText()));
    for (String name : cases.size() > 2 ? cases : List.of("")) {
      JsonNode scene = json("solve?case=" + URLEncoder.encode(name, UTF_8), yaml);
      assertThat(scene.path("verdict").textValue())
          .as(yaml)
          .isEqualTo(Verdicts.sentence(solution.result(), solution.problem().units()));
      assertThat(scene.path("tone").asText().equals("good"))
          .isEqualTo(solution.result().meetsLimits());
      assertThat(scene.path("problems")).hasSameSizeAs(solution.result().warnings());
      assertThat(scene.path("figure").asText()).contains("<svg role=\"img\"");
      assertThat(scene.toString()).doesNotContain("NaN", "Infinity");
    }
    // The closest view, of a place far from the section.
    assertThat(json("solve?fixed=1&held=7,7,7.000000001,7.000000001", yaml).toString())
        .doesNotContain("NaN", "Infinity");
    assertThat(json("sketch", yaml).path("readable").asBoolean()).isTrue();
  }

  @Override
  public void close() {
    editor.close();
    assertThat(faults).isEmpty();
  }
}
