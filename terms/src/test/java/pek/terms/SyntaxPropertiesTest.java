package pek.terms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.Tuple;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

class SyntaxPropertiesTest {
  private static final String[] NAMES =
      "- + \\+ = , ; :- ^ * / mod pp ff ii rr f . {} [] | ! @@ mode dynamic 親 A /*".split(" ");

  private static final byte[] SYNTAX = "'\"`\\()[]{},|.%/*-0x_e \n".getBytes(UTF_8);

  private static final List<String> SAMPLES =
      Stream.of("read.txt", "write.txt", "errors.txt")
          .flatMap(name -> Fixtures.table(name).stream())
          .map(row -> row.get()[0] + ".\n")
          .toList();

  @Provide
  Arbitrary<Term> terms() {
    Arbitrary<String> names =
        Arbitraries.frequencyOf(
            Tuple.of(9, Arbitraries.of(NAMES)), Tuple.of(1, Arbitraries.strings().ofMaxLength(3)));
    Arbitrary<Term> leaves =
        Arbitraries.oneOf(
            names.map(Atom::new),
            Arbitraries.longs().map(Int::new),
            Arbitraries.longs().map(Double::longBitsToDouble).map(Flt::new));
    return Arbitraries.recursive(
        () -> leaves,
        smaller ->
            Combinators.combine(names, Arbitraries.oneOf(smaller, leaves).list().ofMaxSize(3))
                .as(Terms::callable),
        0,
        4);
  }

  @Property(seed = "1984", tries = 5000, edgeCases = EdgeCasesMode.NONE)
  void whatIsWrittenReadsBack(@ForAll("terms") Term term) {
    assertThat(Fixtures.term(TermWriter.writeq(Fixtures.operators()).text(term))).isEqualTo(term);
    assertThat(Fixtures.term(TermWriter.canonical().text(term))).isEqualTo(term);
  }

  @Property(seed = "1984", tries = 5000)
  void damagedTextGivesTermsOrPrintableErrors(@ForAll Random random) {
    byte[] bytes = damagedText(random);
    List<Diagnostic> errors =
        assertTimeoutPreemptively(Duration.ofSeconds(30), () -> errorsIn(bytes));
    for (Diagnostic error : errors) {
      assertThat(error.render())
          .contains("error: ")
          .doesNotContainPattern("[\\p{Cc}\\p{Cs}&&[^\n]]");
    }
  }

  private static byte[] damagedText(Random random) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 3; i++) {
      text.append(SAMPLES.get(random.nextInt(SAMPLES.size())));
    }
    text.setLength(text.length() - random.nextInt(6));
    byte[] bytes = text.toString().getBytes(UTF_8);
    for (int i = random.nextInt(5); i > 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          random.nextInt(4) == 0 ? (byte) random.nextInt() : SYNTAX[random.nextInt(SYNTAX.length)];
    }
    return bytes;
  }

  private static List<Diagnostic> errorsIn(byte[] bytes) {
    List<Diagnostic> errors = new ArrayList<>();
    try {
      SourceFile file = SourceFile.decode("f.pl", bytes, null);
      Diagnostics diagnostics = new Diagnostics();
      Fixtures.readAll(file, diagnostics);
      errors.addAll(diagnostics.all());
      Fixtures.term(file.text());
    } catch (SourceException e) {
      errors.addAll(e.diagnostics());
    }
    return errors;
  }
}
