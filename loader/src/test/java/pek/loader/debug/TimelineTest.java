package pek.loader.debug;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pek.compiler.ir.Passes;
import pek.emulator.EngineKind;
import pek.emulator.Step;
import pek.emulator.Target;
import pek.emulator.Usage;
import pek.emulator.Write;
import pek.loader.RunObserver;
import pek.loader.common.Options;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;

class TimelineTest {
  private static final long ALL = Long.MAX_VALUE;

  /** Input, output, the database, code that is linked on the way, errors and a full memory. */
  private static final String BUSY =
      """
      :- dynamic(seen/1).
      app([], Y, Y).
      app([H|X], Y, [H|Z]) :- app(X, Y, Z).
      deep(N) :- M is N + 1, deep(M), app(_, _, _).
      note(X) :- app(A, B, X), assertz(seen(A-B)), write(A), fail.
      note(_).
      same(X, X).
      main(S) :-
          read(X), note(X), retract(seen([]-_)), findall(A, seen(A-_), As),
          G =.. [reverse, As, R], call(G), same(f(R, g(Z, Z)), f([Y|_], g(h(Y), h(X)))),
          findall(I, between(1, 40, I), Is), length(Vs, 40), same(Vs, Is),
          catch(atom_length(_, _), error(E, _), (write(E), nl)),
          catch(deep(0), error(resource_error(_), _), write(full)),
          read(N), F is N / 3.0, app(S, _, [F, Z]).
      """;

  private static final String LOOPS =
      """
      count(0) :- !.
      count(N) :- M is N - 1, count(M).
      churn(N) :- between(1, N, I), X is I / 7.0, number_codes(I, C), atom_codes(A, [0'a|C]),
          keep(I, X, A), fail.
      churn(_).
      keep(_, _, _).
      """;

  private static Specimen busy(Options options) {
    return new Specimen(BUSY, "main(S)", "[a,b,c].\n7.\n", options.withMemoryBytes(1 << 18));
  }

  private static List<Options> settings() {
    Options plain = Options.DEFAULT;
    return List.of(
        plain,
        plain.withInterpret(true),
        plain.withCamWords(256),
        plain.withInterpret(true).withCamWords(256).withModel(Model.PEK_1984),
        plain.withPasses(Passes.level(1)).withEngine(EngineKind.STEP),
        plain.withPasses(Passes.level(2)),
        plain.withPasses(Passes.level(3)).withCamWords(256));
  }

  /** Places in a run: near its start, near its end, or anywhere, as thousandths of its length. */
  @Provide
  Arbitrary<List<Integer>> places() {
    return Arbitraries.randomValue(random -> random.nextInt(3000)).list().ofSize(40);
  }

  @Property(tries = 1, seed = "1984", shrinking = ShrinkingMode.OFF)
  void nStepsForwardAndMBackEqualNMinusMForward(@ForAll("places") List<Integer> places) {
    for (Options options : settings()) {
      Specimen specimen = busy(options);
      Specimen.Run plain = specimen.plain(ALL, null);
      long length = plain.session().machine().steps();
      assertThat(plain.out().toString()).contains("instantiation_error\nfull", "S = [2.33");
      if (options.camWords() > 0) {
        assertThat(plain.session().machine().coprocessorUsage().count(Usage.STARTS)).isPositive();
      }
      Map<Long, List<Object>> seen = new TreeMap<>();
      long last = 0;
      try (Timeline<Specimen.Run> timeline = specimen.debug()) {
        for (int place : places) {
          last =
              place < 1000
                  ? 3L * place
                  : place < 2000 ? length - (place - 1000) : length * (place - 2000) / 1000;
          timeline.moveTo(last + place % 97);
          timeline.moveTo(last);
          seen.put(last, Specimen.state(timeline.view().machine()));
        }
        timeline.moveTo(ALL);
        assertThat(specimen.output).hasToString(plain.out().toString());
        assertThat(timeline.session().machine().snapshot())
            .isEqualTo(plain.session().machine().snapshot());
        assertThat(timeline.session().hostCalls()).isEqualTo(plain.session().hostCalls());
      }
      assertThat(seen.get(last))
          .isEqualTo(Specimen.state(specimen.plain(last, null).session().machine()));
      try (Timeline<Specimen.Run> onlyForward = specimen.debug()) {
        seen.forEach(
            (step, state) -> {
              onlyForward.moveTo(step);
              assertThat(Specimen.state(onlyForward.session().machine())).isEqualTo(state);
            });
      }
    }
  }

