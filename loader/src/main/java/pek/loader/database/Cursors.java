package pek.loader.database;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import pek.emulator.ProcessMemory;
import pek.loader.memory.BadRequest;
import pek.loader.memory.Store;
import pek.microcode.Source;
import pek.microcode.Word;

/** The goals that have clauses left to try, as the choice points show them at one moment. */
final class Cursors {
  // Offsets below B; see conventions.uasm and interpreter.uasm.
  private static final int PREVIOUS = 0;
  private static final int NEXT = 1;
  private static final int NODE = 9;
  private static final int GENERATION = 10;

  private final ProcessMemory memory;
  private final Map<Relation, List<Integer>> choicePoints = new HashMap<>();
  private final Map<Relation, NavigableSet<Integer>> generations = new HashMap<>();
  private int walked;

  Cursors(Store store, Map<Integer, StoredClause> clauses) {
    memory = store.machine().processMemory();
    int solving = store.address("retry_clauses");
    int looking = store.address("retry_clause_lookup");
    int choice = Word.value(store.machine().read(Source.B));
    while (choice > 0) {
      walked++;
      int alternative = at(choice - NEXT);
      if (alternative == solving || alternative == looking) {
        StoredClause next = clauses.get(Word.value(store.read(at(choice - NODE) + Node.CLAUSE)));
        if (next == null) {
          throw new BadRequest("the choice point at " + choice + " names no clause");
        }
        Relation relation = next.relation;
        if (choicePoints.putIfAbsent(relation, new ArrayList<>()) == null) {
          generations.put(relation, new TreeSet<>());
        }
        choicePoints.get(relation).add(choice);
        generations.get(relation).add(at(choice - GENERATION));
      }
      choice = Math.min(choice - 1, at(choice - PREVIOUS));
    }
  }

  private int at(int address) {
    return Word.value(memory.read(address));
  }

  /** How many choice points there are. */
  int walked() {
    return walked;
  }

  /** Whether one of the goals sees the clause. */
  boolean see(StoredClause clause) {
    NavigableSet<Integer> called = generations.get(clause.relation);
    Integer first = called == null ? null : called.ceiling(clause.born);
    return first != null && first < clause.died;
  }

  /**
   * Gives the goals on a relation the generations 1, 2, ... in their old order.
   *
   * @return their old generations, in order
   */
  int[] renumber(Relation relation) {
    NavigableSet<Integer> called = generations.getOrDefault(relation, new TreeSet<>());
    int[] old = new int[called.size()];
    Map<Integer, Integer> ranks = new HashMap<>();
    for (int generation : called) {
      old[ranks.size()] = generation;
      ranks.put(generation, ranks.size() + 1);
    }
    for (int choice : choicePoints.getOrDefault(relation, List.of())) {
      memory.write(choice - GENERATION, ranks.get(at(choice - GENERATION)));
    }
    return old;
  }
}
