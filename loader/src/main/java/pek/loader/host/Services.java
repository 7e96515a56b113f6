package pek.loader.host;

import java.util.List;
import pek.assembler.pekcode.PekCode;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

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

  /** Compiles a Prolog file for a running machine. */
  PekCode compile(SourceFile file, Environment running, Diagnostics diagnostics);
}
