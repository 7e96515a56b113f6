package pek.loader.memory;

import java.util.Arrays;
import pek.assembler.pekcode.Symbols;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;

/**
 * Keeps a descriptor in common memory for each functor, as {@code descriptors.uasm} lays it out.
 */
public final class Descriptors {
  /** The first of the interpreter's four words. */
  public static final int CLAUSES = 1;

  private static final int SOLVE = 0;
  private static final int FUNCTOR = 5;
  private static final int ENTRY = 6;
  private static final int ARITY = 7;
  private static final int NAME = 8;
  private static final int SKELETON = 9;
  private static final int SIBLING = 10;
  private static final int WORDS = 11;
  private static final int NAME_BUCKETS = 128;
  private static final int FIRST_TABLE = 256;

  private final Store store;
  private int[] addresses = new int[0];
  private int count;
  private int table;

  Descriptors(Store store) {
    this.store = store;
  }

  int count() {
    return count;
  }

  /** The most arguments that a term can have. */
  public int maxArity() {
    return store.machine().model().maxArity();
  }

  /** Describes the functor with the next number. */
  void add(Indicator functor) {
    long name = store.constant(new Atom(functor.name()));
    if (count == addresses.length) {
      growTable();
    }
    int address = store.allocate(WORDS);
    int bucket = store.address("name_buckets") + (Word.value(name) & NAME_BUCKETS - 1);
    for (int field = CLAUSES; field < FUNCTOR; field++) {
      store.write(address + field, 0);
    }
    store.write(address + FUNCTOR, Word.of(Tag.FUNCTOR, count));
    store.write(address + ARITY, Word.of(Tag.INT, functor.arity()));
    store.write(address + NAME, name);
    store.write(address + SKELETON, functor.arity() == 0 ? name : 0);
    store.write(address + SIBLING, store.read(bucket));
    store.write(bucket, address);
    store.write(table + count, address);
    addresses[count++] = address;
    int entry = store.find(Symbols.entry(functor));
    setCode(
        address,
        functor.equals(Indicator.LIST_CELL) ? "not_callable" : "solve_in_registers",
        entry);
  }

  private void growTable() {
    int size = Math.max(FIRST_TABLE, 2 * count);
    int larger = store.allocate(size);
    for (int i = 0; i < count; i++) {
      store.write(larger + i, addresses[i]);
    }
    if (count > 0) {
      store.allocator().free(table, count);
    }
    table = larger;
    addresses = Arrays.copyOf(addresses, size);
    store.write(store.address("functor_table"), table);
  }

  private void setCode(int descriptor, String solve, int entry) {
    store.write(descriptor + SOLVE, store.address(solve));
    store.write(descriptor + ENTRY, entry >= 0 ? entry : store.address("call_host"));
  }

  /** The address of a functor's descriptor. */
  public int of(Indicator functor) {
    int number = store.functorNumber(functor);
    return addresses[number];
  }

  /** Sends goals to code that takes its arguments in registers; to the host if the entry is -1. */
  public void setCompiled(Indicator predicate, int entry) {
    if (!predicate.equals(Indicator.LIST_CELL)) {
      setCode(of(predicate), "solve_in_registers", entry);
    }
  }

  /** Sends goals to the interpreter. */
  public void setInterpreted(Indicator predicate) {
    skeleton(predicate);
    String solve = predicate.arity() == 0 ? "solve_atom_clauses" : "solve_clauses";
    setCode(of(predicate), solve, store.address("call_interpreted"));
  }

  /** The word for {@code f(G0, G1, ...)}. With a fresh frame it is any term with this functor. */
  public long skeleton(Indicator functor) {
    if (functor.arity() > maxArity()) {
      throw PrologError.representation("max_arity");
    }
    int descriptor = of(functor);
    if (Word.tag(store.read(descriptor + SKELETON)) == Tag.RAW) {
      int header = functor.equals(Indicator.LIST_CELL) ? 0 : 1;
      int address = store.allocate(header + functor.arity());
      store.write(address, store.read(descriptor + FUNCTOR));
      for (int i = 0; i < functor.arity(); i++) {
        store.write(
            address + header + i, Word.of(i + 1 < functor.arity() ? Tag.GVAR : Tag.EOS_GVAR, i));
      }
      store.write(descriptor + SKELETON, Word.of(header == 0 ? Tag.LIST : Tag.STR, address));
    }
    return store.read(descriptor + SKELETON);
  }
}
