package pek.emulator;

import java.util.List;
import java.util.Random;
import pek.microcode.AluOp;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Model;
import pek.microcode.Rules;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Timing;
import pek.microcode.Word;

/**
 * A seeded random microprogram, and a host that meddles with it. Two of them with one seed do the
 * same to their machines, as long as the machines agree.
 *
 * <p>Most addresses are small and most words are plausible, or every other step would fault.
 */
final class RandomProgram {
  private static final List<Tag> COMMON_TAGS =
      List.of(Tag.GVAR, Tag.GVAR, Tag.GVAR, Tag.RAW, Tag.INT, Tag.LIT, Tag.LIST, Tag.STR);
  private static final List<Source> REGISTERS =
      List.of(Source.ARG1, Source.ARG2, Source.GT, Source.WK0, Source.WK12);
  private static final List<Sequence> BRANCHES =
      List.of(
          Sequence.GOTO,
          Sequence.GOTO,
          Sequence.GOTO,
          Sequence.CALL,
          Sequence.CALL,
          Sequence.RETURN,
          Sequence.GOTO_JR,
          Sequence.DISPATCH1,
          Sequence.DISPATCH2,
          Sequence.MATCH);

  final Machine machine;
  private final Random random;
  private final int size;

  RandomProgram(Model model, long seed) {
    random = new Random(seed);
    size = 24 + random.nextInt(100);
    long memoryBytes = pick(List.of(1L << 13, 1L << 17, 1L << 18));
    machine = new Machine(model, memoryBytes, oneIn(6) ? null : new Scatter());
    for (int address = 0; address < size; address++) {
      machine.controlStore().write(address, legalWord());
    }
    Op.load(machine, size, Op.NOP.jump(0));
    for (int address = 0; address < 64; address++) {
      machine.commonMemory().write(address, dataWord());
      machine.processMemory().write(address, dataWord());
    }
    scramble();
  }

  /** The length of the next run: sometimes a few steps, mostly many. */
  int slice() {
    return random.nextInt(oneIn(4) ? 8 : 1500);
  }

  /** What the host does between two runs. */
  void meddle(Stop stop) {
    if (stop == Stop.FAULT) {
      if (oneIn(3) && machine.pc() >= 0 && machine.pc() < size) {
        machine.controlStore().write(machine.pc(), legalWord());
      } else {
        scramble();
        machine.jump(random.nextInt(size));
      }
    } else if (oneIn(12)) {
      machine.controlStore().write(random.nextInt(size), oneIn(8) ? badWord() : legalWord());
    } else if (stop == Stop.LIMIT ? oneIn(2) : oneIn(6)) {
      scramble();
      machine.jump(random.nextInt(size));
    }
    if (oneIn(60)) {
      machine.resetCounters();
    }
  }

  private void scramble() {
    for (Source register : REGISTERS) {
      machine.write(register, dataWord());
    }
    machine.write(Source.FT1, dataWord());
    machine.write(Source.FT2, oneIn(4) ? machine.read(Source.FT1) : dataWord());
    machine.write(Source.E, 31 + random.nextInt(30));
    machine.write(Source.B, random.nextInt(60));
    machine.write(Source.Q, value());
    if (oneIn(3) || machine.trail().size() == machine.trail().capacity()) {
      machine.write(Source.TP, random.nextInt(4));
    }
    machine.globalStack().assign(random.nextInt(12), dataWord());
    machine.commonMemory().write(random.nextInt(16), dataWord());
  }

  private Microword badWord() {
    return oneIn(2) ? Microword.EMPTY : new Microword(random.nextInt(), random.nextLong());
  }

  private Microword legalWord() {
    if (oneIn(80)) {
      return sequenced().with(Field.COPROCESSOR, oneIn(8) ? 2 : 1).word();
    }
    Microword word = plainWord();
    return word.usesCoprocessor() && !oneIn(4) ? plainWord() : word;
  }

  private Microword plainWord() {
    Op sequenced = sequenced();
    while (true) {
      Microword word = datapath(sequenced).word();
      if (Rules.problems(word).isEmpty()) {
        return oneIn(5) ? word.withCycleNs(Timing.LONGEST_CYCLE) : word;
      }
    }
  }

  private Op sequenced() {
    Op op = Op.NOP.immediate(tag(), value());
    if (oneIn(3)) {
      op = op.then(oneIn(20) ? pick(List.of(Sequence.HOST, Sequence.HALT)) : pick(BRANCHES));
      if (op.bits().sequence().hasTarget()) {
        op = op.with(Field.IMM_VALUE, oneIn(100) ? value() : random.nextInt(size - 7));
      }
    }
    return oneIn(3) ? op : any(op, Field.CONDITION).with(Field.NEGATE, random.nextInt(2));
  }

  private Op datapath(Op sequenced) {
    Op op = sequenced.with(Field.R, source()).with(Field.S, source());
    op = any(op, Field.BASE).with(Field.OFFSET, random.nextInt(oneIn(4) ? 32 : 2));
    op = op.with(Field.RESET, oneIn(20) ? 1 : 0);
    if (!oneIn(4)) {
      op = op.with(Field.REGISTER, oneIn(4) ? Source.NONE : pick(REGISTERS));
      op = op.with(Field.FLAGS, random.nextInt(2));
      op = oneIn(2) ? any(op, Field.ALU) : op.with(Field.ALU, AluOp.PASS_R);
      op = oneIn(2) ? any(any(op, Field.FRAME), Field.TAG) : op;
    }
    op = any(op, Field.Y);
    if (oneIn(4)) {
      return op.with(Field.DESTINATION, oneIn(2) ? Destination.FT1 : Destination.FT2);
    }
    return oneIn(5) ? op : any(op, Field.DESTINATION);
  }

  private Source source() {
    if (oneIn(2)) {
      return oneIn(3) ? Source.IMM : pick(REGISTERS);
    }
    List<Source> all = List.of(Source.values());
    return oneIn(5) ? Source.NONE : pick(all.subList(Source.REGISTERS + 1, all.size()));
  }

  private long dataWord() {
    return Word.of(oneIn(60) ? random.nextInt(1 << 28) : random.nextInt(4), tag(), value());
  }

  private Tag tag() {
    return oneIn(4) ? Tag.of(random.nextInt(16)) : pick(COMMON_TAGS);
  }

  private int value() {
    Model model = machine.model();
    return switch (random.nextInt(30)) {
      case 0 -> random.nextInt();
      case 1 -> pick(List.of(-1, model.minInteger(), model.maxInteger()));
      case 2, 3 -> 1000 + random.nextInt(1100);
      default -> random.nextInt(oneIn(2) ? 4 : size);
    };
  }

  private Op any(Op op, Field field) {
    return op.with(field, pick(field.operations()));
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private boolean oneIn(int odds) {
    return random.nextInt(odds) == 0;
  }
}