  /** The steps at which triggers stop a run, to its end and then back to its start. */
  private static void assertStops(Specimen specimen, Trigger trigger, List<Long> expected) {
    assertThat(expected).isNotEmpty();
    try (Timeline<Specimen.Run> timeline = specimen.debug()) {
      List<Trigger> triggers = List.of(trigger);
      assertThat(hits(() -> timeline.forward(triggers))).isEqualTo(expected);
      List<Long> backwards = hits(() -> timeline.backward(triggers));
      Collections.reverse(backwards);
      assertThat(backwards).isEqualTo(expected);
      assertThat(hits(() -> timeline.forward(triggers))).isEqualTo(expected);
      assertThat(timeline.session().machine().snapshot())
          .isEqualTo(specimen.plain(ALL, null).session().machine().snapshot());
    }
  }

  private static List<Long> hits(Supplier<Hit> next) {
    List<Long> steps = new ArrayList<>();
    for (Hit hit = next.get(); hit != null; hit = next.get()) {
      steps.add(hit.step());
    }
    return steps;
  }

  @Test
  void watchpointsStopAtTheWritesOfATrace() {
    Specimen specimen = busy(Options.DEFAULT.withCamWords(256));
    Map<List<Object>, List<Long>> writers = new LinkedHashMap<>();
    specimen.plain(
        ALL,
        new RunObserver() {
          private long number;

          @Override
          public void step(Step step) {
            number = step.number();
            host(null, step.writes());
          }

          @Override
          public void host(String request, List<Write> writes) {
            for (Write write : writes) {
              List<Long> steps =
                  writers.computeIfAbsent(
                      List.of(write.target(), write.at()), place -> new ArrayList<>());
              if (steps.isEmpty() || steps.get(steps.size() - 1) != number) {
                steps.add(number);
              }
            }
          }
        });
    List<Target> tried = new ArrayList<>(List.of(Target.PC));
    writers.forEach(
        (place, steps) -> {
          Target target = (Target) place.get(0);
          int times = Collections.frequency(tried, target);
          if (steps.size() < 300 && times < (target == Target.GLOBAL_STACK ? 4 : 1)) {
            tried.add(target);
            assertStops(
                specimen, new Trigger.Written(target, (int) place.get(1), v -> true), steps);
          }
        });
    assertThat(tried)
        .contains(
            Target.REGISTER, Target.COMMON_MEMORY, Target.PROCESS_MEMORY, Target.COPROCESSOR_STACK);
  }

  @Test
  void breakpointsInTranslatedCodeChangeNoCount() {
    Specimen specimen = new Specimen(LOOPS, "count(200000)", "", Options.DEFAULT);
    int entry = specimen.plain(1, null).session().inspector().entry(new Indicator("count", 1));
    List<Long> expected = new ArrayList<>();
    RunObserver observer =
        step -> {
          if (step.next() == entry && step.number() % 5003 == 0) {
            expected.add(step.number());
          }
        };
    specimen.plain(ALL, observer);
    BitSet address = new BitSet();
    address.set(entry);
    assertStops(
        specimen, new Trigger.At(() -> address, v -> v.machine().steps() % 5003 == 0), expected);
  }

