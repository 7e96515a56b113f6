package pek.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.microcode.Source.ARG1;
import static pek.microcode.Source.ARG2;
import static pek.microcode.Source.WK0;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.Model;
import pek.microcode.PairClass;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TermClass;
import pek.microcode.Word;
import pek.microcode.YSelect;

/** The sequencer and the matching circuit. Cell 5 is bound; every other cell is unbound. */
@ParameterizedClass
@MethodSource("rigs")
class SequencerTest extends Rig {
  private static final int TABLE = 100;

  SequencerTest(Model model, EngineKind kind) {
    super(model, kind);
  }

  @BeforeEach
  void bindACellAndLayATable() {
    machine.globalStack().assign(5, integer(0));
    machine.globalStack().assign(6, Word.of(1, Tag.RAW, 1));
    for (int index = 0; index < 8; index++) {
      Op.load(machine, TABLE + index, Op.HALT);
    }
  }

  /** Reads a molecule written as frame:TAG:value. */
  private static long molecule(String text) {
    String[] parts = text.split(":");
    return Word.of(Integer.parseInt(parts[0]), Tag.valueOf(parts[1]), Integer.parseInt(parts[2]));
  }

  private int caseTaken(Op... ops) {
    run(ops);
    return machine.pc() - 1 - TABLE;
  }

  @ParameterizedTest
  @CsvSource({
    "2:GVAR:3, REF",
    "2:GVAR:4, UNBOUND",
    "16000:GVAR:-1, UNBOUND",
    "2:INT:3, INT",
    "0:FLOAT:0, FLOAT",
    "0:LIT:0, LIT",
    "0:LIST:0, LIST",
    "0:STR:0, STR",
    "2:EOS_GVAR:3, OTHER",
    "0:RAW:0, OTHER"
  })
  void dispatch(String molecule, TermClass expected) {
    machine.write(Source.FT1, molecule(molecule));
    assertThat(caseTaken(Op.move(Destination.FT2, Source.FT1).then(Sequence.DISPATCH1, TABLE)))
        .isEqualTo(expected.ordinal());
    machine.write(Source.FT1, 0);
    assertThat(caseTaken(Op.move(Destination.FT2, ARG1).then(Sequence.DISPATCH2, TABLE)))
        .isEqualTo(expected.ordinal());
  }

  @ParameterizedTest
  @CsvSource({
    "0:GVAR:5, 0:GVAR:5, REF1",
    "0:GVAR:4, 5:GVAR:0, REF2",
    "1:GVAR:3, 2:GVAR:2, SAME",
    "1:INT:3, 2:INT:3, SAME",
    "1:LIST:3, 1:LIST:3, SAME",
    "0:GVAR:4, 0:GVAR:3, UNBOUND1",
    "0:GVAR:4, 0:LIST:9, UNBOUND1",
    "0:GVAR:3, 0:GVAR:4, UNBOUND2",
    "0:INT:9, 0:GVAR:4, UNBOUND2",
    "1:LIST:3, 2:LIST:3, LISTS",
    "1:STR:3, 1:STR:4, STRUCTURES",
    "1:STR:3, 1:LIST:3, DIFFERENT",
    "0:INT:3, 0:INT:4, DIFFERENT",
    "0:INT:3, 0:LIT:3, DIFFERENT"
  })
  void match(String first, String second, PairClass expected) {
    machine.write(Source.FT1, molecule(first));
    machine.write(Source.FT2, molecule(second));
    assertThat(caseTaken(Op.NOP.then(Sequence.MATCH, TABLE))).isEqualTo(expected.ordinal());
  }

  /** FT1 and FT2 hold the two molecules, the flags their difference, and the immediate LIT. */
  @ParameterizedTest
  @CsvSource({
    "0:INT:1, 0:INT:1, ZERO LESS_EQUAL SAME",
    "0:INT:1, 0:LIT:2, NEGATIVE CARRY LESS LESS_EQUAL TAG2 OLDER",
    "0:LIT:-1, 0:INT:2, NEGATIVE LESS LESS_EQUAL TAG TAG1",
    "0:EOS_LIT:4, 0:GVAR:3, EOS UNBOUND2",
    "2:GVAR:3, 4:GVAR:1, REF1 REF2 SAME",
    "0:GVAR:4, 4:GVAR:1, UNBOUND1 REF2 OLDER"
  })
  void conditions(String first, String second, String holding) {
    machine.write(ARG1, molecule(first));
    machine.write(ARG2, molecule(second));
    List<String> expected = List.of(("ALWAYS Q_ZERO HS_EMPTY " + holding).split(" "));
    assertThat(conditionsAfterComparing()).containsExactlyInAnyOrderElementsOf(expected);
  }

