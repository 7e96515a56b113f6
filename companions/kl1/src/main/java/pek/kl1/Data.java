package pek.kl1;

import java.nio.charset.StandardCharsets;
import java.util.Set;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;

/**
 * KL1's data that Prolog lacks, as terms. Their names start with half a surrogate pair, which no
 * source text can spell.
 */
final class Data {
  /** Wraps an atom with one character for each byte. */
  static final String STRING = "\uD800string";

  /** Has the elements as arguments; the empty vector is an atom. */
  static final String VECTOR = "\uD800vector";

  /** Wraps a module's name. */
  static final String MODULE = "\uD800module";

  /** Has a module's name, a name and an arity. */
  static final String PREDICATE = "\uD800predicate";

  /** In an expression, the priority of the running goal. */
  static final Atom PRIORITY = new Atom("\uD800priority");

  private Data() {}

  /** The name of an atom or compound term, and otherwise the empty string. */
  static String name(Term term) {
    return Indicator.of(term).map(Indicator::name).orElse("");
  }

  static boolean isVector(Term term) {
    return name(term).equals(VECTOR);
  }

  /** Whether this is an object that has no parts to match. */
  static boolean isOpaque(Term term) {
    return term instanceof Flt || Set.of(STRING, MODULE, PREDICATE).contains(name(term));
  }

  static boolean isList(Term term) {
    return term instanceof Struct cell && cell.isListCell();
  }

  static boolean isAtomic(Term term) {
    return term instanceof Int || (term instanceof Atom && !isVector(term));
  }

  /** The text's bytes in UTF-8, one in each character. */
  static String bytes(String text) {
    return new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
  }
}
