package pek.microcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "cycle=0",
        "r=GT s=GT alu=ADD register=GT",
        "r=RD1 s=RD2 alu=SUB flags=1 y=R destination=HS",
        "r=GS1 y=R destination=FT2",
        "r=FT1 y=R destination=GS1",
        "r=PM y=R destination=E sequence=CALL",
        "s=IMM alu=PASS_S frame=ZERO tag=S register=GT sequence=RETURN",
        "r=Q s=GT alu=MULSTEP register=GT"
      })
  void isLegal(String settings) {
    assertThat(Rules.problems(Words.of(settings))).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sequence=EMPTY                              | the sequence field is empty
      alu=31                                      | the field alu has no code 31
      register=33                                 | the field register has no code 33
      coprocessor=1 r=GT                          | a word that starts the coprocessor cannot use a bus or reset
      coprocessor=31 reset=1                      | a word that starts the coprocessor cannot use a bus or reset
      r=CX y=R destination=CX                     | r=CX and destination=CX both need the coprocessor's stack
      sequence=GOTO s=IMM                         | sequence=GOTO and s=IMM both need the immediate field
      r=RD2 y=R destination=WR2                   | r=RD2 and destination=WR2 both need port 2 of common memory
      r=GS1 s=GS2                                 | r=GS1 and s=GS2 both need the global stack's port
      r=GS1 y=R destination=GS1                   | r=GS1 and destination=GS1 both need the global stack's port
      r=GS2 y=R destination=FT2                   | r=GS2 and destination=FT2 both need the address latch FT2
      r=PM s=PM                                   | r=PM and s=PM both need the process memory's port
      reset=1 r=HS                                | reset and r=HS both need the hardware stack's port
      reset=1 sequence=RETURN                     | sequence=RETURN and reset both need the sequencer's return stack
      sequence=HOST r=GT y=R destination=BIND1    | sequence=HOST and destination=BIND1 both need the sequencer
      r=GT s=GT alu=DIVSTEP y=R destination=Q     | alu=DIVSTEP and destination=Q both need the register Q
      s=GT alu=PASS_S tag=S                       | the R bus is read, but nothing drives it
      r=GT alu=PASS_R frame=S                     | the S bus is read, but nothing drives it
      y=S                                         | the S bus is read, but nothing drives it
      r=GT flags=1                                | the ALU's result is used, but the ALU has no operation
      destination=E                               | the Y bus is read, but nothing drives it
      sequence=RETURN cycle=0                     | the step needs 160 ns, but its cycle is 120 ns
      """)
  void hasThisOneProblem(String settings, String problem) {
    assertThat(Rules.problems(Words.of(settings))).containsExactly(problem);
  }

  /** The image reader and the disassembler check a word once for all values of its immediate. */
  @Property(tries = 2000, seed = "2")
  void anyBitsCanBeJudgedAndTheImmediatesValueHasNoSay(@ForAll Random random) {
    Microword word =
        new Microword(random.nextInt() & random.nextInt(), random.nextLong() & random.nextLong());
    assertThat(Rules.problems(word))
        .isEqualTo(Rules.problems(word.with(Field.IMM_VALUE, random.nextInt())));
  }
}
