package pek.microcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelTest {
  @Test
  void integersAreTwosComplementInTheModelsWidth() {
    assertThat(List.of(Model.PEK_1984.minInteger(), Model.PEK_1984.maxInteger()))
        .containsExactly(-32768, 32767);
    assertThat(List.of(Model.WIDE.minInteger(), Model.WIDE.maxInteger()))
        .containsExactly(Integer.MIN_VALUE, Integer.MAX_VALUE);
    assertThat(Model.PEK_1984.signed(0xFFFF)).isEqualTo(-1);
    assertThat(Model.WIDE.signed(0xFFFF)).isEqualTo(65535);
  }

  @Test
  void narrowingDropsTheBitsThatAModelLacks() {
    long word = Word.of((1 << 28) - 1, Tag.STR, -1);
    assertThat(Model.PEK_1984.narrow(word)).isEqualTo(Word.of(16383, Tag.STR, 65535));
    assertThat(Model.WIDE.narrow(word)).isEqualTo(word);
  }

  @ParameterizedTest
  @CsvSource({
    "INT, 32767, true",
    "INT, 32768, false",
    "EOS_INT, 32768, false",
    "INT, -32768, true",
    "INT, -32769, false",
    "LIST, 65535, true",
    "LIST, 65536, false",
    "RAW, -1, true"
  })
  void onlyIntegersMustFitSigned(Tag tag, int value, boolean holds) {
    assertThat(Model.PEK_1984.holds(Word.of(tag, value))).isEqualTo(holds);
    assertThat(Model.WIDE.holds(Word.of(tag, value))).isTrue();
  }

  @Property(tries = 200, seed = "3")
  void aDataWordKeepsItsThreeParts(@ForAll Random random, @ForAll Tag tag, @ForAll int value) {
    int frame = random.nextInt(1 << 28);
    long word = Word.of(frame, tag, value);
    assertThat(List.of(Word.frame(word), Word.tag(word), Word.value(word)))
        .isEqualTo(List.of(frame, tag, value));
    assertThat(Word.cell(word)).isEqualTo(frame + Integer.toUnsignedLong(value));
    assertThat(tag.withEos().withoutEos()).isEqualTo(tag.withoutEos());
  }
}
