package io.shearflow.editor;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.shearflow.api.Point;
import io.shearflow.api.ProblemException;
import io.shearflow.editor.sketch.Gestures;
import io.shearflow.editor.sketch.Sketch;
import io.shearflow.editor.sketch.SketchJson;
import io.shearflow.editor.text.Completions;
import io.shearflow.editor.text.Declined;
import io.shearflow.input.Examples;
import io.shearflow.input.ProblemFile;
import io.shearflow.input.Typed;
import io.shearflow.member.Solution;
import io.shearflow.model.Capacity;
import io.shearflow.numerics.Bounds;
import io.shearflow.report.Detail;
import io.shearflow.report.Origin;
import io.shearflow.report.Reports;
import io.shearflow.report.document.Document;
import io.shearflow.report.document.Html;
import io.shearflow.report.document.Pdf;
import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * What the page can ask of the server. It sends its whole text each time, so the server keeps no
 * copy that could differ.
 */
final class Routes {
  private final Workspace workspace;
  private final Scenes scenes;
  private final Latest latest = new Latest();

  Routes(Workspace workspace) {
    this.workspace = workspace;
    scenes = new Scenes(workspace);
  }

  Reply get(String name, Call call) throws IOException {
    return switch (name) {
      case "file" -> file(call.get("known"), call.get("tab"));
      case "examples" ->
          Reply.json(
              out ->
                  out.put("blank", Starts.BLANK)
                      .list(
                          "examples",
                          Examples.NAMES,
                          each ->
                              out.put("name", each)
                                  .put("summary", Examples.summary(each))
                                  .put("text", Examples.text(each))));
      default -> Assets.get(name);
    };
  }

  Reply post(String name, Call call) throws IOException, InterruptedException {
    return switch (name) {
      case "sketch" -> latest.run(name + call.get("tab"), () -> sketch(call.text()));
      case "solve" ->
          latest.run(
              name + call.get("tab"),
              () -> Reply.json(out -> scenes.write(call.get("tab"), call.text(), view(call), out)));
      case "edit" -> Reply.text(200, edit(call));
      case "complete" -> complete(call);
      case "save" -> save(call);
      case "drop" -> drop(call);
      case "report" -> report(call);
      default -> Reply.text(404, "There is no such page.");
    };
  }

  /** The text is left out if the page has this version already. */
  private Reply file(String known, String tab) throws IOException {
    Workspace.Snapshot disk = workspace.read();
    boolean absent = disk.version().equals(Workspace.ABSENT);
    return Reply.json(
        out ->
            out.put("name", workspace.name())
                .put("path", workspace.file.toString())
                .put("version", disk.version())
                .put("exists", !absent)
                .put("outdated", scenes.isOutdated(tab))
                .put(
                    "text",
                    known.equals(disk.version()) ? null : absent ? workspace.start : disk.text()));
  }

  private Typed read(String text) {
    return workspace.problem(text).typed();
  }

  private Reply sketch(String text) throws IOException {
    Sketch sketch;
    try {
      sketch = new Sketch(read(Gestures.begun(text)));
    } catch (ProblemException notYaml) {
      return Reply.json(out -> out.put("readable", false));
    }
    return Reply.json(out -> SketchJson.write(sketch, out.put("readable", true)));
  }

  private static Scenes.View view(Call call) {
    double[] held = call.has("held") ? call.numbers("held", 4) : null;
    if (held != null && !(held[2] > held[0] && held[3] > held[1])) throw Call.wrong("held");
    return new Scenes.View(
        call.get("case"),
        call.get("plot"),
        held == null ? null : new Bounds(held[0], held[1], held[2], held[3]),
        call.has("fixed"));
  }

  private String edit(Call call) {
    Gestures gestures = new Gestures(call.text(), this::read);
    int most = Capacity.VALUES;
    return switch (call.get("do")) {
      case "move-point" -> gestures.movePoint(call.point("from"), aim(call, "to"));
      case "move-wall" -> gestures.moveWall(call.index("wall", most), call.point("by"));
      case "draw-wall" -> gestures.drawWall(aim(call, "from"), aim(call, "to"));
      case "set-boom" -> gestures.setBoom(aim(call, "at"), call.get("area"));
      case "delete-point" -> gestures.deletePoint(call.point("at"));
      case "set-thickness" ->
          gestures.setThickness(call.index("wall", most), call.get("thickness"));
      case "delete-wall" -> gestures.deleteWall(call.index("wall", most));
      case "set-loads" -> {
        Map<String, String> loads = new LinkedHashMap<>();
        for (String key : Gestures.LOADS) {
          if (call.has(key)) loads.put(key, call.get(key));
        }
        yield gestures.setLoads(
            call.index("case", most), loads, call.has("at") ? call.point("at") : null);
      }
      case "set-parameter" -> gestures.setParameter(call.get("name"), call.numbers("value", 1)[0]);
      default -> throw Call.wrong("do");
    };
  }

  private static Gestures.Aim aim(Call call, String name) {
    double[] numbers = call.numbers(name, 3);
    return new Gestures.Aim(new Point(numbers[0], numbers[1]), numbers[2]);
  }

  private static Reply complete(Call call) throws IOException {
    String text = call.text();
    Completions.Offer offer = Completions.at(text, call.index("cursor", text.length()));
    return Reply.json(
        out ->
            out.put("from", offer.from())
                .list(
                    "choices",
                    offer.choices(),
                    each -> out.put("text", each.text()).put("meaning", each.meaning())));
  }

  private Reply save(Call call) throws IOException {
    String version = workspace.save(call.text(), call.get("version"));
    return version == null
        ? Reply.text(409, "The file has changed on disk.")
        : Reply.text(200, version);
  }

  /** The body is the page's text, of so many bytes, and then the file. */
  private Reply drop(Call call) throws IOException {
    int split = call.index("split", call.body.length);
    try {
      return Reply.text(
          200,
          workspace.drop(
              call.get("name"),
              Arrays.copyOfRange(call.body, split, call.body.length),
              new String(call.body, 0, split, UTF_8)));
    } catch (ProblemException neither) {
      throw new Declined(
          call.get("name")
              + " is not a DXF drawing, an airfoil or a problem file that can be read: "
              + neither.errors().get(0).message()
              + ".");
    }
  }

  private Reply report(Call call) throws IOException {
    ProblemFile file = workspace.problem(call.text());
    Solution solution = Solution.of(file.read());
    Document document =
        Reports.of(
            solution,
            Origin.of(workspace.name(), file.source().text(), Map.of()),
            solution.problem().units(),
            Detail.USUAL);
    return switch (call.get("format")) {
      case "pdf" -> new Reply(200, "application/pdf", Pdf.of(document));
      case "html" -> new Reply(200, "text/html; charset=utf-8", Html.of(document).getBytes(UTF_8));
      default -> throw Call.wrong("format");
    };
  }
}
