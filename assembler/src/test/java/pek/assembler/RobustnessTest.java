package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.errors;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import pek.microcode.Image;
import pek.microcode.Rules;
import pek.terms.source.Diagnostic;
import pek.terms.source.SourceException;

/** Input that is wrong in many places, too large or random. */
class RobustnessTest {
  private static final String PROGRAM =
      """
      .entry start
      .const size = 2 * (last - start) + 1
      .macro visit(cell, test, to)
      @again: FT1 <- top(GT):cell; if test goto to
      dispatch FT1, @cases
      .aside
      @cases: .table dispatch
      case ref, list: ARG1 <- GS1; goto @again
      case else: goto to
      .end
      .data
      @row: .sorted
      .word 'k', LIST(@row), eos(float("1.5"))
      .end
      .end
      .end
      .end
      .instruction "a.pek", 1, "visit"
      start: .unification
      visit(HS, not tag1(RAW), last)
      .end
      .repeat i, 2
      .if i && defined(start)
      .inference
      PM[E - i] <- register(i); cycle 200
      .else
      r = GT; alu = INC; WK1, flags <- inc(GT) as INT
      .end
      .end
      .weak `p/0`
      .org 20
      .space 1
      last: WK1 <- #functor('f', 2)
      """;

  private static final String[] PIECES = PROGRAM.split("(?<=[\\s(),;:#])|(?=[\\s(),;:#])");

  @Test
  void everyErrorIsReportedInTheOrderOfTheLines() {
    assertThat(
            errors(
                "goto nowhere",
                "WK1 <- ?",
                "a: nop",
                "a: FT1 <- GS1",
                ".data",
                ".word x, y",
                ".end"))
        .map(error -> error.substring(0, error.indexOf(": ")))
        .containsExactly("1:6", "2:8", "4:1", "4:4", "6:7", "6:10");
  }

  @Test
  void aMissingFileDoesNotMakeEveryNameAnError() {
    assertThat(errors(".include \"lost.uasm\"", "its_macro(1)", "goto its_label", "FT1 <- GS1"))
        .hasSize(2);
  }

  @Test
  void theListOfErrorsEnds() {
    List<Diagnostic> all = Snippets.diagnostics(Snippets.file("?\n".repeat(1000)));
    assertThat(all).hasSize(200);
    assertThat(all.get(199).render()).endsWith("note: the assembler stops after 200 errors");
  }

  static Stream<Arguments> runaways() {
    String forwardChain =
        IntStream.range(0, 1200)
            .mapToObj(i -> ".const c" + i + " = c" + (i + 1) + "\n")
            .collect(Collectors.joining());
    return Stream.of(
        Arguments.of("macro calls nest deeper than the limit of 256", ".macro m\nm\nm\n.end\nm"),
        Arguments.of("expand to more than the limit", ".macro m(x)\nm(x + x)\n.end\nm(1)"),
        Arguments.of(
            "expand to more than the limit",
            ".repeat i, 100000\n.repeat j, 100000\n.clause\n.end\n.end"),
        Arguments.of("repetitions must be 0 to 1048576", ".repeat i, 1 << 30\nnop\n.end"),
        Arguments.of("nests deeper than the limit of 1000", "goto " + "(".repeat(50_000)),
        Arguments.of("nests deeper than the limit of 1000", "goto " + "INT(".repeat(50_000)),
        Arguments.of("nests deeper than the limit of 1000", "goto " + "-".repeat(50_000) + "1"),
        Arguments.of("nests deeper than the limit of 1000", "goto 1" + "+1".repeat(50_000)),
        Arguments.of("nests deeper than the limit of 1000", forwardChain + "c1200: nop"),
        Arguments.of("an address must be 0 to 16777216", ".org 1 << 30"),
        Arguments.of("outgrows the 16777216 words of the control store", ".org 1 << 24\nnop"),
        Arguments.of(
            "outgrows the 16777216 words of common memory",
            ".data\n.space 1 << 24\n.word 1\n.end"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("runaways")
  void aRunawayIsRefused(String message, String source) {
    assertThat(errors(source)).singleElement().asString().contains(message);
  }

  @Test
  void theProgramThatIsMutatedIsRight() {
    DisassemblerTest.assertRoundTrip(assemble(PROGRAM));
  }

  @Property(tries = 3000, seed = "96")
  void aMutatedProgramGivesPlacedErrorsOrASoundImage(@ForAll Random random) {
    List<String> pieces =
        new ArrayList<>(
            random.nextInt(3) == 0 ? List.of(PROGRAM.split("(?<=\n)")) : List.of(PIECES));
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      int at = random.nextInt(pieces.size());
      String other = pieces.get(random.nextInt(pieces.size()));
      switch (random.nextInt(4)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.add(at, other);
        case 2 -> pieces.set(at, other);
        default -> pieces.add(at, Character.toString(random.nextInt(128)));
      }
    }
    Image image;
    try {
      image = assemble(String.join("", pieces));
    } catch (SourceException e) {
      assertThat(e.diagnostics())
          .isNotEmpty()
          .allMatch(d -> d.span() != null && !d.message().contains("null"));
      return;
    }
    assertThat(image.code()).allMatch(word -> word.isEmpty() || Rules.problems(word).isEmpty());
    DisassemblerTest.assertRoundTrip(image);
  }
}
