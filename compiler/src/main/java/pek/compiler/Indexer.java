package pek.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** First-argument indexing: a switch on the type, then on the constant or functor. */
final class Indexer {
  /** Each key repeats the clauses that take any key. A table may add this many tries at most. */
  private static final int MOST_REPEATED_TRIES = 4096;

  private enum Type {
    NUMBER,
    ATOM,
    LIST,
    STRUCTURE
  }

  private final List<Term> keys;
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
    this.keys = keys;
    this.clauses = clauses;
    this.chain = chain;
    this.code = code;
  }

  /** The operands of {@code switch_on_term}. */
  Operand[] targets() {
    return new Operand[] {
      target(Type.NUMBER), chain, target(Type.ATOM), target(Type.LIST), target(Type.STRUCTURE)
    };
  }

  private static Type typeOf(Term term) {
    if (term instanceof Struct struct) {
      return struct.is(".", 2) ? Type.LIST : Type.STRUCTURE;
    }
    return term instanceof Atom ? Type.ATOM : Type.NUMBER;
  }

  private Label target(Type type) {
    List<Integer> all = new ArrayList<>();
    List<Integer> open = new ArrayList<>();
    Map<Term, List<Integer>> byKey = new LinkedHashMap<>();
    boolean floats = false;
    for (int i = 0; i < keys.size(); i++) {
      Term term = keys.get(i);
      if (term instanceof Var) {
        all.add(i);
        open.add(i);
      } else if (typeOf(term) == type) {
        all.add(i);
        Term key = term instanceof Struct struct ? struct.indicator().toTerm() : term;
        byKey.putIfAbsent(key, new ArrayList<>());
        byKey.get(key).add(i);
        floats |= term instanceof Flt;
      }
    }
    if (byKey.size() < 2 || floats || (long) byKey.size() * open.size() > MOST_REPEATED_TRIES) {
      return block(all);
    }
    List<Operand.Row> rows = new ArrayList<>();
    for (Map.Entry<Term, List<Integer>> entry : byKey.entrySet()) {
      entry.getValue().addAll(open);
      entry.getValue().sort(null);
      Operand key =
          type == Type.STRUCTURE
              ? new Operand.Name(Indicator.fromTerm(entry.getKey()).orElseThrow())
              : new Operand.Constant(entry.getKey());
      rows.add(new Operand.Row(key, block(entry.getValue())));
    }
    Label otherwise = block(open);
    Label table = code.label();
    code.mark(table);
    code.emit(
        type == Type.STRUCTURE ? Opcode.SWITCH_ON_STRUCTURE : Opcode.SWITCH_ON_CONSTANT,
        new Operand.Table(rows),
        otherwise);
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
