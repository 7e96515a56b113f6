package pek.loader.builtins;

import pek.compiler.program.LibraryNames;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.host.Halt;
import pek.loader.memory.PrologError;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** Throwing and halting, and the calls that the runtime's own predicates cannot serve. */
final class Control {
  private Control() {}

  static Builtin find(String key) {
    return switch (key) {
      case "throw/1" -> Control::throwBall;
      case "halt/1" -> Control::halt;
      case "$not_callable/1" -> Control::notCallable;
      case "$not_callable/2" -> Control::notExtensible;
      case "$functor/3" -> Control::functor;
      case "$arg/3" -> Control::arg;
      default -> null;
    };
  }

  private static boolean throwBall(Call call) {
    Term ball = call.arg(0);
    throw ball instanceof Var ? PrologError.instantiation() : PrologError.thrown(ball);
  }

  private static boolean halt(Call call) {
    throw new Halt((int) Args.integer(call.arg(0)));
  }

  /** A goal that is no atom or structure to the machine. A list names files to load. */
  private static boolean notCallable(Call call) {
    if (Word.tag(call.word(0)) != Tag.LIST) {
      throw Args.notA("callable", call.arg(0));
    }
    return call.handOver(LibraryNames.ownName(new Indicator("consult", 1)).name());
  }

  /** The same for call/2 to call/8, with the number of arguments that it was to add. */
  private static boolean notExtensible(Call call) {
    if (Word.tag(call.word(0)) != Tag.LIST) {
      throw Args.notA("callable", call.arg(0));
    }
    Indicator cell = Indicator.LIST_CELL;
    int more = (int) Args.natural(call.arg(1));
    throw PrologError.undefined(new Indicator(cell.name(), cell.arity() + more));
  }

  /** functor/3 with an unbound term, and anything but an atom and a positive arity. */
  private static boolean functor(Call call) {
    Term name = call.arg(1);
    if (name instanceof Var) {
      throw PrologError.instantiation();
    }
    long arity = Args.integer(call.arg(2));
    if (name instanceof Struct) {
      throw PrologError.type("atomic", name);
    } else if (arity < 0) {
      throw PrologError.domain("not_less_than_zero", call.arg(2));
    } else if (arity > 0 && !(name instanceof Atom)) {
      throw PrologError.type("atom", name);
    }
    return call.unify(0, name);
  }

  /** arg/3 with anything but a compound term and an integer that is not negative. */
  private static boolean arg(Call call) {
    if (Word.tag(call.word(1)) == Tag.GVAR) {
      throw PrologError.instantiation();
    } else if (Args.isVar(call, 0) && call.molecules().functor(call.word(1)) != null) {
      if (call.environment().flags().isSwi()) {
        return call.handOver("$each_arg");
      }
      throw PrologError.instantiation()
          .because("arg/3 tries each position only under --dialect swi");
    }
    Args.integer(call.arg(0));
    throw call.molecules().functor(call.word(1)) == null
        ? PrologError.type("compound", call.arg(1))
        : PrologError.domain("not_less_than_zero", call.arg(0));
  }
}
