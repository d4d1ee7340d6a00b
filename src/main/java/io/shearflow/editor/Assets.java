package io.shearflow.editor;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The page's own files, from the jar. */
final class Assets {
  private static final String CODEMIRROR = "/META-INF/resources/webjars/codemirror/5.65.19/";

  private static final Map<String, String> BORROWED =
      Map.of(
          "", "page/index.html",
          "report.css", "/io/shearflow/report/document/report.css",
          "codemirror.css", CODEMIRROR + "lib/codemirror.css",
          "codemirror.js", CODEMIRROR + "lib/codemirror.js",
          "yaml.js", CODEMIRROR + "mode/yaml/yaml.js",
          "matchbrackets.js", CODEMIRROR + "addon/edit/matchbrackets.js",
          "show-hint.css", CODEMIRROR + "addon/hint/show-hint.css",
          "show-hint.js", CODEMIRROR + "addon/hint/show-hint.js");

  private Assets() {}

  static Reply get(String name) throws IOException {
    String path =
        BORROWED.getOrDefault(name, name.matches("[a-z]+\\.(js|css)") ? "page/" + name : "");
    try (InputStream in = path.isEmpty() ? null : Assets.class.getResourceAsStream(path)) {
      if (in == null) return Reply.text(404, "There is no such page.");
      String type = name.endsWith(".js") ? "javascript" : name.endsWith(".css") ? "css" : "html";
      return new Reply(200, "text/" + type + "; charset=utf-8", in.readAllBytes());
    }
  }
}
