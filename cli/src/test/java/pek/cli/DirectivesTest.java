package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Programs that run by their directives. */
class DirectivesTest extends InDirectory {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          :- fail.                      | 0 | p.pl:1: warning: the directive failed
          :- initialization(fail).      | 1 | p.pl:1: warning: the initialization goal failed
          :- throw(oops).               | 3 | in the directive at
          :- throw(oops). :- true.      | 3 | p.pl:1: warning: the directive ended with
          :- initialization(nope, main).| 3 | existence_error(procedure,nope/0)
          """)
  void theyDecideTheStatusUnlessThereIsAGoal(String text, int status, String message)
      throws IOException {
    Path program = file("p.pl", text);
    Pek.run("run", program).ends(status, message).prints("");
    Pek.run("run", program, "-g", "true").ends(0).prints("true\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-O0", "--interpret"})
  void everyStageRunsAsItsSource(String how) throws IOException {
    file("part.pl", ":- dynamic n/1.\nn(\"é\").\nlonely(X).");
    Path source =
        file(
            "p.pl",
            ":- set_prolog_flag(double_quotes, atom), include(part), op(200, xfy, to).\n"
                + ":- fail.\n:- initialization((n(X), p(X, Y), print(Y))).\np(X, X to 2).");
    Pek whole = Pek.run("run", source, how).ends(0, "singleton").prints("é to 2");
    Path code = dir.resolve("p.pek");
    Path microcode = dir.resolve("p.uasm");
    Path image = dir.resolve("p.img");
    Pek.run("compile", source, how, "-o", code).ends(0, "part.pl:3:8: warning: singleton");
    Pek.run("expand", code, "-o", microcode).ends(0);
    Pek.run("asm", microcode, "-o", image).ends(0);
    for (Path stage : List.of(code, microcode, image)) {
      Pek run = Pek.run("run", stage).ends(0, "the directive failed").prints(whole.out());
      assertThat(whole.err()).endsWith(run.err());
    }
    Pek.run("run", image, "-g", "X = \"a\" to b").prints("é to 2\nX = a to b\n");
  }

  @Test
  void tracesAndReportsCoverThem() throws IOException {
    Path program = file("p.pl", ":- write(a).\n:- initialization(write(b)).");
    long steps = Pek.run("report", program, "--format", "json").json().get("steps").asLong();
    assertThat(Pek.run("trace", program).records())
        .filteredOn(record -> record.get("type").asString().equals("step"))
        .isNotEmpty()
        .hasSize((int) steps);
  }
}