  /** The log outgrows its buffer, and the host gives the first constants' numbers to later ones. */
  @Test
  void theDistantPastHasItsOwnAtomsAndFloats() {
    Specimen specimen = new Specimen(LOOPS, "churn(30000)", "", Options.DEFAULT);
    try (Timeline<Specimen.Run> timeline = specimen.debug()) {
      timeline.moveTo(ALL);
      assertThat(timeline.footprint().logBytes()).isGreaterThan(1 << 20);
      assertThat(timeline.footprint().checkpoints()).isGreaterThan(2);
      BitSet keep = new BitSet();
      keep.set(timeline.session().inspector().entry(new Indicator("keep", 3)));
      boolean reused = false;
      for (int i : new int[] {29000, 15000, 3}) {
        Trigger call =
            new Trigger.At(
                () -> keep,
                v -> Word.value(v.terms().dereference(v.machine().read(Source.ARG1))) == i);
        assertThat(timeline.backward(List.of(call))).isNotNull();
        View view = timeline.view();
        long atom = view.terms().dereference(view.machine().read(Source.ARG3));
        assertThat(view.terms().term(view.machine().read(Source.ARG2), 9))
            .isEqualTo(new Flt(i / 7.0));
        assertThat(view.terms().term(atom, 9)).isEqualTo(new Atom("a" + i));
        reused |= !new Atom("a" + i).equals(timeline.session().inspector().constant(atom));
      }
      assertThat(reused).isTrue();
      timeline.moveTo(timeline.newest() / 2);
      assertThat(Specimen.state(timeline.view().machine()))
          .isEqualTo(Specimen.state(specimen.plain(timeline.position(), null).session().machine()));
    }
  }

  private static final String SUMS =
      """
      :- dynamic(total/1).
      total(0).
      main :- read(X), X \\== end_of_file, !, add(X), main.
      main :- findall(T, total(T), Ts), write(Ts).
      add(X) :- retract(total(T)), !, U is T + X, assertz(total(U)), write(U), write(' ').
      """;

  private static List<Trigger> atAdd(Timeline<?> timeline) {
    BitSet add = new BitSet();
    add.set(timeline.session().inspector().entry(new Indicator("add", 1)));
    return List.of(new Trigger.At(() -> add, view -> true));
  }

  private static Edit argument(int value) {
    return new Edit.Data(Target.REGISTER, Source.ARG1.index(), Word.of(Tag.INT, value));
  }

  @Test
  void aChangeInThePastTakesTheDatabaseAndTheInputBackToo() {
    Specimen specimen = new Specimen(SUMS, "main", "1. 2. 3. 4.\n", Options.DEFAULT);
    try (Timeline<Specimen.Run> timeline = specimen.debug()) {
      List<Trigger> add = atAdd(timeline);
      timeline.forward(add);
      timeline.lastStep();
      timeline.set(argument(100));
      long edited = timeline.position();
      timeline.moveTo(edited + 1);
      timeline.moveTo(edited);
      assertThat(timeline.view().machine().read(Source.ARG1)).isEqualTo(Word.of(Tag.INT, 100));
      timeline.moveTo(ALL);
      assertThat(specimen.output).startsWith("100 102 105 109 [109]");

      specimen.output.setLength(0);
      timeline.backward(add);
      timeline.backward(add);
      timeline.set(argument(30));
      assertThat(specimen.output).isEmpty();
      timeline.moveTo(ALL);
      assertThat(specimen.output).startsWith("132 136 [136]");
    }
  }

  @Test
  void aPastThatCannotBeRepeatedIsNotChanged(@TempDir Path dir) throws IOException {
    Path file = Files.writeString(dir.resolve("data"), "one.\n");
    String name = new Atom(file.toString()).toString();
    for (String start : List.of("see(%s), read(_), seen", "open(%s, append, S), close(S)")) {
      String goal = start.formatted(name) + ", main";
      Specimen specimen = new Specimen(SUMS, goal, "1. 2.\n", Options.DEFAULT);
      try (Timeline<Specimen.Run> timeline = specimen.debug()) {
        timeline.forward(atAdd(timeline));
        timeline.moveTo(timeline.position() - 1);
        Files.writeString(file, "two.\n");
        assertThatThrownBy(() -> timeline.set(argument(5)))
            .hasMessageContaining(start.startsWith("see") ? "has a file changed" : "twice");
        timeline.moveTo(ALL);
        assertThat(specimen.output).startsWith("1 3 [3]");
      }
    }
  }
}
