package pek.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import pek.api.Outcome.Kind;

/** The API's edges. The project in {@code src/it/tour} has its ordinary uses. */
@Timeout(120)
class MachineTest {
  private static final Path QUEENS = Path.of(System.getProperty("pek.root"), "examples/queens.pl");
  private static final Program BARE = Program.builder().build();

  private static Machine started(Program program, String goal) {
    Machine machine = Machine.builder(program).build();
    assertThat(machine.start(goal).kind()).isEqualTo(Kind.PAUSED);
    return machine;
  }

  private static List<String> answers(Machine machine, long stride) {
    List<String> answers = new ArrayList<>();
    Outcome outcome;
    do {
      long before = machine.report().steps();
      outcome = machine.step(stride);
      if (outcome.kind() == Kind.PAUSED) {
        assertThat(machine.report().steps()).isEqualTo(before + stride);
      } else {
        answers.add(outcome.text());
      }
    } while (!outcome.isEnd());
    assertThat(machine.run()).isSameAs(outcome);
    answers.add(machine.report().json());
    return answers;
  }

  @Test
  void pausesChangeNothing() {
    Program program = Program.builder().file(QUEENS).build();
    List<String> whole = answers(started(program, "queens(4, Q)"), Long.MAX_VALUE);
    assertThat(whole).startsWith("Q = [3,1,4,2]", "Q = [2,4,1,3]", "false");
    for (long stride : new long[] {1, 97}) {
      assertThat(answers(started(program, "queens(4, Q)"), stride)).isEqualTo(whole);
    }
  }

  @Test
  void aPausedRunCanBeLeftForAnother() {
    Machine machine = started(BARE, "assertz(kept), catch(findall(X, repeat, _), _, true)");
    assertThat(machine.step(5000).kind()).isEqualTo(Kind.PAUSED);
    machine.start("kept, findall(X, between(1, 3, X), L)");
    assertThat(machine.report().steps()).isZero();
    assertThat(machine.run().bindings().get("L")).hasToString("[1,2,3]");
  }

  @Test
  void theDialectReachesTheProgramAndItsGoals() {
    Program.Builder builder = Program.builder().text("d.pl", "p(\"ab\").\n");
    String goal = "p(X), Y is 4 / 2";
    assertThat(started(builder.build(), goal).run().text()).isEqualTo("X = [97,98], Y = 2.0");
    assertThat(started(builder.dialect(Dialect.SWI).build(), goal).run().text())
        .isEqualTo("X = ab, Y = 2");
  }

  @Test
  void termsComeApart() {
    Map<String, Term> terms =
        started(BARE, "T = 'a b'(-3, 2.5, x, V, V), _Hidden = 1").run().bindings();
    assertThat(terms).containsOnlyKeys("T", "V");
    List<Term> parts = terms.get("T").arguments();
    assertThat(terms.get("T").name()).isEqualTo("a b");
    assertThat(parts.stream().map(part -> part.kind().name()))
        .containsExactly("INTEGER", "FLOAT", "ATOM", "VARIABLE", "VARIABLE");
    assertThat(parts.get(0).longValue() + parts.get(1).doubleValue()).isEqualTo(-0.5);
    assertThat(parts.get(3)).isEqualTo(parts.get(4)).isEqualTo(terms.get("V"));
    assertThatIllegalStateException().isThrownBy(parts.get(2)::longValue);
  }

  @Test
  void everyEndIsAnOutcome() throws Exception {
    assertThat(started(BARE, "halt(4)").run().haltStatus()).isEqualTo(4);
    assertThat(started(BARE, "throw(ball)").run().toString()).contains("ERROR", "ball", "at step");
    Program halting = Program.builder().text("h.pl", ":- halt(5).\n").build();
    assertThat(Machine.builder(halting).build().start("true").haltStatus()).isEqualTo(5);

    Machine looping = started(BARE, "repeat, fail");
    CompletableFuture<Outcome> run = CompletableFuture.supplyAsync(looping::run);
    looping.interrupt();
    assertThat(run.get().kind()).isEqualTo(Kind.INTERRUPTED);
    looping.start("true");
    assertThat(looping.run().text()).isEqualTo("true");
  }

  @Test
  void streamsAndWarningsReachTheCaller() {
    Program program = Program.builder().text("w.pl", "p(Lonely).\n:- fail.\n").build();
    assertThat(program.warnings()).singleElement().asString().startsWith("w.pl:1:3: warning");
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    Machine.Builder builder = Machine.builder(program).input(new StringReader("f(x). "));
    Machine machine = builder.output(new BufferedWriter(out)).errors(err).build();
    machine.start("read(T), write(T)");
    machine.run();
    assertThat(out).hasToString("f(x)");
    assertThat(err.toString()).contains("w.pl:2", "warning");
  }

