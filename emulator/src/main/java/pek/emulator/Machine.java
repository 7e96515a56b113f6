package pek.emulator;

import java.util.List;
import java.util.function.Consumer;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Word;

/**
 * One PEK: its parts, and the host's view of them. An {@link Engine} makes it run. A machine
 * belongs to one thread at a time and shares nothing with other machines.
 */
public final class Machine {
  final RegisterFile registers = new RegisterFile();
  final Sequencer sequencer = new Sequencer();
  final Clock clock = new Clock();
  final Alu alu;
  final ControlStore controlStore;
  final CommonMemory commonMemory;
  final ProcessMemory processMemory;
  final HardwareStack hardwareStack;
  final TrailStack trail;
  final GlobalStack globalStack;
  final MatchingCircuit matcher;
  final Socket socket;
  private final Model model;
  private final long memoryBytes;
  final HostBus host;
  Fault fault;

  /** A machine whose state is all zero and whose memories may grow to this many bytes in all. */
  public Machine(Model model, long memoryBytes) {
    this(model, memoryBytes, null);
  }

  /** The same with a coprocessor, or with none if it is null. */
  public Machine(Model model, long memoryBytes, Coprocessor coprocessor) {
    if (memoryBytes < 0) {
      throw new IllegalArgumentException("a memory cannot have " + memoryBytes + " bytes");
    }
    this.model = model;
    this.memoryBytes = memoryBytes;
    host = new HostBus(model);
    alu = new Alu(model);
    controlStore = new ControlStore(model, clock);
    commonMemory = new CommonMemory(model, memoryBytes, host);
    processMemory = new ProcessMemory(model, memoryBytes, host);
    hardwareStack = new HardwareStack(Limit.hardwareStack(model, memoryBytes));
    trail = new TrailStack(model, memoryBytes);
    globalStack = new GlobalStack(model, memoryBytes, trail, host);
    matcher = new MatchingCircuit(globalStack);
    socket = new Socket(this, coprocessor);
  }

  /** A new machine of the same build. It shares the coprocessor, so the two must take turns. */
  public Machine twin() {
    return new Machine(model, memoryBytes, socket.coprocessor);
  }

  public Model model() {
    return model;
  }

  public ControlStore controlStore() {
    return controlStore;
  }

  public CommonMemory commonMemory() {
    return commonMemory;
  }

  public GlobalStack globalStack() {
    return globalStack;
  }

  public ProcessMemory processMemory() {
    return processMemory;
  }

  public HardwareStack hardwareStack() {
    return hardwareStack;
  }

  public TrailStack trail() {
    return trail;
  }

  public Sequencer sequencer() {
    return sequencer;
  }

  /** A word of the register file, or E, B, Q, TP, FT1 or FT2. */
  public long read(Source source) {
    if (source.isRegister()) {
      return registers.read(source);
    }
    return source == Source.TP ? trail.size : read(targetOf(source), 0);
  }

  /** Any word of the machine's state, addressed as in a {@link Write}. */
  public long read(Target target, int at) {
    return switch (target) {
      case REGISTER -> registers.words[at];
      case FLAGS -> alu.flags();
      case FT1 -> globalStack.ft1;
      case FT2 -> globalStack.ft2;
      case AD1 -> commonMemory.port1.word();
      case AD2 -> commonMemory.port2.word();
      case E -> processMemory.e;
      case B -> processMemory.b;
      case Q -> alu.q;
      case JR -> sequencer.jr;
      case TV -> sequencer.tv;
      case CX_OK -> socket.ok ? 1 : 0;
      case PC -> Integer.toUnsignedLong(sequencer.pc);
      case COMMON_MEMORY -> commonMemory.read(at);
      case GLOBAL_STACK -> globalStack.read(at);
      case PROCESS_MEMORY -> processMemory.read(at);
      case TRAIL -> trail.read(at);
      case HARDWARE_STACK -> hardwareStack.read(at);
      case COPROCESSOR_STACK -> socket.stack.read(at);
      case RETURN_STACK -> at < sequencer.depth ? Integer.toUnsignedLong(sequencer.returns[at]) : 0;
    };
  }

  /**
   * Loads a word of the register file, or E, B, Q, FT1 or FT2, with a word cut to the model's
   * width. Writing TP undoes the trail down to that many entries, and takes no simulated time.
   */
  public void write(Source source, long word) {
    if (source != Source.TP) {
      set(targetOf(source), source.isRegister() ? source.index() : 0, word);
      return;
    }
    long keep = model.narrow(word) & Word.VALUE_MASK;
    if (host.listener != null) {
      globalStack.describeUndo(keep, host.listener);
    }
    globalStack.undo(keep);
  }

