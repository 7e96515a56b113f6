package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import tools.jackson.databind.JsonNode;

class DebugTest extends InDirectory {
  private static final String REVERSE =
      """
      app([], Y, Y).
      app([H|X], Y, [H|Z]) :-
          app(X, Y, Z).
      rev([], []).
      rev([H|T], R) :- rev(T, S), app(S, [H], R).
      pick(1, one).
      pick(2, two).
      """;

  private static List<JsonNode> states(Pek run) {
    return run.out().lines().filter(line -> line.startsWith("{")).map(Pek.JSON::readTree).toList();
  }

  private Pek reverse(String commands, String... options) throws IOException {
    Path program = file("rev.pl", REVERSE);
    String goal = "pick(N, _), rev([a,b,c], X), write(X)";
    return Pek.piped(commands, "debug", program, "-g", goal, List.of(options));
  }

  @Test
  void theManualsSessionIsWhatHappens() throws IOException {
    String manual = Files.readString(Pek.ROOT.resolve("docs/debugger.md"));
    List<String> lines = manual.split("```")[1].strip().lines().skip(1).toList();
    StringBuilder commands = new StringBuilder();
    StringBuilder replies = new StringBuilder();
    for (String line : lines) {
      (line.startsWith("(pek) ") ? commands : replies).append(line.replace("(pek) ", "") + "\n");
    }
    Pek.piped(commands.toString(), "debug", SUM)
        .ends(0)
        .prints(replies.toString().replace("examples/sum.uasm", SUM.toString()));
    String help = Pek.piped("help", "debug", SUM).out();
    help.lines()
        .filter(line -> Character.isLowerCase(line.charAt(0)))
        .forEach(line -> assertThat(manual).contains("`" + line.split(" ")[0]));
  }

  @Test
  void stateAgreesWithTheTraceInBothDirections() {
    List<String> run = List.of(APPEND.toString(), "-g", "app([1,2], [3], X)");
    List<JsonNode> states =
        states(Pek.piped("step 20\nstate\nc\ngoto 31\nback 11\nstate\n", "debug", run).ends(0));
    assertThat(states).hasSize(2).containsOnly(states.get(0));
    assertThat(Schemas.STATE.errors(states.get(0))).isEmpty();
    assertThat(states.get(0).get("step").asInt()).isEqualTo(20);
    JsonNode step = Pek.run("trace", run, "--from", 20, "--to", 20).records().get(1);
    assertThat(states.get(0).get("address")).isEqualTo(step.get("next"));
  }

  @Test
  void aDebuggedRunEqualsAPlainOne() throws IOException {
    String goal = "read(T), member(X, T), assertz(f(X)), write(wrote(X)), X > 1";
    Path input = file("input", "[1,2,3].\n");
    Path plain = dir.resolve("plain.json");
    Path debugged = dir.resolve("debugged.json");
    Pek run = Pek.piped("[1,2,3].\n", "run", "-g", goal, "--all", "--stats", plain);
    String commands = "break assertz/1\nwatch GS[1]\nc 3\nrc 2\nn 5\nrn\nd\nc\nrc\nc\n";
    Pek debug =
        Pek.piped(commands, "debug", "-g", goal, "--all", "--stats", debugged, "--input", input)
            .ends(0, run.err());
    assertThat(debugged).hasSameTextualContentAs(plain);
    assertThat(debug.out())
        .containsOnlyOnce("wrote(1)")
        .containsOnlyOnce("T = [1,2,3], X = 3")
        .contains("breakpoint 1 at assertz/1\nstep");
    assertThat(Pek.piped("c\nfoo.\nstate", "debug", "-g", "read(foo), fail").ends(1).out())
        .contains("false\n", "pek-state");
  }

  @Test
  void aPredicateStopsOnceForEachCallHoweverItRuns() throws IOException {
    for (String option : List.of("-O0", "-O2", "-O3", "--interpret")) {
      Pek run = reverse("break app\n" + "c\n".repeat(7) + "rc\n".repeat(7), option).ends(0);
      assertThat(run.out().lines().filter(line -> line.startsWith("breakpoint 1")))
          .as(option)
          .hasSize(1 + 6 + 6);
    }
  }

  @Test
  void showsTermsFramesAndLinesAtEveryLevel() throws IOException {
    String commands =
        """
        break rev.pl:3 if ARG1 ~ [c] && step > 5
        continue
        print ARG2
        environments
        choices
        list
        next
        word
        watch GS[cell(ARG3)]
        delete 1
        continue
        buses
        """;
    for (String level : List.of("-O0", "-O1")) {
      assertThat(reverse(commands, level).ends(0).out())
          .as(level)
          .containsPattern("Prolog +\\S*rev.pl:2: app\\(\\[H\\|X\\], Y, \\[H\\|Z\\]\\) :-")
          .containsPattern("PEK code +<rev.pek>:\\d+: \\w+")
          .containsPattern("microcode <library>/pekcode/\\w+.uasm:\\d+: \\S")
          .containsPattern("LIST\\(\\d+\\) = \\[b\\]\n")
          .containsPattern("environment \\d+, returns to .*\n(  .*\n)*  [GY]\\d .* = a\n")
          .containsPattern("choice point \\d+, tries .*rev.pl:[67]\n  TP .*\n  ARG1 ")
          .contains(
              "=>    2  app([H|X], Y, [H|Z]) :-\n      3      app(X, Y, Z).", "95-92 sequence")
          .containsPattern("wrote GS\\[\\d+\\]: unbound -> \\d+:LIST\\(\\d+\\) = \\[")
          .containsPattern("Y bus: .* to GS1, \\d+:LIST");
    }
  }

