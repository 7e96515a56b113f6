package pek.traces.report;

import pek.traces.json.FlatJson;

/** A row for each value of the JSON report, named by its path. */
final class CsvReport {
  /** A spreadsheet takes a cell that starts with one of these for a formula. No count does. */
  private static final String FORMULA = "=+-@\t\r\n";

  private CsvReport() {}

  static String render(Report report) {
    StringBuilder out = new StringBuilder("name,value\n");
    // A path may hold a user's text too: the name of a coprocessor's counter.
    FlatJson.forEach(
        JsonReport.render(report, false),
        (path, value) -> out.append(cell(path)).append(',').append(cell(value)).append('\n'));
    return out.toString();
  }

  private static String cell(String value) {
    boolean formula = startsFormula(value) || startsFormula(value.stripLeading());
    String text = formula ? "'" + value : value;
    boolean plain =
        text.chars().allMatch(c -> c == '.' || Character.isLetterOrDigit(c) || c == '-');
    return plain ? text : '"' + text.replace("\"", "\"\"") + '"';
  }

  private static boolean startsFormula(String text) {
    return !text.isEmpty() && FORMULA.indexOf(text.charAt(0)) >= 0;
  }
}
