package pek.grim.reduction;

import java.util.HashMap;
import java.util.Map;
import pek.grim.count.Cost;
import pek.grim.count.Meter;
import pek.grim.graph.CellMemory;
import pek.grim.graph.IntStack;
import pek.grim.graph.Labels;
import pek.grim.graph.Numbers;
import pek.grim.graph.Readback;
import pek.grim.graph.Tag;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Term;

/** Works out the value of an expression's graph from its leaves up, each node once. */
final class Evaluator {
  private final CellMemory memory;
  private final Labels labels;
  private final Meter meter;
  private final IntStack pending = new IntStack();

  Evaluator(CellMemory memory, Labels labels, Meter meter) {
    this.memory = memory;
    this.labels = labels;
    this.meter = meter;
  }

  Term evaluate(int root) {
    if (memory.tag(root).isNumber()) {
      return Numbers.at(memory, root);
    }
    // An operator maps to null while its operands, which lie above its complement, are worked out.
    Map<Integer, Term> values = new HashMap<>();
    pending.clear();
    pending.push(root);
    while (!pending.isEmpty()) {
      int cell = pending.pop();
      if (cell < 0) {
        values.put(~cell, apply(~cell, values));
      } else if (!values.containsKey(cell)) {
        values.put(cell, open(cell));
      } else if (values.get(cell) == null) {
        throw GoalError.type("acyclic_term", new Readback(memory, labels).term(root));
      }
    }
    return values.get(root);
  }

  private Term open(int cell) {
    Tag tag = memory.tag(cell);
    if (tag.isNumber()) {
      return Numbers.at(memory, cell);
    }
    if (tag.isVariable()) {
      throw new GoalError(new Atom("instantiation_error"));
    }
    Indicator name = labels.name(memory.label(cell));
    if (name.arity() > 2) {
      throw GoalError.type("evaluable", name.toTerm());
    }
    pending.push(~cell);
    for (int side = name.arity() - 1; side >= 0; side--) {
      pending.push(memory.successor(cell, side));
    }
    return null;
  }

  private Term apply(int cell, Map<Integer, Term> values) {
    meter.charge(Cost.ARITHMETIC, 1);
    return Arithmetic.apply(
        labels.name(memory.label(cell)),
        values.get(memory.successor(cell, CellMemory.CAR)),
        values.get(memory.successor(cell, CellMemory.CDR)));
  }
}
