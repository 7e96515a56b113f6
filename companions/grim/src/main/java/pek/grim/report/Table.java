package pek.grim.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Rows of text under a heading, to be laid out in columns. The first column is the row's name. */
final class Table {
  private final List<List<String>> rows = new ArrayList<>();

  Table(List<String> heading) {
    rows.add(heading);
  }

  /** Formats alike in every locale. */
  static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  static String count(long count) {
    return format("%,d", count);
  }

  static String percent(double percent) {
    return format("%.1f%%", percent);
  }

  void add(List<String> row) {
    rows.add(row);
  }

  List<List<String>> rows() {
    return rows;
  }

  String text() {
    int[] widths = new int[rows.get(0).size()];
    for (List<String> row : rows) {
      Arrays.setAll(widths, i -> Math.max(widths[i], row.get(i).length()));
    }
    StringBuilder out = new StringBuilder();
    for (List<String> row : rows) {
      out.append(row.get(0)).append(" ".repeat(widths[0] - row.get(0).length()));
      for (int i = 1; i < widths.length; i++) {
        out.append(" ".repeat(2 + widths[i] - row.get(i).length())).append(row.get(i));
      }
      out.append('\n');
    }
    return out.toString();
  }
}
