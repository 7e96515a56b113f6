package pek.loader.host;

import pek.emulator.CommonMemory;
import pek.loader.memory.Store;
import pek.microcode.Tag;
import pek.microcode.Word;

/** The host's side of the mailbox, whose layout is in {@code conventions.uasm}. */
final class Mailbox {
  private static final int GT = 16;
  private static final int REQUEST = GT + 1;
  private static final int RESUME = GT + 2;
  private static final int VALUE = GT + 3;

  private final CommonMemory memory;
  private final int base;

  Mailbox(Store store) {
    memory = store.machine().commonMemory();
    base = store.address("mailbox");
  }

  /** An atom for one of the runtime's own requests, or a predicate's functor. */
  long request() {
    return memory.read(base + REQUEST);
  }

  /** The operand or argument register at this index, from 0. */
  long operand(int index) {
    return memory.read(base + GT - 1 - index);
  }

  /** The top of the global stack. */
  int top() {
    return Word.value(memory.read(base + GT));
  }

  /** Lets the machine go on at this address. */
  void reply(int address) {
    memory.write(base + RESUME, Word.of(Tag.RAW, address));
  }

  /** The same, with a word for the code there. */
  void reply(int address, long value) {
    reply(address);
    memory.write(base + VALUE, value);
  }
}
