package pek.compiler.ir;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** A predicate's clauses, by their numbers, sorted by what they have in one argument. */
public final class Keys {
  /** What a switch on the type tells apart, the likeliest in a recursion first. */
  public enum Type {
    LIST,
    STRUCTURE,
    ATOM,
    NUMBER;

    /** The switch on the keys of this type. */
    public Opcode switchOpcode() {
      return this == STRUCTURE ? Opcode.SWITCH_ON_STRUCTURE : Opcode.SWITCH_ON_CONSTANT;
    }
  }

  private final List<Integer> open = new ArrayList<>();
  private final Map<Type, List<Integer>> byType = new EnumMap<>(Type.class);
  private final Map<Type, Map<Operand, List<Integer>>> byKey = new EnumMap<>(Type.class);
  private boolean floats;

  /** Takes each clause's term in that argument. */
  public Keys(List<Term> terms) {
    for (Type type : Type.values()) {
      byType.put(type, new ArrayList<>());
      byKey.put(type, new LinkedHashMap<>());
    }
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      if (term instanceof Var) {
        open.add(i);
      } else {
        Type type = typeOf(term);
        Operand key =
            term instanceof Struct struct
                ? new Operand.Name(struct.indicator())
                : new Operand.Constant(term);
        byType.get(type).add(i);
        byKey.get(type).putIfAbsent(key, new ArrayList<>());
        byKey.get(type).get(key).add(i);
        floats |= term instanceof Flt;
      }
    }
  }

  private static Type typeOf(Term term) {
    if (term instanceof Struct struct) {
      return struct.isListCell() ? Type.LIST : Type.STRUCTURE;
    }
    return term instanceof Atom ? Type.ATOM : Type.NUMBER;
  }

  /** The clauses that have a variable there. */
  public List<Integer> open() {
    return open;
  }

  /** The clauses that have a term of this type there. */
  public List<Integer> of(Type type) {
    return byType.get(type);
  }

  /** The same clauses by their constants or functors, as a switch's table names them. */
  public Map<Operand, List<Integer>> byKey(Type type) {
    return byKey.get(type);
  }

  /** These clauses and the open ones, in order. */
  public List<Integer> withOpen(List<Integer> clauses) {
    List<Integer> all = new ArrayList<>(clauses);
    all.addAll(open);
    all.sort(null);
    return all;
  }

  /** Whether a number's value alone cannot serve as its key. */
  public boolean hasFloats() {
    return floats;
  }

  /** How many different constants and functors there are. */
  public int distinct() {
    int count = 0;
    for (Map<Operand, List<Integer>> keys : byKey.values()) {
      count += keys.size();
    }
    return count;
  }
}
