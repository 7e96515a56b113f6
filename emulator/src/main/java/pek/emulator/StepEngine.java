package pek.emulator;

import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.FrameSelect;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Word;
import pek.microcode.YSelect;

/**
 * Executes one word at a time. This is the definition of the machine.
 *
 * <p>A step first works out its buses and its successor, which changes nothing. Then it drives its
 * Y destination or starts the coprocessor, the last thing that can fault. Only then does the rest
 * of the state change.
 */
class StepEngine implements Engine {
  final Machine machine;
  private final RegisterFile registers;
  private final Alu alu;
  private final Sequencer sequencer;
  private final CommonMemory common;
  private final GlobalStack global;
  private final ProcessMemory process;
  private final HardwareStack stack;
  private final MatchingCircuit matcher;
  private final Socket socket;

  StepEngine(Machine machine) {
    this.machine = machine;
    registers = machine.registers;
    alu = machine.alu;
    sequencer = machine.sequencer;
    common = machine.commonMemory;
    global = machine.globalStack;
    process = machine.processMemory;
    stack = machine.hardwareStack;
    matcher = machine.matcher;
    socket = machine.socket;
  }

  @Override
  public Stop run(long maxSteps) {
    machine.fault = null;
    try {
      for (long left = maxSteps; left > 0; left--) {
        Stop stop = execute(machine.controlStore.fetch(sequencer.pc));
        if (stop != null) {
          return stop;
        }
      }
      return Stop.LIMIT;
    } catch (FaultException e) {
      return refuse(e);
    }
  }

  /** Records that the step at pc has faulted. */
  Stop refuse(FaultException e) {
    Fault.Kind kind = e.fault().kind();
    int from = kind == Fault.Kind.EMPTY_WORD ? sequencer.previous : -1;
    machine.fault = new Fault(kind, sequencer.pc, e.getMessage(), from, e.fault().outOfHeap());
    return Stop.FAULT;
  }

  /** Executes the word at pc. Returns null unless the word stops the machine. */
  Stop execute(Instruction word) {
    socket.admit(word);
    long r = source(word.r, word);
    long s = source(word.s, word);
    long result = result(word, r, s);
    long y = yBus(word, r, s, result);
    Sequence sequence = decide(word);
    int next = sequence == Sequence.NEXT ? word.address + 1 : successor(sequence, word);

    int undone = 0;
    if (word.destination == Destination.BIND1) {
      next = bindOrTrap(y, next);
    } else if (word.destination == Destination.UNDO) {
      undone = global.undo(y & Word.VALUE_MASK);
    } else if (word.destination != Destination.NONE) {
      drive(word, y);
    } else if (word.function != 0) {
      socket.start(word.function);
    }

    consumeSources(word);
    commitAlu(word, r, s, result);
    machine.clock.tick(word, undone);
    word.steps++;
    return moveOn(sequence, word, next);
  }

  /** The word that a source puts on its bus. */
  long source(Source source, Instruction word) {
    if (source == Source.NONE) {
      return 0;
    }
    if (source == Source.IMM) {
      return word.immediate;
    }
    return source.isRegister() ? registers.read(source) : otherSource(source, word);
  }

  private long otherSource(Source source, Instruction word) {
    return switch (source) {
      case RD1 -> common.peek(common.port1);
      case RD2 -> common.peek(common.port2);
      case GS1 -> global.load(Word.cell(global.ft1));
      case GS2 -> global.load(Word.cell(global.ft2));
      case PM -> process.load(process.address(word));
      case HS -> stack.peek();
      case FT1 -> global.ft1;
      case FT2 -> global.ft2;
      case E -> process.e;
      case B -> process.b;
      case Q -> alu.q;
      case TP -> machine.trail.size;
      case UPC -> word.address + 1;
      case CX -> socket.stack.peek();
      default -> throw new IllegalStateException("no reader for " + source);
    };
  }

  /** The ALU's result. */
  long result(Instruction word, long r, long s) {
    if (word.alu == AluOp.NONE) {
      return 0;
    }
    if (word.frame == FrameSelect.R_VALUE) {
      global.limit.check(r & Word.VALUE_MASK);
    }
    return alu.result(word, r, s);
  }

  static long yBus(Instruction word, long r, long s, long result) {
    if (word.y == YSelect.ALU) {
      return result;
    }
    return word.y == YSelect.R ? r : word.y == YSelect.S ? s : 0;
  }

  /** What the sequencer does in this step. */
  private Sequence decide(Instruction word) {
    boolean holds = word.condition == Condition.ALWAYS || holds(word);
    return holds != word.negate ? word.sequence : Sequence.NEXT;
  }

