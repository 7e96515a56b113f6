package pek.loader.builtins;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.Words;
import pek.loader.streams.Streams;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** Checks of arguments, with ISO's errors. */
final class Args {
  private Args() {}

  static boolean isVar(Call call, int index) {
    return Word.tag(call.word(index)) == Tag.GVAR;
  }

  /** The error for a term that is not of this type, or not yet. */
  static PrologError notA(String type, Term term) {
    return term instanceof Var ? PrologError.instantiation() : PrologError.type(type, term);
  }

  /** The same for a word, whose term may be cyclic. */
  static PrologError notA(String type, Call call, long word) {
    return notA(type, call.readback().tree(word));
  }

  /** Checks an argument that is only for a result. */
  static void unbound(Call call, int index) {
    if (!isVar(call, index)) {
      throw PrologError.of(Struct.of("uninstantiation_error", call.arg(index)), null);
    }
  }

  static long integer(Term term) {
    if (term instanceof Int integer) {
      return integer.value();
    }
    throw notA("integer", term);
  }

  static long natural(Term term) {
    if (integer(term) < 0) {
      throw PrologError.domain("not_less_than_zero", term);
    }
    return integer(term);
  }

  /** A count or a position that may be unbound, and is then -1. */
  static long naturalOrVar(Term term) {
    return term instanceof Var ? -1 : natural(term);
  }

  static String atom(Term term) {
    if (term instanceof Atom atom) {
      return atom.name();
    }
    throw notA("atom", term);
  }

  static boolean isCharacter(Term term) {
    return term instanceof Atom atom
        && !atom.name().isEmpty()
        && atom.name().length() == Character.charCount(atom.name().codePointAt(0));
  }

  /** The code of a one-character atom. */
  static int character(Term term) {
    if (!isCharacter(term)) {
      throw notA("character", term);
    }
    return ((Atom) term).name().codePointAt(0);
  }

  static Atom characterAtom(int code) {
    return new Atom(Character.toString(code));
  }

  /** An integer that is a character's code. */
  static int code(Term term) {
    if (!Streams.isCharacter(integer(term))) {
      throw PrologError.representation("character_code");
    }
    return (int) integer(term);
  }

  static boolean isNil(Call call, long word) {
    return Word.tag(word) == Tag.LIT && call.term(word).equals(Atom.NIL);
  }

  /** The elements of an argument that must be a list. They are not looked into. */
  static Words items(Call call, int index) {
    Words items = new Words();
    long end = call.molecules().endOfList(call.word(index), items);
    if (!isNil(call, end)) {
      throw notA("list", call, Word.tag(end) == Tag.GVAR ? end : call.word(index));
    }
    return items;
  }

  /** The elements of an argument that must be a list, each read whole when it is asked for. */
  static List<Term> list(Call call, int index) {
    Words items = items(call, index);
    return new AbstractList<>() {
      @Override
      public Term get(int position) {
        return call.term(items.get(position));
      }

      @Override
      public int size() {
        return items.size();
      }
    };
  }

  /** Checks that an argument could become a list, and returns the elements that it has so far. */
  static Words partialList(Call call, int index) {
    Words items = new Words();
    long end = call.molecules().endOfList(call.word(index), items);
    if (Word.tag(end) != Tag.GVAR && !isNil(call, end)) {
      throw notA("list", call, call.word(index));
    }
    return items;
  }

  /** A list of options, each of which has one argument. Anything else is outside the domain. */
  static List<Struct> options(Call call, int index, String domain) {
    List<Term> terms = list(call, index);
    for (Term term : terms) {
      if (term instanceof Var) {
        throw PrologError.instantiation();
      }
    }
    List<Struct> options = new ArrayList<>();
    for (Term term : terms) {
      if (!(term instanceof Struct option) || option.arity() != 1) {
        throw PrologError.domain(domain, term);
      }
      options.add(option);
    }
    return options;
  }

  /** The argument of an option: any atom, or one of those that are named. */
  static String choice(Struct option, String domain, String... allowed) {
    if (option.arg(0) instanceof Atom atom
        && (allowed.length == 0 || List.of(allowed).contains(atom.name()))) {
      return atom.name();
    }
    throw option.arg(0) instanceof Var
        ? PrologError.instantiation()
        : PrologError.domain(domain, option);
  }

  static boolean isTrue(Struct option, String domain) {
    return choice(option, domain, "true", "false").equals("true");
  }

  /** The stream of a predicate whose first argument names one if {@code first} is 1; else null. */
  static Term stream(Call call, int first) {
    return first == 0 ? null : call.arg(0);
  }
}