  @Test
  void misuseIsRefused() {
    Machine machine = Machine.builder(BARE).build();
    assertThatIllegalStateException().isThrownBy(machine::run);
    assertThatThrownBy(machine::start).isInstanceOf(InputException.class);
    assertThatThrownBy(() -> machine.start("p(")).isInstanceOf(InputException.class);
    assertThatIllegalArgumentException().isThrownBy(() -> machine.register("RD1"));
    assertThatIllegalArgumentException().isThrownBy(() -> machine.register("wk1"));
    assertThatThrownBy(() -> machine.readCell(-1)).isInstanceOf(IndexOutOfBoundsException.class);
    machine.close();
    assertThatIllegalStateException().isThrownBy(() -> machine.start("true"));
    assertThatThrownBy(Program.builder().file(Path.of("missing.pl"))::build)
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no such file");
    assertThatThrownBy(Machine.builder(BARE).memory(0)::build).isInstanceOf(InputException.class);
  }

  @Test
  void largeSourcesNeedNoLargeStack() {
    String list = "p([" + "a,".repeat(20_000) + "z]).\n";
    String body = "q :- " + "r, ".repeat(2000) + "r.\nr.\n";
    Program program = Program.builder().text("large.pl", list + body).build();
    assertThat(started(program, "q, p(_L), length(_L, N)").run().text()).isEqualTo("N = 20001");
  }

  private static Machine withUnit(Consumer<Bus> work, StepObserver observer, String... counters) {
    String source = ".data\n.word INT(-2)\n.end\n.entry go\ngo: coprocessor = 1\nhalt\n";
    Program program = Program.builder().model(Model.PEK_1984).text("u.uasm", source).build();
    Coprocessor unit =
        new Coprocessor() {
          @Override
          public String name() {
            return "unit";
          }

          @Override
          public List<String> counters() {
            return List.of(counters);
          }

          @Override
          public boolean run(int function, List<Word> operands, Bus bus) {
            work.accept(bus);
            return true;
          }
        };
    Machine machine = Machine.builder(program).cam().coprocessor(unit).observer(observer).build();
    machine.start();
    return machine;
  }

  @Test
  void aCoprocessorWorksOnMemoryAndIsObserved() {
    List<Step> steps = new ArrayList<>();
    Machine machine = withUnit(bus -> bus.assign(3, bus.readCommon(0)), steps::add);
    machine.run();
    assertThat(machine.readCell(3)).isEqualTo(machine.readCommon(0)).hasToString("INT(-2)");
    assertThat(machine.describe(Word.of(1, Tag.GVAR, 2))).isEqualTo("-2");
    List<Write> writes = steps.get(0).writes();
    assertThat(writes.get(0)).hasToString("globalStack[3]: RAW(0) -> INT(-2)");
    assertThat(writes.get(1).isPush()).isTrue();
    assertThat(steps.stream().mapToLong(Step::timeNs).sum()).isEqualTo(machine.report().timeNs());
    assertThat(steps.get(0).modules()).containsExactly("cam");
    assertThat(machine.report().modules()).containsEntry("cam", 1L);
  }

  @Test
  void whatGoesWrongInTheUsersCodeEndsTheRun() {
    Machine faulty = withUnit(bus -> bus.readCell(1 << 20), step -> {});
    assertThat(faulty.run().kind()).isEqualTo(Kind.FAULT);
    Machine throwing = withUnit(bus -> Integer.parseInt("x"), step -> {});
    assertThatThrownBy(throwing::run).isInstanceOf(NumberFormatException.class);
    assertThatIllegalStateException().isThrownBy(throwing::run);
    Machine[] reentrant = new Machine[1];
    reentrant[0] = withUnit(bus -> {}, step -> reentrant[0].run());
    assertThatIllegalStateException()
        .isThrownBy(reentrant[0]::run)
        .withMessageEndingWith("running");
    assertThatIllegalArgumentException().isThrownBy(() -> withUnit(bus -> {}, step -> {}, "name"));
  }

  @Test
  void everyTagAndModelHasItsTwin() {
    assertThat(List.of(Tag.values())).hasToString(List.of(pek.microcode.Tag.values()).toString());
    assertThat(List.of(Model.values()))
        .hasToString(List.of(pek.microcode.Model.values()).toString());
  }
}
