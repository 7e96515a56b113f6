package pek.traces.report;

import java.util.ArrayList;
import java.util.List;

/** One table of a report, which the text and the HTML formats draw each in its own way. */
final class Section {
  final String alignments;
  final String[] heading;
  final List<Line> lines = new ArrayList<>();

  /** A sentence under the table, or null. */
  String note;

  /**
   * A row.
   *
   * @param percent the length of its bar, or -1 for none
   */
  record Line(double percent, String... cells) {}

  /** Takes {@code <} or {@code >} for each column, and the columns' names. */
  Section(String alignments, String... heading) {
    this.alignments = alignments;
    this.heading = heading;
  }

  Section row(String... cells) {
    return bar(-1, cells);
  }

  Section bar(double percent, String... cells) {
    lines.add(new Line(percent, cells));
    return this;
  }

  Section note(String sentence) {
    note = sentence;
    return this;
  }
}
