package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.errors;
import static pek.assembler.Snippets.fields;
import static pek.assembler.Snippets.word;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Single words: their bits, their conflicts and their other errors. */
class WordTest {
  /** The lines of a resource, each cut in two at its comment. */
  private static Stream<Arguments> cases(String resource) throws IOException {
    try (InputStream in = WordTest.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("%"))
          .map(line -> line.split(" %", 2))
          .map(parts -> Arguments.of(parts[0].strip(), parts[1].strip()));
    }
  }

  static Stream<Arguments> words() throws IOException {
    return cases("words.uasm");
  }

  static Stream<Arguments> mistakes() throws IOException {
    return cases("mistakes.uasm");
  }

  @ParameterizedTest
  @MethodSource("words")
  void assemblesToTheseFields(String source, String expected) {
    assertThat(fields(word(".const x = 9", ".const n = 3", source))).isEqualTo(expected);
    assertThat(fields(word(source, ".const x = 9", ".const n = 3"))).isEqualTo(expected);
  }

  @ParameterizedTest
  @MethodSource("mistakes")
  void isRefusedWithThisMessage(String source, String expected) {
    assertThat(errors(source, "loop: nop", ".const n = 3")).containsExactly("1:" + expected);
  }

  @Test
  void bitsLieWhereTheManualSays() {
    assertThat(word("FT1 <- #INT(5)").hex()).isEqualTo("100210000020800100000005");
    assertThat(word("if not zero goto 0x123").hex()).isEqualTo("284800000000000000000123");
  }
}