  private boolean holds(Instruction word) {
    return switch (word.condition) {
      case ALWAYS -> true;
      case ZERO -> alu.zero();
      case NEGATIVE -> alu.negative();
      case CARRY -> alu.carry();
      case OVERFLOW -> alu.overflow();
      case LESS -> alu.negative() != alu.overflow();
      case LESS_EQUAL -> alu.negative() != alu.overflow() || alu.zero();
      case TAG -> alu.tag() == word.immediateTag;
      case EOS -> alu.eos();
      case TAG1 -> Word.tagCode(global.ft1) == word.immediateTag;
      case TAG2 -> Word.tagCode(global.ft2) == word.immediateTag;
      case REF1 -> matcher.isRef(global.ft1);
      case REF2 -> matcher.isRef(global.ft2);
      case UNBOUND1 -> matcher.isUnbound(global.ft1);
      case UNBOUND2 -> matcher.isUnbound(global.ft2);
      case SAME -> MatchingCircuit.same(global.ft1, global.ft2);
      case OLDER -> MatchingCircuit.older(global.ft1, global.ft2);
      case Q_ZERO -> alu.q == 0;
      case HS_EMPTY -> stack.size == 0;
      case CX_OK -> socket.ok;
      case CX_EMPTY -> socket.stack.size == 0;
    };
  }

  private int successor(Sequence sequence, Instruction word) {
    return switch (sequence) {
      case EMPTY, NEXT, HOST, HALT -> word.address + 1;
      case GOTO -> word.target;
      case CALL -> {
        sequencer.reserve();
        yield word.target;
      }
      case RETURN -> sequencer.returnAddress(0);
      case GOTO_JR -> (int) sequencer.jr;
      case DISPATCH1 -> word.target + matcher.classify(global.ft1).ordinal();
      case DISPATCH2 -> word.target + matcher.classify(global.ft2).ordinal();
      case MATCH -> word.target + matcher.matchCase(global.ft1, global.ft2);
    };
  }

  /** Performs BIND1, and returns the address of the next step. */
  private int bindOrTrap(long y, int next) {
    if (matcher.traps(y)) {
      sequencer.push(next);
      return (int) sequencer.tv;
    }
    global.bind(Word.cell(global.ft1), y);
    return next;
  }

  private void drive(Instruction word, long y) {
    switch (word.destination) {
      case FT1 -> global.ft1 = y;
      case FT2 -> global.ft2 = y;
      case GS1 -> global.bind(Word.cell(global.ft1), y);
      case GS2 -> global.bind(Word.cell(global.ft2), y);
      case AD1 -> common.port1.load(y);
      case AD2 -> common.port2.load(y);
      case WR1 -> common.put(common.port1, y);
      case WR2 -> common.put(common.port2, y);
      case PM -> process.store(process.address(word), y);
      case HS -> stack.push(y);
      case CX -> socket.stack.push(y);
      case E -> process.e = y & Word.VALUE_MASK;
      case B -> process.b = y & Word.VALUE_MASK;
      case Q -> alu.q = y & Word.VALUE_MASK;
      case JR -> sequencer.jr = y & Word.VALUE_MASK;
      case TV -> sequencer.tv = y & Word.VALUE_MASK;
      default -> throw new IllegalStateException("no driver for " + word.destination);
    }
  }

  private void consumeSources(Instruction word) {
    if ((word.portsRead & 1) != 0) {
      common.advance(common.port1);
    }
    if ((word.portsRead & 2) != 0) {
      common.advance(common.port2);
    }
    if (word.pops) {
      stack.size--;
    }
    if (word.r == Source.CX || word.s == Source.CX) {
      socket.stack.size--;
    }
  }

  private void commitAlu(Instruction word, long r, long s, long result) {
    if (word.register != Source.NONE) {
      registers.write(word.register, result);
    }
    if (word.flags) {
      alu.loadFlags(word.alu, r, s, result);
    }
    if (word.alu.shiftsQ()) {
      alu.shiftQ(word.alu, r, s);
    }
  }

  private Stop moveOn(Sequence sequence, Instruction word, int next) {
    sequencer.previous = word.address;
    sequencer.pc = next;
    if (word.reset) {
      sequencer.depth = 0;
      stack.size = 0;
      socket.stack.size = 0;
    }
    if (sequence == Sequence.CALL) {
      sequencer.push(word.address + 1);
    } else if (sequence == Sequence.RETURN) {
      sequencer.depth--;
    }
    return sequence == Sequence.HOST ? Stop.HOST : sequence == Sequence.HALT ? Stop.HALT : null;
  }
}
