package pek.compiler;

import java.util.List;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.source.Span;

/**
 * A clause, ready to compile.
 *
 * @param args the head's arguments, as they arrive in the registers
 * @param source the clause as it was written, for the listing's comment
 */
record Clause(Indicator predicate, List<Term> args, List<Goal> body, Term source, Span span) {}
