package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.assembler.Snippets.address;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.code;
import static pek.assembler.Snippets.data;
import static pek.assembler.Snippets.errors;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;

/** Where words and labels go, and what their origins say. */
class LayoutTest {
  @Test
  void aLabelGoesWithTheNextWordAcrossAnOrg() {
    Image image = assemble(".entry b", "a: b:", ".org 2", "halt", ".org 0", "@c: nop");
    assertThat(image.code()).containsExactly(Microword.NOP, Microword.EMPTY, Snippets.word("halt"));
    assertThat(image.symbols())
        .containsExactly(
            Map.entry("a", new Image.Symbol(true, 2)), Map.entry("b", new Image.Symbol(true, 2)));
    assertThat(image.entry()).isEqualTo(2);
    assertThat(image.origin(1)).isEqualTo(Origin.UNKNOWN);
  }

  @Test
  void thousandsOfNearAndFarLabelsAreAllFilledIn() {
    List<Microword> code =
        code(
            ".macro m",
            "goto @near",
            "@near: goto far",
            ".end",
            ".repeat i, 3000",
            "m",
            ".end",
            "far:");
    assertThat(code)
        .map(Microword::target)
        .isEqualTo(IntStream.range(0, 6000).mapToObj(at -> at % 2 == 0 ? at + 1 : 6000).toList());
  }

  @Test
  void wordsMayNotOverlap() {
    assertThat(
            errors("nop", "nop", ".org 1", "nop", ".data", ".space 4", ".org 3", ".word 1", ".end"))
        .containsExactly(
            "4:1: the address 1 already holds a word", "8:1: the address 3 already holds a word");
  }

  @Test
  void asidesNestAndLeaveEachFlowUnbroken() {
    Image image =
        assemble(
            """
        goto 1
        before: .aside
          goto 3
          within: .aside
            goto 5
          .end
          .data
            cell: .word within
          .end
          goto 4
        .end
        goto 2
        """);
    assertThat(image.code()).extracting(Microword::target).containsExactly(1, 2, 3, 4, 5);
    assertThat(address(image, "before")).isEqualTo(1);
    assertThat(data(image)).containsExactly("RAW 3");
    assertThat(image.symbols().get("cell")).isEqualTo(new Image.Symbol(false, 0));
  }

  @Test
  void flushPlacesWhatWasSetAside() {
    Image image =
        assemble(
            ".aside", "a: halt", ".end", "halt", ".flush", ".aside", "c: halt", ".end", "b: halt");
    assertThat(List.of("a", "b", "c")).map(label -> address(image, label)).containsExactly(1, 2, 3);
  }

  @Test
  void dataInsideDataLeavesTheOuterWordsConsecutive() {
    assertThat(
            data(
                assemble(
                    """
        .data
          .word 1
          .aside
            .data
              inner: .word 4
            .end
          .end
          .word inner
        .end
        .data
          .word 3
        .end
        """)))
        .containsExactly("RAW 1", "RAW 3", "RAW 3", "RAW 4");
  }

  @Test
  void sortedRowsFollowTheirKeysSignedValues() {
    Image image =
        assemble(
            ".data",
            ".word 9",
            "rows: .sorted",
            ".word INT(late), 1",
            ".word INT(-2), 2",
            ".word INT(0), 3, 4",
            ".end",
            ".end",
            ".const late = 7");
    assertThat(data(image))
        .containsExactly("RAW 9", "INT -2", "RAW 2", "INT 0", "RAW 3", "RAW 4", "INT 7", "RAW 1");
    assertThat(address(image, "rows")).isEqualTo(1);
  }

  @Test
  void aWeakLabelYieldsToAStrongOneAnywhereAndToAWeakOneAbove() {
    Image image =
        assemble(
            "goto late",
            "early: nop",
            ".weak early",
            ".weak late",
            ".weak only",
            "goto late",
            ".weak only",
            "nop",
            "late: nop");
    assertThat(List.of(address(image, "early"), address(image, "only"), address(image, "late")))
        .containsExactly(1, 2, 4);
    assertThat(image.code()).extracting(Microword::target).containsExactly(4, 0, 4, 0, 0);
    assertThat(address(assemble(".weak x", ".aside", "x: nop", ".end", "nop"), "x")).isEqualTo(1);
  }

  @Test
  void aTableHasItsCasesInTheHardwaresOrder() {
    List<Microword> code =
        code(
            ".table dispatch",
            "case else: goto 9",
            "case str, int: goto 1",
            "case ref: goto end",
            ".end",
            "end:");
    assertThat(code).extracting(Microword::target).containsExactly(8, 9, 1, 9, 9, 9, 1, 9);
  }

  @Test
  void mistakesInTables() {
    assertThat(
            errors(
                ".table match",
                "case ref1, ref2, same, lists: halt",
                "case unbound1: nop",
                "case unbound2: if zero goto 0",
                ".end"))
        .containsExactly(
            "1:1: the table has no word for structures, different; name them or add `case else:`",
            "3:16: a table's word must leave it unconditionally, by goto, return, dispatch, match or halt",
            "4:16: a table's word must leave it unconditionally, by goto, return, dispatch, match or halt");
    assertThat(
            errors(
                ".table dispatch",
                "case int, int: halt",
                "case lists: halt",
                "x: case else: goto y",
                ".end"))
        .containsExactly(
            "2:11: the table has the case `int` already",
            "3:6: expected a case, but found `lists`; did you mean `list`?",
            "4:1: a label cannot stand inside `.table`; put it before the block",
            "4:20: `y` is not defined");
  }

  @Test
  void mistakesOfPlace() {
    assertThat(
            errors(
                ".data",
                "d: nop",
                ".inference",
                ".end",
                "goto d",
                ".aside",
                ".org 9",
                ".end",
                ".entry 0",
                ".entry 0",
                ".inference"))
        .containsExactly(
            "2:4: a microword cannot stand inside `.data`",
            "3:1: `.inference` cannot stand inside `.data`",
            "5:6: `d` labels common memory, not the control store",
            "7:1: `.org` cannot stand in a block that is set aside",
            "10:1: the program has an entry already",
            "11:1: no word follows this mark");
  }

  @Test
  void originsNameLinesCallersAndMarks() {
    Image image =
        assemble(
            """
        .macro inner
        .aside
        halt
        .end
        nop
        .end
        .macro outer
        inner
        .end
        .clause "a.pl", 2, "p/0"
        .instruction "a.pek", 5, "get"
        .unification
        .inference
        outer
        .end
        .instruction
        nop
        """);
    Place clause = new Place("a.pl", 2, "p/0");
    Place instruction = new Place("a.pek", 5, "get");
    assertThat(image.origins())
        .containsExactly(
            new Origin(line(5), line(14), instruction, clause, true, true, false),
            new Origin(line(17), null, null, clause, false, false, false),
            new Origin(line(3), line(14), instruction, clause, true, false, false));
  }

  @Test
  void callsOfAMacroShareItsPlaces() {
    Image image = assemble(".macro m", "nop", ".end", "m", "m");
    assertThat(image.origin(0).assembly()).isSameAs(image.origin(1).assembly());
  }

  private static Place line(int number) {
    return new Place("test.uasm", number, "");
  }
}
