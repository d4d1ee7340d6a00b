package io.shearflow.report.document;

import static java.util.Objects.requireNonNull;

import java.awt.Color;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** A document as one HTML file that needs no network. */
public final class Html {
  private final StringBuilder out = new StringBuilder();
  private final Svg svg = new Svg();
  private final StringBuilder contents = new StringBuilder();
  private int headings;

  private Html() {}

  public static String of(Document document) throws IOException {
    Html html = new Html();
    for (Block block : document.blocks()) html.block(block);
    String title = Svg.escape(document.title());
    return "<!DOCTYPE html>\n"
        + "<html lang=\"en\">\n"
        + "<head>\n"
        + "<meta charset=\"utf-8\">\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n"
        + "<title>"
        + title
        + "</title>\n<link rel=\"icon\" href=\"data:,\">\n<style>\n"
        + resource("report.css")
        + "</style>\n</head>\n<body>\n"
        + html.svg.definitions()
        + "\n<main>\n<header><h1>"
        + title
        + "</h1>"
        + (document.byline().isEmpty()
            ? ""
            : "<p>" + Svg.escape(String.join(" · ", document.byline())) + "</p>")
        + "</header>\n"
        + "<nav><details><summary>Contents</summary><ul>\n"
        + html.contents
        + "</ul></details></nav>\n"
        + html.out
        + "</main>\n<div id=\"tip\" role=\"tooltip\" hidden></div>\n<script>\n"
        + resource("report.js")
        + "</script>\n</body>\n</html>\n";
  }

  /** Blocks alone, for a page that has the reports' style. */
  public static String fragment(List<Block> blocks) {
    Html html = new Html();
    for (Block block : blocks) html.block(block);
    return html.svg.definitions() + html.out;
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(Html.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  private void block(Block block) {
    if (block instanceof Block.Heading heading) {
      String id = "s" + ++headings;
      element("h" + (heading.level() + 1), " id=\"" + id + "\"", heading.text());
      contents
          .append("<li class=\"level" + heading.level() + "\"><a href=\"#" + id + "\">")
          .append(Svg.escape(heading.text().bare()))
          .append("</a></li>\n");
    } else if (block instanceof Block.Paragraph paragraph) {
      element("p", "", paragraph.text());
    } else if (block instanceof Block.Callout callout) {
      element(
          "p",
          " class=\"callout\" style=\"border-color:"
              + Svg.colour(new Color(callout.tone().colour))
              + "\"",
          callout.text());
    } else if (block instanceof Block.Bullets bullets) {
      out.append("<ul>");
      for (Text item : bullets.items()) element("li", "", item);
      out.append("</ul>");
    } else if (block instanceof Block.Table table) {
      table(table);
    } else if (block instanceof Block.Equation equation) {
      out.append("<div class=\"equation\">")
          .append(svg.inline(Typesetter.set(equation.latex()), equation.latex()))
          .append("</div>");
    } else if (block instanceof Block.Listing listing) {
      out.append("<pre>")
          .append(listing.lines().stream().map(Svg::escape).collect(Collectors.joining("\n")))
          .append("</pre>");
    } else if (block instanceof Block.Figure figure) {
      out.append("<figure><div class=\"scroll\">")
          .append(svg.inline(figure.picture(), figure.caption().bare()))
          .append("</div>");
      element("figcaption", "", figure.caption());
      out.append("</figure>");
    }
    out.append('\n');
  }

  private void table(Block.Table table) {
    out.append("<div class=\"scroll\"><table")
        .append(table.numeric().size() > 6 ? " class=\"wide\">" : ">");
    element("caption", "", table.caption());
    if (!table.header().isEmpty()) {
      out.append("<thead>");
      row("th", table.header(), table);
      out.append("</thead>");
    }
    out.append("<tbody>\n");
    for (List<Text> row : table.rows()) row("td", row, table);
    out.append("</tbody></table></div>");
  }

  private void row(String tag, List<Text> cells, Block.Table table) {
    out.append("<tr>");
    for (int c = 0; c < cells.size(); c++) {
      element(tag, table.numeric().get(c) ? " class=\"n\"" : "", cells.get(c));
    }
    out.append("</tr>\n");
  }

  private void element(String tag, String attributes, Text text) {
    out.append('<').append(tag).append(attributes).append('>');
    for (Text.Span span : text.spans()) {
      String style =
          switch (span.style()) {
            case PLAIN -> "";
            case BOLD -> "b";
            case ITALIC -> "i";
            case SUBSCRIPT -> "sub";
          };
      out.append(
          style.isEmpty()
              ? Svg.escape(span.text())
              : "<" + style + ">" + Svg.escape(span.text()) + "</" + style + ">");
    }
    out.append("</").append(tag).append('>');
  }
}
