package tour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import pek.api.Diagnostic;
import pek.api.InputException;
import pek.api.Machine;
import pek.api.Model;
import pek.api.Outcome;
import pek.api.Program;
import pek.api.Report;
import pek.api.Step;
import pek.api.Tag;
import pek.api.Word;

/** The examples of {@code docs/api.md}, and what they rely on. */
@Timeout(120)
class TourTest {
  private static final String SUM =
      """
              .entry start
      start:  WK2 <- #INT(0)
      @loop:  WK2 <- WK2 + WK1
              WK1, flags <- dec(WK1)
              if not zero goto @loop
              halt
      """;

  @Test
  void runsProlog() {
    String source =
        """
        app([], Y, Y).
        app([H|X], Y, [H|Z]) :- app(X, Y, Z).
        """;
    Program program = Program.builder().text("app.pl", source).build();
    try (Machine machine = Machine.builder(program).build()) {
      machine.start("app(X, Y, [1,2])");
      assertEquals("X = [], Y = [1,2]", machine.run().text());
      assertEquals(1, machine.run().bindings().get("X").arguments().get(0).longValue());
      assertEquals(Outcome.Kind.ANSWER, machine.run().kind());
      assertEquals(Outcome.Kind.FAILED, machine.run().kind());

      Report report = machine.report();
      assertEquals(3, report.inferences());
      assertTrue(report.json().contains("\"outcome\": \"success\""));
    }
  }

  @Test
  void savesLoadsStepsAndObserves(@TempDir Path directory) throws Exception {
    Path image = directory.resolve("sum.img");
    try (OutputStream out = Files.newOutputStream(image)) {
      Program.builder().text("sum.uasm", SUM).build().writeImage(out);
    }
    Program program = Program.builder().file(image).model(Model.PEK_1984).build();

    List<Step> steps = new ArrayList<>();
    try (Machine machine = Machine.builder(program).observer(steps::add).build()) {
      machine.start();
      machine.setRegister("WK1", Word.of(Tag.INT, 10));
      assertEquals(Outcome.Kind.PAUSED, machine.step(2).kind());
      assertEquals("WK2 <- WK2 + WK1", steps.get(1).assembly());
      assertEquals(Optional.of(Word.of(Tag.INT, 10)), steps.get(1).s());

      assertEquals(Outcome.Kind.HALTED, machine.run().kind());
      assertEquals(55, machine.register("WK2").value());
      assertEquals(steps.size(), machine.report().steps());
    }
  }

  @Test
  void attachesACoprocessor() {
    String source =
        """
                .entry start
        start:  CX <- #INT(-6)
                CX <- #INT(7)
                coprocessor = 1
                WK1 <- CX
                halt
        """;
    Program program = Program.builder().text("product.uasm", source).build();
    try (Machine machine = Machine.builder(program).coprocessor(new Multiplier()).build()) {
      machine.start();
      machine.run();
      assertEquals(Word.of(Tag.INT, -42), machine.register("WK1"));
      assertEquals(
          Map.of("starts", 1L, "timeNs", 200L, "products", 1L), machine.report().coprocessor());
    }
  }

  @Test
  void isToldWhereInputIsWrong() {
    Program.Builder builder = Program.builder().text("bad.pl", "p.\nq :- r(1 2).\n");
    Diagnostic error = assertThrows(InputException.class, builder::build).diagnostics().get(0);
    assertEquals(List.of(2, 10), List.of(error.line(), error.column()));
  }

  /** The loop is long enough to be translated, and makes atoms, clauses and output. */
  @Test
  void runsTwoMachinesAtOnce() throws Exception {
    String source =
        """
        :- dynamic seen/1.
        work(Name, Count) :- op(700, xfx, Name),
            (between(1, 5000, I), atom_concat(Name, I, A), assertz(seen(A)), fail ; true),
            findall(A, seen(A), All), length(All, Count), last(All, Last), write(Last),
            writeq([left(1,2), right(1,2)]).
        """;
    Program program = Program.builder().text("work.pl", source).optimization(3).build();
    CyclicBarrier together = new CyclicBarrier(2);
    List<Callable<String>> jobs = new ArrayList<>();
    for (String name : List.of("left", "right")) {
      jobs.add(() -> work(program, name, together));
    }
    ExecutorService threads = Executors.newFixedThreadPool(2);
    List<Future<String>> results = threads.invokeAll(jobs);
    threads.shutdown();

    String left = results.get(0).get();
    String right = results.get(1).get();
    assertTrue(left.startsWith("N = 5000 left5000[1 left 2,right(1,2)]"), left);
    assertTrue(right.startsWith("N = 5000 right5000[left(1,2),1 right 2]"), right);
    assertEquals(work(program, "left", new CyclicBarrier(1)), left);
    assertEquals(work(program, "right", new CyclicBarrier(1)), right);
  }

  private static String work(Program program, String name, CyclicBarrier barrier) throws Exception {
    StringWriter out = new StringWriter();
    try (Machine machine = Machine.builder(program).output(out).cam().build()) {
      barrier.await();
      machine.start("work(" + name + ", N)");
      return machine.run().text() + " " + out + machine.report().json();
    }
  }

  @Test
  void seesOnePackageOnTheModulePath() {
    assertEquals("pek.api", Machine.class.getModule().getName());
    assertEquals(
        List.of("pek.api"),
        ModuleLayer.boot().modules().stream()
            .filter(module -> module.getName().startsWith("pek."))
            .flatMap(module -> module.getDescriptor().exports().stream())
            .filter(export -> !export.isQualified())
            .map(ModuleDescriptor.Exports::source)
            .toList());
  }
}
