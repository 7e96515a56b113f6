package pek.loader;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.emulator.Machine;
import pek.microcode.Image;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/**
 * Reads molecules back as the terms that they mean now, at any depth. Terms from one reader share
 * their variables. A subterm that occurs twice is read once, and a cycle is cut with {@code ...}.
 */
final class Readback {
  private static final Atom ELLIPSIS = new Atom("...");

  /** Most terms are small trees. Only for a larger one is it worth looking for shared parts. */
  private static final int SMALL = 2000;

  private final Store store;
  private final Machine machine;
  private final Map<Long, Var> variables = new HashMap<>();
  private final Map<Var, Long> cells = new HashMap<>();
  private boolean cyclic;

  /** A compound term whose arguments are being read, from the word at {@code next}. */
  private static final class Open {
    final long molecule;
    final String name;
    final int arity;
    final List<Term> args;
    int next;

    Open(long molecule, String name, int arity, int next) {
      this.molecule = molecule;
      this.name = name;
      this.arity = arity;
      this.args = new ArrayList<>(Math.min(arity, 16));
      this.next = next;
    }
  }

  Readback(Store store) {
    this.store = store;
    this.machine = store.machine;
  }

  /** Whether a term that was read had a cycle. */
  boolean sawCycle() {
    return cyclic;
  }

  /** The cell of a variable that this reader made, or -1. */
  long cellOf(Var variable) {
    return cells.getOrDefault(variable, -1L);
  }

  /** The end of a chain of bound variables. Only a microprogram can tie the chain in a loop. */
  long dereference(long word) {
    long current = word;
    for (int hops = machine.globalStack().capacity();
        hops >= 0 && Word.tag(current) == Tag.GVAR;
        hops--) {
      long content = machine.globalStack().read(Word.cell(current));
      if (Word.tag(content) == Tag.RAW) {
        break;
      }
      current = content;
    }
    return current;
  }

  Term term(long word) {
    Term small = walk(word, null);
    return small != null ? small : walk(word, new HashMap<>());
  }

  /** Without {@code known}, gives up with null on a term that is not small. */
  private Term walk(long word, Map<Long, Term> known) {
    Deque<Open> parents = new ArrayDeque<>();
    long current = dereference(word);
    for (int nodes = 0; known != null || nodes < SMALL; nodes++) {
      Term done = leaf(current);
      if (done == null && known != null) {
        done = known.putIfAbsent(key(current), ELLIPSIS);
        cyclic |= done == ELLIPSIS;
      }
      if (done == null) {
        parents.push(open(current));
      }
      while (done != null) {
        Open parent = parents.peek();
        if (parent == null) {
          return done;
        }
        parent.args.add(done);
        done = parent.args.size() == parent.arity ? new Struct(parent.name, parent.args) : null;
        if (done != null) {
          parents.pop();
          if (known != null) {
            known.put(key(parent.molecule), done);
          }
        }
      }
      current = dereference(nextArgument(parents.peek()));
    }
    return null;
  }

  /**
   * Frames and addresses rise together, which would cancel in a Long's hash. Odd factors are 1:1.
   */
  private static Long key(long molecule) {
    return molecule * 0x9E3779B97F4A7C15L;
  }

  private Open open(long molecule) {
    int address = Word.value(molecule);
    if (Word.tag(molecule) == Tag.LIST) {
      return new Open(molecule, ".", 2, address);
    }
    Image.Functor functor = functorOf(molecule);
    return new Open(molecule, functor.name(), functor.arity(), address + 1);
  }

  private Image.Functor functorOf(long structure) {
    long word = machine.commonMemory().read(Word.value(structure));
    Image.Functor functor =
        Word.tag(word) == Tag.FUNCTOR ? store.functors.get(Word.value(word)) : null;
    return functor != null && functor.arity() > 0 ? functor : null;
  }

  private long nextArgument(Open parent) {
    int address = parent.next++;
    long word = machine.commonMemory().read(address);
    int frame = Word.frame(parent.molecule);
    boolean rest = Word.tag(parent.molecule) == Tag.LIST && parent.args.size() == 1;
    return rest && !Word.tag(word).isEos()
        ? Word.of(frame, Tag.LIST, address)
        : Word.of(frame, Word.tag(word).withoutEos(), Word.value(word));
  }

  /** The term for a word that has no arguments, or null. A word that is no term shows as it is. */
  private Term leaf(long word) {
    int value = Word.value(word);
    Tag tag = Word.tag(word);
    if (tag == Tag.LIST || tag == Tag.STR && functorOf(word) != null) {
      return null;
    } else if (tag == Tag.INT) {
      return new Int(machine.model().signed(value));
    } else if (tag == Tag.GVAR) {
      return variable(Word.cell(word));
    } else if (tag == Tag.LIT && store.atoms.get(value) != null) {
      return new Atom(store.atoms.get(value));
    } else if (tag == Tag.FLOAT && store.floats.get(value) != null) {
      return new Flt(store.floats.get(value));
    }
    return Struct.of(tag.name(), new Int(Integer.toUnsignedLong(value)));
  }

  private Var variable(long cell) {
    Var variable = variables.get(cell);
    if (variable == null) {
      variable = new Var("_G" + cell);
      variables.put(cell, variable);
      cells.put(variable, cell);
    }
    return variable;
  }
}
