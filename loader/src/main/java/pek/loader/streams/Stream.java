package pek.loader.streams;

import java.io.IOException;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;

/** An open stream, and how far it has come. */
public abstract class Stream {
  private static final int TAB = 8;

  final Opening opening;
  int number;
  long characters;
  long lines;
  int column;

  Stream(Opening opening) {
    this.opening = opening;
  }

  /** The term that stands for the stream. */
  public Term term() {
    return Struct.of("$stream", new Int(number));
  }

  public Opening opening() {
    return opening;
  }

  /** How many characters the present line has so far. */
  public int column() {
    return column;
  }

  public long characters() {
    return characters;
  }

  /** How many lines have ended. */
  public long lines() {
    return lines;
  }

  /** The column that follows a character. */
  public static int columnAfter(int column, int character) {
    return switch (character) {
      case '\n', '\r' -> 0;
      case '\t' -> (column / TAB + 1) * TAB;
      default -> column + 1;
    };
  }

  void count(int character) {
    characters++;
    lines += character == '\n' ? 1 : 0;
    column = columnAfter(column, character);
  }

  /** The value of the property {@code position}. */
  public Term position() {
    return Struct.of(
        "$stream_position",
        new Int(offset()),
        new Int(characters),
        new Int(lines),
        new Int(column));
  }

  /** Goes back to a {@link #position}, given as its four numbers. */
  public void reposition(long[] position) {
    try {
      seek(position[0]);
    } catch (IOException e) {
      throw failure(e);
    }
    characters = position[1];
    lines = position[2];
    column = (int) position[3];
  }

  /** The place in the file, in bytes. */
  long offset() {
    return characters;
  }

  void seek(long offset) throws IOException {
    throw new IOException("the stream is not a file");
  }

  void close() throws IOException {}

  /** Opens the file of a closed stream again, to go on where it was. */
  void reopen() throws IOException {
    throw new IOException("the stream is not a file");
  }

  String explain(IOException e) {
    String name = opening.file() != null ? opening.file() : "standard input";
    return (this instanceof Input ? "cannot read " : "cannot write ")
        + name
        + ": "
        + e.getMessage();
  }

  PrologError failure(IOException e) {
    return PrologError.of(new Atom("system_error"), explain(e));
  }
}
