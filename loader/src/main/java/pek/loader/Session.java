package pek.loader;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pek.assembler.pekcode.Symbols;
import pek.compiler.Compiler;
import pek.emulator.Engine;
import pek.emulator.Fault;
import pek.emulator.FaultException;
import pek.emulator.Machine;
import pek.emulator.Stop;
import pek.emulator.Write;
import pek.microcode.Image;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.TermWriter;
import pek.terms.source.SourceException;

/**
 * A machine with a program loaded, and the host that serves it. Start a goal, then ask for one
 * outcome after another. Only {@link #interrupt} may be called from another thread.
 */
public final class Session {
  /** The version of the runtime's conventions that this host speaks. */
  private static final String RUNTIME = "1";

  /** How many steps the machine runs between two looks for an interrupt. */
  private static final long SLICE = 1 << 22;

  private final Options options;
  private final Machine machine;
  private final Store store;
  private final Engine plainEngine;
  private final Operators operators = Operators.standard();
  private final Writer out;
  private final Host host;
  private Engine engine;
  private RunObserver observer;
  private volatile boolean interrupted;
  private boolean running;
  private boolean atLineStart = true;
  private long hostCalls;
  private int goals;

  /**
   * Loads an image into a new machine.
   *
   * @param out takes what the program writes; a failure to write is an {@link UncheckedIOException}
   * @throws SourceException if the image does not fit the machine
   */
  public Session(Image image, Options options, Writer out) {
    this.options = options;
    this.out = out;
    machine = new Machine(options.model(), options.memoryBytes());
    store = new Store(machine, image, options.encoding());
    plainEngine = Engine.of(options.engine(), machine);
    host = store.address("mailbox") < 0 ? null : new Host(store, operators, this::print);
    for (Image.Note note : image.notes()) {
      if (note.key().equals("runtime") && !note.value().equals(RUNTIME)) {
        throw new SourceException(
            null,
            "the program needs version "
                + note.value()
                + " of the runtime, and this is version "
                + RUNTIME);
      }
      if (note.key().equals("op")
          && TermReader.parse("<note>", note.value(), operators).term() instanceof Struct op) {
        operators.define(op.arg(0), op.arg(1), op.arg(2));
      }
    }
  }

  public Machine machine() {
    return machine;
  }

  /** What is loaded now. It grows when a goal is started, and may grow while one runs. */
  public Image image() {
    return store.image();
  }

  /** The requests that the host has served since the goal was started. */
  public long hostCalls() {
    return hostCalls;
  }

  /** Whether the program's output is empty or ends with a newline. */
  public boolean atLineStart() {
    return atLineStart;
  }

  /** The term that a word means now, as {@code writeq} writes it. */
  public String describe(long word) {
    return TermWriter.writeq(operators).text(new Readback(store).term(word));
  }

  /**
   * Gets ready to run a goal, and sets the counters to zero.
   *
   * @param goal Prolog text, or null to run the image from its entry point
   * @param observer sees the run, on the step engine; null for none
   * @throws SourceException if the goal is wrong, or if there is nothing to run
   */
  public void start(String goal, RunObserver observer) {
    int entry = goal == null ? image().entry() : compile(goal);
    if (entry == Image.NO_ENTRY) {
      throw new SourceException(
          null, "there is nothing to run: give a goal with -g, or an .entry in microassembly");
    }
    this.observer = observer;
    engine = observer == null ? plainEngine : Engine.observed(machine, observer);
    machine.jump(entry);
    machine.resetCounters();
    hostCalls = 0;
    interrupted = false;
    running = true;
  }

  private int compile(String text) {
    if (host == null || store.address("boot") < 0) {
      throw new SourceException(
          null, "this microprogram cannot run a goal: it does not include runtime.uasm");
    }
    ReadTerm goal = TermReader.parse("<goal>", text, operators);
    Indicator name = new Indicator("$goal_" + ++goals, 0);
    store.extend(Toolchain.expansion(new Compiler(options.model()).compileGoal(goal, name.name())));
    host.expect(new ArrayList<>(goal.variables().keySet()));
    machine.jump(store.address("boot"));
    if (plainEngine.run(SLICE) != Stop.HALT) {
      String why = machine.fault() == null ? "it does not halt" : machine.fault().message();
      throw new SourceException(null, "the runtime's boot code failed: " + why);
    }
    return store.address(Symbols.entry(name));
  }

