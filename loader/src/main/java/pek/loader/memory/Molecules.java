package pek.loader.memory;

import pek.emulator.CommonMemory;
import pek.emulator.GlobalStack;
import pek.emulator.Machine;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Indicator;

/**
 * Looks at one level of the terms in the machine. Every word that it returns is dereferenced. It
 * takes any word, since a microprogram can make any: what lies outside common memory reads as zero.
 */
public final class Molecules {
  private final Store store;
  private final CommonMemory memory;
  private final GlobalStack stack;

  public Molecules(Store store) {
    this(store, store.machine());
  }

  /** For another machine that runs the store's program. */
  public Molecules(Store store, Machine machine) {
    this.store = store;
    memory = machine.commonMemory();
    stack = machine.globalStack();
  }

  private boolean isAddress(int address) {
    return address >= 0 && address < memory.capacity();
  }

  private long read(int address) {
    return isAddress(address) ? memory.read(address) : 0;
  }

  /** The end of a chain of bound variables. Only a microprogram can tie the chain in a loop. */
  public long dereference(long word) {
    long current = word;
    for (int hops = stack.capacity(); hops >= 0 && Word.tag(current) == Tag.GVAR; hops--) {
      long content = stack.read(Word.cell(current));
      if (Word.tag(content) == Tag.RAW) {
        break;
      }
      current = content;
    }
    return current;
  }

  /** The functor of a list or a structure, or null for any other word. */
  public Indicator functor(long molecule) {
    if (Word.tag(molecule) != Tag.STR) {
      boolean list = Word.tag(molecule) == Tag.LIST && isAddress(Word.value(molecule));
      return list ? Indicator.LIST_CELL : null;
    }
    Indicator functor = store.functor(read(Word.value(molecule)));
    return functor != null && functor.arity() > 0 ? functor : null;
  }

  /** The same for all dereferenced words that name one variable, or one molecule. */
  static long identity(long word) {
    return Word.tag(word) == Tag.GVAR ? Word.of(Tag.GVAR, (int) Word.cell(word)) : word;
  }

  /**
   * Follows a list and returns what ends it: a list cell if it is cyclic, by Brent's method. Its
   * elements are added to {@code items}, unless that is null.
   */
  public long endOfList(long list, Words items) {
    long rest = list;
    long landmark = 0;
    for (int count = 1; Word.tag(rest) == Tag.LIST && rest != landmark; count++) {
      landmark = Integer.bitCount(count) == 1 ? rest : landmark;
      if (items != null) {
        items.add(argument(rest, 0));
      }
      rest = argument(rest, 1);
    }
    return rest;
  }

  /** The first {@code most} distinct variables of a term, from left to right. */
  public Words variables(long term, int most) {
    Words found = new Words();
    Words pending = new Words();
    WordMap seen = new WordMap();
    pending.add(term);
    for (long count = 0; pending.size() > 0 && found.size() < most; count++) {
      long word = pending.pop();
      Indicator functor = functor(word);
      if (functor == null) {
        if (Word.tag(word) == Tag.GVAR && seen.putIfAbsent(identity(word), 0) == WordMap.ABSENT) {
          found.add(word);
        }
      } else if (count < Readback.SMALL || seen.putIfAbsent(word, 0) == WordMap.ABSENT) {
        for (int i = functor.arity() - 1; i >= 0; i--) {
          pending.add(argument(word, i));
        }
      }
    }
    return found;
  }

  /** An argument of a list cell or a structure, from 0. Memory that is still zero ends a list. */
  public long argument(long molecule, int index) {
    boolean list = Word.tag(molecule) == Tag.LIST;
    int address = Word.value(molecule) + index + (list ? 0 : 1);
    long word = read(address);
    int frame = Word.frame(molecule);
    return list && index == 1 && !Word.tag(word).isEos() && word != 0
        ? Word.of(frame, Tag.LIST, address)
        : dereference(Word.of(frame, Word.tag(word).withoutEos(), Word.value(word)));
  }
}
