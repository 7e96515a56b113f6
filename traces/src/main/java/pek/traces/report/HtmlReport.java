package pek.traces.report;

import static pek.terms.source.Markup.escape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.traces.text.Figures;
import pek.traces.text.Html;

/** A report as a page with bar charts and a flame graph. It has no script. */
final class HtmlReport {
  private static final int MOST_ROWS = 25;

  /** A frame narrower than this share of the graph would be less than a pixel. */
  private static final double THINNEST_PERCENT = 0.08;

  private static final int HUES = 6;

  private final StringBuilder out = new StringBuilder();
  private final long timeNs;

  private HtmlReport(long timeNs) {
    this.timeNs = timeNs;
  }

  static String render(Report report) {
    HtmlReport page = new HtmlReport(report.statistics().timeNs());
    page.out.append("<h1>PEK report</h1>\n");
    page.facts("run", Sections.heading(report));
    page.facts("totals", Sections.totals(report.statistics()));
    page.flameGraph(report);
    page.out.append("<main>\n");
    for (Section table : Sections.tables(report, MOST_ROWS)) {
      page.table(table);
    }
    String title = "PEK report" + (report.goal() == null ? "" : ": " + report.goal());
    return Html.page(title, "report/report.css", page.out + "</main>\n");
  }

  private void facts(String id, Section section) {
    out.append("<dl id=\"").append(id).append("\">\n");
    for (Section.Line line : section.lines) {
      out.append("<div>");
      for (int i = 0; i < line.cells().length; i++) {
        element(i == 0 ? "dt" : "dd", "", line.cells()[i].strip());
      }
      out.append("</div>\n");
    }
    out.append("</dl>\n");
  }

  private void table(Section section) {
    out.append("<section><table>\n<tr>");
    cells("th", section, section.heading);
    out.append("</tr>\n");
    for (Section.Line line : section.lines) {
      out.append("<tr>");
      cells("td", section, line.cells());
      if (line.percent() >= 0) {
        out.append("<td class=\"bar").append(line.percent() > 100 ? " over" : "");
        out.append("\"><div").append(width(Math.min(line.percent(), 100))).append("></div></td>");
      }
      out.append("</tr>\n");
    }
    out.append("</table>");
    if (section.note != null) {
      element("p", "", section.note);
    }
    out.append("</section>\n");
  }

  private void cells(String tag, Section section, String[] cells) {
    for (int i = 0; i < cells.length; i++) {
      element(tag, section.alignments.charAt(i) == '>' ? " class=\"number\"" : "", cells[i]);
    }
  }

  private void element(String tag, String attributes, String text) {
    out.append('<').append(tag).append(attributes).append('>').append(escape(text));
    out.append("</").append(tag).append('>');
  }

  private static String width(double percent) {
    return " style=\"width:" + Figures.decimal(percent, 3) + "%\"";
  }

  private void flameGraph(Report report) {
    Frame root = new Frame("");
    for (Profile.Row stack : FoldedReport.stacks(report)) {
      Frame frame = root;
      root.ns += stack.timeNs();
      for (String name : stack.name().split(";")) {
        frame = frame.inner.computeIfAbsent(name, Frame::new);
        frame.ns += stack.timeNs();
      }
    }
    out.append("<section id=\"flames\"><h2>Time by predicate, clause and PEK instruction</h2>\n");
    frames(root, true);
    out.append("</section>\n");
  }

  private void frames(Frame parent, boolean outermost) {
    List<Frame> frames = new ArrayList<>(parent.inner.values());
    frames.sort((a, b) -> Long.compare(b.ns, a.ns));
    out.append("<ul>");
    for (int i = 0; i < frames.size(); i++) {
      Frame frame = frames.get(i);
      if (Figures.percent(frame.ns, timeNs) >= THINNEST_PERCENT) {
        out.append("<li").append(outermost ? " class=\"hue" + i % HUES + "\"" : "");
        out.append(width(Figures.percent(frame.ns, parent.ns))).append('>');
        String figures = Figures.time(frame.ns) + ", " + Figures.share(frame.ns, timeNs);
        element("span", " title=\"" + escape(frame.name) + ": " + figures + "\"", frame.name);
        frames(frame, false);
        out.append("</li>\n");
      }
    }
    out.append("</ul>");
  }

  private static final class Frame {
    private final String name;
    private final Map<String, Frame> inner = new LinkedHashMap<>();
    private long ns;

    Frame(String name) {
      this.name = name;
    }
  }
}
