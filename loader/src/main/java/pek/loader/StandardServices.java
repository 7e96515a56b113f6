package pek.loader;

import java.util.List;
import pek.assembler.pekcode.PekCode;
import pek.loader.builtins.Builtins;
import pek.loader.builtins.Evaluation;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.host.Environment;
import pek.loader.host.Services;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** Connects the host to the built-in predicates, and to the compiler. */
final class StandardServices implements Services {
  @Override
  public Builtin builtin(Indicator predicate) {
    return Builtins.find(predicate);
  }

  @Override
  public List<Indicator> builtinsBeyondIso() {
    return Builtins.beyondIso();
  }

  @Override
  public Term evaluateLeaf(Call call) {
    return Evaluation.leaf(call);
  }

  @Override
  public Term evaluate(Call call) {
    return Evaluation.apply(call);
  }

  @Override
  public int compareValues(Term left, Term right) {
    return Evaluation.compare(left, right);
  }

  @Override
  public PekCode compile(SourceFile file, Environment running, Diagnostics diagnostics) {
    return new Workspace(running.options(), running).compile(List.of(file), diagnostics);
  }
}
