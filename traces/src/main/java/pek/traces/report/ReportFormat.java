package pek.traces.report;

/** The ways to write a {@link Report}. The first is the default. */
public enum ReportFormat {
  TEXT,
  JSON,
  CSV,
  HTML,
  FOLDED;

  /** The whole text, with its final newline. */
  public String render(Report report) {
    return switch (this) {
      case TEXT -> TextReport.render(report);
      case JSON -> JsonReport.render(report, true) + "\n";
      case CSV -> CsvReport.render(report);
      case HTML -> HtmlReport.render(report);
      case FOLDED -> FoldedReport.render(report);
    };
  }
}
