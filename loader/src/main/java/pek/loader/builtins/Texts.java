package pek.loader.builtins;

import java.util.List;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.Store;
import pek.loader.memory.Words;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.Var;

/** Text in its several forms: atoms, numbers, and lists of codes or characters. */
final class Texts {
  private Texts() {}

  /** The text of an atom, a number or a list. The empty list is the empty text. */
  static String of(Term term) {
    return term.equals(Atom.NIL) ? "" : name(term);
  }

  /** The same, but the empty list is the atom that it is. */
  static String name(Term term) {
    if (term instanceof Atom atom) {
      return atom.name();
    } else if (term instanceof Int || term instanceof Flt) {
      return term.toString();
    }
    List<Term> items = Terms.elements(term).orElse(null);
    if (items == null) {
      throw Terms.isGround(term) ? PrologError.type("atomic", term) : PrologError.instantiation();
    }
    return spell(items, items.get(0) instanceof Atom);
  }

  /** The text of a list of characters, or of codes. */
  static String spell(List<Term> items, boolean characters) {
    StringBuilder text = new StringBuilder();
    for (Term item : items) {
      if (item instanceof Var) {
        throw PrologError.instantiation();
      }
    }
    for (Term item : items) {
      text.appendCodePoint(characters ? Args.character(item) : Args.code(item));
    }
    return text.toString();
  }

  /**
   * The text of an argument where ISO asks for an atom. Unless the flag {@code iso} is set, a
   * number or a list of codes will do, since programs for SWI-Prolog count on it.
   */
  static String atom(Call call, int index) {
    Term term = call.arg(index);
    boolean text =
        term instanceof Int
            || term instanceof Flt
            || term instanceof Struct cell && cell.isListCell() && cell.arg(0) instanceof Int;
    return text && !call.environment().flags().isIso() ? name(term) : Args.atom(term);
  }

  /** Whether an argument is an atom that may stand for one of SWI-Prolog's strings. */
  static boolean isString(Call call, int index) {
    return call.environment().flags().isSwi() && Word.tag(call.word(index)) == Tag.LIT;
  }

  /** Makes an unbound argument an atom, and compares any other as text. */
  static boolean give(Call call, int index, String text) {
    Term given = call.arg(index);
    return given instanceof Var
        ? call.unify(index, new Atom(text))
        : of(given).equals(text) || name(given).equals(text);
  }

  /** Builds the list of a text's characters or codes, with no term for each cell on the way. */
  static Term list(Call call, String text, boolean characters, Term tail) {
    Store store = call.environment().store();
    Words items = new Words();
    for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
      int code = text.codePointAt(i);
      items.add(store.constant(characters ? Args.characterAtom(code) : new Int(code)));
    }
    int end = call.builder().reserve(1);
    call.builder().build(end, tail);
    return call.readback()
        .handle(
            call.builder().list(items, call.molecules().dereference(Word.of(end, Tag.GVAR, 0))));
  }

  /** Gives text to a sink of format/3 or with_output_to/2, such as {@code atom(A)}. */
  static boolean deliver(Call call, Term sink, String text) {
    Struct target = (Struct) sink;
    Term tail = target.arity() == 2 ? target.arg(1) : Atom.NIL;
    Term result =
        switch (target.name()) {
          case "codes" -> list(call, text, false, tail);
          case "chars" -> list(call, text, true, tail);
          default -> new Atom(text);
        };
    return call.unify(target.arg(0), result);
  }

  static boolean isSink(Term term) {
    return term instanceof Struct sink
        && switch (sink.name()) {
          case "atom", "string" -> sink.arity() == 1;
          case "codes", "chars" -> sink.arity() <= 2;
          default -> false;
        };
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  /** The number that a text spells, or else the atom. */
  static Term numberOrAtom(String text) {
    return TermReader.parseNumber(text).orElse(new Atom(text));
  }

  static PrologError syntaxError(String message, String detail) {
    return PrologError.of(Struct.of("syntax_error", new Atom(message)), detail);
  }
}
