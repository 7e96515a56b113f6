package pek.loader.builtins;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.host.Flags;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Operator;
import pek.terms.OperatorException;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Flags, operators, character conversions, the random seed and the machine's counters. */
final class Settings {
  private Settings() {}

  static Builtin find(String key) {
    return switch (key) {
      case "set_prolog_flag/2" -> Settings::setFlag;
      case "current_prolog_flag/2" -> Settings::flag;
      case "$flags/1" -> Settings::flags;
      case "op/3" -> Settings::defineOperator;
      case "$operators/4" -> Settings::operators;
      case "char_conversion/2" -> Settings::convert;
      case "$conversions/3" -> Settings::conversions;
      case "set_seed/1" -> Settings::seed;
      case "$statistic/2" -> new Counters();
      default -> null;
    };
  }

  private static boolean setFlag(Call call) {
    call.environment().flags().set(call.arg(0), call.arg(1));
    return true;
  }

  private static boolean flag(Call call) {
    Flags flags = call.environment().flags();
    if (flags.isSwi()
        && call.arg(0) instanceof Atom name
        && !flags.all().containsKey(name.name())) {
      return false;
    }
    return Args.isVar(call, 0)
        ? call.handOver("$each_flag")
        : call.unify(1, flags.all().get(flags.check(call.arg(0))));
  }

  private static boolean flags(Call call) {
    List<Term> pairs = new ArrayList<>();
    for (Map.Entry<String, Term> flag : call.environment().flags().all().entrySet()) {
      pairs.add(Struct.of("-", new Atom(flag.getKey()), flag.getValue()));
    }
    return call.unify(0, Terms.list(pairs));
  }

  private static boolean defineOperator(Call call) {
    try {
      call.environment().operators().define(call.arg(0), call.arg(1), call.arg(2));
    } catch (OperatorException e) {
      throw PrologError.of(e.formal(), e.getMessage());
    }
    return true;
  }

  /** '$operators'(Priority, Type, Name, Operators): those that may match, as op/3 terms. */
  private static boolean operators(Call call) {
    Term priority = call.arg(0);
    Term type = call.arg(1);
    if (!(priority instanceof Var
        || priority instanceof Int n && n.value() >= 0 && n.value() <= Operator.MAX_PRIORITY)) {
      throw PrologError.domain("operator_priority", priority);
    } else if (!(type instanceof Var
        || type instanceof Atom atom && Operator.Type.of(atom.name()).isPresent())) {
      throw PrologError.domain("operator_specifier", type);
    }
    String name = Args.isVar(call, 2) ? null : Args.atom(call.arg(2));
    List<Term> found = new ArrayList<>();
    for (Operator op : call.environment().operators().all()) {
      if (name == null || name.equals(op.name())) {
        Atom specifier = new Atom(op.type().toString());
        found.add(Struct.of("op", new Int(op.priority()), specifier, new Atom(op.name())));
      }
    }
    return call.unify(3, Terms.list(found));
  }

  private static boolean convert(Call call) {
    if (Args.isVar(call, 0) || Args.isVar(call, 1)) {
      throw PrologError.instantiation();
    } else if (!Args.isCharacter(call.arg(0)) || !Args.isCharacter(call.arg(1))) {
      throw PrologError.representation("character");
    }
    Map<Integer, Integer> table = call.environment().flags().conversions();
    int from = Args.character(call.arg(0));
    table.put(from, Args.character(call.arg(1)));
    table.remove(from, from);
    return true;
  }

  /** '$conversions'(From, To, Pairs). An unbound From ranges over the characters that change. */
  private static boolean conversions(Call call) {
    Map<Integer, Integer> table = call.environment().flags().conversions();
    Set<Integer> from = Args.isVar(call, 0) ? table.keySet() : Set.of(Args.character(call.arg(0)));
    if (!Args.isVar(call, 1)) {
      Args.character(call.arg(1));
    }
    List<Term> pairs = new ArrayList<>();
    for (int c : from) {
      pairs.add(
          Struct.of("-", Args.characterAtom(c), Args.characterAtom(table.getOrDefault(c, c))));
    }
    return call.unify(2, Terms.list(pairs));
  }

  private static boolean seed(Call call) {
    call.environment().random().setSeed(Args.integer(call.arg(0)));
    return true;
  }
}
