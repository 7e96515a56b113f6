package pek.compiler.program;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.Statement;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Mode;
import pek.compiler.ir.Procedure;
import pek.compiler.ir.TermText;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.Note;
import pek.terms.source.Severity;
import pek.terms.source.Span;

/**
 * A program's clauses, declarations and goals. What is compiled and what is left to the host as
 * notes is settled only at the end, because a declaration may come anywhere.
 */
public final class Program {
  /** What a directive can declare of a predicate. */
  enum Property {
    DYNAMIC,
    MULTIFILE,
    DISCONTIGUOUS
  }

  /** What is known of one predicate. */
  private static final class Definition {
    final List<Entry> clauses = new ArrayList<>();
    final List<List<Mode>> modes = new ArrayList<>(0);
    boolean dynamic;
    boolean multifile;
    boolean discontiguous;

    /** Its first clause that does not follow the others, or null. */
    Clause stray;
  }

  /** A clause or else a note, in the order of the source. */
  private record Entry(Unit unit, Clause clause, Statement.Note note) {}

  private final Surroundings surroundings;
  private final boolean interpret;
  private final Diagnostics diagnostics;
  private final TermText text = new TermText();
  private final Map<Indicator, Definition> definitions = new LinkedHashMap<>();
  private final List<Unit> units = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final List<Term> sources = new ArrayList<>();
  private final List<Procedure> procedures = new ArrayList<>();
  private final List<Statement.Note> notes = new ArrayList<>();
  private Unit notedUnit;

  Program(Surroundings surroundings, boolean interpret, Diagnostics diagnostics) {
    this.surroundings = surroundings;
    this.interpret = interpret;
    this.diagnostics = diagnostics;
  }

  void begin(Unit unit) {
    units.add(unit);
  }

  /** The clauses so far, as they were written. */
  List<Term> sources() {
    return sources;
  }

  boolean defines(Indicator name) {
    return definitions.containsKey(name) && !definitions.get(name).clauses.isEmpty();
  }

  private Definition definition(Indicator name) {
    Definition definition = definitions.get(name);
    if (definition == null) {
      definition = new Definition();
      definitions.put(name, definition);
    }
    return definition;
  }

  void add(Clause clause, Unit unit) {
    Definition definition = definition(clause.predicate());
    boolean first = unit.defined.add(clause.predicate());
    boolean apart = !first && !clause.predicate().equals(unit.latest);
    if (apart && unit.checksContiguity && definition.stray == null) {
      definition.stray = clause;
    }
    unit.latest = clause.predicate();
    Entry entry = new Entry(unit, clause, null);
    definition.clauses.add(entry);
    entries.add(entry);
    sources.add(clause.source());
  }

  void declare(Indicator name, Property property) {
    Definition definition = definition(name);
    definition.dynamic |= property == Property.DYNAMIC;
    definition.multifile |= property == Property.MULTIFILE;
    definition.discontiguous |= property == Property.DISCONTIGUOUS;
  }

  void declare(Indicator name, List<Mode> modes) {
    definition(name).modes.add(modes);
  }

  /** Has the host do something at this point of the program. */
  void note(String key, Term term) {
    entries.add(new Entry(null, null, new Statement.Note(key, text.of(term))));
  }

  /** The same for a goal, which needs its place in case it goes wrong. */
  void goal(String key, Term goal, Span span) {
    String place = span.file().name() + ":" + span.line();
    entries.add(new Entry(null, null, new Statement.Note(Notes.PLACE, place)));
    note(key, goal);
  }

  /** Settles {@link #procedures} and {@link #notes}. */
  void finish() {
    for (Unit unit : units) {
      List<Term> names = new ArrayList<>();
      for (Indicator name : unit.defined) {
        names.add(name.toTerm());
      }
      noteFile(unit);
      emit(Notes.DEFINES, Terms.list(names));
    }
    for (Map.Entry<Indicator, Definition> named : definitions.entrySet()) {
      settle(named.getKey(), named.getValue());
    }
    for (Entry entry : entries) {
      if (entry.note != null) {
        notes.add(entry.note);
      } else if (isOpen(entry.clause.predicate())) {
        noteFile(entry.unit);
        emit(Notes.CLAUSE, entry.clause.source());
      }
    }
  }

  /** The predicates to compile. */
  public List<Procedure> procedures() {
    return procedures;
  }

  /** What the host must do when it loads the program, in order. */
  public List<Statement.Note> notes() {
    return notes;
  }

  private boolean isOpen(Indicator name) {
    Definition definition = definitions.get(name);
    return definition.dynamic || definition.multifile || surroundings.isOpen(name);
  }

  private void settle(Indicator name, Definition definition) {
    if (definition.dynamic || definition.multifile) {
      emit(definition.dynamic ? Notes.DYNAMIC : Notes.MULTIFILE, name.toTerm());
    }
    if (isOpen(name)) {
      return;
    }
    if (definition.stray != null && !definition.discontiguous) {
      diagnostics.warning(
          definition.stray.span(),
          "the clauses of "
              + name
              + " are not together; all are kept, as if it were discontiguous");
    }
    List<Clause> clauses = lastDefinition(definition.clauses);
    if (clauses.isEmpty() ? definition.discontiguous : interpret) {
      // These come before any goal, so that a directive sees what it would see in compiled code.
      emit(Notes.INTERPRETED, name.toTerm());
      for (Clause clause : clauses) {
        emit(Notes.CLAUSE, clause.source());
      }
    } else if (!clauses.isEmpty()) {
      Procedure procedure = new Procedure(name);
      procedure.clauses().addAll(clauses);
      for (List<Mode> modes : definition.modes) {
        procedure.declare(modes);
      }
      procedures.add(procedure);
    }
  }

  /** As in other systems, a static predicate belongs to one file, and a later one replaces it. */
  private List<Clause> lastDefinition(List<Entry> all) {
    List<Clause> clauses = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      if (i > 0 && all.get(i).unit != all.get(i - 1).unit) {
        redefined(all.get(i), all.get(i - 1), clauses.get(0));
        clauses.clear();
      }
      clauses.add(all.get(i).clause);
    }
    return clauses;
  }

  private void redefined(Entry later, Entry earlier, Clause first) {
    boolean modules = later.unit.isModule || earlier.unit.isModule;
    String message =
        modules
            ? " is defined in two files; modules are not supported, so rename one"
            : " replaces the one in another file; declare it multifile to keep both";
    diagnostics.add(
        new Diagnostic(
            modules ? Severity.ERROR : Severity.WARNING,
            later.clause.span(),
            first.predicate() + message,
            List.of(new Note(first.span(), "the other definition"))));
  }

  private void noteFile(Unit unit) {
    if (unit != notedUnit) {
      notes.add(new Statement.Note(Notes.FILE, unit.name));
      notedUnit = unit;
    }
  }

  private void emit(String key, Term term) {
    notes.add(new Statement.Note(key, text.of(term)));
  }
}
