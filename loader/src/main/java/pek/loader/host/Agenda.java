package pek.loader.host;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.loader.memory.PrologError;
import pek.microcode.Image;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.OperatorException;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.source.SourceException;

/** What is left to do to finish loading a program, as its image's {@link Notes} say. */
public final class Agenda {
  private final Environment environment;
  private final Operators standard = Operators.standard();
  private final Deque<Item> items = new ArrayDeque<>();
  private int goals;
  private Indicator sourcesOf;
  private Goal current;

  private record Item(Image.Note note, String place, String file) {}

  /**
   * A goal to run.
   *
   * @param kind the key of its note
   * @param place its file and line
   */
  public record Goal(String kind, Term term, String place) {
    /** What a message calls it. */
    public String title() {
      return kind.equals(Notes.DIRECTIVE) ? "the directive" : "the initialization goal";
    }

    String file() {
      return place.substring(0, Math.max(0, place.lastIndexOf(':')));
    }
  }

  /** Declares the predicates at once, and keeps the rest for {@link #next}. */
  public Agenda(List<Image.Note> notes, Environment environment) {
    this.environment = environment;
    Deque<Item> afterwards = new ArrayDeque<>();
    String place = "";
    String file = "";
    for (Image.Note note : notes) {
      switch (note.key()) {
        case Notes.PLACE -> place = note.value();
        case Notes.FILE -> file = note.value();
        case Notes.CLAUSE, Notes.OPERATOR, Notes.DOUBLE_QUOTES ->
            items.add(new Item(note, place, file));
        case Notes.DIRECTIVE, Notes.INITIALIZATION, Notes.MAIN -> {
          (note.key().equals(Notes.DIRECTIVE) ? items : afterwards)
              .add(new Item(note, place, file));
          goals++;
        }
        default -> declare(note);
      }
    }
    items.addAll(afterwards);
  }

  private void declare(Image.Note note) {
    Predicates predicates = environment.predicates();
    try {
      switch (note.key()) {
        case Notes.DYNAMIC -> predicates.declare(name(note), Predicates.Kind.DYNAMIC);
        case Notes.INTERPRETED, Notes.MULTIFILE -> {
          if (predicates.kind(name(note)) != Predicates.Kind.DYNAMIC) {
            predicates.declare(name(note), Predicates.Kind.INTERPRETED);
          }
        }
        case Notes.SOURCES -> sourcesOf = name(note);
        case Notes.SOURCE -> {
          if (sourcesOf != null) {
            predicates.addSource(sourcesOf, note.value());
          }
        }
        default -> {}
      }
    } catch (PrologError e) {
      String why = ErrorText.of(e.ball(null), standard);
      throw new SourceException(null, "cannot declare " + note.value() + ": " + why);
    }
  }

  private static SourceException badNote(Image.Note note) {
    return new SourceException(null, "cannot declare " + note.key() + " " + note.value());
  }

  private Term parse(Image.Note note) {
    try {
      return TermReader.parse("<note>", note.value(), standard).term();
    } catch (SourceException e) {
      String why = e.diagnostics().get(0).message();
      throw new SourceException(
          null, "the " + note.key() + " note " + new Atom(note.value()) + " is no term: " + why);
    }
  }

  private Indicator name(Image.Note note) {
    Indicator name = Indicator.fromTerm(parse(note)).orElse(null);
    if (name == null) {
      throw badNote(note);
    }
    return name;
  }

  private void define(Image.Note note, Operators operators) {
    if (!(parse(note) instanceof Struct op && op.is("op", 3))) {
      throw badNote(note);
    }
    try {
      operators.define(op.arg(0), op.arg(1), op.arg(2));
    } catch (OperatorException e) {
      throw badNote(note);
    }
  }

  private static DoubleQuotes flag(Image.Note note) {
    for (DoubleQuotes value : DoubleQuotes.values()) {
      if (value.name().equalsIgnoreCase(note.value())) {
        return value;
      }
    }
    throw badNote(note);
  }

  /** Reads a goal with the operators and the flag that will hold when loading is over. */
  public ReadTerm read(String goal) {
    Operators operators = environment.operators().copy();
    DoubleQuotes flag = environment.flags().doubleQuotes();
    for (Item item : items) {
      if (item.note.key().equals(Notes.OPERATOR)) {
        define(item.note, operators);
      } else if (item.note.key().equals(Notes.DOUBLE_QUOTES)) {
        flag = flag(item.note);
      }
    }
    return TermReader.parse("<goal>", goal, operators, flag);
  }

  /** Whether any goal is left. */
  public boolean hasGoals() {
    return goals > 0;
  }

  /** Whether the program has a main goal that has not run. */
  public boolean hasMain() {
    for (Item item : items) {
      if (item.note.key().equals(Notes.MAIN)) {
        return true;
      }
    }
    return false;
  }

  /** Does all up to the next goal, and returns that goal or null. */
  public Goal next(boolean withMain) {
    current = null;
    while (current == null && !items.isEmpty()) {
      Item item = items.remove();
      switch (item.note.key()) {
        case Notes.OPERATOR -> define(item.note, environment.operators());
        case Notes.DOUBLE_QUOTES -> environment.flags().setDoubleQuotes(flag(item.note));
        case Notes.CLAUSE -> environment.predicates().loadClause(parse(item.note), item.file);
        default -> {
          goals--;
          if (withMain || !item.note.key().equals(Notes.MAIN)) {
            current = new Goal(item.note.key(), parse(item.note), item.place);
          }
        }
      }
    }
    return current;
  }

  /** The goal that {@link #next} gave last, or null. */
  public Goal current() {
    return current;
  }

  /** Tells the user that the current goal has failed. */
  public void warnOfFailure() {
    warn("failed: " + ErrorText.clipped(current.term, environment.operators()));
  }

  /** Tells the user what became of the current goal. */
  public void warn(String what) {
    environment
        .console()
        .printError(current.place + ": warning: " + current.title() + " " + what + "\n");
  }
}
