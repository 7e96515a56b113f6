package pek.emulator;

import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Destination;
import pek.microcode.FrameSelect;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * Translates all that one word does apart from choosing its successor, in the order of {@link
 * StepEngine#execute}. Every guard and every access that may be beyond an array comes before the
 * word's first effect.
 */
final class DatapathEmitter {
  private final Machine machine;
  private final PathState state;
  private final Code code;
  private final Instruction word;
  private final Code.Place guard;

  DatapathEmitter(Machine machine, PathState state, Instruction word) {
    this.machine = machine;
    this.state = state;
    this.word = word;
    guard = state.code.guard;
    code = state.code;
  }

  void emit() {
    Value r = source(word.r);
    Value s = source(word.s);
    AluEmitter alu = new AluEmitter(machine.alu, state, word, r, s);
    Value result = Value.ZERO;
    if (word.alu != AluOp.NONE) {
      if (word.frame == FrameSelect.R_VALUE) {
        state.requireFrame(r, machine.globalStack.capacity());
      }
      result = alu.result();
    }
    Value y =
        switch (word.y) {
          case NONE -> Value.ZERO;
          case ALU -> result;
          case R -> r;
          case S -> s;
        };
    drive(y);
    state.complete(word);
    if (word.destination == Destination.UNDO) {
      state.undo(y.value());
    }
    consume(word.r);
    consume(word.s);
    alu.commit(result);
    if (word.reset) {
      state.set(Latch.DEPTH, Value.ZERO);
      state.set(Latch.STACK_SIZE, Value.ZERO);
      if (machine.socket.isAttached()) {
        state.set(Latch.CX_SIZE, Value.ZERO);
      }
    }
  }

  private Value source(Source source) {
    return switch (source) {
      case NONE -> Value.ZERO;
      case IMM -> Value.of(word.immediate);
      case RD1 -> peek(Latch.ADDRESS1, Latch.FRAME1);
      case RD2 -> peek(Latch.ADDRESS2, Latch.FRAME2);
      case GS1 -> state.cellWord(Latch.FT1);
      case GS2 -> state.cellWord(Latch.FT2);
      case PM -> state.load(Bank.PROCESS, processAddress());
      case HS -> state.load(Bank.STACK, state.get(Latch.STACK_SIZE).plus(-1));
      case FT1 -> state.get(Latch.FT1);
      case FT2 -> state.get(Latch.FT2);
      case E -> state.get(Latch.E);
      case B -> state.get(Latch.B);
      case Q -> state.get(Latch.Q);
      case TP -> state.get(Latch.TP);
      case UPC -> Value.of(word.address + 1);
      default -> state.get(source);
    };
  }

  private Value peek(Latch address, Latch frame) {
    Value stored = state.load(Bank.COMMON, state.get(address));
    return state.keep(stored.and(Word.TERM_MASK).or(state.get(frame)));
  }

  private Value base() {
    return state.get(word.base == Base.E ? Latch.E : Latch.B);
  }

  private Value processAddress() {
    return base().plus(-word.offset);
  }

  private void drive(Value y) {
    switch (word.destination) {
      case NONE, UNDO -> {}
      case FT1 -> state.set(Latch.FT1, y);
      case FT2 -> state.set(Latch.FT2, y);
      case GS1 -> bind(Latch.FT1, y);
      case GS2 -> bind(Latch.FT2, y);
      case BIND1 -> {
        TestEmitter tests = new TestEmitter(machine.alu, state, guard);
        tests.variable(Latch.FT1, false);
        tests.tagIsNot(y, Tag.GVAR);
        bind(Latch.FT1, y);
      }
      case AD1 -> loadPort(Latch.ADDRESS1, Latch.FRAME1, y);
      case AD2 -> loadPort(Latch.ADDRESS2, Latch.FRAME2, y);
      case WR1 -> put(Latch.ADDRESS1, y);
      case WR2 -> put(Latch.ADDRESS2, y);
      case PM -> {
        code.store(Bank.PROCESS, processAddress(), y);
        if (y.ones == 0 && state.raisesMark(base(), word.offset)) {
          code.call(Part.PROCESS, "note", "(I)V", processAddress());
        }
      }
      case HS -> push(Bank.STACK, Latch.STACK_SIZE, y);
      case E -> state.set(Latch.E, y.value());
      case B -> state.set(Latch.B, y.value());
      case Q -> state.set(Latch.Q, y.value());
      case JR -> state.set(Latch.JR, y.value());
      case TV -> state.set(Latch.TV, y.value());
    }
  }

  private void bind(Latch ft, Value y) {
    Value cell = state.cellAddress(ft);
    Value top = state.get(Latch.TP);
    code.store(Bank.TRAIL, top, cell); // No effect yet: it lies above the top.
    code.store(Bank.GLOBAL, cell, y);
    state.set(Latch.TP, top.plus(1));
    state.forgetCells();
  }

  private void push(Bank bank, Latch size, Value value) {
    Value top = state.get(size);
    store(bank, top, value);
    state.set(size, top.plus(1));
  }

  /** Stores a word, and sees to the high-water mark; see {@link Memory#note}. */
  private void store(Bank bank, Value address, Value value) {
    code.store(bank, address, value);
    if (value.ones == 0) {
      code.call(bank.part, "note", "(I)V", address);
    }
  }

  private void loadPort(Latch address, Latch frame, Value y) {
    state.set(address, y.value());
    state.set(frame, y.and(Alu.FRAME_BITS));
  }

  private void put(Latch address, Value y) {
    store(Bank.COMMON, state.get(address), y);
    advance(address);
  }

  private void consume(Source source) {
    switch (source) {
      case RD1 -> advance(Latch.ADDRESS1);
      case RD2 -> advance(Latch.ADDRESS2);
      case HS -> state.set(Latch.STACK_SIZE, state.get(Latch.STACK_SIZE).plus(-1));
      default -> {}
    }
  }

  private void advance(Latch address) {
    state.set(address, state.get(address).plus(1).and(machine.alu.mask));
  }
}
