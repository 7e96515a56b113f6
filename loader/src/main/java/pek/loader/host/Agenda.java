package pek.loader.host;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.loader.memory.PrologError;
import pek.microcode.Image;
import pek.terms.Indicator;
import pek.terms.OperatorException;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.source.SourceException;

/** What is left to do to finish loading a program, as its image's {@link Notes} say. */
public final class Agenda {
  private final Environment environment;
  private final Operators standard = Operators.standard();
  private final Deque<Item> items = new ArrayDeque<>();
  private Indicator sourcesOf;

  private record Item(String kind, String text, String place) {}

  /**
   * A goal to run.
   *
   * @param kind the key of its note
   * @param place its file and line
   */
  public record Goal(String kind, Term term, String place) {}

  /** Obeys the declarations at once, and keeps the clauses and goals for {@link #next}. */
  public Agenda(List<Image.Note> notes, Environment environment) {
    this.environment = environment;
    List<Item> afterwards = new ArrayList<>();
    String place = "";
    for (Image.Note note : notes) {
      switch (note.key()) {
        case Notes.PLACE -> place = note.value();
        case Notes.CLAUSE, Notes.DIRECTIVE -> items.add(new Item(note.key(), note.value(), place));
        case Notes.INITIALIZATION, Notes.MAIN ->
            afterwards.add(new Item(note.key(), note.value(), place));
        default -> declare(note);
      }
    }
    items.addAll(afterwards);
  }

  private void declare(Image.Note note) {
    Predicates predicates = environment.predicates();
    try {
      switch (note.key()) {
        case Notes.OPERATOR -> {
          if (parse(note.value()) instanceof Struct op && op.is("op", 3)) {
            environment.operators().define(op.arg(0), op.arg(1), op.arg(2));
          }
        }
        case Notes.DYNAMIC -> predicates.declare(name(note.value()), Predicates.Kind.DYNAMIC);
        case Notes.INTERPRETED ->
            predicates.declare(name(note.value()), Predicates.Kind.INTERPRETED);
        case Notes.SOURCES -> sourcesOf = name(note.value());
        case Notes.SOURCE -> {
          if (sourcesOf != null) {
            predicates.addSource(sourcesOf, note.value());
          }
        }
        default -> {}
      }
    } catch (PrologError | OperatorException e) {
      throw new SourceException(null, "cannot declare " + note.key() + " " + note.value());
    }
  }

  private Term parse(String text) {
    return TermReader.parse("<note>", text, standard).term();
  }

  private Indicator name(String text) {
    Indicator name = Indicator.fromTerm(parse(text)).orElse(null);
    if (name == null) {
      throw new SourceException(null, "the program's note should name a predicate: " + text);
    }
    return name;
  }

  /** Whether any goal is left. */
  public boolean hasGoals() {
    for (Item item : items) {
      if (!item.kind.equals(Notes.CLAUSE)) {
        return true;
      }
    }
    return false;
  }

  /** Stores the clauses up to the next goal, and returns that goal or null. */
  public Goal next() {
    for (Item item = items.poll(); item != null; item = items.poll()) {
      Term term = parse(item.text);
      if (!item.kind.equals(Notes.CLAUSE)) {
        return new Goal(item.kind, term, item.place);
      }
      environment.predicates().addClause(term, Predicates.Kind.INTERPRETED, false);
    }
    return null;
  }
}
