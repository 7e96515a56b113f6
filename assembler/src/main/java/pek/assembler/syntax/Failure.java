package pek.assembler.syntax;

import java.util.List;
import pek.terms.source.Note;
import pek.terms.source.Span;

/** Abandons one line or one value. Whoever catches it reports it and goes on. */
public final class Failure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Span span;
  private final transient List<Note> notes;

  public Failure(Span span, String message, Note... notes) {
    super(message, null, false, false);
    this.span = span;
    this.notes = List.of(notes);
  }

  /** A consequence of an earlier error, about which there is nothing more to say. */
  public static Failure alreadyReported() {
    return new Failure(null, null);
  }

  /** Null if it was reported already. */
  Span span() {
    return span;
  }

  List<Note> notes() {
    return notes;
  }
}
