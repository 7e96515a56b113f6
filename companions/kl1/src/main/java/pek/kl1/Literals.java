package pek.kl1;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeSet;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/**
 * Turns an argument as it was read into data: strings, vectors, the {@code #} notations, named
 * constants and {@code ~(Expression)}.
 *
 * @param constants by the name of the atom or variable that stands for each
 */
record Literals(ReadTerm read, Map<Name, Constant> constants) {
  private static final long MAX_INTEGER = Long.MAX_VALUE >> 4;
  private static final Map<String, Integer> KEYS =
      Map.of(
          "bell", 7, "bs", 8, "tab", 9, "lf", 10, "nl", 10, "cr", 13, "esc", 27, "space", 32, "del",
          127);

  /** What a constant is called. */
  record Name(String text, boolean variable) {
    /** Null for a term that cannot name a constant. */
    static Name of(Term term) {
      return term instanceof Var variable
          ? new Name(variable.name(), true)
          : term instanceof Atom atom ? new Name(atom.name(), false) : null;
    }
  }

  /** A constant's value, and the place where it was defined. */
  record Constant(Term value, Literals where, Extent extent) {}

  /** Converts a term. The goals that compute its {@code ~} expressions go to {@code hoisted}. */
  Term convert(Term term, List<Goal> hoisted) {
    if (isString(term)) {
      return string((Atom) term);
    }
    Constant constant = constantNamedBy(term);
    if (constant != null) {
      return constant.where().convert(constant.value(), hoisted);
    }
    if (term instanceof Int n && (n.value() > MAX_INTEGER || n.value() < ~MAX_INTEGER)) {
      throw new SourceException(read.spanOf(term), "this integer does not fit in KL1's 60 bits");
    }
    if (Data.name(term).equals("{}") && startsWith(term, '{')) {
      return Terms.callable(Data.VECTOR, convert(elements(term), hoisted));
    }
    if (!(term instanceof Struct struct)) {
      return term;
    }
    if (struct.is("~", 1) || struct.is("$~", 1)) {
      Var value = new Var("_");
      List<Term> args = List.of(value, convert(struct.arg(0), hoisted));
      hoisted.add(new Goal(struct.is("~", 1) ? ":=" : "$:=", args, read.spanOf(term)));
      return value;
    }
    Term special = hashNotation(struct);
    return special != null ? special : new Struct(struct.name(), convert(struct.args(), hoisted));
  }

  List<Term> convert(List<Term> terms, List<Goal> hoisted) {
    List<Term> converted = new ArrayList<>();
    for (Term term : terms) {
      converted.add(convert(term, hoisted));
    }
    return converted;
  }

  /** Null if the term names none. */
  Constant constantNamedBy(Term term) {
    return constants.get(Name.of(term));
  }

  /** The reader makes atoms of strings, and only their quotes tell them apart. */
  boolean isString(Term term) {
    return term instanceof Atom && startsWith(term, '"');
  }

  private boolean startsWith(Term term, char first) {
    Span span = read.spanOf(term);
    return span.file().text().charAt(span.start()) == first;
  }

  /** Text is UTF-8, but in a string that is all ASCII an escape such as {@code \377} is a byte. */
  private Term string(Atom text) {
    String source = read.spanOf(text).text();
    boolean escapedBytes =
        source.chars().allMatch(c -> c < 128)
            && !source.toLowerCase(Locale.ROOT).contains("\\u")
            && text.name().chars().allMatch(c -> c < 256);
    return Struct.of(Data.STRING, escapedBytes ? text : new Atom(Data.bytes(text.name())));
  }

  private List<Term> elements(Term braces) {
    List<Term> elements = new ArrayList<>(Terms.arguments(braces));
    while (!elements.isEmpty()
        && elements.get(elements.size() - 1) instanceof Struct pair
        && pair.is(",", 2)
        && !read.isParenthesized(pair)) {
      elements.remove(elements.size() - 1);
      elements.addAll(pair.args());
    }
    return elements;
  }

  /** Null for an ordinary term. */
  private Term hashNotation(Struct term) {
    if (term.is("#", 1) && isString(term.arg(0))) {
      return character(term.arg(0));
    }
    // Since "module" is a prefix operator, module#name is read as module(#name).
    if (term.is("module", 1) && term.arg(0) instanceof Struct name && name.is("#", 1)) {
      return name.arg(0) instanceof Atom ? Struct.of(Data.MODULE, name.arg(0)) : null;
    }
    if (!term.is("#", 2) || !(term.arg(0) instanceof Atom kind)) {
      return null;
    }
    Term value = term.arg(1);
    return switch (kind.name()) {
      case "string", "ascii" -> isString(value) ? string((Atom) value) : null;
      case "list" -> isString(value) ? Terms.codes(Data.name(value)) : null;
      case "c" -> isString(value) ? character(value) : null;
      case "key" -> key(value);
      case "predicate" -> predicate(value);
      default -> null;
    };
  }

  private Term character(Term string) {
    String text = Data.name(string);
    if (text.codePointCount(0, text.length()) != 1) {
      throw new SourceException(read.spanOf(string), "# needs exactly one character, as in #\"a\"");
    }
    return new Int(text.codePointAt(0));
  }

  private Term key(Term name) {
    Integer code = KEYS.get(Data.name(name));
    if (code == null) {
      String known = String.join(", ", new TreeSet<>(KEYS.keySet()));
      throw new SourceException(read.spanOf(name), "unknown key; the keys are " + known);
    }
    return new Int(code);
  }

  private Term predicate(Term name) {
    if (name instanceof Struct pair
        && pair.is(":", 2)
        && pair.arg(0) instanceof Atom module
        && Indicator.fromTerm(pair.arg(1)).isPresent()) {
      Struct indicator = (Struct) pair.arg(1);
      return Struct.of(Data.PREDICATE, module, indicator.arg(0), indicator.arg(1));
    }
    throw new SourceException(read.spanOf(name), "expected predicate#(module:name/arity)");
  }
}
