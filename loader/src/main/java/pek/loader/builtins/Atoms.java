package pek.loader.builtins;

import java.util.List;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.Words;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Var;

/** ISO's predicates on atoms and numbers as text. The library enumerates; see {@code text.pl}. */
final class Atoms {
  private Atoms() {}

  static Builtin find(String key) {
    return switch (key) {
      case "atom_length/2" -> Atoms::length;
      case "atom_chars/2" -> call -> spellAtom(call, true);
      case "atom_codes/2" -> call -> spellAtom(call, false);
      case "number_chars/2" -> call -> spellNumber(call, true);
      case "number_codes/2" -> call -> spellNumber(call, false);
      case "char_code/2" -> Atoms::charCode;
      case "atom_concat/3" -> Atoms::concatenate;
      case "sub_atom/5" -> new SubAtom();
      case "$occurrence/4" -> new SubAtom()::occurrence;
      case "$text/3" -> Atoms::text;
      default -> null;
    };
  }

  private static boolean length(Call call) {
    String text = call.environment().flags().isSwi() ? Texts.atom(call, 0) : Args.atom(call.arg(0));
    Args.naturalOrVar(call.arg(1));
    return call.unify(1, new Int(Texts.length(text)));
  }

  /** '$text'(Text, Atom, Length). */
  private static boolean text(Call call) {
    String text = Texts.atom(call, 0);
    return call.unify(1, new Atom(text)) && call.unify(2, new Int(Texts.length(text)));
  }

  private static boolean spellAtom(Call call, boolean characters) {
    if (Args.isVar(call, 0)) {
      return call.unify(0, new Atom(spelling(call, characters)));
    }
    return spell(call, Texts.atom(call, 0), characters);
  }

  private static boolean spellNumber(Call call, boolean characters) {
    Term number = call.arg(0);
    if (number instanceof Atom || number instanceof Struct) {
      throw PrologError.type("number", number);
    }
    if (!(number instanceof Var) && call.molecules().variables(call.word(1), 1).size() > 0) {
      return spell(call, number.toString(), characters);
    }
    String text = spelling(call, characters);
    Term parsed = TermReader.parseNumber(text, call.environment().flags().isIso()).orElse(null);
    if (parsed == null) {
      throw Texts.syntaxError("illegal_number", new Atom(text) + " is not a number");
    }
    return call.unify(0, parsed);
  }

  /** The text of the second argument. SWI-Prolog's programs give codes for characters, and back. */
  private static String spelling(Call call, boolean characters) {
    if (Texts.isString(call, 1)) {
      return Texts.of(call.arg(1));
    }
    List<Term> items = Args.list(call, 1);
    boolean other = !call.environment().flags().isIso();
    for (int i = 0; other && i < items.size(); i++) {
      Term item = items.get(i);
      other = characters ? item instanceof Int code && code.value() >= ' ' : Args.isCharacter(item);
    }
    return Texts.spell(items, characters != other);
  }

  private static boolean spell(Call call, String text, boolean characters) {
    if (Texts.isString(call, 1)) {
      return Texts.of(call.arg(1)).equals(text);
    }
    Words given = Args.partialList(call, 1);
    for (int i = 0; i < given.size(); i++) {
      if (Word.tag(given.get(i)) != Tag.GVAR) {
        Texts.spell(List.of(call.term(given.get(i))), characters);
      }
    }
    return call.unify(1, Texts.list(call, text, characters, Atom.NIL));
  }

  private static boolean charCode(Call call) {
    if (Args.isVar(call, 0)) {
      return call.unify(0, Args.characterAtom(Args.code(call.arg(1))));
    }
    int code = Args.character(call.arg(0));
    return Args.isVar(call, 1) ? call.unify(1, new Int(code)) : code == Args.code(call.arg(1));
  }

  private static boolean concatenate(Call call) {
    if (Args.isVar(call, 2) && (Args.isVar(call, 0) || Args.isVar(call, 1))) {
      throw PrologError.instantiation();
    }
    String front = Args.isVar(call, 0) ? null : Texts.atom(call, 0);
    String back = Args.isVar(call, 1) ? null : Texts.atom(call, 1);
    if (Args.isVar(call, 2)) {
      return call.unify(2, new Atom(front + back));
    }
    String whole = Texts.atom(call, 2);
    if (front != null && back != null) {
      return whole.equals(front + back);
    } else if (front != null) {
      return whole.startsWith(front) && call.unify(1, new Atom(whole.substring(front.length())));
    } else if (back != null) {
      return whole.endsWith(back)
          && call.unify(0, new Atom(whole.substring(0, whole.length() - back.length())));
    }
    return call.handOver("$atom_concat");
  }
}
