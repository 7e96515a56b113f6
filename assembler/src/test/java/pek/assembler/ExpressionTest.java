package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.data;
import static pek.assembler.Snippets.errors;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.microcode.Image;

class ExpressionTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '?',
      textBlock =
          """
      12 + 0x1F + $1f + 0b101            => RAW 79
      2 + 3 * 4 - 10 / 3                 => RAW 11
      10 - 4 - 3                         => RAW 3
      -7 / 2                             => RAW -3
      1 << 2 + 1                         => RAW 8
      -16 >> 2                           => RAW -4
      1 | 6 ^ 3 & 2                      => RAW 5
      1 < 2 == 3 >= 3                    => RAW 1
      (2 <= 1) + (2 > 1) + (1 != 1)      => RAW 1
      ~5 + !0 + !7                       => RAW -5
      0 && 1 || 5                        => RAW 1
      defined(nothing) && nothing > 1    => RAW 0
      1 || 1 / 0                         => RAW 1
      defined(above) - defined(below)    => RAW 1
      `above` + below                    => RAW 30
      (1 << 40) >> 38                    => RAW 4
      GVAR(3) + INT(1)                   => GVAR 4
      1 + GVAR(3)                        => RAW 4
      -INT(2147483648)                   => INT -2147483648
      eos(LIST(below))                   => EOS_LIST 20
      eos(eos('[]'))                     => EOS_LIT 0
      value('a')                         => RAW 1
      """)
  void hasThisValue(String expression, String expected) {
    assertThat(
            data(
                assemble(
                    ".const above = 10",
                    ".data",
                    ".word " + expression,
                    ".end",
                    ".const below = 2 * above")))
        .containsExactly(expected);
  }

  @Test
  void tablesNumberEntriesByFirstUse() {
    Image image =
        assemble(
            """
        .intern 'z', functor('f', 1)
        .data
        .word 'a', 'z', 'a', functor('f', 2), functor('f', 1), float("0.0"), float("-0"), float("0")
        .word '\\\\\\n\\t\\'\\u{3042}%'
        .end
        .note "op", "700"
        """);
    assertThat(data(image))
        .containsExactly(
            "LIT 2",
            "LIT 1",
            "LIT 2",
            "FUNCTOR 1",
            "FUNCTOR 0",
            "FLOAT 0",
            "FLOAT 1",
            "FLOAT 0",
            "LIT 3");
    assertThat(image.atoms()).containsExactly("[]", "z", "a", "\\\n\t'\u3042%");
    assertThat(image.functors())
        .containsExactly(new Image.Functor("f", 1), new Image.Functor("f", 2));
    assertThat(image.floats()).containsExactly(0.0, -0.0);
    assertThat(image.notes()).containsExactly(new Image.Note("op", "700"));
  }

  @Test
  void anErrorInAConstantIsReportedOnceAtTheConstant() {
    assertThat(errors("goto a", "goto a", ".const a = missing", ".const unused = absent"))
        .containsExactly("3:12: `missing` is not defined", "4:17: `absent` is not defined");
    assertThat(errors(".const a = b", ".const b = a", "goto a"))
        .containsExactly("1:12: `b` is defined in terms of itself");
  }

  @Test
  void aLongChainOfConstantsMayWaitForALabel() {
    String chain =
        IntStream.range(0, 1500)
            .mapToObj(i -> ".const c" + (i + 1) + " = c" + i + " + 1")
            .collect(Collectors.joining("\n"));
    assertThat(assemble(chain, "goto c1500", "c0: nop").code().get(0).target()).isEqualTo(1501);
  }
}