  @Test
  void aFaultCanBeMendedWhereItHappened() throws IOException {
    Path program = file("pop.uasm", ".entry start\nstart: WK1 <- #INT(4)\nWK2 <- HS\nhalt\n");
    Pek run = Pek.piped("c\nset WCS[PC] = WK2 <- inc(WK1)\nc\nback 2\ncode\n", "debug", program);
    assertThat(Pek.piped("c\nback 2\nset WK2 = 0\nc\nset WK2 = 0\n", "debug", SUM).ends(2).err())
        .startsWith("<stdin>:5: error: the run has ended here");
    assertThat(run.ends(0, "the hardware stack is empty").out())
        .contains("step 1, next 1", "WK1 = 4, WK2 = 5\n")
        .containsPattern("=> +1  start\\+1 +WK2 <- inc\\(WK1\\)");
  }

  @Test
  void anyWordCanBeShownFieldByField() {
    String commands = "set WCS[0] = WK1 <- #INT(-1)\nword\nset WCS[0] = %s\nword\n";
    assertThat(Pek.piped(commands.formatted("f".repeat(24)), "debug", SUM).ends(0).out())
        .containsPattern("imm_tag +1  INT\n.*imm_value +4294967295\n")
        .containsPattern("sequence +15\n");
  }

  @Test
  void aPatternMayHoldCharacterCodes() throws IOException {
    String commands = "b p/1\nc\np ARG1 ~ [0'a, 0'), 0'\'', 0'\\n] && ARG1 ~ [16'61|_]\n";
    Pek run = Pek.piped(commands, "debug", file("p.pl", "p(_).\n"), "-g", "p([97, 41, 39, 10])");
    assertThat(run.ends(0).out()).endsWith("\ntrue\n");
  }

  @Test
  void aScriptReadsTheSameFromNotepadAndInAnyLocale() throws IOException {
    String commands = "b app/3\nwatch GT\nc 3\nbuses\ncode\nchoices\nlist\nx HS 7\nstep 1,000\n";
    Pek plain = reverse(commands).ends(2, "no HS[7]");
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag("ar-u-nu-arab"));
    try {
      assertThat(reverse("\uFEFF" + commands.replace("\n", "\r\n"))).isEqualTo(plain);
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @Test
  void aScriptInUtf16IsRefusedAsSuch() {
    Pek.piped("c\0\n\0", "debug", SUM).ends(2, "<stdin>:1: error: the script seems to be UTF-16");
  }

  @Test
  void theRecordingHasItsSize() {
    assertThat(Pek.piped("step 5\nrecording\n", "debug", SUM).ends(0).out())
        .contains("\n5 steps: 1 checkpoint in 0.0 MiB");
  }

  @Test
  void aListingEndsWithTheFile() {
    assertThat(Pek.piped("c\nlist\n", "debug", SUM).out()).endsWith("=>    8          halt\n");
  }

  @Test
  void aBadCommandIsRefusedWithItsLineAndChangesNothing() throws IOException {
    String[][] refusals = {
      {"fly", "is no command"},
      {"b nowhere", "no register and no label"},
      {"b rev.pl:99", "no microcode comes from line 99"},
      {"b app/3 if", "expected an expression"},
      {"b app/3 if ARG1 ~ [X", "expected"},
      {"b mailbox", "in common memory"},
      {"st", "may be step, stacks, state"},
      {"step -1", "not a whole number"},
      {"goto", "usage: goto STEP"},
      {"delete 4", "no breakpoint or watchpoint 4"},
      {"delete 1,2", "'1,2' is not a whole number"},
      {"p 9223372036854775807 + 1", "does not fit 64 bits"},
      {"p HS[0]", "HS has 0 words now"},
      {"p tag(ARG1) == 3", "compares only with a tag"},
      {"x CM 70000", "no CM[70000]"},
      {"set WK1 = INT(40000)", "above the largest integer"},
      {"set WK1 = 'unheard of'", "has no atom"},
      {"set TP = 99", "only be lowered"},
      {"set PC = 16384", "has 16384 words"},
      {"set WCS[0] = WK1 <- #'unheard of'", "does not have"},
      {"set WCS[0] = WK1 <-", "expected"},
      {"buses", "no step has been taken"}
    };
    StringBuilder commands = new StringBuilder("state\n");
    for (String[] refusal : refusals) {
      commands.append(refusal[0]).append('\n');
    }
    Pek run = reverse(commands + "state\n", "--model", "1984").ends(2);
    List<String> errors = run.err().lines().toList();
    for (int i = 0; i < refusals.length; i++) {
      assertThat(errors.get(i)).startsWith("<stdin>:" + (i + 2) + ": ").contains(refusals[i][1]);
    }
    assertThat(states(run)).hasSize(2).containsOnly(states(run).get(0));
  }
}
