package pek.traces;

import java.util.Map;

/** A row for each value of the JSON report, named by its path. */
final class CsvReport {
  /** A spreadsheet takes a cell that starts with one of these for a formula. No count does. */
  private static final String FORMULA = "=+-@\t\r\n";

  private CsvReport() {}

  static String render(Report report) {
    StringBuilder out = new StringBuilder("name,value\n");
    for (Map.Entry<String, String> row : JsonReport.values(report).entrySet()) {
      out.append(row.getKey()).append(',').append(cell(row.getValue())).append('\n');
    }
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
