package pek.grim.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.Note;
import pek.terms.source.Resources;
import pek.terms.source.Severity;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** Reads Prolog text into procedures, and obeys the directives that bear on reading it. */
final class ProgramReader {
  /** A clause as terms, with the text that has the places of its parts. */
  record Rule(Term head, Term body, ReadTerm read) {}

  private static final Atom END_OF_FILE = new Atom("end_of_file");

  private final Diagnostics diagnostics;
  private final Operators operators = Operators.standard();
  private final Map<Indicator, List<Rule>> procedures = new HashMap<>();
  private final Set<Indicator> dynamic = new HashSet<>();
  private final List<SourceFile> files = new ArrayList<>();
  private DoubleQuotes doubleQuotes = DoubleQuotes.CODES;

  ProgramReader(Diagnostics diagnostics) {
    this.diagnostics = diagnostics;
  }

  /** The pure list predicates that a program may use without defining them. */
  static ProgramReader library() {
    ProgramReader library = new ProgramReader(new Diagnostics());
    library.read(
        Resources.source("<library>", ProgramReader.class.getResourceAsStream("library.pl")));
    return library;
  }

  Operators operators() {
    return operators;
  }

  List<SourceFile> files() {
    return files;
  }

  /** A predicate's clauses, or null if it is neither defined nor declared. */
  List<Rule> rules(Indicator predicate) {
    return procedures.get(predicate);
  }

  ReadTerm goal(String text) {
    return TermReader.parse("<goal>", text, operators, doubleQuotes);
  }

  void read(SourceFile file) {
    files.add(file);
    TermReader reader = new TermReader(file, operators, diagnostics);
    while (true) {
      reader.setDoubleQuotes(doubleQuotes);
      ReadTerm read = reader.next().orElse(null);
      if (read == null || read.term().equals(END_OF_FILE)) {
        return;
      }
      Term term = read.term();
      if (term instanceof Struct struct && (struct.is(":-", 1) || struct.is("?-", 1))) {
        Terms.flatten(",", struct.arg(0)).forEach(directive -> directive(directive, read));
      } else if (term instanceof Struct struct && struct.is("-->", 2)) {
        diagnostics.error(
            read.spanOf(struct.arg(0)),
            "GRIM does not translate grammar rules: write a clause with two more arguments");
      } else if (term instanceof Struct struct && struct.is(":-", 2)) {
        add(new Rule(struct.arg(0), struct.arg(1), read));
      } else {
        add(new Rule(term, Atom.TRUE, read));
      }
    }
  }

  private void add(Rule rule) {
    Indicator predicate = Indicator.of(rule.head()).orElse(null);
    if (predicate == null) {
      diagnostics.error(
          rule.read().spanOf(rule.head()), "a clause's head must be an atom or a structure");
    } else if (Builtin.of(predicate) != null || Refusals.isControl(predicate)) {
      diagnostics.error(
          rule.read().spanOf(rule.head()), predicate + " is built in and cannot be redefined");
    } else {
      List<Rule> rules = declare(predicate);
      if (!rules.isEmpty() && !dynamic.contains(predicate)) {
        replaceIfForeign(predicate, rules, rule.read().span());
      }
      rules.add(rule);
    }
  }

  /** As on PEK, a later file's definition replaces an earlier file's. */
  private void replaceIfForeign(Indicator predicate, List<Rule> rules, Span clause) {
    Span first = rules.get(0).read().span();
    if (first.file() != clause.file()) {
      diagnostics.add(
          new Diagnostic(
              Severity.WARNING,
              clause,
              predicate + " replaces the one in another file; declare it dynamic to keep both",
              List.of(new Note(first, "the other definition"))));
      rules.clear();
    }
  }

  private List<Rule> declare(Indicator predicate) {
    return procedures.computeIfAbsent(predicate, unused -> new ArrayList<>());
  }

  private void directive(Term term, ReadTerm read) {
    List<Term> args = Terms.arguments(term);
    String name = Indicator.of(term).map(Indicator::name).orElse("");
    if (name.equals("op") && args.size() == 3) {
      try {
        operators.define(args.get(0), args.get(1), args.get(2));
      } catch (OperatorException e) {
        diagnostics.error(read.spanOf(term), e.getMessage());
      }
    } else if (name.equals("dynamic")) {
      args.forEach(list -> declareDynamic(list, read));
    } else if (name.equals("initialization")) {
      diagnostics.warning(read.spanOf(term), "this is not run: GRIM runs only the goal of -g");
    } else if (!isHarmless(name, args) && !setsDoubleQuotes(name, args)) {
      diagnostics.error(
          read.spanOf(term),
          "GRIM cannot obey this directive, since it runs nothing for its side effects;"
              + " give the goal with -g");
    }
  }

  private void declareDynamic(Term list, ReadTerm read) {
    for (Term item : Terms.elements(list).orElse(Terms.flatten(",", list))) {
      Indicator predicate = Indicator.fromTerm(item).orElse(null);
      if (predicate == null) {
        diagnostics.error(read.spanOf(item), "expected name/arity");
      } else {
        declare(predicate);
        dynamic.add(predicate);
      }
    }
  }

  private static boolean isHarmless(String name, List<Term> args) {
    return switch (name) {
      case "mode", "discontiguous", "module" -> !args.isEmpty();
      case "use_module", "ensure_loaded" ->
          !args.isEmpty() && args.get(0) instanceof Struct file && file.is("library", 1);
      default -> false;
    };
  }

  private boolean setsDoubleQuotes(String name, List<Term> args) {
    for (DoubleQuotes flag : DoubleQuotes.values()) {
      Atom value = new Atom(flag.name().toLowerCase(Locale.ROOT));
      if (name.equals("set_prolog_flag")
          && args.equals(List.of(new Atom("double_quotes"), value))) {
        doubleQuotes = flag;
        return true;
      }
    }
    return false;
  }
}
