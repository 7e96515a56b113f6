package pek.loader.host;

import java.util.List;
import pek.compiler.program.Surroundings;
import pek.terms.Indicator;
import pek.terms.Term;

/** What the host calls that is itself built on the host. */
public interface Services {
  /** The code of a built-in predicate, or null. */
  Builtin builtin(Indicator predicate);

  /** The built-in predicates whose names are not ISO's. */
  List<Indicator> builtinsBeyondIso();

  /** The value of an expression that the microcode does not take apart. */
  Term evaluateLeaf(Call call);

  /** The result of an operation on numbers that the microcode leaves to the host. */
  Term evaluate(Call call);

  /** The order of two numbers, by value. */
  int compareValues(Term left, Term right);

  /** The compiler's surroundings, for a file that a running machine loads. */
  Surroundings surroundings(Environment running);
}
