package pek.assembler.pekcode;

import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import pek.assembler.syntax.Quoting;
import pek.microcode.Tag;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** Lays terms out as the common-memory data of an expanded file. */
final class Skeletons {
  private static final int WORDS_ON_A_LINE = 8;

  private final StringBuilder data = new StringBuilder();
  private final Map<Integer, Struct> placed = new TreeMap<>();
  private final Queue<Struct> waiting = new ArrayDeque<>();
  private int named;
  private int written;

  static Tag tagOf(Struct struct) {
    return struct.isListCell() ? Tag.LIST : Tag.STR;
  }

  static String functor(Indicator name) {
    return "functor(" + Quoting.quote(name.name(), '\'') + ", " + name.arity() + ")";
  }

  /** The expression for a skeleton's address and tag. */
  String word(Operand.Skeleton skeleton) {
    Struct struct = (Struct) skeleton.term();
    if (skeleton.address() == Operand.Skeleton.ANYWHERE) {
      return word(struct);
    }
    placed.put(skeleton.address(), struct);
    return tagOf(struct) + "(" + skeleton.address() + ")";
  }

  /** The expression for a term's word. A compound term's own words are written later. */
  String word(Term term) {
    if (term instanceof Atom atom) {
      return Quoting.quote(atom.name(), '\'');
    } else if (term instanceof Int integer) {
      return "INT(" + integer.value() + ")";
    } else if (term instanceof Flt number) {
      return "float(\"" + number.value() + "\")";
    } else if (term instanceof Var variable) {
      return "GVAR(" + Operand.Variable.numberOf(variable) + ")";
    }
    waiting.add((Struct) term);
    return tagOf((Struct) term) + "(@skeleton_" + named++ + ")";
  }

  /** The lines for a {@code .data} block. The skeletons with an address of their own come first. */
  String data() {
    for (Map.Entry<Integer, Struct> entry : placed.entrySet()) {
      data.append("        .org ").append(entry.getKey()).append('\n');
      layOut(entry.getValue());
    }
    while (!waiting.isEmpty()) {
      data.append("@skeleton_").append(written++).append(":\n");
      layOut(waiting.remove());
    }
    return data.toString();
  }

  private void layOut(Struct struct) {
    int words = 0;
    Term last = struct;
    if (tagOf(struct) == Tag.LIST) {
      while (last instanceof Struct cell && tagOf(cell) == Tag.LIST) {
        append(words++, word(cell.arg(0)));
        last = cell.arg(1);
      }
    } else {
      append(words++, functor(struct.indicator()));
      for (int i = 0; i < struct.arity() - 1; i++) {
        append(words++, word(struct.arg(i)));
      }
      last = struct.arg(struct.arity() - 1);
    }
    append(words, "eos(" + word(last) + ")");
    data.append('\n');
  }

  private void append(int index, String word) {
    if (index % WORDS_ON_A_LINE == 0) {
      data.append(index == 0 ? "" : "\n").append("        .word ");
    } else {
      data.append(", ");
    }
    data.append(word);
  }
}
