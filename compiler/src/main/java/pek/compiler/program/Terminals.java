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

  /** A clause, a grammar rule or a directive, with its terminals as lists. */
  static Term in(ReadTerm read) {
    Terminals goals = new Terminals(read, Grammar.isRule(read.term()));
    return read.term() instanceof Struct rule && (goals.inGrammar || rule.name().equals(":-"))
        ? goals.bodies(rule, rule.arity())
        : read.term();
  }

  @Override
  Term leaf(Term goal) {
    if (goal instanceof Struct call) {
      int bodies =
          switch (call.name()) {
            case "phrase" -> 1;
            case "sequence", "optional" -> inGrammar ? call.arity() : 0;
            default -> 0;
          };
      return call.is("{}", 1)
          ? new Terminals(read, false).bodies(call, 1)
          : new Terminals(read, true).bodies(call, bodies);
    }
    return inGrammar && goal instanceof Atom text && isQuoted(read.spanOf(text))
        ? Terms.codes(text.name())
        : goal;
  }

  /** Whether the text here is in double quotes. */
  static boolean isQuoted(Span span) {
    return span.file().text().startsWith("\"", span.start());
  }

  /** Rewrites the first arguments as bodies. A term that does not change keeps its place. */
  private Term bodies(Struct struct, int count) {
    Struct result = struct;
    for (int i = 0; i < count; i++) {
      result = with(result, i, body(struct.arg(i)));
    }
    return result;
  }
}
