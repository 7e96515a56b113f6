package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.microcode.Source.ARG1;
import static pek.microcode.Source.ARG2;
import static pek.microcode.Source.WK0;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.FrameSelect;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TagSelect;
import pek.microcode.Word;
import pek.microcode.YSelect;

@ParameterizedClass
@MethodSource("rigs")
class AluTest extends Rig {
  AluTest(Model model, EngineKind kind) {
    super(model, kind);
  }

  @ParameterizedTest
  @CsvSource({
    "PASS_R, 5, 7, 5, ''",
    "PASS_S, 5, 0, 0, Z",
    "AND, 12, 10, 8, ''",
    "OR, 12, 10, 14, ''",
    "XOR, 12, 10, 6, ''",
    "NOT, 0, 0, -1, N",
    "ADD, 2, 3, 5, ''",
    "ADD, -1, 1, 0, ZC",
    "ADD, max, 1, min, NV",
    "ADD, min, min, 0, ZCV",
    "INC, -1, 9, 0, ZC",
    "INC, max, 9, min, NV",
    "SUB, 3, 3, 0, Z",
    "SUB, 2, 3, -1, NC",
    "SUB, min, 1, max, V",
    "SUB, max, -1, min, NCV",
    "DEC, 0, 9, -1, NC",
    "DEC, min, 9, max, V",
    "NEG, 0, 9, 0, Z",
    "NEG, 4, 9, -4, NC",
    "NEG, min, 9, min, NCV",
    "SHR, -1, 0, max, C",
    "SAR, -3, 0, -2, NC",
    "SAR, 6, 0, 3, ''",
    "DIVSTEP, 3, -1, 3, C",
    "DIVSTEP, -1, 3, -4, N",
    "MULSTEP, 3, 4, 3, ''"
  })
  void valueAndFlags(AluOp op, String r, String s, String result, String flags) {
    machine.write(ARG1, number(r));
    machine.write(ARG2, number(s));
    run(Op.alu(WK0, op, ARG1, ARG2).flags());
    int bits = 0;
    for (char flag : flags.toCharArray()) {
      bits |= 1 << "ZNCV".indexOf(flag);
    }
    assertThat(machine.read(WK0)).isEqualTo(number(result));
    assertThat(machine.read(Target.FLAGS, 0)).isEqualTo(Word.of(Tag.INT, bits));
  }

  private long number(String text) {
    return integer(
        switch (text) {
          case "min" -> model.minInteger();
          case "max" -> model.maxInteger();
          default -> Integer.parseInt(text);
        });
  }

  @Test
  void flagsStartClearAndChangeOnlyOnRequest() {
    run(Op.alu(WK0, AluOp.DEC, ARG1, Source.NONE));
    assertThat(machine.read(Target.FLAGS, 0)).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "R, R, 3, EOS_LIST",
    "S, S, 4, LIT",
    "R_VALUE, R_TERM, 20, LIST",
    "ZERO, IMM, 0, USER1"
  })
  void frameAndTagAreSelected(FrameSelect frame, TagSelect tag, int resultFrame, Tag resultTag) {
    machine.write(ARG1, Word.of(3, Tag.EOS_LIST, 20));
    machine.write(ARG2, Word.of(4, Tag.LIT, 1));
    Op op = Op.alu(WK0, AluOp.FRAME, ARG1, ARG2).immediate(Tag.USER1, 0);
    run(op.with(Field.FRAME, frame).with(Field.TAG, tag));
    assertThat(machine.read(WK0)).isEqualTo(Word.of(resultFrame, resultTag, 3));
  }

  @Test
  void stepsMultiply() {
    machine.write(Source.Q, 13);
    machine.write(ARG1, 11);
    run(
        Op.alu(WK0, AluOp.MULSTEP, WK0, ARG1),
        Op.alu(ARG1, AluOp.ADD, ARG1, ARG1).jump(0).unless(Condition.Q_ZERO));
    assertThat(machine.read(WK0)).isEqualTo(143);
  }

  @Test
  void stepsDivide() {
    machine.write(WK0, 100);
    machine.write(ARG1, 7 << 3);
    Op step = Op.alu(WK0, AluOp.DIVSTEP, WK0, ARG1);
    Op shift = Op.alu(ARG1, AluOp.SHR, ARG1, Source.NONE);
    run(step, shift, step, shift, step, shift, step);
    assertThat(machine.read(Source.Q)).isEqualTo(14);
    assertThat(machine.read(WK0)).isEqualTo(2);
  }

  @Test
  void aluAndBypassSeeTheStateBeforeTheStep() {
    machine.write(ARG1, integer(1));
    machine.write(ARG2, variable(2, 3));
    run(Op.copy(ARG2, ARG1).with(Field.S, ARG2).y(YSelect.S, Destination.FT2));
    assertThat(machine.read(ARG2)).isEqualTo(integer(1));
    assertThat(machine.read(Source.FT2)).isEqualTo(variable(2, 3));
  }

  @Test
  void valueRegistersDropFrameAndTag() {
    machine.write(ARG1, variable(2, 3));
    run(
        Op.move(Destination.E, ARG1),
        Op.move(Destination.B, Source.E),
        Op.move(Destination.Q, ARG1),
        Op.copy(WK0, Source.UPC));
    assertThat(List.of(Source.E, Source.B, Source.Q, WK0))
        .map(machine::read)
        .containsExactly(3L, 3L, 3L, 4L);
  }

  @Test
  void theImmediateIsCutToTheModelsWidth() {
    run(Op.copy(WK0, Source.IMM).immediate(Tag.INT, 0x12345678));
    assertThat(machine.read(WK0))
        .isEqualTo(Word.of(Tag.INT, model == Model.WIDE ? 0x12345678 : 0x5678));
  }
}
