package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.source.SourceFile;

/**
 * Whatever the microcode asks, the host answers with a result, a Prolog error or a fault. Only a
 * bug of its own comes out as a Java exception. {@code -Dpek.requests=N} asks more.
 */
class RequestsTest {
  private static final int ROUNDS = Integer.getInteger("pek.requests", 20);
  private static final Options OPTIONS =
      Runs.OPTIONS.withMemoryBytes(1 << 20).withMaxSteps(100_000);

  /** Those that could change files, end the run or hide the other answers. */
  private static final List<String> UNSAFE =
      List.of(
          "open",
          "delete_file",
          "tmp_file",
          "set_seed",
          "$begin_loading",
          "halt",
          "set_output",
          "op");

  private static final String TERMS =
      """
      _ a [] '' 'é😀' 0 1 -1 97 55296 2147483647 1.5 "ab" [a,b] [a|_] [a|b] [_] [[]] [-1] f(_) a/1 \
      a/(-1) a//1 m:a a-1 [a-1] (a:-1) (_:-a) (a-->1) (a,b) atom(_) codes(_,_) digit(_) user_input \
      user_output '$stream'(9) '~w~*c' '~`' '~e~s' [quoted(true)] [variables(a)] '$VAR'(-1) @< true""";

  private static Image microprogram(String text) {
    return new Toolchain(OPTIONS).build(List.of(SourceFile.of("test.uasm", text)));
  }

  @ParameterizedTest
  @CsvSource({
    "ball, INT(0), INT(0), nothing has been thrown",
    "uncaught, INT(0), INT(0), nothing has been thrown",
    "describe, INT(0), INT(1), describe takes an atom and an arity",
    "describe, LIT(0), INT(-1), describe takes an atom and an arity",
    "evaluate, INT(0), INT(0), evaluate takes a functor and two numbers",
    "order, LIT(0), LIT(9999), the table of atoms has no entry 9999",
    "order, FLOAT(7), FLOAT(8), the table of floats has no entry 7"
  })
  void aBadRequestIsAFaultThatSaysWhy(String request, String first, String second, String why) {
    String text =
        """
        .include "runtime.uasm"
        `p/0`: open_request(2)
        WR2 <- #%s
        WR2 <- #%s
        send_request('%s')
        """;
    Outcome end =
        Runs.run(microprogram(text.formatted(second, first, request)), "p", OPTIONS).end();
    assertThat(end)
        .isInstanceOfSatisfying(
            Outcome.Stopped.class,
            stopped -> {
              assertThat(stopped.reason()).isEqualTo(Outcome.Reason.FAULT);
              assertThat(stopped.message()).endsWith("cannot serve this request: " + why);
            });
  }

  @Test
  void aBugIsNotBlamedOnTheMicrocode() {
    Writer broken =
        new StringWriter() {
          @Override
          public void write(String text) {
            throw new IllegalStateException("a bug");
          }
        };
    Session session = new Session(Runs.prolog("", OPTIONS), OPTIONS, broken);
    session.start("write(a)", null);
    assertThatThrownBy(session::next).hasMessage("a bug");
  }

  @ParameterizedTest
  @CsvSource({
    "STR, 2000000000, STR(2000000000)",
    "LIST, -1, LIST(4294967295)",
    "LIST, 5, [RAW(0)|RAW(0)]"
  })
  void aWordThatIsNoTermCanBeShown(Tag tag, int value, String shown) {
    Session session = new Session(microprogram("halt\n"), OPTIONS, Writer.nullWriter());
    assertThat(session.describe(Word.of(tag, value)).replace("'", "")).isEqualTo(shown);
  }

  private static List<Indicator> predicates() throws IOException {
    List<Indicator> all = new ArrayList<>(LibraryTest.predicatesOfTheHost());
    all.removeIf(name -> UNSAFE.contains(name.name()));
    return all;
  }

  @Test
  void noPrologArgumentsAreABadRequest() throws IOException {
    String program =
        """
        try(Name/Arity) :- length(Arguments, Arity), maplist(any, Arguments), Goal =.. [Name|Arguments],
            catch(Goal, _, true).
        any(X) :- random_member(X, [%s]).
        all :- member(P, %s), between(1, %d, _), \\+ \\+ try(P), fail.
        """;
    List<String> names = new ArrayList<>();
    for (Indicator name : predicates()) {
      names.add("(" + new Atom(name.name()) + ")/" + name.arity());
    }
    String text = program.formatted(TERMS.replace(" ", ", "), names, 5 * ROUNDS);
    assertThat(Runs.answers(text, "all")).isEqualTo("false");
  }

  /** The goal's code halts, and the test fills the argument registers before it goes on. */
  @Test
  void anyWordsAreServedOrRefused() throws IOException {
    List<Indicator> predicates = predicates();
    StringBuilder text = new StringBuilder(".include \"runtime.uasm\"\n");
    for (int i = 0; i < predicates.size(); i++) {
      Indicator name = predicates.get(i);
      text.append(
          "`p%d/0`: pek_external(functor('%s', %d), %<d)\n"
              .formatted(i, name.name(), name.arity()));
    }
    text.append("`p/0`: nop\nnop\n");
    Session session = new Session(microprogram(text.toString()), OPTIONS, Writer.nullWriter());
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < ROUNDS * predicates.size() / 4; i++) {
      session.start("true", null);
      assertThat(session.next(0)).isNull();
      for (int index = 0; index < 5; index++) {
        int value = random.nextInt(1 << random.nextInt(24)) - 1;
        Tag tag = Tag.values()[random.nextInt(Tag.values().length)];
        session.machine().write(Source.valueOf("ARG" + (index + 1)), Word.of(tag, value));
      }
      session
          .machine()
          .jump(session.image().symbols().get("p" + i % predicates.size() + "/0").address());
      refused += session.next() instanceof Outcome.Stopped ? 1 : 0;
    }
    assertThat(refused).isPositive();
  }
}
