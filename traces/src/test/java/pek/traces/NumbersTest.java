package pek.traces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import pek.traces.text.Figures;

class NumbersTest {
  @Property(seed = "1984")
  void integersAreWrittenAsJavaWritesThem(
      @ForAll @LongRange(min = Long.MIN_VALUE + 1, max = Long.MAX_VALUE) long number) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    RecordBuffer buffer = new RecordBuffer(bytes);
    buffer.begin(RecordBuffer.utf8("never finished"));
    buffer.begin(new byte[0]).number(number).end(new byte[0]);
    buffer.flush();
    assertThat(bytes.toString(StandardCharsets.UTF_8)).isEqualTo(Long.toString(number));
    assertThat(Figures.grouped(number)).isEqualTo(String.format(Locale.ROOT, "%,d", number));
  }

  @Example
  void decimalsAreRounded() {
    assertThat(Figures.decimal(0.0714, 3)).isEqualTo("0.071");
    assertThat(Figures.decimal(99.96, 1)).isEqualTo("100.0");
    assertThat(Figures.decimal(-0.04, 1)).isEqualTo("0.0");
    assertThat(Figures.decimal(-2.6, 0)).isEqualTo("-3");
  }

  @Example
  void aTimeTakesTheUnitThatSuitsIt() {
    assertThat(Figures.time(9_960)).isEqualTo("9,960 ns");
    assertThat(Figures.time(71_160)).isEqualTo("0.071 ms");
    assertThat(Figures.time(999_999_960)).isEqualTo("1.000 s");
  }
}
