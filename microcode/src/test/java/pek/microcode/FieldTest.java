package pek.microcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FieldTest {
  @Test
  void theFieldsTileNinetySixBitsAndHoldTheirCodes() {
    int top = 96;
    for (Field field : Field.values()) {
      assertThat(field.shift() + field.width()).as(field.label()).isEqualTo(top);
      assertThat(field.shift() / 64).as(field.label()).isEqualTo((top - 1) / 64);
      assertThat((long) field.operations().size()).isLessThanOrEqualTo(1L << field.width());
      top = field.shift();
    }
    assertThat(top).isZero();
  }

  @Property(tries = 300, seed = "1")
  void fieldsEncodeAndDecodeIndependently(@ForAll Random random) {
    Microword word = new Microword(random.nextInt(), random.nextLong());
    BigInteger expected = BigInteger.ZERO;
    List<Field> order = new ArrayList<>(List.of(Field.values()));
    Collections.shuffle(order, random);
    Map<Field, Integer> codes = new EnumMap<>(Field.class);
    for (Field field : order) {
      int code = random.nextInt() >>> 32 - field.width();
      codes.put(field, code);
      word = word.with(field, code);
      expected =
          expected.or(BigInteger.valueOf(Integer.toUnsignedLong(code)).shiftLeft(field.shift()));
    }
    for (Field field : order) {
      assertThat(word.get(field)).isEqualTo(codes.get(field));
    }
    assertThat(word.hex()).isEqualTo("%024x".formatted(expected));
    assertThat(Microword.fromHex(word.hex())).isEqualTo(word);
  }

  @Test
  void aCodeMustFitItsField() {
    assertThatThrownBy(() -> Microword.NOP.with(Field.OFFSET, 32))
        .hasMessage("32 does not fit the field offset");
  }

  /** Saved images hold these numbers. A change to any of them needs a new layout version. */
  @Test
  void everyCodeIsThatOfLayoutVersionOne() {
    String registers =
        "NONE ARG1 ARG2 ARG3 ARG4 ARG5 ARG6 ARG7 ARG8 ARG9 ARG10 ARG11 ARG12 ARG13 ARG14 ARG15 ARGS GT CP CB"
            + " WK0 WK1 WK2 WK3 WK4 WK5 WK6 WK7 WK8 WK9 WK10 WK11 WK12";
    String sources = registers + " IMM RD1 RD2 GS1 GS2 PM HS FT1 FT2 E B Q TP UPC CX";
    assertThat(ImageFile.LAYOUT_VERSION).isEqualTo(1);
    assertThat(List.of(Field.values()))
        .map(f -> (f.label() + "@" + f.shift() + " " + names(f.operations())).strip())
        .containsExactly(
            "sequence@92 EMPTY NEXT GOTO CALL RETURN GOTO_JR DISPATCH1 DISPATCH2 MATCH HOST HALT",
            "negate@91",
            "condition@86 ALWAYS ZERO NEGATIVE CARRY OVERFLOW LESS LESS_EQUAL TAG EOS TAG1 TAG2"
                + " REF1 REF2 UNBOUND1 UNBOUND2 SAME OLDER Q_ZERO HS_EMPTY CX_OK CX_EMPTY",
            "cycle@83",
            "reset@82",
            "r@76 " + sources,
            "s@70 " + sources,
            "register@64 " + registers,
            "alu@59 NONE PASS_R PASS_S ADD SUB INC DEC NEG AND OR XOR NOT SHR SAR MULSTEP DIVSTEP FRAME",
            "frame@57 R S R_VALUE ZERO",
            "tag@55 R S R_TERM IMM",
            "flags@54",
            "y@52 NONE ALU R S",
            "destination@47 NONE FT1 FT2 GS1 GS2 BIND1 AD1 AD2 WR1 WR2 PM HS E B Q JR TV UNDO CX",
            "base@46 E B",
            "offset@41",
            "coprocessor@36",
            "imm_tag@32",
            "imm_value@0");
    assertThat(names(List.of(Tag.values())))
        .isEqualTo(
            "RAW INT FLOAT LIT FUNCTOR EOS_INT EOS_FLOAT EOS_LIT GVAR EOS_GVAR USER1 USER2 LIST EOS_LIST STR EOS_STR");
    assertThat(names(List.of(TermClass.values())))
        .isEqualTo("REF UNBOUND INT FLOAT LIT LIST STR OTHER");
    assertThat(names(List.of(PairClass.values())))
        .isEqualTo("REF1 REF2 SAME UNBOUND1 UNBOUND2 LISTS STRUCTURES DIFFERENT");
  }

  private static String names(List<?> constants) {
    return constants.stream().map(Object::toString).collect(Collectors.joining(" "));
  }

  @Test
  void theManualsTableIsTheOneInTheCode() throws IOException {
    StringBuilder table =
        new StringBuilder("| Field | Bits | Meaning | Values |\n|---|---|---|---|\n");
    for (Field field : Field.values()) {
      String bits =
          (field.width() == 1 ? "" : field.shift() + field.width() - 1 + "\u2013") + field.shift();
      table.append(
          "| `%s` | %s | %s | %s |\n"
              .formatted(field.label(), bits, field.meaning(), values(field)));
    }
    String manual =
        Files.readString(Path.of(System.getProperty("pek.root"), "docs", "hardware.md"));
    assertThat(manual.split("<!-- /?fields -->\n")[1]).isEqualTo(table.toString());
  }

  private static String values(Field field) {
    return field.operations().stream()
        .map(
            op ->
                op instanceof Source s && s.isRegister()
                    ? "the " + Source.REGISTERS + " registers"
                    : "`" + op.name() + "`")
        .distinct()
        .collect(Collectors.joining(", "));
  }
}
