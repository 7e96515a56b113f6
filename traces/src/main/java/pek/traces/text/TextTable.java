package pek.traces.text;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
public final class TextTable {
  private final String alignments;
  private final int[] widths;
  private final List<String[]> rows = new ArrayList<>();

  /** Takes {@code <} or {@code >} for each column, to align it left or right. */
  public TextTable(String alignments) {
    this.alignments = alignments;
    widths = new int[alignments.length()];
  }

  /** Adds a row, which may leave out its last cells. */
  public TextTable row(String... cells) {
    for (int column = 0; column < cells.length; column++) {
      widths[column] = Math.max(widths[column], cells[column].length());
    }
    rows.add(cells);
    return this;
  }

  /** The lines, each with its newline and without trailing spaces. */
  @Override
  public String toString() {
    StringBuilder out = new StringBuilder();
    for (String[] cells : rows) {
      StringBuilder line = new StringBuilder();
      for (int column = 0; column < cells.length; column++) {
        String padding = " ".repeat(widths[column] - cells[column].length());
        line.append(column == 0 ? "" : "  ");
        line.append(
            alignments.charAt(column) == '<' ? cells[column] + padding : padding + cells[column]);
      }
      out.append(line.toString().stripTrailing()).append('\n');
    }
    return out.toString();
  }
}
