package pek.compiler.program;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.compiler.ir.Mode;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.OperatorException;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.source.Diagnostics;

/** The directives that say how to read or to keep clauses. They are obeyed as they are read. */
final class Declarations {
  private final Program program;
  private final Operators operators;
  private final Diagnostics diagnostics;
  private final int maxArity;
  private final Unit unit;
  private final ReadTerm read;

  Declarations(ProgramReader whole, Unit unit, ReadTerm read) {
    program = whole.program;
    operators = whole.operators;
    diagnostics = whole.diagnostics;
    maxArity = whole.model.maxArity();
    this.unit = unit;
    this.read = read;
  }

  /** Obeys a goal of the directive if it is a declaration, and tells whether it was. */
  boolean obey(Struct goal) {
    switch (goal.name().equals("mode") ? "mode" : goal.name() + "/" + goal.arity()) {
      case "mode" -> modes(goal);
      case "dynamic/1", "dynamic/2", "thread_local/1" -> {
        return declare(goal.arg(0), Program.Property.DYNAMIC);
      }
      case "multifile/1" -> declare(goal.arg(0), Program.Property.MULTIFILE);
      case "discontiguous/1" -> declare(goal.arg(0), Program.Property.DISCONTIGUOUS);
      case "op/3" -> {
        return operator(goal);
      }
      case "module/2", "module/3" -> module(goal.arg(1));
      case "set_prolog_flag/2" -> {
        return flag(goal);
      }
      case "style_check/1" -> style(goal.arg(0));
      case "initialization/1" -> initialization(goal.arg(0), false);
      case "initialization/2" -> initialization(goal.arg(0), goal.arg(1));
      case "begin_tests/1", "begin_tests/2" -> {
        program.declare(new Indicator("test", 1), Program.Property.MULTIFILE);
        program.declare(new Indicator("test", 2), Program.Property.MULTIFILE);
      }
      case "end_tests/1" -> {}
      case "table/1" -> diagnostics.error(read.spanOf(goal), "tabling is not supported");
      case "public/1", "meta_predicate/1", "module_transparent/1", "volatile/1", "det/1" -> {}
      case "ensure_linked/1", "built_in/1", "noprofile/1", "license/1", "license/2" -> {}
      case "export/1", "import/1", "require/1", "predicate_options/3", "module/1" -> {}
      case "redefine_system_predicate/1", "set_module/1" -> {}
      case "expects_dialect/1" -> dialect(goal);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The items of any mixture of lists and conjunctions, without qualifiers and options. */
  private static List<Term> items(Term term) {
    List<Term> items = new ArrayList<>();
    for (Term part : Terms.flatten(",", term)) {
      Term plain = Goals.unqualified(part);
      List<Term> inner = Terms.elements(plain).orElse(null);
      if (plain instanceof Struct pair && (pair.is("as", 2) || pair.is(",", 2))) {
        inner = pair.is("as", 2) ? List.of(pair.arg(0)) : pair.args();
      }
      if (inner == null) {
        items.add(plain);
      }
      for (Term item : inner == null ? List.<Term>of() : inner) {
        items.addAll(items(item));
      }
    }
    return items;
  }

  /** An argument that an earlier goal computes leaves the declaration to be run as a goal. */
  private boolean declare(Term predicates, Program.Property property) {
    if (property == Program.Property.DYNAMIC && !Terms.isGround(predicates)) {
      return false;
    }
    for (Term item : items(predicates)) {
      Indicator name = indicator(item);
      if (name == null) {
        diagnostics.error(read.spanOf(item), "expected Name/Arity or Name//Arity");
      } else if (name.arity() > maxArity) {
        diagnostics.error(read.spanOf(item), "a predicate has at most " + maxArity + " arguments");
      } else if (StandardPredicates.contains(name)) {
        diagnostics.warning(read.spanOf(item), name + " is built in; the declaration is ignored");
      } else {
        program.declare(name, property);
      }
    }
    return true;
  }

  private static Indicator indicator(Term item) {
    if (!(item instanceof Struct pair) || !pair.is("/", 2) && !pair.is("//", 2)) {
      return null;
    }
    Indicator name =
        Indicator.fromTerm(Struct.of("/", Goals.unqualified(pair.arg(0)), pair.arg(1)))
            .orElse(null);
    return name == null || pair.is("/", 2)
        ? name
        : new Indicator(name.name(), (int) Math.min(name.arity() + 2L, Integer.MAX_VALUE));
  }

  private boolean operator(Struct goal) {
    if (!Terms.isGround(goal)) {
      return false;
    }
    Term names = Goals.unqualified(goal.arg(2));
    try {
      operators.define(goal.arg(0), goal.arg(1), names);
      program.note(Notes.OPERATOR, Struct.of("op", goal.arg(0), goal.arg(1), names));
    } catch (OperatorException e) {
      diagnostics.error(read.spanOf(goal), e.getMessage());
    }
    return true;
  }

  private void module(Term exports) {
    unit.isModule = true;
    for (Term export : items(exports)) {
      if (export instanceof Struct op && op.is("op", 3)) {
        operator(op);
      }
    }
  }

  private boolean flag(Struct goal) {
    String value = goal.arg(1) instanceof Atom atom ? atom.name() : "";
    switch (goal.arg(0) instanceof Atom flag ? flag.name() : "") {
      case "double_quotes" -> {
        return doubleQuotes(value);
      }
      case "iso" -> {
        unit.strict = value.equals("true");
        return false;
      }
      case "singleton_warning" -> unit.checksSingletons = !value.equals("off");
      // These tune other systems, and mean nothing here.
      case "optimise", "optimise_unify", "generate_debug_info", "last_call_optimisation" -> {}
      case "verbose", "verbose_load", "autoload", "gc", "stack_limit", "encoding" -> {}
      case "answer_write_options", "toplevel_print_options", "debugger_write_options" -> {}
      case "suspicious_warning", "multifile_warning", "strict_iso" -> {}
      default -> {
        return false;
      }
    }
    return true;
  }

  private void dialect(Struct goal) {
    if (goal.arg(0).equals(new Atom("swi"))) {
      doubleQuotes("string");
      program.goal(
          Notes.DIRECTIVE,
          Struct.of("set_prolog_flag", new Atom("emulated_dialect"), goal.arg(0)),
          read.span());
    }
  }

  private boolean doubleQuotes(String value) {
    switch (value) {
      case "codes" -> unit.doubleQuotes = DoubleQuotes.CODES;
      case "chars" -> unit.doubleQuotes = DoubleQuotes.CHARS;
      case "atom" -> unit.doubleQuotes = DoubleQuotes.ATOM;
      case "string" -> unit.doubleQuotes = DoubleQuotes.STRING;
      default -> {
        return false;
      }
    }
    unit.checksStrings = false;
    if (!unit.nested) {
      program.note(Notes.DOUBLE_QUOTES, new Atom(value));
    }
    return true;
  }

  private void style(Term changes) {
    for (Term change : items(changes)) {
      if (change instanceof Struct sign && sign.arg(0) instanceof Atom check) {
        switch (check.name()) {
          case "singleton" -> unit.checksSingletons = !sign.is("-", 1);
          case "discontiguous" -> unit.checksContiguity = !sign.is("-", 1);
          default -> {}
        }
      }
    }
  }

  private void initialization(Term goal, Term when) {
    switch (when instanceof Atom atom ? atom.name() : "") {
      case "now" -> program.goal(Notes.DIRECTIVE, new Goals().body(goal), read.span());
      case "after_load", "program" -> initialization(goal, false);
      case "main" -> initialization(goal, true);
      case "restore", "restore_state", "prepare_state" -> {}
      default -> diagnostics.error(read.spanOf(when), "expected main, now, after_load or program");
    }
  }

  private void initialization(Term goal, boolean main) {
    unit.initializations.add(new Unit.Initialization(new Goals().body(goal), read.span(), main));
  }

  private void modes(Struct directive) {
    for (Term declaration : items(Terms.list(directive.args()))) {
      Indicator name = Indicator.of(declaration).orElse(null);
      List<Mode> modes = new ArrayList<>();
      for (Term argument : Terms.arguments(declaration)) {
        modes.add(mode(argument));
      }
      if (name == null) {
        diagnostics.error(read.spanOf(declaration), "expected a mode such as app(+,+,-)");
      } else {
        program.declare(name, modes);
      }
    }
  }

  private Mode mode(Term argument) {
    return switch (argument instanceof Atom atom ? atom.name() : "") {
      case "+", "++" -> Mode.IN;
      case "-", "--" -> Mode.OUT;
      case "?", "@" -> Mode.ANY;
      default -> {
        diagnostics.warning(read.spanOf(argument), "a mode is +, - or ?; this one counts as ?");
        yield Mode.ANY;
      }
    };
  }
}