  @ParameterizedTest
  @CsvSource({"INT, true", "EOS_LIST, true", "LIST, false", "STR, false", "GVAR, false"})
  void sameAsAnImmediateHeedsTheFrameOnlyWhereItMatters(Tag tag, boolean same) {
    machine.write(Source.FT1, Word.of(1, tag, 3));
    Op jump = Op.NOP.jump(TABLE).when(Condition.SAME);
    assertThat(caseTaken(Op.move(Destination.FT2, tag, 3), jump) == 0).isEqualTo(same);
  }

  @Test
  void lessSurvivesOverflow() {
    machine.write(ARG1, integer(model.minInteger()));
    machine.write(ARG2, integer(1));
    machine.write(Source.Q, 1);
    run(Op.move(Destination.HS, ARG1));
    assertThat(conditionsAfterComparing())
        .containsExactly("ALWAYS", "OVERFLOW", "LESS", "LESS_EQUAL");
  }

  private List<String> conditionsAfterComparing() {
    Op first = Op.move(Destination.FT1, ARG1);
    Op second = Op.alu(WK0, AluOp.SUB, ARG1, ARG2).flags().y(YSelect.S, Destination.FT2);
    Op jump = Op.NOP.immediate(Tag.LIT, 0).jump(TABLE);
    List<String> holding = new ArrayList<>();
    for (Condition condition : EnumSet.range(Condition.ALWAYS, Condition.HS_EMPTY)) {
      boolean holds = caseTaken(first, second, jump.when(condition)) == 0;
      assertThat(caseTaken(first, second, jump.unless(condition)) == 0).isNotEqualTo(holds);
      if (holds) {
        holding.add(condition.name());
      }
    }
    return holding;
  }

  @Test
  void aConditionSeesTheFlagsFromBeforeItsStep() {
    assertThat(caseTaken(Op.copy(WK0, ARG1).flags().jump(TABLE).unless(Condition.ZERO))).isZero();
  }

  @Test
  void callsReturnAndJrJumps() {
    Op.load(machine, 50, Op.NOP.then(Sequence.CALL, 60), Op.NOP.then(Sequence.RETURN));
    Op.load(machine, 60, Op.move(Destination.JR, Tag.RAW, TABLE + 3).then(Sequence.RETURN));
    Op leave = Op.move(Destination.JR, ARG1).then(Sequence.GOTO_JR);
    assertThat(caseTaken(Op.NOP.then(Sequence.CALL, 50), leave)).isEqualTo(3);
    assertThat(machine.sequencer().depth()).isZero();
    assertThat(machine.steps()).isEqualTo(6);
  }

  @Test
  void resetEmptiesBothStacks() {
    run(Op.move(Destination.HS, ARG1).then(Sequence.CALL, 1), Op.NOP.with(Field.RESET, 1));
    assertThat(machine.sequencer().depth()).isZero();
    assertThat(machine.hardwareStack().size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0:GVAR:4, 0:INT:1, false",
    "0:GVAR:4, 0:EOS_GVAR:1, false",
    "0:GVAR:4, 0:GVAR:1, true",
    "0:GVAR:5, 0:INT:1, true",
    "0:INT:4, 0:INT:1, true"
  })
  void bindWritesOrTraps(String target, String word, boolean traps) {
    machine.write(Source.FT1, molecule(target));
    machine.write(ARG1, molecule(word));
    Op bind = Op.copy(WK0, ARG1).y(YSelect.ALU, Destination.BIND1).jump(TABLE + 1);
    assertThat(caseTaken(Op.move(Destination.TV, Tag.RAW, TABLE), bind)).isEqualTo(traps ? 0 : 1);
    assertThat(machine.read(WK0)).isEqualTo(molecule(word));
    assertThat(machine.globalStack().read(4)).isEqualTo(traps ? 0 : molecule(word));
    assertThat(machine.read(Source.TP)).isEqualTo(traps ? 2 : 3);
    assertThat(machine.sequencer().depth()).isEqualTo(traps ? 1 : 0);
    if (traps) {
      assertThat(machine.sequencer().returnAddress(0)).isEqualTo(TABLE + 1);
    }
  }

  @Test
  void everyStopIsCountedAndCanBeResumed() {
    Op count = Op.alu(WK0, AluOp.INC, WK0, Source.NONE);
    assertThat(start(count.then(Sequence.HOST), count.then(Sequence.HALT), count.jump(2)))
        .isEqualTo(Stop.HOST);
    assertThat(machine.pc()).isEqualTo(1);
    assertThat(engine.run(0)).isEqualTo(Stop.LIMIT);
    assertThat(engine.run(Long.MAX_VALUE)).isEqualTo(Stop.HALT);
    assertThat(engine.run(1001)).isEqualTo(Stop.LIMIT);
    assertThat(machine.steps()).isEqualTo(1003).isEqualTo(machine.read(WK0));
  }
}
