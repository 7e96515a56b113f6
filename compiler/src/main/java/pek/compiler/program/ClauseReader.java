package pek.compiler.program;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import pek.assembler.pekcode.Operand;
import pek.compiler.ir.Builtin;
import pek.compiler.ir.Clause;
import pek.compiler.ir.Goal;
import pek.microcode.Model;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.Diagnostics;

/** Checks a term that stands for a clause, and takes its body's control constructs apart. */
public final class ClauseReader {
  /** The structure that holds the arguments which have no register. */
  private static final String MORE_ARGUMENTS = "$args";

  private static final int DEEPEST_CONTROL = 1000;

  private static final Set<Indicator> CONTROL =
      Set.of(
          new Indicator(",", 2),
          new Indicator(";", 2),
          new Indicator("|", 2),
          new Indicator("->", 2),
          new Indicator("*->", 2),
          new Indicator("\\+", 1),
          new Indicator("\\=", 2),
          new Indicator("!", 0),
          new Indicator("true", 0),
          new Indicator("fail", 0),
          new Indicator("false", 0));

  private final ReadTerm read;
  private final Model model;
  private final Diagnostics diagnostics;
  private final boolean library;
  private boolean wrong;
  private boolean tooDeep;

  /** In the {@code library}, built-in predicates can be defined, and others have private names. */
  public ClauseReader(ReadTerm read, Model model, boolean library, Diagnostics diagnostics) {
    this.library = library;
    this.read = read;
    this.model = model;
    this.diagnostics = diagnostics;
  }

  /** The clause, or null after an error. */
  public Clause clause(Term source) {
    boolean rule = source instanceof Struct struct && struct.is(":-", 2);
    Term head = rule ? ((Struct) source).arg(0) : source;
    Indicator predicate = Indicator.of(head).orElse(null);
    if (predicate == null) {
      String found = head instanceof Var ? "a variable" : "a number";
      error(head, "a clause's head must be an atom or a structure, not " + found);
    } else if (!library && (CONTROL.contains(predicate) || Builtin.of(predicate) != null)) {
      error(head, predicate + " is built in and cannot be redefined");
    }
    checkWidths(source);
    List<Goal> body = rule ? conjunction(((Struct) source).arg(1), 0) : List.of();
    return wrong ? null : new Clause(linked(predicate), registers(head), body, source, read.span());
  }

  private Indicator linked(Indicator name) {
    return library ? LibraryNames.ownName(name) : name;
  }

  private void checkWidths(Term term) {
    for (Term part : Terms.subterms(term)) {
      if (part instanceof Int integer
          && (integer.value() < model.minInteger() || integer.value() > model.maxInteger())) {
        error(
            part,
            "this integer is outside the "
                + model.label()
                + " model's range, "
                + model.minInteger()
                + " to "
                + model.maxInteger()
                + (model == Model.WIDE
                    ? "; big integers are not supported"
                    : "; try --model wide"));
      } else if (part instanceof Struct struct && struct.arity() > model.maxArity()) {
        String limit = model.label() + " model's limit of " + model.maxArity();
        error(part, "this term has more arguments than the " + limit);
      }
    }
  }

  private static List<Term> registers(Term goal) {
    List<Term> args = Terms.arguments(goal);
    int direct = Operand.Register.DIRECT_ARGUMENTS;
    if (args.size() <= direct) {
      return args;
    }
    List<Term> packed = new ArrayList<>(args.subList(0, direct));
    packed.add(new Struct(MORE_ARGUMENTS, args.subList(direct, args.size())));
    return packed;
  }

  private List<Goal> conjunction(Term term, int depth) {
    List<Goal> goals = new ArrayList<>();
    if (depth > DEEPEST_CONTROL) {
      if (!tooDeep) {
        error(term, "control constructs are nested more than " + DEEPEST_CONTROL + " deep");
      }
      tooDeep = true;
      return goals;
    }
    for (Term part : Terms.flatten(",", term)) {
      Indicator name = Indicator.of(part).orElse(null);
      if (part instanceof Var) {
        goals.add(new Goal.Call(new Indicator("call", 1), List.of(part)));
      } else if (name == null) {
        error(part, "a goal must be an atom, a structure or a variable, not a number");
      } else if (Builtin.of(name) != null) {
        goals.add(new Goal.Inline(Builtin.of(name), Terms.arguments(part)));
      } else if (!CONTROL.contains(name)) {
        goals.add(new Goal.Call(linked(name), registers(part)));
      } else if (!name.name().equals("true")) {
        goals.add(control(name.name(), part, depth + 1));
      }
    }
    return goals;
  }

  private Goal control(String name, Term term, int depth) {
    List<Term> args = Terms.arguments(term);
    List<Goal> fail = List.of(new Goal.Fail());
    return switch (name) {
      case "!" -> new Goal.Cut();
      case "\\+" -> new Goal.If(conjunction(args.get(0), depth), fail, List.of(), false);
      case "\\=" ->
          new Goal.If(List.of(new Goal.Inline(Builtin.UNIFY, args)), fail, List.of(), false);
      case "->", "*->" -> ifThenElse((Struct) term, fail, depth);
      case ";", "|" -> disjunction((Struct) term, depth);
      default -> new Goal.Fail();
    };
  }

  private Goal ifThenElse(Struct ifThen, List<Goal> otherwise, int depth) {
    return new Goal.If(
        conjunction(ifThen.arg(0), depth),
        conjunction(ifThen.arg(1), depth),
        otherwise,
        ifThen.is("*->", 2));
  }

  private Goal disjunction(Struct or, int depth) {
    if (isIfThen(or.arg(0))) {
      return ifThenElse((Struct) or.arg(0), conjunction(or.arg(1), depth), depth);
    }
    List<List<Goal>> branches = new ArrayList<>();
    Term rest = or;
    while (rest instanceof Struct next && next.is(or.name(), 2) && !isIfThen(next.arg(0))) {
      branches.add(conjunction(next.arg(0), depth));
      rest = next.arg(1);
    }
    branches.add(conjunction(rest, depth));
    return new Goal.Or(branches);
  }

  private static boolean isIfThen(Term term) {
    return term instanceof Struct struct && (struct.is("->", 2) || struct.is("*->", 2));
  }

  private void error(Term at, String message) {
    diagnostics.error(read.spanOf(at), message);
    wrong = true;
  }
}
