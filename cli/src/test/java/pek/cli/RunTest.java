package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pek.cli.io.Unexpected;

class RunTest extends InDirectory {
  private static final String COLOURS = "colour(red).\ncolour(green).\n";

  @Test
  void printsTheAnswerAndASummary() {
    Pek run = Pek.run("run", APPEND, "-g", "app([1,2], [3], X)", "-O0");
    run.ends(0).prints("X = [1,2,3]\n");
    assertThat(run.err())
        .matches("\\d+ steps, .* simulated, 3 inferences, .* KLIPS, 1 host call\n");
  }

  @Test
  void findsOneAnswerOrAll() throws IOException {
    Path colours = file("c.pl", COLOURS);
    Pek.run("run", colours, "-g", "colour(C)").ends(0).prints("C = red\n");
    Pek.run("run", colours, "-g", "colour(C)", "--all").ends(0).prints("C = red\nC = green\n");
    Pek.run("run", colours, "-g", "colour(red)").ends(0).prints("true\n");
    Pek.run("run", colours, "-g", "colour(blue)").ends(1).prints("false\n");
    Pek.run("run", colours, "-g", "colour(blue)", "--all").ends(1).prints("false\n");
  }

  @Test
  void eachAnswerStartsOnAFreshLine() {
    Pek.run("run", "-g", "write(a), (X = 1 ; X = 2 ; write(b), nl, X = 3)", "--all")
        .prints("a\nX = 1\nX = 2\nb\nX = 3\n");
    Pek.run("run", "-g", "write(a), fail").ends(1).prints("a\nfalse\n");
  }

  @Test
  void quietLeavesOnlyWhatTheProgramWrites() {
    assertThat(Pek.run("run", "-q", "-g", "write(a), X = 1")).isEqualTo(new Pek(0, "a", ""));
    assertThat(Pek.run("run", "-q", "-g", "fail")).isEqualTo(new Pek(1, "", ""));
  }

  @Test
  void aMicroprogramAnswersWithItsRegisters() throws IOException {
    Pek.run("run", SUM).ends(0, "23 steps").prints("WK1 = 0, WK2 = 55\n");
    Path raw = file("raw.uasm", ".entry go\ngo: WK1 <- #-7\nARG1 <- #'A b'\nhalt\n");
    Pek.run("run", raw, "--model", "1984").ends(0).prints("ARG1 = 'A b', WK1 = -7\n");
    Pek.run("run", file("idle.uasm", ".entry go\ngo: halt\n")).ends(0).prints("true\n");
  }

  @Test
  void outputIsUtf8WhateverTheSource() throws IOException {
    Path source = dir.resolve("kobe.pl");
    Files.writeString(source, "city('神戸').\n", Charset.forName("Shift_JIS"));
    Pek.run("run", source, "-g", "city(X)", "--encoding", "Shift_JIS").prints("X = 神戸\n");
    Pek.run("run", source, "-g", "city(X)").ends(2, "kobe.pl:1:", "--encoding");
  }

  @Test
  void warningsDoNotStopARun() throws IOException {
    Pek.run("compile", file("s.pl", "p(Lonely).\n")).ends(0, "s.pl:1:3: warning: ");
    Pek.run("run", file("w.pl", ":- fail.\np(_).\n"), "-g", "p(1)")
        .ends(0, "w.pl:1: warning: ")
        .prints("true\n");
  }

  @Test
  void withoutAGoalTheDirectivesAreTheRun() throws IOException {
    Path script = file("main.pl", ":- initialization(main).\nmain :- write(hello), nl.\n");
    Pek.run("run", script).ends(0).prints("hello\n");
    Pek trace = Pek.run("trace", script).ends(0);
    assertThat(trace.records()).allMatch(record -> Schemas.TRACE.errors(record).isEmpty());
    Pek.piped(trace.out(), "report", "-").ends(0).prints(Pek.run("report", script).out());
    Pek.run("run", APPEND).ends(2, "there is nothing to run");
  }

