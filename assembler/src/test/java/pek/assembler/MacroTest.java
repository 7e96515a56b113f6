package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.code;
import static pek.assembler.Snippets.data;
import static pek.assembler.Snippets.errors;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.microcode.Microword;

/** Macros, {@code .if} and {@code .repeat}, against the lines that they stand for. */
class MacroTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '?',
      textBlock =
          """
      WK1 <- #a        => 1 + 2           => WK1 <- #3
      WK1 <- #a        => -1              => WK1 <- #-1
      WK1 <- #(a * 2)  => 1 + 2           => WK1 <- #6
      WK1 <- #a        => INT(1) + 2      => WK1 <- #INT(3)
      WK1 <- #a        => functor('f', 2) => WK1 <- #functor('f', 2)
      WK1 <- PM[E - a] => 1 + 2           => WK1 <- PM[E - 3]
      WK1 <- a         => #INT(3)         => WK1 <- #INT(3)
      WK1 <- a         => GT + #4         => WK1 <- GT + #4
      a <- GT          => PM[B - 1 - 1]   => PM[B - 2] <- GT
      a <- GT          => register(0 + 1) => ARG2 <- GT
      if a return      => not less        => if not less return
      if not a return  => not tag1(LIST)  => if tag1(LIST) return
      WK1 <- GT as a   => LIST            => WK1 <- GT as LIST
      reset; a         => goto 1 + 2      => reset; goto 3
      a: goto a        => `p/0`           => goto 0
      """)
  void anArgumentIsAnyBalancedText(String body, String argument, String expected) {
    assertThat(code(".macro m(a)", body, ".end", "m(" + argument + ")")).isEqualTo(code(expected));
  }

  @Test
  void localLabelsBelongToTheCallAndKeepTheirMeaningWhenPassed() {
    assertThat(
            code(
                """
        .macro inner(target)
        @x: goto target
        goto @x
        .end
        .macro outer(target)
        @x: inner(@x)
        inner(target)
        .end
        nop
        outer(@x)
        @x: outer(@x)
        """))
        .extracting(Microword::target)
        .containsExactly(0, 1, 1, 5, 3, 5, 5, 5, 7);
  }

  @Test
  void aNameInAnArgumentIsNotTakenForAParameterOrCounter() {
    assertThat(
            data(
                assemble(
                    """
        .const b = 100
        .const i = 200
        .macro m(a, b)
        .repeat i, 2
        .word a + i, b
        .end
        .end
        .data
        m(b + i, 7)
        .end
        """)))
        .containsExactly("RAW 300", "RAW 7", "RAW 301", "RAW 7");
  }

  @Test
  void macrosRecurseAndRepeatsNest() {
    assertThat(
            code(
                """
        .macro down(n)
        .if n > 0
        goto n
        down(n - 1)
        .else
        .repeat i, 3
        .repeat j, i
        goto 10 * i + j
        .end
        .end
        .end
        .end
        down(2)
        """))
        .extracting(Microword::target)
        .containsExactly(2, 1, 10, 20, 21);
  }

  @Test
  void aSkippedBranchMayHoldWholeBlocks() {
    assertThat(
            code(
                ".if 0",
                "x: .table match",
                ".end",
                ".if 1",
                ".else",
                ".end",
                "rubbish",
                ".else",
                "x: halt",
                ".end"))
        .isEqualTo(code("halt"));
  }

  @Test
  void aLabelMayStandOnTheLastLineOfABody() {
    assertThat(code(".macro skip", "goto @out", "@out: .end", "skip", "skip()"))
        .extracting(Microword::target)
        .containsExactly(1, 2);
  }

  @Test
  void mistakesInDefinitionsAndCalls() {
    assertThat(
            errors(
                ".macro m(a)",
                ".end",
                "m",
                "m(1, 2)",
                "m(1",
                "m(,)",
                "nop; m(1)",
                ".macro m",
                ".end"))
        .containsExactly(
            "3:1: the macro `m` takes 1 argument, not 0",
            "4:1: the macro `m` takes 1 argument, not 2",
            "5:4: expected `)`, but found the end of the line",
            "6:3: expected an argument, but found `,`",
            "7:6: a macro call cannot be part of a word; it needs a line of its own",
            "8:8: the macro `m` is already defined");
    assertThat(errors(".macro m(a, a)", ".end", "m(1, 2)"))
        .containsExactly("1:13: two parameters are named `a`");
    assertThat(errors(".macro call(a)", ".end"))
        .containsExactly("1:8: `call` is a keyword, so it cannot name a macro");
    assertThat(errors(".macro m", "x: nop", ".end", "m", "m"))
        .containsExactly("2:1: `x` is already defined, by an earlier use of this same line");
    assertThat(errors(".macro m", ".macro n", ".end", ".end", "m"))
        .containsExactly("2:1: a macro cannot be defined inside a macro");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aSecondElseIsAnErrorWhicheverBranchIsTaken(int condition) {
    assertThat(errors(".if " + condition, ".else", ".else", ".end"))
        .containsExactly("3:1: this `.if` has an `.else` already");
  }
}
