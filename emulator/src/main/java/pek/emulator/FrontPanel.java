package pek.emulator;

import java.util.function.IntConsumer;
import pek.microcode.Destination;
import pek.microcode.Microword;
import pek.microcode.Source;
import pek.microcode.Word;

/** What a debugger can do to a stopped machine, and its host cannot. */
public final class FrontPanel {
  private final Machine machine;
  private final StepEngine engine;

  /** Chooses words of the control store. It is asked only about legal words. */
  public interface Marks {
    boolean has(int address, Microword word);
  }

  public FrontPanel(Machine machine) {
    this.machine = machine;
    engine = new StepEngine(machine);
  }

  /**
   * Makes the fast engine end its run before each of these words, or before none if null. No count
   * changes. The step engine pays no heed, so it can take the marked word.
   */
  public void mark(Marks marks) {
    machine.controlStore.mark(marks);
  }

  /** Whether the next word is marked. */
  public boolean isAtMark() {
    Instruction word = machine.controlStore.find(machine.pc());
    return word != null && word.marked;
  }

  /** Takes one step, marked or not. */
  public Stop step() {
    return engine.run(1);
  }

  /** The address of the last step, or -1 if the host has jumped since. */
  public int previous() {
    return machine.sequencer.previous;
  }

  /** How many words a stack holds, or the capacity of any other memory. */
  public int size(Target memory) {
    return switch (memory) {
      case COMMON_MEMORY -> machine.commonMemory.capacity();
      case GLOBAL_STACK -> machine.globalStack.capacity();
      case PROCESS_MEMORY -> machine.processMemory.capacity();
      case TRAIL -> machine.trail.size;
      case HARDWARE_STACK -> machine.hardwareStack.size;
      case RETURN_STACK -> machine.sequencer.depth;
      case COPROCESSOR_STACK -> machine.socket.stack.size;
      default -> throw new IllegalArgumentException(memory + " is no memory");
    };
  }

  /** Reports the address of each write to the control store; null ends that. */
  public void recordCodeWrites(IntConsumer listener) {
    machine.controlStore.listener = listener;
  }

  /** Repeats one of the host's writes. Its only pushes and pops are the trail's. */
  public void repeat(Target target, int at, long word, Write.Action action) {
    switch (action) {
      case SET -> set(target, at, word);
      case PUSH -> machine.trail.push((int) word);
      case POP -> machine.trail.size--;
    }
  }

  /** Stores a word anywhere but in the trail, as a write of the host's. It trails nothing. */
  public void set(Target target, int at, long word) {
    machine.set(target, at, word);
  }

  /** Whether some step with this word can write a register, or any word of a memory. */
  public static boolean canWrite(Microword word, Target target, int at) {
    Destination to = word.destination();
    boolean starts = word.coprocessor() != 0;
    return switch (target) {
      case REGISTER -> word.register() == Source.register(at);
      case FLAGS -> word.flags();
      case FT1 -> to == Destination.FT1;
      case FT2 -> to == Destination.FT2;
      case E -> to == Destination.E;
      case B -> to == Destination.B;
      case JR -> to == Destination.JR;
      case TV -> to == Destination.TV;
      case AD1 -> to == Destination.AD1 || to == Destination.WR1 || reads(word, Source.RD1);
      case AD2 -> to == Destination.AD2 || to == Destination.WR2 || reads(word, Source.RD2);
      case Q -> to == Destination.Q || word.alu().shiftsQ();
      case CX_OK -> starts;
      case PC -> false;
      case COMMON_MEMORY -> to == Destination.WR1 || to == Destination.WR2;
      case GLOBAL_STACK, TRAIL ->
          starts
              || to == Destination.GS1
              || to == Destination.GS2
              || to == Destination.BIND1
              || to == Destination.UNDO;
      case PROCESS_MEMORY -> to == Destination.PM;
      case HARDWARE_STACK -> to == Destination.HS || reads(word, Source.HS) || word.reset();
      case COPROCESSOR_STACK -> word.usesCoprocessor() || word.reset();
      case RETURN_STACK -> true;
    };
  }

  private static boolean reads(Microword word, Source source) {
    return word.r() == source || word.s() == source;
  }

  /** False if the next step is sure to leave this place alone. It is much quicker than a trace. */
  public boolean mayWriteNext(Target target, int at) {
    Instruction word = machine.controlStore.find(machine.pc());
    if (word == null) {
      return false;
    }
    GlobalStack global = machine.globalStack;
    ProcessMemory process = machine.processMemory;
    return switch (target) {
      case GLOBAL_STACK ->
          switch (word.destination) {
            case GS1, BIND1 -> Word.cell(global.ft1) == at;
            case GS2 -> Word.cell(global.ft2) == at;
            case UNDO -> undoes(word, at);
            default -> word.function != 0;
          };
      case PROCESS_MEMORY ->
          word.destination == Destination.PM && process.baseOf(word) - word.offset == at;
      case COMMON_MEMORY ->
          word.destination == Destination.WR1 && machine.commonMemory.port1.address == at
              || word.destination == Destination.WR2 && machine.commonMemory.port2.address == at;
      default -> canWrite(word.word, target, at);
    };
  }

  private boolean undoes(Instruction word, int cell) {
    try {
      long r = engine.source(word.r, word);
      long s = engine.source(word.s, word);
      long keep = StepEngine.yBus(word, r, s, engine.result(word, r, s)) & Word.VALUE_MASK;
      for (long entry = keep; entry < machine.trail.size; entry++) {
        if (machine.trail.cells[(int) entry] == cell) {
          return true;
        }
      }
      return false;
    } catch (FaultException e) {
      return false;
    }
  }
}
