package pek.traces.report;

import java.util.Arrays;
import pek.traces.text.TextTable;

/** A report for a terminal. */
final class TextReport {
  /** The rows of each table of the profile. */
  private static final int MOST_ROWS = 10;

  /** The characters that 100% takes. */
  private static final int BAR_WIDTH = 40;

  /** One to seven eighths of a character. */
  private static final String EIGHTHS = "▏▎▍▌▋▊▉";

  private TextReport() {}

  static String render(Report report) {
    StringBuilder out = new StringBuilder(text(Sections.heading(report)));
    out.append('\n').append(text(Sections.totals(report.statistics())));
    for (Section table : Sections.tables(report, MOST_ROWS)) {
      out.append('\n').append(text(table));
    }
    return out.toString();
  }

  static String text(Section section) {
    TextTable table = new TextTable(section.alignments + "<");
    boolean headed = section.heading.length > 0;
    if (headed) {
      table.row(cells(section.heading, ""));
    }
    for (Section.Line line : section.lines) {
      String[] cells = cells(line.cells(), line.percent() < 0 ? "" : bar(line.percent()));
      cells[0] = (headed ? "  " : "") + cells[0];
      table.row(cells);
    }
    return table + (section.note == null ? "" : "  " + section.note + "\n");
  }

  private static String[] cells(String[] texts, String last) {
    String[] cells = Arrays.copyOf(texts, texts.length + 1);
    for (int i = 0; i < texts.length; i++) {
      cells[i] = oneLine(texts[i]);
    }
    cells[texts.length] = last;
    return cells;
  }

  /** The user's text, with nothing left in it that a terminal would obey. */
  static String oneLine(String text) {
    StringBuilder line = new StringBuilder(text);
    for (int i = 0; i < line.length(); i++) {
      if (Character.isISOControl(line.charAt(i))) {
        line.setCharAt(i, ' ');
      }
    }
    return line.toString();
  }

  private static String bar(double percent) {
    int eighths = (int) Math.round(Math.min(percent, 100) / 100 * BAR_WIDTH * 8);
    return "█".repeat(eighths / 8) + (eighths % 8 == 0 ? "" : EIGHTHS.charAt(eighths % 8 - 1));
  }
}