  /** Makes {@link #next} return soon. */
  public void interrupt() {
    interrupted = true;
  }

  /** Runs to the goal's next answer, or to the end. */
  public Outcome next() {
    if (!running) {
      throw new IllegalStateException("no goal is running");
    }
    Outcome outcome = null;
    while (outcome == null) {
      long left = options.maxSteps() - machine.steps();
      if (interrupted) {
        outcome = before(Outcome.Reason.INTERRUPTED, "interrupted");
      } else if (left <= 0) {
        outcome =
            before(
                Outcome.Reason.STEP_LIMIT,
                "stopped after " + machine.steps() + " steps, the limit set by --max-steps");
      } else {
        outcome =
            switch (advance(Math.min(left, SLICE))) {
              case LIMIT -> null;
              case HALT -> new Outcome.Halted(0);
              case HOST -> serve();
              case FAULT -> fault(machine.fault());
            };
      }
    }
    running = outcome instanceof Outcome.Answer;
    return outcome;
  }

  /** Runs at most so many steps, on the plain engine where the observer needs to see none. */
  private Stop advance(long most) {
    long done = machine.steps();
    if (observer == null || done >= observer.lastStep()) {
      return plainEngine.run(most);
    }
    long unseen = observer.firstStep() - 1 - done;
    return unseen > 0
        ? plainEngine.run(Math.min(most, unseen))
        : engine.run(Math.min(most, observer.lastStep() - done));
  }

  private Outcome serve() {
    if (host == null) {
      return after(
          Outcome.Reason.FAULT,
          "the microprogram called the host, but has no mailbox: include runtime.uasm");
    }
    hostCalls++;
    List<Write> writes = observer == null ? null : new ArrayList<>();
    String request = observer == null ? null : host.requestName();
    machine.recordHostWrites(observer == null ? null : writes::add);
    try {
      return host.serve();
    } catch (PrologError e) {
      return after(Outcome.Reason.ERROR, uncaught(e.ball(host.predicate())));
    } catch (FaultException e) {
      return after(Outcome.Reason.FAULT, "machine fault: " + e.fault().message());
    } finally {
      machine.recordHostWrites(null);
      if (observer != null) {
        observer.host(request, writes);
      }
    }
  }

  private Outcome fault(Fault fault) {
    String kind = fault.kind().name();
    if (host != null && kind.endsWith("_FULL") && fault.kind() != Fault.Kind.RETURN_STACK_FULL) {
      String memory = kind.substring(0, kind.length() - "_FULL".length()).toLowerCase(Locale.ROOT);
      PrologError error = PrologError.resource(memory, fault.message() + "; " + store.cure());
      return before(Outcome.Reason.ERROR, uncaught(error.ball(null)));
    }
    String where = Whereabouts.describe(store, machine.steps() + 1, fault.address());
    if (fault.from() >= 0) {
      where += "\n  reached from\n" + Whereabouts.describe(store, machine.steps(), fault.from());
    }
    return new Outcome.Stopped(Outcome.Reason.FAULT, "machine fault: " + fault.message(), where);
  }

  private String uncaught(Term ball) {
    Struct error = (Struct) ball;
    Term detail = ((Struct) error.arg(1)).arg(1);
    return "uncaught "
        + TermWriter.writeq(operators).text(error.arg(0))
        + (detail instanceof Atom text ? ": " + text.name() : "");
  }

  /** A stop before the next step. */
  private Outcome before(Outcome.Reason reason, String message) {
    return new Outcome.Stopped(
        reason, message, Whereabouts.describe(store, machine.steps() + 1, machine.pc()));
  }

  /** A stop because of the step that called the host. */
  private Outcome after(Outcome.Reason reason, String message) {
    return new Outcome.Stopped(
        reason, message, Whereabouts.describe(store, machine.steps(), machine.pc() - 1));
  }

  private void print(String text) {
    try {
      out.write(text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    atLineStart = text.isEmpty() ? atLineStart : text.endsWith("\n");
    if (observer != null) {
      observer.output(text);
    }
  }
}
