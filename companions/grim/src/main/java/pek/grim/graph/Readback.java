package pek.grim.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Reads nodes back as terms, at any depth. Unbound variables are numbered as they are met, so an
 * answer's text does not depend on the way to it. A cycle is cut with {@code ...}, as on PEK.
 */
public final class Readback {
  private static final Atom ELLIPSIS = new Atom("...");

  private record Unfinished(int cell, int[] cells, List<Term> arguments) {}

  private final CellMemory memory;
  private final Labels labels;
  private final Map<Integer, Var> variables = new HashMap<>();

  public Readback(CellMemory memory, Labels labels) {
    this.memory = memory;
    this.labels = labels;
  }

  /** A term that is too large to write out, for all its shared parts, is given as f(...). */
  public Term term(int root) {
    long stored = 1;
    Map<Integer, Term> known = new HashMap<>();
    Deque<Unfinished> parents = new ArrayDeque<>();
    Term done = open(root, known, parents);
    while (!parents.isEmpty()) {
      Unfinished parent = parents.peek();
      List<Term> arguments = parent.arguments();
      if (done != null) {
        arguments.add(done);
      }
      if (arguments.size() < parent.cells().length) {
        done = open(parent.cells()[arguments.size()], known, parents);
      } else {
        done = Terms.callable(labels.name(memory.label(parent.cell())).name(), arguments);
        known.put(parents.pop().cell(), done);
        stored += arguments.size();
      }
    }
    long left = stored + Terms.MOST_REPEATS;
    for (var subterms = Terms.subterms(done).iterator(); subterms.hasNext(); subterms.next()) {
      if (--left < 0) {
        return Struct.of(((Struct) done).name(), ELLIPSIS);
      }
    }
    return done;
  }

  /** The term of a cell, or null if its arguments have to be read first. */
  private Term open(int cell, Map<Integer, Term> known, Deque<Unfinished> parents) {
    Tag tag = memory.tag(cell);
    if (tag.isVariable()) {
      return variables.computeIfAbsent(cell, unused -> new Var("_G" + variables.size()));
    }
    if (tag.isNumber()) {
      return Numbers.at(memory, cell);
    }
    Term term = known.putIfAbsent(cell, ELLIPSIS);
    if (term == null) {
      parents.push(new Unfinished(cell, arguments(cell), new ArrayList<>()));
    }
    return term;
  }

  private int[] arguments(int cell) {
    int[] cells = new int[labels.name(memory.label(cell)).arity()];
    int holder = cell;
    for (int i = 0; i < cells.length; i++) {
      boolean last = i > 0 && i == cells.length - 1;
      cells[i] = last ? holder : memory.successor(holder, CellMemory.CAR);
      holder = last ? holder : memory.successor(holder, CellMemory.CDR);
    }
    return cells;
  }
}
