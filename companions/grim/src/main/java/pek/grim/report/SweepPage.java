package pek.grim.report;

import static pek.grim.report.Table.format;
import static pek.terms.source.Markup.escape;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;
import pek.grim.count.Costs;
import pek.grim.machine.Sweep;

/** A sweep as one HTML page, with no script and nothing to fetch. */
public final class SweepPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <style>
      :root { color-scheme: light dark; --grid: #8884; --with: #1f77c4; --without: #d2600f; }
      body { font: 15px/1.5 system-ui, sans-serif; max-width: 62rem; margin: 2rem auto; padding: 0 1rem; }
      h1 { font-size: 1.4rem; overflow-wrap: anywhere; } h2 { font-size: 1.1rem; margin-bottom: 0; }
      .charts { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(22rem, 100%), 1fr)); gap: 1rem; }
      svg text { fill: currentColor; font-size: 12px; } svg line { stroke: var(--grid); }
      .with { color: var(--with); } .without { color: var(--without); } .ideal { color: #888; }
      polyline { fill: none; stroke: currentColor; stroke-width: 2; }
      .ideal polyline { stroke-dasharray: 4 4; stroke-width: 1; } .mark { fill: currentColor; }
      .scroll { overflow-x: auto; }
      table { border-collapse: collapse; width: 100%; font-variant-numeric: tabular-nums; }
      th, td { text-align: right; padding: .15rem .5rem; border-bottom: 1px solid var(--grid); white-space: nowrap; }
      tr > :first-child { text-align: left; }
      </style>
      """;

  private static final int LEFT = 76;
  private static final int RIGHT = 460;
  private static final int TOP = 12;
  private static final int BOTTOM = 292;

  /** A logarithmic scale, from one power of two to another. */
  private record Scale(int low, int high, int from, int to) {
    double at(double value) {
      return from + (to - from) * (log2(value) - low) / (high - low);
    }
  }

  private static final Scale UNITS = new Scale(0, (int) log2(Sweep.MOST_UNITS), LEFT, RIGHT);

  private final StringBuilder out = new StringBuilder(HEAD);
  private final List<Sweep.Curve> curves;

  private SweepPage(List<Sweep.Curve> curves) {
    this.curves = curves;
  }

  /** The page of one or more curves. */
  public static String html(List<Sweep.Curve> curves) {
    return new SweepPage(curves).page(escape(curves.get(0).first().goal()));
  }

  private String page(String goal) {
    out.append(format("<title>GRIM: %s</title>\n<h1>GRIM: <code>%s</code></h1>\n<p>", goal, goal));
    for (Sweep.Curve curve : curves) {
      String mark = curve.streams() ? "&#9679;" : "&#9632;";
      out.append(
          format("<b class=\"%s\">%s %s</b> &emsp;", style(curve), mark, SweepReport.title(curve)));
    }
    out.append("<span class=\"ideal\">- - Linear speed-up</span></p>\n<div class=\"charts\">\n");
    chart("Speed-up", Sweep.Point::speedUp, true);
    chart("Clocks", point -> Math.max(1, point.statistics().clocks()), false);
    out.append("</div>\n");
    curves.forEach(this::table);
    out.append("<h2>Costs</h2>\n<p>Percentages above are the share of the run that units worked.");
    Costs costs = curves.get(0).first().configuration().costs();
    return out.append(
            format("</p>\n<pre class=\"scroll\">%s</pre>\n</html>\n", escape(costs.text())))
        .toString();
  }

  private void chart(String title, ToDoubleFunction<Sweep.Point> value, boolean withIdeal) {
    var range =
        curves.stream()
            .flatMap(curve -> curve.points().stream())
            .mapToDouble(value)
            .summaryStatistics();
    int low = (int) Math.floor(log2(range.getMin()));
    int high = (int) Math.ceil(log2(Math.max(range.getMax(), withIdeal ? Sweep.MOST_UNITS : 1)));
    Scale scale = new Scale(low, Math.max(high, low + 1), BOTTOM, TOP);
    out.append(format("<section><h2>%s</h2>\n<svg viewBox=\"0 0 480 336\" role=\"img\"", title));
    out.append(format(" aria-label=\"%s against the number of units\">\n", title));
    axes(scale);
    if (withIdeal) {
      out.append(
          format(
              "<g class=\"ideal\"><polyline points=\"%d,%.1f %d,%.1f\"/></g>\n",
              LEFT, scale.at(1), RIGHT, scale.at(Sweep.MOST_UNITS)));
    }
    curves.forEach(curve -> curve(curve, value, scale));
    out.append("</svg></section>\n");
  }

  private void axes(Scale scale) {
    for (int power = scale.low(); power <= scale.high(); power++) {
      double y = scale.at(Math.scalb(1.0, power));
      line(LEFT, y, RIGHT, y);
      label(LEFT - 8, y + 4, "end", number(Math.scalb(1.0, power)));
    }
    for (int units = 1; units <= Sweep.MOST_UNITS; units *= 2) {
      line(UNITS.at(units), TOP, UNITS.at(units), BOTTOM);
      label(UNITS.at(units), BOTTOM + 18, "middle", number(units));
    }
    label((LEFT + RIGHT) / 2.0, BOTTOM + 38, "middle", "Units");
  }

  private void curve(Sweep.Curve curve, ToDoubleFunction<Sweep.Point> value, Scale scale) {
    StringJoiner points = new StringJoiner(" ");
    out.append(format("<g class=\"%s\">\n", style(curve)));
    for (Sweep.Point point : curve.points()) {
      double x = UNITS.at(point.units());
      double y = scale.at(value.applyAsDouble(point));
      points.add(format("%.1f,%.1f", x, y));
      out.append(format("<rect class=\"mark\" x=\"%.1f\" y=\"%.1f\"", x - 4, y - 4))
          .append(format(" width=\"8\" height=\"8\" rx=\"%d\">", curve.streams() ? 4 : 0))
          .append(format("<title>%s</title></rect>\n", number(value.applyAsDouble(point))));
    }
    out.append(format("<polyline points=\"%s\"/></g>\n", points));
  }

  private void table(Sweep.Curve curve) {
    out.append(
        format("<h2>%s</h2>\n<p>%s.</p>\n", SweepReport.title(curve), SweepReport.caption(curve)));
    out.append("<div class=\"scroll\"><table>\n");
    String cell = "<th scope=\"col\">%s</th>";
    for (List<String> row : SweepReport.table(curve).rows()) {
      out.append("<tr>");
      for (String text : row) {
        out.append(format(cell, text));
      }
      out.append("</tr>\n");
      cell = "<td>%s</td>";
    }
    out.append("</table></div>\n");
  }

  private void line(double x1, double y1, double x2, double y2) {
    out.append(format("<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\"/>", x1, y1, x2, y2));
  }

  private void label(double x, double y, String anchor, String text) {
    out.append(
        format("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, text));
  }

  private static String number(double value) {
    return format(value >= 1e8 ? "%.2e" : value == Math.rint(value) ? "%,.0f" : "%.2f", value);
  }

  private static String style(Sweep.Curve curve) {
    return curve.streams() ? "with" : "without";
  }

  private static double log2(double value) {
    return Math.log(value) / Math.log(2);
  }
}
