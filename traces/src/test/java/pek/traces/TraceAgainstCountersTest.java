package pek.traces;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import pek.emulator.Step;
import pek.loader.Session;
import pek.loader.Toolchain;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.traces.report.Ending;
import pek.traces.report.Report;
import pek.traces.report.Statistics;

/** A trace comes from the step engine and the counters from the fast one. They must agree. */
class TraceAgainstCountersTest {
  private static final Image PROGRAM =
      new Toolchain(Options.DEFAULT)
          .load(
              List.of("reverse.pl", "queens.pl", "tak.pl").stream()
                  .map(name -> Path.of(System.getProperty("pek.root"), "examples", name))
                  .toList());

  @Provide
  Arbitrary<String> goals() {
    Arbitrary<Integer> small = Arbitraries.integers().between(0, 6);
    Arbitrary<String> one =
        Arbitraries.oneOf(
            small.list().ofMaxSize(25).map(list -> "reverse(" + list + ", _)"),
            small.map(n -> "queens(" + n + ", _)"),
            small.map(n -> "tak(" + n + ", 3, 1, _)"),
            small.map(n -> "(X = " + n + " ; X = 2), write(X), _ is 7 // X"),
            small.map(n -> "f(A, [B|A]) = f([" + n + "], [_, C]), C > 2, \\+ B = 1"));
    return one.list().ofMinSize(1).ofMaxSize(3).map(goals -> String.join(", ", goals));
  }

  @Provide
  Arbitrary<TraceFormat> json() {
    return Arbitraries.of(TraceFormat.JSONL, TraceFormat.JSON);
  }

  private static Session session(Model model, long maxSteps) {
    return new Session(
        PROGRAM, Options.DEFAULT.withModel(model).withMaxSteps(maxSteps), Writer.nullWriter());
  }

  private static Report solve(Session session, String goal) {
    Outcome outcome = session.next();
    while (outcome instanceof Outcome.Answer) {
      outcome = session.next();
    }
    return Report.of(session, goal, Ending.of(outcome, false));
  }

  private static Report counters(String goal, Model model, long maxSteps) {
    Session session = session(model, maxSteps);
    session.start(goal, null);
    return solve(session, goal);
  }

  private static byte[] trace(
      Session session, String goal, TraceFormat format, long from, long to) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Trace writer = format.of(session, from, to);
    session.start(goal, writer);
    writer.begin(bytes, goal);
    writer.end(solve(session, goal));
    return bytes.toByteArray();
  }

  private static Report read(byte[] trace) throws IOException {
    return TraceReader.read(new ByteArrayInputStream(trace));
  }

  @Property(seed = "1984", tries = 60)
  void aWholeTraceGivesTheCountersReport(
      @ForAll("goals") String goal,
      @ForAll Model model,
      @ForAll("json") TraceFormat format,
      @ForAll @IntRange(max = 30_000) int maxSteps)
      throws IOException {
    assertThat(read(trace(session(model, maxSteps), goal, format, 1, Long.MAX_VALUE)))
        .isEqualTo(counters(goal, model, maxSteps));
  }

  @Property(seed = "1985", tries = 25)
  void aWindowGivesTheDifferenceOfTwoRuns(
      @ForAll @IntRange(max = 400_000) int skipped,
      @ForAll @IntRange(min = 1, max = 2000) int length)
      throws IOException {
    String goal = "queens(8, Q), write(Q)";
    long to = skipped + length;
    Report window =
        read(trace(session(Model.WIDE, 500_000), goal, TraceFormat.JSONL, skipped + 1, to));
    Statistics before = counters(goal, Model.WIDE, skipped).statistics();
    Statistics after = counters(goal, Model.WIDE, to).statistics();
    Statistics part = window.statistics();
    assertThat(window.part()).isEqualTo(new Report.Part(skipped + 1, to, 500_000));
    assertThat(before.timeNs() + part.timeNs()).isEqualTo(after.timeNs());
    assertThat(before.hostCalls() + part.hostCalls()).isEqualTo(after.hostCalls());
    assertThat(before.all().plus(part.all())).isEqualTo(after.all());
  }

  @Property
  void aTraceCutAtAnyByteGivesTheStepsBeforeTheCut(@ForAll("json") TraceFormat format)
      throws IOException {
    byte[] whole = trace(session(Model.WIDE, 4), "reverse([1], R)", format, 1, Long.MAX_VALUE);
    String text = new String(whole, StandardCharsets.US_ASCII);
    for (int cut = text.indexOf("{\"type\":\"step\""); cut <= whole.length; cut++) {
      String kept = text.substring(0, cut);
      Report report = read(Arrays.copyOf(whole, cut));
      assertThat(report.statistics().steps())
          .as(kept)
          .isEqualTo(kept.lines().filter(line -> line.matches(".*\"writes\".*]},?")).count());
      assertThat(report.part() == null).isEqualTo(cut > text.lastIndexOf('}'));
    }
  }

  @Example
  void aCompressedTraceMayBeCutToo() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream gzip = new GZIPOutputStream(bytes)) {
      gzip.write(
          trace(session(Model.WIDE, 2000), "reverse30(R)", TraceFormat.JSONL, 1, Long.MAX_VALUE));
    }
    Report report = read(Arrays.copyOf(bytes.toByteArray(), bytes.size() / 2));
    assertThat(report.part().truncated()).isTrue();
    assertThat(report.statistics())
        .isEqualTo(counters("reverse30(R)", Model.WIDE, report.part().to()).statistics());
    assertThat(report.part().to()).isBetween(500L, 1500L);
  }

  @Example
  void stepsOutsideAWindowRunUnobserved() {
    List<Long> seen = new ArrayList<>();
    Session session = session(Model.WIDE, Long.MAX_VALUE);
    session.start(
        "reverse30(R)",
        new WindowObserver(5000, 5002) {
          @Override
          public void step(Step step) {
            seen.add(step.number());
          }
        });
    assertThat(session.next()).isInstanceOf(Outcome.Answer.class);
    assertThat(seen).containsExactly(5000L, 5001L, 5002L);
  }
}
