package pek.terms.source;

import java.util.Objects;

/** The text of a file from offset {@code start} up to, but not including, {@code end}. */
public record Span(SourceFile file, int start, int end) {
  public Span {
    Objects.checkFromToIndex(start, end, file.text().length());
  }

  /** The line on which the span starts, from 1. */
  public int line() {
    return file.lineOf(start);
  }

  /** The column in which the span starts, in code points from 1. */
  public int column() {
    return file.columnOf(start);
  }

  /** The text that the span covers. */
  public String text() {
    return file.text().substring(start, end);
  }

  /** The position as {@code file:line:column}. */
  @Override
  public String toString() {
    return file.name() + ":" + line() + ":" + column();
  }
}
