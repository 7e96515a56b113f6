package pek.compiler;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.Statement;
import pek.microcode.Model;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.OperatorException;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** Reads Prolog files into procedures, and obeys the directives that bear on compiling them. */
final class ProgramReader {
  private final Model model;
  private final boolean interpret;
  private final TermText text = new TermText();
  private final Set<Indicator> stored = new HashSet<>();
  private final Diagnostics diagnostics;
  private final Operators operators = Operators.standard();
  private final Map<Indicator, Procedure> procedures = new LinkedHashMap<>();
  private final List<Statement.Note> notes = new ArrayList<>();

  ProgramReader(Model model, boolean interpret, Diagnostics diagnostics) {
    this.interpret = interpret;
    this.model = model;
    this.diagnostics = diagnostics;
  }

  Collection<Procedure> procedures() {
    return procedures.values();
  }

  /** What the host must do when it loads the program, in order. */
  List<Statement.Note> notes() {
    return notes;
  }

  void read(SourceFile file) {
    TermReader reader = new TermReader(file, operators, diagnostics);
    for (Optional<ReadTerm> next = reader.next(); next.isPresent(); next = reader.next()) {
      ReadTerm read = next.get();
      if (read.term() instanceof Struct struct && (struct.is(":-", 1) || struct.is("?-", 1))) {
        directive(struct.arg(0), read);
      } else {
        Clause clause = new ClauseReader(read, model, false, diagnostics).clause(read.term());
        if (clause != null) {
          add(clause);
        }
      }
    }
  }

  private void add(Clause clause) {
    if (interpret && stored.add(clause.predicate())) {
      note(Notes.INTERPRETED, clause.predicate().toTerm());
    }
    if (stored.contains(clause.predicate())) {
      note(Notes.CLAUSE, clause.source());
    } else {
      procedure(clause.predicate()).clauses().add(clause);
    }
  }

  private void note(String key, Term term) {
    notes.add(new Statement.Note(key, text.of(term)));
  }

  private Procedure procedure(Indicator name) {
    procedures.putIfAbsent(name, new Procedure(name));
    return procedures.get(name);
  }

  private void directive(Term term, ReadTerm read) {
    if (term instanceof Struct struct && struct.name().equals("mode")) {
      for (Term argument : struct.args()) {
        for (Term declaration : Terms.elements(argument).orElse(Terms.flatten(",", argument))) {
          mode(declaration, read);
        }
      }
    } else if (term instanceof Struct struct && struct.is("op", 3)) {
      try {
        operators.define(struct.arg(0), struct.arg(1), struct.arg(2));
        note(Notes.OPERATOR, struct);
      } catch (OperatorException e) {
        diagnostics.error(read.spanOf(term), e.getMessage());
      }
    } else if (term instanceof Struct struct && struct.is("dynamic", 1)) {
      for (Term item : Terms.elements(struct.arg(0)).orElse(Terms.flatten(",", struct.arg(0)))) {
        Optional<Indicator> name = Indicator.fromTerm(item);
        if (name.isEmpty()) {
          diagnostics.error(read.spanOf(item), "expected Name/Arity");
        } else if (stored.add(name.get())) {
          note(Notes.DYNAMIC, item);
        }
      }
    } else {
      notes.add(
          new Statement.Note(Notes.PLACE, read.span().file().name() + ":" + read.span().line()));
      if (term instanceof Struct struct && struct.is("initialization", 1)) {
        note(Notes.INITIALIZATION, struct.arg(0));
      } else {
        note(Notes.DIRECTIVE, term);
      }
    }
  }

  private void mode(Term declaration, ReadTerm read) {
    Indicator name = Indicator.of(declaration).orElse(null);
    if (name == null) {
      diagnostics.error(read.spanOf(declaration), "expected a mode such as app(+,+,-)");
      return;
    }
    List<Mode> modes = new ArrayList<>();
    for (Term argument : Terms.arguments(declaration)) {
      switch (argument instanceof Atom atom ? atom.name() : "") {
        case "+", "++" -> modes.add(Mode.IN);
        case "-", "--" -> modes.add(Mode.OUT);
        case "?", "@" -> modes.add(Mode.ANY);
        default -> {
          diagnostics.error(read.spanOf(argument), "an argument's mode is +, - or ?");
          return;
        }
      }
    }
    procedure(name).declare(modes);
  }
}
