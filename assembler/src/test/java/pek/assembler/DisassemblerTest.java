package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.word;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.assembler.disassembly.Disassembler;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;

class DisassemblerTest {
  static void assertRoundTrip(Image image) {
    String text = Disassembler.disassemble(image);
    Image again = assemble(text);
    assertThat(again.code()).as(text).isEqualTo(image.code());
    assertThat(marks(again)).as(text).isEqualTo(marks(image));
    assertThat(again.data()).as(text).isEqualTo(image.data());
    assertThat(
            List.of(
                again.entry(),
                again.symbols(),
                again.atoms(),
                again.functors(),
                again.floats(),
                again.notes()))
        .as(text)
        .isEqualTo(
            List.of(
                image.entry(),
                image.symbols(),
                image.atoms(),
                image.functors(),
                image.floats(),
                image.notes()));
  }

  private static List<Origin> marks(Image image) {
    return image.origins().stream()
        .map(
            o ->
                new Origin(
                    null,
                    null,
                    o.instruction(),
                    o.clause(),
                    o.unification(),
                    o.inference(),
                    o.table()))
        .toList();
  }

  @Property(tries = 20, seed = "1984")
  void anyLegalWordComesBack(@ForAll Random random) {
    Disassembler disassembler = new Disassembler(assemble());
    List<Microword> words = Stream.generate(() -> RandomImages.word(random)).limit(500).toList();
    String[] lines = words.stream().map(disassembler::word).toArray(String[]::new);
    assertThat(Snippets.code(lines)).isEqualTo(words);
    assertThat(lines)
        .anyMatch(line -> line.contains("<-"))
        .anyMatch(line -> line.contains("destination ="));
  }

  @Property(tries = 200, seed = "1985")
  void anyImageComesBack(@ForAll Random random) {
    assertRoundTrip(RandomImages.image(random));
  }

  @ParameterizedTest
  @MethodSource("pek.assembler.WordTest#words")
  void whatWasWrittenWithoutFieldsComesBackWithoutThem(String source, String fields) {
    Image image = assemble(".const x = 9", ".const n = 3", source);
    if (!source.contains(" = ")) {
      assertThat(new Disassembler(image).word(image.code().get(0))).as(fields).doesNotContain("=");
    }
    assertRoundTrip(image);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "HS <- #GVAR(1); WK1, flags <- RD1",
        "BIND1, WK1 <- top(GT):#LIST(cells)",
        "WK1 <- WK2 + #1 as LIT",
        "FT1 <- #eos('it\\'s')",
        "FT1 <- #functor('f', 2)",
        "FT1 <- #float(\"1.5\")",
        "FT1 <- #LIT(77)",
        "GT <- PM[E - 3]:GT; if not tag1(LIST) goto `app/3`+1",
        "goto 4000",
        "FT1 <- ARG1; cycle 400",
        "s = ARG1; y = S; destination = FT1"
      })
  void aWordReadsAsItsAuthorWouldWriteIt(String source) {
    Image image = assemble("`app/3`: nop", source, ".data", "cells: .word 1", ".end");
    assertThat(new Disassembler(image).word(image.code().get(1))).isEqualTo(source);
  }

  @Test
  void theRuntimeComesBackWithoutAnyFieldSettings() {
    Image image = assemble(".include \"runtime.uasm\"");
    assertRoundTrip(image);
    assertThat(image.code()).map(new Disassembler(image)::word).noneMatch(w -> w.contains(" = "));
  }

  @Test
  void emptyAndIllegalWordsAreDescribed() {
    Disassembler disassembler = new Disassembler(assemble());
    assertThat(disassembler.word(Microword.EMPTY)).isEqualTo("(empty word)");
    assertThat(disassembler.word(word("halt").with(Field.R, 63)))
        .isEqualTo("(illegal word a003f0000000000000000000: the field r has no code 63)");
  }

  @Test
  void anIllegalWordDoesNotReassembleInSilence() {
    Image image =
        new Image(
            List.of(new Microword(-1, 0)),
            List.of(Origin.UNKNOWN),
            new long[0],
            0,
            Map.of(),
            List.of("[]"),
            List.of(),
            List.of(),
            List.of());
    assertThat(Snippets.errors(Disassembler.disassemble(image)))
        .singleElement()
        .asString()
        .contains("illegal word ffffffff");
  }

  @Test
  void aProgramKeepsItsLabelsAndTables() {
    Image image =
        assemble(
            """
        .entry start
        .instruction "a.pek", 3, "switch"
        start: FT1 <- #LIST(items)
        match @pairs
        @pairs: .table match
        case same: halt
        case else: goto start
        .end
        .data
        items: .word 'a', eos('[]')
        .space 5
        .end
        """);
    assertThat(Disassembler.disassemble(image))
        .isEqualTo(
            """
                .entry start
                .intern 'a'
                .instruction "a.pek", 3, "switch"
        start:  FT1 <- #LIST(items)                                     % 0
                match @L2
        @L2:    .table match                                            % 2
                case ref1: goto start
                case ref2: goto start
                case same: halt
                case unbound1: goto start
                case unbound2: goto start
                case lists: goto start
                case structures: goto start
                case different: goto start
                .end
                .instruction

                .data
        items:  .word 'a', eos('[]')                                    % 0
                .space 5
                .end
        """);
  }
}
