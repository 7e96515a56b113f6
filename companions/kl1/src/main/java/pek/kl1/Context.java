package pek.kl1;

import pek.terms.source.Span;

/** What the emitters share while they compile one predicate. */
record Context(Program program, Symbols symbols, Constants constants, Predicate predicate) {
  Matcher matcher(Span span) {
    return new Matcher(predicate, site(span));
  }

  String site(Span span) {
    return symbols.site(predicate, span);
  }

  TermBuilder builder(Scope scope, Span span) {
    return new TermBuilder(constants, scope, span);
  }
}
