package pek.loader.builtins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** The predicates on text that are not ISO's. What SWI-Prolog gives as a string is an atom here. */
final class Strings {
  private Strings() {}

  static Builtin find(String key) {
    return switch (key) {
      case "name/2" -> Strings::name;
      case "atom_number/2" -> Strings::atomNumber;
      case "atomic_list_concat/2" -> call -> join(call, "", 1);
      case "atomic_list_concat/3" -> Strings::joinOrSplit;
      case "upcase_atom/2", "string_upper/2" ->
          call -> Texts.give(call, 1, Texts.name(call.arg(0)).toUpperCase(Locale.ROOT));
      case "downcase_atom/2", "string_lower/2" ->
          call -> Texts.give(call, 1, Texts.name(call.arg(0)).toLowerCase(Locale.ROOT));
      case "text_to_string/2" -> call -> Texts.give(call, 1, Texts.of(call.arg(0)));
      case "string_length/2" -> call -> call.unify(1, new Int(Texts.length(Texts.of(call.arg(0)))));
      case "split_string/4" -> Strings::split;
      case "$char_type/2" -> CharacterTypes::test;
      case "$deliver/2" -> Strings::deliver;
      default -> null;
    };
  }

  private static boolean name(Call call) {
    Term term = call.arg(0);
    if (term instanceof Struct) {
      throw PrologError.type("atomic", term);
    }
    return term instanceof Var
        ? call.unify(
            0,
            Texts.numberOrAtom(
                Texts.isString(call, 1)
                    ? Texts.of(call.arg(1))
                    : Texts.spell(Args.list(call, 1), false)))
        : call.unify(1, Texts.list(call, Texts.name(term), false, Atom.NIL));
  }

  private static boolean atomNumber(Call call) {
    if (Args.isVar(call, 0)) {
      Term number = call.arg(1);
      if (!(number instanceof Int || number instanceof Flt)) {
        throw Args.notA("number", number);
      }
      return call.unify(0, new Atom(number.toString()));
    }
    Term number = Texts.numberOrAtom(Texts.atom(call, 0));
    return !(number instanceof Atom) && call.unify(1, number);
  }

  private static boolean join(Call call, String separator, int result) {
    List<String> parts = new ArrayList<>();
    for (Term item : Args.list(call, 0)) {
      parts.add(Texts.name(item));
    }
    return Texts.give(call, result, String.join(separator, parts));
  }

  private static boolean joinOrSplit(Call call) {
    String separator = Texts.of(call.arg(1));
    if (Args.isVar(call, 2) || call.molecules().variables(call.word(0), 1).size() == 0) {
      return join(call, separator, 2);
    } else if (separator.isEmpty()) {
      throw PrologError.domain("non_empty_atom", call.arg(1));
    }
    String whole = Texts.name(call.arg(2));
    List<Term> parts = new ArrayList<>();
    int start = 0;
    for (int at = whole.indexOf(separator); at >= 0; at = whole.indexOf(separator, start)) {
      parts.add(new Atom(whole.substring(start, at)));
      start = at + separator.length();
    }
    parts.add(new Atom(whole.substring(start)));
    return call.unify(0, Terms.list(parts));
  }

  /** split_string(Text, Separators, Padding, Fields). Padding that also separates is skipped. */
  private static boolean split(Call call) {
    int[] text = Texts.of(call.arg(0)).codePoints().toArray();
    String separators = Texts.of(call.arg(1));
    String padding = Texts.of(call.arg(2));
    int end = stripBack(text, 0, text.length, padding);
    List<Term> fields = new ArrayList<>();
    for (int start = 0, stop; start <= end; start = stop + 1) {
      while (start < end && padding.indexOf(text[start]) >= 0) {
        start++;
      }
      stop = start;
      while (stop < end && separators.indexOf(text[stop]) < 0) {
        stop++;
      }
      fields.add(new Atom(new String(text, start, stripBack(text, start, stop, padding) - start)));
    }
    return call.unify(3, Terms.list(fields));
  }

  private static int stripBack(int[] text, int start, int end, String padding) {
    int stop = end;
    while (stop > start && padding.indexOf(text[stop - 1]) >= 0) {
      stop--;
    }
    return stop;
  }

  /** '$deliver'(Sink, Atom). */
  private static boolean deliver(Call call) {
    Term sink = call.arg(0);
    if (!Texts.isSink(sink)) {
      throw sink instanceof Var
          ? PrologError.instantiation()
          : PrologError.domain("output_sink", sink);
    }
    return Texts.deliver(call, sink, Args.atom(call.arg(1)));
  }
}