  /** The counterpart of {@link #read(Target, int)}, for the host. It trails nothing. */
  void set(Target target, int at, long word) {
    long old = read(target, at);
    long narrow = model.narrow(word);
    long value = narrow & Word.VALUE_MASK;
    switch (target) {
      case REGISTER -> registers.words[at] = narrow;
      case FLAGS -> alu.setFlags(narrow);
      case FT1 -> globalStack.ft1 = narrow;
      case FT2 -> globalStack.ft2 = narrow;
      case AD1 -> commonMemory.port1.load(narrow);
      case AD2 -> commonMemory.port2.load(narrow);
      case E -> processMemory.e = value;
      case B -> processMemory.b = value;
      case Q -> alu.q = value;
      case JR -> sequencer.jr = value;
      case TV -> sequencer.tv = value;
      case CX_OK -> socket.ok = value != 0;
      case PC -> {
        jump((int) word);
        return;
      }
      case COMMON_MEMORY -> commonMemory.store(at, narrow);
      case GLOBAL_STACK -> globalStack.store(at, narrow);
      case PROCESS_MEMORY -> processMemory.store(at, narrow);
      case HARDWARE_STACK -> hardwareStack.store(at, narrow);
      case COPROCESSOR_STACK -> socket.stack.store(at, narrow);
      case RETURN_STACK -> sequencer.returns[at] = (int) word;
      case TRAIL -> throw new IllegalArgumentException("the trail is only pushed and popped");
    }
    host.wrote(target, at, old, read(target, at));
  }

  private static Target targetOf(Source source) {
    if (source.isRegister()) {
      return Target.REGISTER;
    }
    return switch (source) {
      case FT1 -> Target.FT1;
      case FT2 -> Target.FT2;
      case E -> Target.E;
      case B -> Target.B;
      case Q -> Target.Q;
      default -> throw new IllegalArgumentException(source + " is not a register");
    };
  }

  /**
   * Lets the arrays reach the words that the machine points at. A translation cannot read beyond an
   * array, and a word that is read but never written would stop it again and again.
   */
  void growNearAddresses() {
    globalStack.growNear(Word.cell(globalStack.ft1));
    globalStack.growNear(Word.cell(globalStack.ft2));
    commonMemory.growNear(commonMemory.port1.address);
    commonMemory.growNear(commonMemory.port2.address);
    processMemory.growNear(Math.max(processMemory.e, processMemory.b));
  }

  /** The address of the next step. */
  public int pc() {
    return sequencer.pc;
  }

  /** Makes this the address of the next step. */
  public void jump(int address) {
    host.wrote(Target.PC, 0, read(Target.PC, 0), Integer.toUnsignedLong(address));
    sequencer.pc = address;
    sequencer.previous = -1;
  }

  /** Reports the host's writes to data memories and registers, and its jumps; null ends that. */
  public void recordHostWrites(Consumer<Write> listener) {
    host.listener = listener;
  }

  /** Why the last run stopped, if with {@link Stop#FAULT}; otherwise null. */
  public Fault fault() {
    return fault;
  }

  /** The steps completed since the counters were reset. */
  public long steps() {
    return clock.steps;
  }

  /** The time that those steps waited for the prefetch and undo circuits and the coprocessor. */
  public long waitNs() {
    controlStore.translations.settle();
    return clock.waitNs;
  }

  /** The simulated time of those steps: their cycles and their waits. */
  public long timeNs() {
    controlStore.translations.settle();
    return clock.cycleNs + clock.waitNs;
  }

  /** Those steps by address and word, in the order of addresses. Each pair appears once. */
  public List<Count> counts() {
    return controlStore.counts();
  }

  /** What the coprocessor has done in those steps; null if none is attached. */
  public Usage coprocessorUsage() {
    return socket.total;
  }

  /**
   * The most that a memory or a stack has ever held: its highest written address plus one. It is
   * worked out when it is asked for, and resetting the counters does not lower it.
   */
  public int highWater(Target memory) {
    return switch (memory) {
      case TRAIL -> Math.max(trail.peak, trail.size);
      case RETURN_STACK -> sequencer.highWater();
      default -> memory(memory).highWater();
    };
  }

  /** How much a memory or a stack can hold. */
  public int capacity(Target memory) {
    return switch (memory) {
      case TRAIL -> trail.capacity();
      case RETURN_STACK -> Sequencer.DEPTH;
      default -> memory(memory).capacity();
    };
  }

  private Memory memory(Target target) {
    return switch (target) {
      case COMMON_MEMORY -> commonMemory;
      case GLOBAL_STACK -> globalStack;
      case PROCESS_MEMORY -> processMemory;
      case HARDWARE_STACK -> hardwareStack;
      case COPROCESSOR_STACK -> socket.stack;
      default -> throw new IllegalArgumentException(target + " is not a memory");
    };
  }

  /** Sets steps, times and counts to zero. */
  public void resetCounters() {
    controlStore.resetCounts();
    socket.resetCounters();
    clock.steps = 0;
    clock.cycleNs = 0;
    clock.waitNs = 0;
  }

  /** A copy of the whole state, to compare with another. */
  public Snapshot snapshot() {
    return Snapshot.of(this);
  }
}
