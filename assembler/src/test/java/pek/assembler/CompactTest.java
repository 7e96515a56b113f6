package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.code;
import static pek.assembler.Snippets.errors;
import static pek.assembler.Snippets.file;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import pek.assembler.compact.Pass;
import pek.assembler.pekcode.PekCode;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.microcode.Word;
import pek.terms.source.SourceFile;

/** Sources are written on one line, with {@code /} between their lines. */
class CompactTest {
  private static String lines(String source) {
    return source.replace(" / ", "\n");
  }

  private static Image compact(String passes, String source) {
    return assemble(".compact " + passes, lines(source), ".end");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          propagate | FT1 <- WK1 / GS1 <- WK2 / FT1 <- WK1 / halt | FT1 <- WK1 / GS1 <- WK2 / halt
          propagate | WK1 <- inc(WK2) / WK1 <- #2 / halt | WK1 <- #2 / halt
          propagate | WK1 <- WK2 / WK3 <- inc(WK1) / WK1 <- Q; halt | WK3 <- inc(WK2) / WK1 <- Q; halt
          propagate | FT1 <- #INT(1) / if tag1(LIT) return / halt | FT1 <- #INT(1) / halt
          propagate | FT1 <- top(GT):#GVAR(1) / GT <- top(GT):GT / FT1 <- GT:#GVAR(1); halt \
                    | FT1 <- top(GT):#GVAR(1) / GT <- top(GT):GT / halt
          propagate | WK1 <- WK2 + #1 / halt | WK1 <- inc(WK2) / halt
          pack      | WK1 <- inc(WK1) / FT1 <- WK2 / halt | WK1 <- inc(WK1); FT1 <- WK2 / halt
          pack      | WK1 <- RD1 / FT1 <- WK1 / flags <- WK1 / halt | FT1, WK1, flags <- RD1 / halt
          pack      | WK1 <- inc(WK1) / WK2 <- inc(WK2) / HS <- WK1 / HS <- WK2 / halt \
                    | HS, WK1 <- inc(WK1) / HS, WK2 <- inc(WK2) / halt
          fold      | WK1 <- inc(WK1) / if zero goto x / halt / x: return \
                    | WK1 <- inc(WK1); if zero goto x / halt / x: return
          fold      | flags <- WK1 / if zero goto @x / WK2 <- WK3 / WK4 <- #1; halt / @x: WK2 <- #0; halt \
                    | flags <- WK1 / WK2 <- WK3; if zero goto @x / WK4 <- #1; halt / @x: WK2 <- #0; halt
          thread    | if zero goto @a / halt / @a: goto b / b: WK1 <- #1; halt \
                    | if zero goto b / halt / b: WK1 <- #1; halt
          thread    | if zero goto @a / goto b / @a: HS <- #1; halt / b: HS <- #2; halt \
                    | if not zero goto b / HS <- #1; halt / b: HS <- #2; halt
          thread    | goto b / a: halt / b: WK1 <- WK2 / WK2 <- #1; halt \
                    | WK1 <- WK2; goto @c / halt / WK1 <- WK2 / @c: WK2 <- #1; halt
          thread    | HS <- #1 / goto @b / WK1 <- #1 / a: halt / @b: HS <- #2; halt \
                    | HS <- #1 / HS <- #2; halt / halt
          cycle     | WK1 <- WK2; cycle 400 / halt | WK1 <- WK2 / halt
          cycle     | WK2 <- WK3 / AD1 <- #1 / WK1 <- RD1; halt | AD1 <- #1 / WK2 <- WK3 / WK1 <- RD1; halt
          """)
  void eachPassDoesItsWorkOnlyIfItIsOn(String pass, String source, String expected) {
    assertThat(compact(pass, source).code()).isEqualTo(code(lines(expected)));
    String other = pass.equals("cycle") ? "thread" : "cycle";
    assertThat(compact(other, source).code()).isEqualTo(code(lines(source)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        // The branch needs the immediate, or the flags, and everything is live at a halt.
        "WK1 <- #4 / if zero goto a / HS <- #1; halt / a: HS <- #2; halt",
        "flags <- WK1 / if zero goto a / WK2 <- WK1 / WK3 <- #1; halt / a: HS <- #2; halt",
        // The read could fault on the other path.
        "flags <- WK1 / if zero goto a / WK2 <- GS1 / WK3 <- #1; halt / a: WK2 <- #2; halt",
        // A move clears the carry.
        "WK1 <- WK2 + WK3 / flags <- WK1; halt",
        // A trap could go anywhere.
        "BIND1 <- WK1 / WK2 <- WK3 / WK3 <- #1; halt",
        "goto 2 / nop / nop / halt",
        "JR <- #3 / goto JR / nop / halt",
        "JR <- #a + WK1 / goto JR / a: nop / nop / halt",
        "WK1 <- #a / WK1 <- WK1 + WK2 / JR <- WK1 / goto JR / a: nop / nop / halt",
        "a: nop / nop / b: WK1 <- #(b - a); halt",
        "nop / a: WK1 <- #(2 * a); halt",
        "nop / nop / .org 5 / halt",
        ".verbatim / nop / nop / halt / .end"
      })
  void leavesAloneWhatItCannotProve(String source) {
    assertThat(compact("", source).code()).isEqualTo(code(lines(source)));
  }

  @Test
  void aTableTakesInTheWordsThatItJumpsTo() {
    String table = "dispatch FT1, @t / @t: .table dispatch / case int: %s / case else: halt / .end";
    assertThat(compact("thread", table.formatted("goto @a") + " / @a: HS <- FT1; return").code())
        .isEqualTo(code(lines(table.formatted("HS <- FT1; return"))));
  }

  @Test
  void aCallKeepsWhatItsRoutineLeavesAlone() {
    String routine = " / .verbatim / r: WK1 <- inc(WK1); return / .end";
    assertThat(compact("", "FT1 <- WK2 / call r / FT1 <- WK2 / HS <- WK1; halt" + routine).code())
        .isEqualTo(code(lines("FT1 <- WK2; call r / HS <- WK1; halt" + routine)));
  }

  @Test
  void everyAddressFollowsItsWord() {
    Image image =
        compact(
            "",
            ".entry s / halt / WK1 <- #1 / s: nop / CP <- #t; halt / nop / t: halt"
                + " / .data / .word INT(t), 4 / .end");
    assertThat(image.code()).isEqualTo(code("halt", "CP <- #2; halt", "halt"));
    assertThat(image.entry()).isEqualTo(1);
    assertThat(Snippets.address(image, "t")).isEqualTo(2);
    assertThat(Word.value(image.data()[0])).isEqualTo(2);
    assertThat(Word.value(image.data()[1])).isEqualTo(4);
  }

  @Test
  void aPromiseMakesAWriteDead() {
    String jump = ".instruction \"a.pek\", 1, \"proceed\" / WK1 <- #1 / goto JR";
    assertThat(compact("", jump).code()).isEqualTo(code("WK1 <- #1; goto JR"));
    assertThat(compact("", ".dead WK1 / " + jump).code()).isEqualTo(code("goto JR"));
    String away = ".dead WK1 at a / WK1 <- #1 / goto a / .verbatim / a: reset; goto JR / .end";
    assertThat(compact("", away).code()).isEqualTo(code("goto a", "a: reset; goto JR"));
  }

  @Test
  void anInferenceKeepsItsTargetsArguments() {
    String call =
        "ARG1 <- #1 / ARG2 <- #2 / .inference / goto `p/1` / .verbatim / `p/1`: halt / .end";
    assertThat(compact("", ".dead ARG1 - ARGS / .instruction \"a\", 1, \"b\" / " + call).code())
        .isEqualTo(code("ARG1 <- #1", "goto p", "p: halt"));
  }

  @Test
  void aPackedWordHasTheOriginOfItsInferenceOrElseItsFirstTransfer() {
    String source = "WK1 <- #1 / FT1 <- WK2 / WK3 <- WK1 + WK1 / .inference / goto p / p: halt";
    List<Origin> origins = compact("", source).origins();
    assertThat(origins).extracting(origin -> origin.assembly().line()).containsExactly(2, 6, 7);
    assertThat(origins).extracting(Origin::inference).containsExactly(false, true, false);
  }

  @Test
  void theRuntimeAndStandInsStayAsTheyAre() {
    SourceFile code = SourceFile.of("a.pek", "predicate(a/0). execute(b/0).");
    List<SourceFile> files = List.of(PekCode.parse(code).expansion());
    assertThat(Assembler.assemble(files, null, new ArrayList<>(), List.of(Pass.values())).code())
        .isEqualTo(Assembler.assemble(files, null).code());
  }

  @Test
  void codeOnTopOfAnImageLeavesItAlone() {
    Image base = assemble("nop", "r: WK1 <- WK2; return");
    Image image = Assembler.extend(base, file(".compact", "nop", "call r", "halt", ".end"), null);
    assertThat(image.code()).isEqualTo(code("nop", "r: WK1 <- WK2; return", "call r", "halt"));
  }

  @Test
  void mistakesHavePlaces() {
    assertThat(errors(".compact pak", ".end", ".dead GS1", ".trap nowhere"))
        .containsExactly(
            "1:10: expected a pass, but found `pak`; did you mean `pack`?",
            "3:7: expected a register or one of flags, FT1, FT2, AD1, AD2, Q, JR, but found `GS1`",
            "4:7: `nowhere` is not defined");
  }
}
