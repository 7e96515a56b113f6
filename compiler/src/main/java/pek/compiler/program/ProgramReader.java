package pek.compiler.program;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pek.assembler.pekcode.Notes;
import pek.microcode.Model;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** Reads Prolog files, and those that they name, into one {@link Program}. */
public final class ProgramReader {
  private static final int DEEPEST_FILES = 256;
  private static final int MOST_FILES = 10_000;

  final Model model;
  final Surroundings surroundings;
  final Diagnostics diagnostics;
  final Operators operators;
  final Program program;

  private final Set<String> loaded = new HashSet<>();
  private final Deque<String> beingRead = new ArrayDeque<>();
  private final List<Unit.Initialization> initializations = new ArrayList<>();
  private int filesOpened;

  public ProgramReader(
      Model model, boolean interpret, Surroundings surroundings, Diagnostics diagnostics) {
    this.model = model;
    this.surroundings = surroundings;
    this.diagnostics = diagnostics;
    operators = surroundings.operators();
    program = new Program(surroundings, interpret, diagnostics);
  }

  public Program read(List<SourceFile> files) {
    for (SourceFile file : files) {
      load(file, false, surroundings.doubleQuotes());
    }
    for (Unit.Initialization goal : initializations) {
      program.goal(goal.main() ? Notes.MAIN : Notes.INITIALIZATION, entry(goal), goal.span());
    }
    program.finish();
    return program;
  }

  /** SWI-Prolog's main/0 calls the program's main/1 with the arguments, of which we have none. */
  private Term entry(Unit.Initialization goal) {
    boolean provided =
        goal.goal().equals(new Atom("main"))
            && !program.defines(new Indicator("main", 0))
            && program.defines(new Indicator("main", 1));
    return provided ? Struct.of("main", Atom.NIL) : goal.goal();
  }

  /** Loads a file, unless this program has loaded it or is loading it. */
  void load(SourceFile file, boolean nested, DoubleQuotes doubleQuotes) {
    if (!loaded.add(SourcePaths.identity(file.name()))) {
      return;
    }
    Unit unit = new Unit(file.name(), nested, doubleQuotes);
    program.begin(unit);
    TextReader reader = new TextReader(this, unit);
    read(file, reader);
    reader.endUnit();
    for (Unit.Initialization goal : unit.initializations) {
      if (nested && !goal.main()) {
        program.goal(Notes.DIRECTIVE, goal.goal(), goal.span());
      } else {
        initializations.add(goal);
      }
    }
  }

  /** Reads a file as if its text stood at a directive. */
  void include(SourceFile file, TextReader reader, Span directive) {
    if (beingRead.contains(SourcePaths.identity(file.name()))) {
      diagnostics.error(directive, file.name() + " includes itself");
    } else {
      read(file, reader);
    }
  }

  /** Refuses one more file where that would run away, as when each includes the next one twice. */
  void checkRoom() {
    if (beingRead.size() > DEEPEST_FILES) {
      throw new SourceException(null, "files are nested more than " + DEEPEST_FILES + " deep");
    } else if (++filesOpened > MOST_FILES) {
      throw new SourceException(null, "files are included more than " + MOST_FILES + " times");
    }
  }

  private void read(SourceFile file, TextReader reader) {
    beingRead.push(SourcePaths.identity(file.name()));
    reader.read(file);
    beingRead.pop();
  }
}
