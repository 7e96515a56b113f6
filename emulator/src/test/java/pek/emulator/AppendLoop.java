package pek.emulator;

import static pek.microcode.Source.ARG1;
import static pek.microcode.Source.ARG3;
import static pek.microcode.Source.GT;
import static pek.microcode.Source.WK0;
import static pek.microcode.Source.WK1;

import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Model;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TagSelect;
import pek.microcode.TermClass;
import pek.microcode.Word;
import pek.microcode.YSelect;

/**
 * Microcode in the shape of compiled append: it copies a list, undoes the copy and starts again.
 */
final class AppendLoop {
  static final int APPEND = 10;
  static final int LIST = 30;
  private static final int TABLE = 20;
  private static final int FIRST_FREE_CELL = 1000;

  private AppendLoop() {}

  static Machine machine(Model model, int length) {
    Machine machine = new Machine(model, 1 << 24);
    machine.commonMemory().write(0, Word.of(Tag.GVAR, 0));
    machine.commonMemory().write(1, Word.of(Tag.EOS_GVAR, 1));
    for (int index = 0; index < length; index++) {
      machine.globalStack().assign(2 * index, Word.of(Tag.INT, index));
      long rest = index + 1 < length ? Word.of(2 * index + 2, Tag.LIST, 0) : Word.of(Tag.LIT, 0);
      machine.globalStack().assign(2 * index + 1, rest);
    }
    Op.load(
        machine,
        0,
        Op.move(Destination.UNDO, Tag.RAW, 2 * length),
        Op.copy(GT, Source.IMM).immediate(Tag.RAW, FIRST_FREE_CELL),
        Op.copy(ARG1, Source.IMM).immediate(Tag.LIST, 0),
        Op.copy(ARG3, Source.IMM).immediate(Tag.GVAR, FIRST_FREE_CELL - 1),
        Op.NOP.jump(APPEND));
    Op.load(
        machine, APPEND, Op.move(Destination.FT1, ARG1), Op.NOP.then(Sequence.DISPATCH1, TABLE));
    Op.load(machine, TABLE + TermClass.REF.ordinal(), Op.copy(ARG1, Source.GS1).jump(APPEND));
    Op.load(machine, TABLE + TermClass.LIT.ordinal(), Op.NOP.jump(0));
    Op.load(machine, TABLE + TermClass.LIST.ordinal(), Op.NOP.jump(LIST));
    Op.load(
        machine,
        LIST,
        Op.copy(WK0, ARG1).y(YSelect.R, Destination.AD1),
        Op.molecule(Source.NONE, Tag.GVAR, 0).y(YSelect.ALU, Destination.FT1),
        Op.copy(Source.WK3, Source.RD1).y(YSelect.R, Destination.GS1),
        Op.alu(WK0, AluOp.INC, WK0, Source.NONE),
        Op.copy(WK1, Source.RD1).flags(),
        Op.NOP.jump(99).unless(Condition.EOS),
        Op.molecule(Source.NONE, Tag.GVAR, 2).y(YSelect.ALU, Destination.FT1),
        Op.copy(ARG1, WK1).with(Field.TAG, TagSelect.R_TERM).y(YSelect.ALU, Destination.GS1),
        Op.move(Destination.FT1, ARG3),
        Op.molecule(WK1, Tag.LIST, 0).y(YSelect.ALU, Destination.BIND1),
        Op.molecule(ARG3, Tag.GVAR, 1),
        Op.alu(GT, AluOp.ADD, GT, Source.IMM).immediate(Tag.RAW, 4),
        Op.NOP.jump(APPEND));
    return machine;
  }
}
