package pek.kl1;

import java.util.List;
import pek.terms.Term;
import pek.terms.source.Span;

/** A clause whose guard has no disjunction. */
record Clause(List<Term> head, List<Goal> guard, List<Goal> body, Span span) {}
