package pek.emulator;

import pek.microcode.Base;
import pek.microcode.Model;

/** The memory for environments and choice points, and its base registers E and B. */
public final class ProcessMemory extends Memory {
  long e;
  long b;
  private final HostBus host;

  ProcessMemory(Model model, long memoryBytes, HostBus host) {
    super(Limit.processMemory(model, memoryBytes));
    this.host = host;
  }

  /** The word at an address. */
  public long read(int address) {
    return load(address);
  }

  /** Stores a word, cut to the model's width, for the host. */
  public void write(int address, long word) {
    host.store(this, Target.PROCESS_MEMORY, address, word);
  }

  long baseOf(Instruction word) {
    return word.base == Base.E ? e : b;
  }

  /** The address that PM names in a step. */
  long address(Instruction word) {
    long address = baseOf(word) - word.offset;
    if (address < 0) {
      throw new FaultException(
          Fault.Kind.UNDERFLOW, "the address " + address + " is below the process memory");
    }
    return address;
  }
}
