package pek.grim.program;

import java.util.List;
import pek.terms.Indicator;
import pek.terms.source.Span;

/**
 * A literal of the program's text.
 *
 * @param builtin null unless it calls one
 * @param clauses its entry in the definition clause graph table; null if there is no definition
 */
public record Site(Indicator predicate, Span span, Builtin builtin, List<Clause> clauses) {}
