package pek.compiler.codegen;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.compiler.ir.Code;
import pek.compiler.ir.Keys;
import pek.terms.Term;

/** First-argument indexing: a switch on the type, then on the constant or functor. */
final class Indexer {
  /** Each key repeats the clauses that take any key. A table may add this many tries at most. */
  private static final int MOST_REPEATED_TRIES = 4096;

  private final Keys keys;
  private final List<Label> clauses;
  private final Label chain;
  private final Code code;
  private final Map<List<Integer>, Label> blocks = new HashMap<>();

  /**
   * Indexes clauses by their first arguments.
   *
   * @param clauses each clause's code, past its {@code try_me_else} or the like
   * @param chain the code that tries them all
   * @param code takes the tables and the runs of {@code try}, {@code retry} and {@code trust}
   */
  Indexer(List<Term> keys, List<Label> clauses, Label chain, Code code) {
    this.keys = new Keys(keys);
    this.clauses = clauses;
    this.chain = chain;
    this.code = code;
  }

  /** The operands of {@code switch_on_term}. */
  Operand[] targets() {
    return new Operand[] {
      target(Keys.Type.NUMBER),
      chain,
      target(Keys.Type.ATOM),
      target(Keys.Type.LIST),
      target(Keys.Type.STRUCTURE)
    };
  }

  private Label target(Keys.Type type) {
    Map<Operand, List<Integer>> byKey = keys.byKey(type);
    if (byKey.size() < 2
        || type == Keys.Type.NUMBER && keys.hasFloats()
        || (long) byKey.size() * keys.open().size() > MOST_REPEATED_TRIES) {
      return block(keys.withOpen(keys.of(type)));
    }
    List<Operand.Row> rows = new ArrayList<>();
    for (Map.Entry<Operand, List<Integer>> entry : byKey.entrySet()) {
      rows.add(new Operand.Row(entry.getKey(), block(keys.withOpen(entry.getValue()))));
    }
    Label otherwise = block(keys.open());
    Label table = code.label();
    code.mark(table);
    code.emit(type.switchOpcode(), new Operand.Table(rows), otherwise);
    return table;
  }

  /** The code that tries exactly these clauses. */
  private Label block(List<Integer> chosen) {
    if (chosen.size() < 2) {
      return chosen.isEmpty() ? Label.FAIL : clauses.get(chosen.get(0));
    }
    Label label = chosen.size() == clauses.size() ? chain : blocks.get(chosen);
    if (label == null) {
      label = code.label();
      blocks.put(chosen, label);
      code.mark(label);
      for (int i = 0; i < chosen.size(); i++) {
        Opcode opcode = i == 0 ? Opcode.TRY : i < chosen.size() - 1 ? Opcode.RETRY : Opcode.TRUST;
        code.emit(opcode, clauses.get(chosen.get(i)));
      }
    }
    return label;
  }
}
