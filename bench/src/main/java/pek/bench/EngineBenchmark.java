package pek.bench;

import java.io.Writer;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import pek.compiler.ir.Passes;
import pek.emulator.Engine;
import pek.emulator.EngineKind;
import pek.emulator.Stop;
import pek.loader.Session;
import pek.loader.Toolchain;
import pek.loader.common.Options;

/** The engines alone and warm, on endless loops that never call the host: steps a microsecond. */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class EngineBenchmark {
  private static final int STEPS = 1 << 22;

  /** The engine's name. */
  @Param({"STEP", "FAST"})
  public String engine;

  /** The level of optimisation. */
  @Param({"0", "3"})
  public int level;

  /** An example's name, and its goal. */
  @Param({"reverse: reverse30(_)", "queens: queens(8, _)", "zebra: zebra(_, _)"})
  public String program;

  private Engine running;

  /** For JMH. */
  public EngineBenchmark() {}

  /** Lets the host load the program and start its loop. */
  @Setup
  public void start() {
    String[] parts = program.split(":");
    Options options =
        Options.DEFAULT
            .withPasses(Passes.level(level))
            .withMaxSteps(STEPS)
            .withEngine(EngineKind.STEP);
    var file = Bench.ROOT.resolve("examples").resolve(parts[0] + ".pl");
    Session session =
        new Session(new Toolchain(options).load(List.of(file)), options, Writer.nullWriter());
    session.start("repeat, " + parts[1] + ", fail", null);
    session.next();
    running = Engine.of(EngineKind.valueOf(engine), session.machine());
  }

  /** One slice of the run. */
  @Benchmark
  @OperationsPerInvocation(STEPS)
  public void steps() {
    if (running.run(STEPS) != Stop.LIMIT) {
      throw new IllegalStateException("the loop has stopped");
    }
  }
}