  @Test
  void theProgramReadsStandardInput() {
    Pek.piped("'é'(1).\n", "run", "-g", "read(X), read(Y)").prints("X = é(1), Y = end_of_file\n");
  }

  @Test
  void haltGivesItsStatus() {
    Pek.run("run", "-g", "write(bye), halt(42)").ends(42).prints("bye");
  }

  @Test
  void aConstantMayBeTheLeftOperandOfARoutine() {
    Pek.run("run", "-g", "X = 2, A is 7 * X, B is 7 // X, C is 7 mod X, D is 1 << X, E is 7 - X")
        .prints("X = 2, A = 14, B = 3, C = 1, D = 4, E = 5\n");
  }

  @Test
  void badSourceShowsItsLineAndACaret() throws IOException {
    Pek.run("run", file("bad.pl", "ok.\np(a b).\n"), "-g", "ok")
        .ends(2, "bad.pl:2:5: error: ", "p(a b).", "^")
        .prints("");
    Pek.run("run", file("bad.pek", "frob(1).\n"), "-g", "true").ends(2, "bad.pek:1:1: error: ");
    Pek.run("run", file("bad.uasm", "WK1 <- <-\n")).ends(2, "bad.uasm:1:8: error: ");
    Pek.run("run", "-g", "p(").ends(2, "<goal>:1:");
    Pek.run("run", dir.resolve("none.pl"), "-g", "p").ends(2, "none.pl: no such file");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--memory=1M", "--memory=1024k", "--model=1984"})
  void aFullMemoryIsAnError(String option) throws IOException {
    Pek.run("run", file("grow.pl", "grow(X) :- grow(f(X)).\n"), "-g", "grow(a)", option)
        .ends(3, "resource_error", " is full", "at step ", "grow.pl:1");
  }

  @Test
  void integerOverflowNamesTheLimit() {
    Pek.run("run", "-g", "Y = 32767, X is Y + 1", "--model", "1984")
        .ends(3, "int_overflow", "32767");
    Pek.run("run", "-g", "Y = 32767, X is Y + 1").ends(0).prints("Y = 32767, X = 32768\n");
  }

  @Test
  void anErrorAfterAnAnswerStillCounts() {
    Pek.run("run", "--all", "-g", "X = 1 ; X is foo + 1").ends(3, "type_error").prints("X = 1\n");
  }

  @Test
  void aJumpToAnEmptyWordShowsStepAddressAndLine() throws IOException {
    Pek.run("run", file("wild.uasm", ".entry go\ngo: WK1 <- #1\ngoto 99\n"))
        .ends(3, "machine fault", "at step 3, address 99", "wild.uasm:3")
        .prints("");
  }

  @ParameterizedTest
  @ValueSource(strings = {"step", "fast"})
  void anEndlessLoopStopsAtTheLimit(String engine) throws IOException {
    Pek run =
        Pek.run(
            "run",
            loop(),
            "-g",
            "loop",
            "--max-steps",
            "200_000",
            "--engine",
            engine,
            "--stats",
            "-");
    run.ends(3, "--max-steps", "loop.pl:1");
    assertThat(run.json().get("steps").asLong()).isEqualTo(200_000);
    assertThat(run.json().get("outcome").asString()).isEqualTo("stepLimit");
  }

  @Test
  void whatJavaThrowsBecomesOneLine() {
    assertThat(Unexpected.describe(new StackOverflowError()))
        .isEqualTo("the input is nested too deeply");
    assertThat(Unexpected.describe(new IllegalStateException("no")))
        .matches("a bug in pek in RunTest.java:\\d+: no");
  }

  @Test
  void deepSourceRuns() throws IOException {
    String deep = "f(".repeat(20_000) + "a" + ")".repeat(20_000);
    Pek.run("run", file("deep.pl", "p(" + deep + ").\n"), "-g", "p(X)")
        .prints("X = " + deep + "\n");
  }
}
