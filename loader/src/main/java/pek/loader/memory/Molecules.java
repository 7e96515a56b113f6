package pek.loader.memory;

import pek.emulator.GlobalStack;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Indicator;

/** Looks at one level of the terms in the machine. Every word that it returns is dereferenced. */
public final class Molecules {
  private static final Indicator LIST = new Indicator(".", 2);

  private final Store store;
  private final GlobalStack stack;

  public Molecules(Store store) {
    this.store = store;
    this.stack = store.machine().globalStack();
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
      return Word.tag(molecule) == Tag.LIST ? LIST : null;
    }
    Indicator functor = store.functor(store.read(Word.value(molecule)));
    return functor != null && functor.arity() > 0 ? functor : null;
  }

  /** An argument of a list cell or a structure, from 0. */
  public long argument(long molecule, int index) {
    boolean list = Word.tag(molecule) == Tag.LIST;
    int address = Word.value(molecule) + index + (list ? 0 : 1);
    long word = store.read(address);
    int frame = Word.frame(molecule);
    return list && index == 1 && !Word.tag(word).isEos()
        ? Word.of(frame, Tag.LIST, address)
        : dereference(Word.of(frame, Word.tag(word).withoutEos(), Word.value(word)));
  }
}
