package org.scatterbench.report;

import java.util.ArrayList;
import java.util.List;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.Table;
import org.scatterbench.analysis.Value;
import org.scatterbench.chart.drawing.Drawing;
import org.scatterbench.chart.drawing.Svg;

/**
 * Builds an HTML page. It takes only text, tables and drawings, so nothing given to it can be
 * markup.
 */
final class Page {
  /** Rows past these are left out of a table, with a line that says so. */
  private static final int ROW_LIMIT = 200;

  private static final int UNBROKEN_CHARACTERS = 28;

  private static final String STYLE =
      """
      body { font: 15px/1.45 system-ui, Helvetica, Arial, sans-serif; color: #1b1e22; background: #fff;
        max-width: 66rem; margin: 2rem auto; padding: 0 1rem; overflow-wrap: break-word; }
      h1 { margin-bottom: .2rem; }
      h2 { margin-top: 2.2rem; border-bottom: 1px solid #c9ced4; break-after: avoid; }
      h3 { margin: 1.8rem 0 .3rem; break-after: avoid; }
      nav a { margin-right: 1rem; color: #0066a6; white-space: nowrap; }
      p { white-space: pre-line; }
      summary { cursor: pointer; color: #0066a6; }
      .wide { overflow-x: auto; }
      table { border-collapse: collapse; margin: .6rem 0; font-variant-numeric: tabular-nums; }
      caption { text-align: left; font-weight: 600; padding: .3rem 0; }
      th, td { text-align: left; vertical-align: top; padding: .2rem 1.4rem .2rem 0; border-bottom: 1px solid #e6e9ec; }
      th { color: #565c64; font-weight: 600; }
      td.short, caption { white-space: nowrap; }
      .figures { margin-top: 1rem; display: flex; flex-wrap: wrap; gap: .8rem; align-items: flex-start; }
      .figures svg { max-width: 100%; height: auto; break-inside: avoid; }
      .pass, .note, .warning, .error { padding: .4rem .7rem; margin: .4rem 0; border-left: 4px solid; }
      .pass { border-color: #008a63; background: #eaf6f1; }
      .note { border-color: #a0a6ae; background: #f4f5f7; }
      .warning { border-color: #b88500; background: #fdf6e0; }
      .error { border-color: #cc5200; background: #fdeee4; }
      @media print { nav { display: none; } body { margin: 0; font-size: 11pt; } }
      """;

  private final String title;
  private final StringBuilder body = new StringBuilder();
  private final List<String> links = new ArrayList<>();

  Page(String title) {
    this.title = title;
  }

  /** Starts a section, which the line of links at the top leads to. */
  void section(String heading) {
    String id = "section-" + (links.size() + 1);
    links.add("<a href=\"#" + id + "\">" + Svg.escape(heading) + "</a>");
    element("h2", " id=\"" + id + "\"", heading);
  }

  void subsection(String heading) {
    element("h3", "", heading);
  }

  void paragraph(String text) {
    element("p", "", text);
  }

  /** Good news. */
  void pass(String text) {
    element("p", " class=\"pass\"", text);
  }

  /** A finding, whose severity is shown in words as well as in colour. */
  void finding(Finding finding) {
    String lead =
        switch (finding.severity()) {
          case NOTE -> "";
          case WARNING -> "Warning: ";
          case ERROR -> "Failed: ";
        };
    element("p", " class=\"" + finding.severity().label() + "\"", lead + finding.text());
  }

  /** A table, unless it is empty. Named values get no heading row. */
  void table(Table table) {
    if (table.rows().isEmpty()) {
      return;
    }
    body.append("<div class=\"wide\"><table>\n");
    if (!table.title().isEmpty()) {
      element("caption", "", table.title());
    }
    if (!table.headings().equals(Table.figures("").build().headings())) {
      body.append("<tr>");
      table.headings().forEach(heading -> element("th", " scope=\"col\"", heading));
      body.append("</tr>\n");
    }
    for (List<Value> row : table.rows().subList(0, Math.min(ROW_LIMIT, table.rows().size()))) {
      body.append("<tr>");
      row.forEach(
          cell ->
              element(
                  "td",
                  cell.format().length() <= UNBROKEN_CHARACTERS ? " class=\"short\"" : "",
                  cell.format()));
      body.append("</tr>\n");
    }
    body.append("</table></div>\n");
    if (table.rows().size() > ROW_LIMIT) {
      paragraph("The first " + ROW_LIMIT + " of " + table.rows().size() + " rows are shown.");
    }
  }

  /** Content that the reader opens with a click. */
  void folded(String heading, Runnable content) {
    body.append("<details>");
    element("summary", "", heading);
    content.run();
    body.append("</details>\n");
  }

  /** Drawings side by side, as far as they fit. */
  void drawings(List<Drawing> drawings) {
    body.append("<div class=\"figures\">\n");
    drawings.forEach(drawing -> body.append(Svg.of(drawing)));
    body.append("</div>\n");
  }

  /** The whole page. Its policy forbids scripts and every fetch. */
  String html() {
    return "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\"/>\n"
        + "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\"/>\n"
        + "<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\"/>\n"
        + "<title>"
        + Svg.escape(title)
        + "</title>\n<style>\n"
        + STYLE
        + "</style>\n</head>\n<body>\n"
        + "<h1>"
        + Svg.escape(title)
        + "</h1>\n<nav>"
        + String.join(" ", links)
        + "</nav>\n"
        + body
        + "</body>\n</html>\n";
  }

  private void element(String tag, String attributes, String text) {
    body.append('<')
        .append(tag)
        .append(attributes)
        .append('>')
        .append(Svg.escape(text))
        .append("</")
        .append(tag)
        .append(">\n");
  }
}
