package pek.compiler.program;

import pek.terms.Atom;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.source.Span;

/**
 * Where {@code double_quotes} is {@code string}, quoted text is read as an atom. In a grammar body
 * it is no nonterminal, though, so there this makes it a list of codes.
 */
final class Terminals extends Goals {
  private final ReadTerm read;
  private final boolean inGrammar;

  private Terminals(ReadTerm read, boolean inGrammar) {
    this.read = read;
    this.inGrammar = inGrammar;
  }

  /** A clause, a directive or a rule of any kind, with its terminals as lists. */
  static Term in(ReadTerm read, boolean isMatchingRule) {
    Terminals goals = new Terminals(read, Grammar.isRule(read.term()));
    if (!(read.term() instanceof Struct rule)) {
      return read.term();
    } else if (rule.is(":-", 1) || rule.is("?-", 1)) {
      return goals.bodyAt(rule, 0);
    } else if (!goals.inGrammar && !isMatchingRule && !rule.is(":-", 2)) {
      return rule;
    }
    // A pushback or a guard may follow the head, which stays as it is.
    Term left =
        rule.arg(0) instanceof Struct pair && pair.is(",", 2) ? goals.bodyAt(pair, 1) : rule.arg(0);
    return goals.bodyAt(with(rule, 0, left), 1);
  }

  @Override
  Term leaf(Term goal) {
    if (!(goal instanceof Struct call)) {
      return inGrammar && goal instanceof Atom text && isQuoted(read.spanOf(text))
          ? Terms.codes(text.name())
          : goal;
    } else if (inGrammar && call.is("{}", 1)) {
      return new Terminals(read, false).bodyAt(call, 0);
    }
    Struct result = call;
    for (int i = 0; i < grammarBodies(call); i++) {
      result = new Terminals(read, true).bodyAt(result, i);
    }
    return result;
  }

  /** How many of its first arguments a predicate of the library takes as grammar bodies. */
  private int grammarBodies(Struct call) {
    int arity = inGrammar ? call.arity() + 2 : call.arity();
    return switch (call.name()) {
      case "phrase" -> arity == 2 || arity == 3 ? 1 : 0;
      case "optional" -> inGrammar && arity == 4 ? 2 : 0;
      case "sequence" -> inGrammar && (arity == 4 || arity == 5 || arity == 7) ? call.arity() : 0;
      default -> 0;
    };
  }

  /** Whether the text here is in double quotes. */
  static boolean isQuoted(Span span) {
    return span.file().text().startsWith("\"", span.start());
  }

  /** Rewrites one argument as a body. A term that does not change keeps its place. */
  private Struct bodyAt(Struct struct, int index) {
    return with(struct, index, body(struct.arg(index)));
  }
}
