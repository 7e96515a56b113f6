package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pek.assembler.pekcode.PekCode;
import pek.compiler.ir.Passes;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.terms.source.SourceFile;

/**
 * Compiled code at every level, interpreted code and SWI-Prolog agree on random programs: on the
 * answers, their order, the output and the errors. {@code -Dpek.programs=N} runs more of them.
 */
class RandomProgramsTest {
  private static final int PROGRAMS = Integer.getInteger("pek.programs", 100);
  private static final int FIRST_SEED = Integer.getInteger("pek.seed", 0);
  private static final int PROGRAMS_IN_AN_IMAGE = 25;

  /** Unifying two cyclic terms does not end, and a goal that gets there has no verdict. */
  private static final Options OPTIONS = Options.DEFAULT.withMaxSteps(2_000_000);

  private static final List<RandomProgram> ALL = new ArrayList<>();
  private static final List<String> INTERPRETED = new ArrayList<>();

  @BeforeAll
  static void interpret() {
    for (int i = 0; i < PROGRAMS; i++) {
      ALL.add(new RandomProgram(FIRST_SEED + i));
    }
    for (int from = 0; from < PROGRAMS; from += PROGRAMS_IN_AN_IMAGE) {
      INTERPRETED.addAll(outputs(batch(from), OPTIONS.withInterpret(true), false));
    }
  }

  private static List<RandomProgram> batch(int from) {
    return ALL.subList(from, Math.min(PROGRAMS, from + PROGRAMS_IN_AN_IMAGE));
  }

  /** The goals are dynamic facts, from which {@code next} takes one at a time. */
  private static String text(List<RandomProgram> programs, boolean modes) {
    StringBuilder text = new StringBuilder(RandomProgram.HARNESS);
    text.append(":- dynamic(goal/1).\nnext :- retract(goal(Goal)), try(Goal).\n");
    for (RandomProgram program : programs) {
      text.append(modes ? program.modes() : "").append(program.clauses());
      program.goals().forEach(goal -> text.append("goal(").append(goal).append(").\n"));
    }
    return text.toString();
  }

  /** What each goal prints; null where it ran out of steps. */
  private static List<String> outputs(
      List<RandomProgram> programs, Options options, boolean viaText) {
    Toolchain toolchain = new Toolchain(options);
    SourceFile source = SourceFile.of("random.pl", text(programs, true));
    if (viaText) {
      PekCode code = toolchain.compile(List.of(source));
      source = SourceFile.of("random.pek", code.text());
    }
    Image image = toolchain.build(List.of(source));
    StringWriter out = new StringWriter();
    Session session = new Session(image, options, out);
    List<String> outputs = new ArrayList<>();
    Outcome outcome = null;
    for (int i = programs.stream().mapToInt(p -> p.goals().size()).sum(); i > 0; i--) {
      out.getBuffer().setLength(0);
      if (!(outcome instanceof Outcome.Answer)) {
        session.start("next", null);
      }
      outcome = session.next();
      boolean endless =
          outcome instanceof Outcome.Stopped s && s.reason() == Outcome.Reason.STEP_LIMIT;
      outputs.add(
          endless
              ? null
              : outcome instanceof Outcome.Answer ? out.toString().strip() : outcome.toString());
    }
    return outputs;
  }

  /** A call that breaks a mode may end in the error that says so, after right answers only. */
  private static void assertAgree(
      List<String> outputs, int firstProgram, String how, UnaryOperator<String> blur) {
    int index = 0;
    int verdicts = 0;
    int offset = firstProgram * ALL.get(0).goals().size();
    for (RandomProgram program : ALL.subList(firstProgram, PROGRAMS)) {
      for (int i = 0; i < program.goals().size() && index < outputs.size(); i++, index++) {
        String expected = INTERPRETED.get(offset + index);
        String actual = outputs.get(index);
        if (expected != null && actual != null) {
          expected = blur.apply(expected);
          actual = blur.apply(actual);
          String right = actual.replaceFirst("broken_mode$", "");
          int length =
              right.equals(actual)
                  ? expected.length()
                  : Math.min(right.length(), expected.length());
          assertThat(right)
              .as(
                  "%s %s, in%n%s%s",
                  program.goals().get(i), how, program.modes(), program.clauses())
              .isEqualTo(expected.substring(0, length));
          verdicts += right.equals(actual) ? 1 : 0;
        }
      }
    }
    assertThat(verdicts).isGreaterThan(outputs.size() * 8 / 10);
  }

  @Test
  void theGoalsSucceedFailAndThrow() {
    for (String ending : List.of(";", "instantiation_error", "type_error", "evaluation_error")) {
      assertThat(INTERPRETED.stream().filter(out -> out != null && out.endsWith(ending)).count())
          .as(ending)
          .isGreaterThan(ending.equals(";") ? INTERPRETED.size() / 8 : 0);
    }
    assertThat(INTERPRETED).contains("");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3})
  void eachLevelAgreesWithTheInterpreter(int level) {
    for (int from = 0; from < PROGRAMS; from += PROGRAMS_IN_AN_IMAGE) {
      Options options = OPTIONS.withPasses(Passes.level(level));
      assertAgree(outputs(batch(from), options, from == 0), from, "at -O" + level, out -> out);
    }
  }

  @Test
  void anyPassesCanBeSwitchedOff() {
    Random random = new Random(FIRST_SEED);
    Passes all = Passes.level(Passes.HIGHEST_LEVEL);
    for (int from = 0; from < PROGRAMS; from += PROGRAMS_IN_AN_IMAGE) {
      Passes some =
          all.without(all.names().stream().filter(name -> random.nextInt(3) == 0).toList());
      assertAgree(
          outputs(batch(from), OPTIONS.withPasses(some), false), from, "with " + some, out -> out);
    }
  }

  @Test
  void swiPrologAgreesWithTheInterpreter(@TempDir Path directory) throws Exception {
    String flags = ":- set_prolog_flag(optimise_unify, false).\n";
    Path file = Files.writeString(directory.resolve("random.pl"), flags + text(ALL, false));
    List<String> outputs =
        Oracle.swipl(file, "forall(next, true)").lines().map(String::strip).toList();
    assertThat(outputs).hasSameSizeAs(INTERPRETED);
    // Of two errors in one expression, SWI-Prolog may find the other first.
    assertAgree(
        outputs,
        0,
        "in SWI-Prolog",
        out -> out.replaceAll("(instantiation|type|evaluation)_error", "error"));
  }
}
