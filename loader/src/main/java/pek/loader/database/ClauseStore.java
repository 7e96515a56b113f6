package pek.loader.database;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import pek.loader.memory.Builder;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.loader.memory.Store;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * The clauses that the interpreter runs, with the logical update view: a goal sees the clauses of
 * the generation in which it was called. An erased clause leaves its chains once no goal sees it.
 */
public final class ClauseStore {
  /** Each erasure pays for looking at this many choice points and waiting clauses. */
  private static final int CREDIT = 32;

  private final Store store;
  private final int forever;
  private final Map<Indicator, Relation> relations = new HashMap<>();
  private final Map<Integer, StoredClause> clauses = new HashMap<>();
  private final References references = new References();
  private final Garbage garbage;
  private List<StoredClause> waiting = new ArrayList<>();
  private long debt;

  public ClauseStore(Store store) {
    this.store = store;
    forever = store.machine().model().maxInteger();
    garbage = new Garbage(store, clauses);
    store.whenFull(
        new Runnable() {
          @Override
          public void run() {
            garbage.collect();
          }
        });
  }

  /** The body that the standard makes of a clause's term, or its type error. */
  public static Term body(Term clause) {
    return clause instanceof Struct rule && rule.is(":-", 2)
        ? Bodies.convert(rule.arg(1))
        : Atom.TRUE;
  }

  /** Adds a head with a {@link #body} at either end of its predicate. Returns its address. */
  public int add(Indicator name, Term head, Term body, boolean atFront) {
    ClauseLayout layout = new ClauseLayout(store, head, body);
    Relation relation = relations.get(name);
    if (relation == null) {
      relation = new Relation(name, store, garbage);
      relations.put(name, relation);
    }
    garbage.collectIfDue();
    long key = layout.key(head);
    StoredClause clause =
        new StoredClause(store.allocate(layout.size()), layout.size(), relation, key);
    layout.write(clause.start);
    setLife(clause, nextGeneration(relation), forever);
    clauses.put(clause.address(), clause);
    try {
      relation.add(clause, atFront);
    } catch (PrologError full) {
      garbage.add(clause);
      throw full;
    }
    return clause.address();
  }

  /** Notes the file that a clause was loaded from. */
  public void setFile(int address, String file) {
    clauses.get(address).file = file;
  }

  /** The reference of the clause at an address, or null if there is no clause. */
  public Atom reference(int address) {
    return clauses.containsKey(address) ? references.of(clauses.get(address)) : null;
  }

  /** The address of the clause with a reference, or -1 if it has been erased. */
  public int address(Term reference) {
    if (reference instanceof Var) {
      throw PrologError.instantiation();
    } else if (!(reference instanceof Atom atom && References.isReference(atom))) {
      throw PrologError.type("db_reference", reference);
    }
    StoredClause clause = references.find((Atom) reference);
    return clause == null ? -1 : clause.address();
  }

  /** The predicate of the clause at an address. */
  public Indicator predicate(int address) {
    return clauses.get(address).relation.name;
  }

  /** The clause at an address as {@code Head :- Body}. It shares the clause's skeletons. */
  public Term term(int address, Builder builder, Readback readback) {
    return ClauseLayout.read(store, clauses.get(address).start, builder, readback);
  }

  /** Erases a predicate's clauses by their files, which is null for one that was asserted. */
  public void eraseIf(Indicator name, Predicate<String> file) {
    for (StoredClause clause : clausesOf(name)) {
      if (file.test(clause.file)) {
        erase(clause.address());
      }
    }
  }

  private List<StoredClause> clausesOf(Indicator name) {
    return relations.containsKey(name) ? relations.get(name).clauses() : List.of();
  }

  /** Erases the clause at an address, unless it is gone already. */
  public void erase(int address) {
    StoredClause clause = clauses.get(address);
    if (clause == null || clause.erased) {
      return;
    }
    int died = nextGeneration(clause.relation);
    setLife(clause, clause.born, died);
    references.forget(clause);
    if (clause.relation.erase(clause)) {
      clause.relation.unlink(clause);
    } else {
      waiting.add(clause);
    }
    debt = Math.max(0, debt - CREDIT);
    if (debt == 0 && !waiting.isEmpty()) {
      unlinkUnseen();
    }
  }

  /** Erases all clauses of a predicate. */
  public void eraseAll(Indicator name) {
    for (StoredClause clause : clausesOf(name)) {
      erase(clause.address());
    }
  }

  private void unlinkUnseen() {
    Cursors cursors = new Cursors(store, clauses);
    List<StoredClause> seen = new ArrayList<>();
    for (StoredClause clause : waiting) {
      if (cursors.see(clause)) {
        seen.add(clause);
      } else {
        clause.relation.unlink(clause);
      }
    }
    waiting = seen;
    debt = cursors.walked() + (long) seen.size() * CREDIT / 2;
  }

  private void setLife(StoredClause clause, int born, int died) {
    clause.born = born;
    clause.died = died;
    store.write(clause.start + ClauseLayout.BORN, born);
    store.write(clause.start + ClauseLayout.DIED, died);
  }

  /** A generation is a value, which on the 1984 model soon runs out. Only their order matters. */
  private int nextGeneration(Relation relation) {
    if (relation.generation() == forever - 1) {
      int[] old = new Cursors(store, clauses).renumber(relation);
      for (StoredClause clause : clauses.values()) {
        if (clause.relation == relation) {
          setLife(clause, rank(old, clause.born), clause.erased ? rank(old, clause.died) : forever);
        }
      }
      relation.setGeneration(old.length + 1);
    }
    relation.setGeneration(relation.generation() + 1);
    return relation.generation();
  }

  /** One more than the number of generations that are lower. */
  private static int rank(int[] generations, int generation) {
    int place = Arrays.binarySearch(generations, generation);
    return place >= 0 ? place + 1 : -place;
  }
}
