package pek.compiler.optimizer;

import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.ParallelMove;
import pek.terms.Term;

/** Loads several argument registers as if all at once. */
final class Transfer {
  private final Path path;
  private final Operand[] sources = new Operand[Register.DIRECT_ARGUMENTS];
  private final boolean[] fetched = new boolean[Register.DIRECT_ARGUMENTS];

  Transfer(Path path) {
    this.path = path;
  }

  /** Plans to load a term. The cells that it needs are written now. */
  void add(Term term, Register target) {
    fetched[target.source().index()] = path.needsFetch(term);
    sources[target.source().index()] = path.operand(term);
  }

  void emit() {
    Register[] from = new Register[sources.length];
    for (int i = 0; i < from.length; i++) {
      from[i] = sources[i] instanceof Register register ? register : null;
    }
    ParallelMove.emit(from, Opcode.MOVE, path.code);
    for (int i = 0; i < sources.length; i++) {
      if (sources[i] != null && !(sources[i] instanceof Register)) {
        path.emit(fetched[i] ? Opcode.FETCH : Opcode.MOVE, sources[i], Register.argument(i));
      }
    }
  }
}
