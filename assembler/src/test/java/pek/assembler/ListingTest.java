package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import pek.assembler.disassembly.Listing;
import pek.microcode.Image;

class ListingTest {
  private final Image image =
      Snippets.assemble(
          """
      .macro stop
      halt
      .end
      start: FT1 <- #INT(5)
      .org 2
      .instruction "a.pek", 7, "stop"
      stop
      .data
      cells: .word INT(-1)
      .space 3
      .end
      """);
  private final StringBuilder out = new StringBuilder();

  @Test
  void showsWordsDataAndSymbols() throws IOException {
    Listing.write(image, out);
    assertThat(out.toString())
        .isEqualTo(
            """
        Control store

         address  word                       ns  operations                                        source
        start:
               0  100210000020800100000005  120  FT1 <- #INT(5)                                    test.uasm:4
        % a.pek:7: stop
               2  a00000000000000000000000  120  halt                                              test.uasm:2, from test.uasm:7

        Common memory

         address  word       value
        cells:
               0  1ffffffff  INT(-1)
               1  000000000  0 (3 words)

        Symbols

         address  in    name
               0  data  cells
               0  code  start
        """);
  }

  @Test
  void hexHasALineForEachAddress() throws IOException {
    Listing.writeHex(image, out);
    assertThat(out.toString().lines())
        .containsExactly(
            "100210000020800100000005", "000000000000000000000000", "a00000000000000000000000");
  }

  @Test
  void dataHexHasTagAndValue() throws IOException {
    Listing.writeDataHex(image, out);
    assertThat(out).hasToString("1ffffffff\n000000000\n000000000\n000000000\n");
  }
}
