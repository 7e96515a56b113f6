package pek.loader.builtins;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.Words;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Taking terms apart and finding their variables. No argument is copied. */
final class Inspection {
  private Inspection() {}

  static Builtin find(String key) {
    return switch (key) {
      case "=../2" -> call -> Args.isVar(call, 0) ? compose(call) : decompose(call);
      case "term_variables/2" -> Inspection::variables;
      case "term_singletons/2" -> Inspection::singletons;
      case "ground/1" -> call -> call.molecules().variables(call.word(0), 1).size() == 0;
      case "acyclic_term/1" -> call -> !isCyclic(call);
      case "cyclic_term/1" -> Inspection::isCyclic;
      case "$cyclic_list/1" ->
          call -> Word.tag(call.molecules().endOfList(call.word(0), null)) == Tag.LIST;
      case "$occurs/2" -> Inspection::occurs;
      default -> null;
    };
  }

  private static boolean decompose(Call call) {
    Args.partialList(call, 1);
    long term = call.word(0);
    Indicator functor = call.molecules().functor(term);
    Words parts = new Words();
    parts.add(
        functor == null ? term : call.environment().store().constant(new Atom(functor.name())));
    for (int i = 0; functor != null && i < functor.arity(); i++) {
      parts.add(call.molecules().argument(term, i));
    }
    return call.unify(1, call.builder().list(parts));
  }

  private static boolean compose(Call call) {
    Words parts = Args.items(call, 1);
    if (parts.size() == 0) {
      throw PrologError.domain("non_empty_list", Atom.NIL);
    }
    Term name = call.readback().tree(parts.get(0));
    if (parts.size() == 1) {
      if (name instanceof Var || name instanceof Struct) {
        throw Args.notA("atomic", name);
      }
      return call.unify(0, name);
    }
    List<Term> args = new ArrayList<>();
    for (int i = 1; i < parts.size(); i++) {
      args.add(call.readback().handle(parts.get(i)));
    }
    return call.unify(0, new Struct(Args.atom(name), args));
  }

  private static boolean variables(Call call) {
    Args.partialList(call, 1);
    return call.unify(
        1, call.builder().list(call.molecules().variables(call.word(0), Integer.MAX_VALUE)));
  }

  private static boolean singletons(Call call) {
    Map<Var, Boolean> alone = new LinkedHashMap<>();
    for (Term part : Terms.subterms(call.readback().tree(call.word(0)))) {
      if (part instanceof Var variable) {
        alone.put(variable, !alone.containsKey(variable));
      }
    }
    alone.values().removeAll(List.of(false));
    return call.unify(1, Terms.list(new ArrayList<>(alone.keySet())));
  }

  private static boolean isCyclic(Call call) {
    call.readback().term(call.word(0));
    return call.readback().sawCycle();
  }

  /** '$occurs'(Variable, Term). */
  private static boolean occurs(Call call) {
    Words variables = call.molecules().variables(call.word(1), Integer.MAX_VALUE);
    long cell = Word.cell(call.word(0));
    while (variables.size() > 0) {
      if (Word.cell(variables.pop()) == cell) {
        return true;
      }
    }
    return false;
  }
}
