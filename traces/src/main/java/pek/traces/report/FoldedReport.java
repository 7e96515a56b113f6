package pek.traces.report;

import java.util.List;

/** Folded stacks for flame graphs: predicate, clause and PEK instruction, with simulated ns. */
final class FoldedReport {
  private FoldedReport() {}

  static String render(Report report) {
    StringBuilder out = new StringBuilder();
    for (Profile.Row stack : stacks(report)) {
      out.append(stack.name()).append(' ').append(stack.timeNs()).append('\n');
    }
    return out.toString();
  }

  /** Rows whose names are frames with {@code ;} between them. */
  static List<Profile.Row> stacks(Report report) {
    return report.profile().rows(FoldedReport::stack, report.statistics());
  }

  private static String stack(Profile.Site site) {
    return frame(site.predicate())
        + (site.clause() == null ? "" : ";" + frame(site.clause()))
        + (site.instruction().equals(site.predicate()) ? "" : ";" + frame(site.instruction()));
  }

  /** The format has no quoting, so a semicolon becomes Prolog's escape for it. */
  private static String frame(String name) {
    return TextReport.oneLine(name).replace(";", "\\x3B\\");
  }
}
