package pek.emulator;

import pek.microcode.Model;
import pek.microcode.Word;

/** The memory that the machine shares with the host. It holds skeletons and has two ports. */
public final class CommonMemory extends Memory {
  final Port port1 = new Port();
  final Port port2 = new Port();
  private final HostBus host;
  private final long valueMask;

  CommonMemory(Model model, long memoryBytes, HostBus host) {
    super(Limit.commonMemory(model, memoryBytes));
    this.host = host;
    valueMask = Integer.toUnsignedLong(model.valueMask());
  }

  /** The word at an address. */
  public long read(int address) {
    return load(address);
  }

  /** Stores a word, cut to the model's width, for the host. */
  public void write(int address, long word) {
    host.store(this, Target.COMMON_MEMORY, address, word);
  }

  /** What RDn gives: the word at the port's address, with the port's frame. */
  long peek(Port port) {
    return load(port.address) & Word.TERM_MASK | port.frame;
  }

  void put(Port port, long word) {
    store(port.address, word);
    advance(port);
  }

  void advance(Port port) {
    port.address = port.address + 1 & valueMask;
  }

  /** A port's address register, ADn. */
  static final class Port {
    long address;

    /** The frame part, in its place in a word. */
    long frame;

    void load(long word) {
      address = word & Word.VALUE_MASK;
      frame = word & Alu.FRAME_BITS;
    }

    long word() {
      return frame | address;
    }
  }
}
