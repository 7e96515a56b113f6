package pek.kl1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.OperatorException;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Diagnostics;
import pek.terms.source.Note;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** Reads the modules of one file into a program. */
final class ProgramReader {
  private static final Set<String> RESERVED = Set.of("=/2", ",/2", "|/2", ";/2", "true/0");

  private final Program program;
  private final SourceFile file;
  private final boolean library;
  private final Diagnostics diagnostics;
  private final Operators operators = Syntax.operators();

  private String module = "main";
  private Map<Literals.Name, Literals.Constant> constants = new HashMap<>();

  /** The predicate of the last clause in this module, or null. */
  private Predicate previous;

  /** An {@code otherwise} or {@code alternatively} that still needs a clause after it, or null. */
  private ReadTerm separator;

  ProgramReader(Program program, SourceFile file, boolean library, Diagnostics diagnostics) {
    this.program = program;
    this.file = file;
    this.library = library;
    this.diagnostics = diagnostics;
  }

  void read() {
    TermReader reader = new TermReader(file, operators, diagnostics);
    reader.setDoubleQuotes(DoubleQuotes.ATOM);
    for (Optional<ReadTerm> next; (next = reader.next()).isPresent(); ) {
      try {
        item(next.get());
      } catch (SourceException e) {
        e.diagnostics().forEach(diagnostics::add);
      }
    }
    endSeparator(null);
  }

  private void item(ReadTerm read) {
    if (read.term() instanceof Struct directive && directive.is(":-", 1)) {
      directive(directive.arg(0), read);
    } else if (Expander.isSeparator(read.term())) {
      endSeparator(null);
      separator = read;
    } else {
      clause(read);
    }
  }

  /** Clauses are tried in order anyway, which is all that {@code alternatively} asks for. */
  private void endSeparator(Predicate next) {
    if (separator == null) {
      return;
    }
    if (next != null && next == previous) {
      if (separator.term().equals(Expander.OTHERWISE)) {
        next.otherwise();
      }
    } else if (!diagnostics.hasErrors()) {
      diagnostics.error(
          separator.span(), separator.term() + " must stand between two clauses of one predicate");
    }
    separator = null;
  }

  private void clause(ReadTerm read) {
    Literals literals = new Literals(read, constants);
    Extent.check(read.term(), literals);
    Term head = read.term();
    Term guard = Atom.TRUE;
    Term body = Atom.TRUE;
    if (head instanceof Struct rule && rule.is(":-", 2)) {
      head = rule.arg(0);
      body = rule.arg(1);
      if (body instanceof Struct guarded && guarded.is("|", 2)) {
        guard = guarded.arg(0);
        body = guarded.arg(1);
      }
    }
    Extent.checkPattern(head, literals);
    Call call = Call.of(head, read);
    if (call.module() != null && !call.module().equals(module)) {
      throw new SourceException(read.spanOf(head), "a clause cannot add to another module");
    }
    if (RESERVED.contains(call.name() + "/" + call.arity())) {
      throw new SourceException(read.spanOf(head), "this cannot be the head of a clause");
    }
    Predicate predicate = program.define(library, module, call.name(), call.arity(), read.span());
    if (predicate.span.file() != file) {
      diagnostics.error(
          read.spanOf(head),
          new Atom(module) + ":" + predicate.shown() + " is already defined in another file",
          List.of(new Note(predicate.span, "its first clause is here")));
    }
    endSeparator(predicate);
    previous = predicate;
    Expander.addClauses(predicate, call, guard, body, read.span(), literals);
  }

  private void directive(Term directive, ReadTerm read) {
    Span span = read.spanOf(directive);
    List<Term> args = Terms.arguments(directive);
    String name = Data.name(directive);
    if (name.equals("module") && args.size() == 1 && args.get(0) instanceof Atom atom) {
      endSeparator(null);
      module = atom.name();
    } else if (name.equals("module")) {
      throw new SourceException(span, "expected a module's name, as in :- module main.");
    } else if (name.equals("with")) {
      for (Term definitions : args) {
        Terms.flatten(",", definitions).forEach(definition -> defineConstant(definition, read));
      }
    } else if (name.equals("op") && args.size() == 3) {
      try {
        operators.define(args.get(0), args.get(1), args.get(2));
      } catch (OperatorException e) {
        throw new SourceException(span, e.getMessage());
      }
    } else if (library && (name.equals("passive") || name.equals("generator"))) {
      Indicator which = Indicator.fromTerm(args.get(0)).orElseThrow();
      program.define(true, module, which.name(), which.arity(), span).role =
          name.equals("passive") ? Predicate.Role.PASSIVE : Predicate.Role.GENERATOR;
    } else if (name.equals(":") && Data.name(args.get(0)).equals("inline")) {
      throw new SourceException(span, Builtins.NO_INLINE);
    } else if (!name.equals("public") && !name.equals("mode")) {
      diagnostics.warning(span, "unknown directive, which is ignored");
    }
  }

  private void defineConstant(Term definition, ReadTerm read) {
    Literals before = new Literals(read, constants);
    if (!(definition instanceof Struct pair && pair.is("=", 2))
        || Literals.Name.of(pair.arg(0)) == null
        || before.isString(pair.arg(0))) {
      throw new SourceException(read.spanOf(definition), "expected Name = Value");
    }
    constants = new HashMap<>(constants);
    constants.put(
        Literals.Name.of(pair.arg(0)),
        new Literals.Constant(pair.arg(1), before, Extent.check(pair.arg(1), before)));
  }
}
