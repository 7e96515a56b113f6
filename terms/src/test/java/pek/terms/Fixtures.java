package pek.terms;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.params.provider.Arguments;
import pek.terms.Operator.Type;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** What the tests of reading and writing share. */
final class Fixtures {
  private Fixtures() {}

  /** The rows of a resource whose lines are {@code input ⇒ expected}. */
  static List<Arguments> table(String resource) {
    try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(line -> Arguments.of((Object[]) line.split(" ⇒ ")))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The standard operators, and four of equal priority that compete for their operands. */
  static Operators operators() {
    Operators operators = Operators.standard();
    operators.define(200, Type.FY, "pp");
    operators.define(200, Type.YF, "ff");
    operators.define(200, Type.YFX, "ii");
    operators.define(200, Type.XFY, "rr");
    return operators;
  }

  static Term term(String text) {
    return TermReader.parse("text", text, operators()).term();
  }

  static List<Term> readAll(SourceFile file, Diagnostics diagnostics) {
    TermReader reader = new TermReader(file, operators(), diagnostics);
    List<Term> terms = new ArrayList<>();
    for (Optional<ReadTerm> next = reader.next(); next.isPresent(); next = reader.next()) {
      terms.add(next.get().term());
    }
    return terms;
  }
}
