package pek.traces;

/** The ways to write a {@link Report}. */
public enum ReportFormat {
  JSON;

  /** The whole text, with its final newline. */
  public String render(Report report) {
    return JsonReport.render(report, true) + "\n";
  }
}
