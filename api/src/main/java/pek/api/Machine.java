package pek.api;

import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Objects;
import pek.emulator.cam.CamCoprocessor;
import pek.loader.Session;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.microcode.Source;
import pek.terms.source.SourceException;
import pek.traces.report.Ending;

/**
 * A PEK with a program loaded, and the host that serves it. Start a run, then {@link #run} or
 * {@link #step} it. The database lasts from one run to the next.
 *
 * <p>Machines share nothing. Each belongs to one thread at a time, but for {@link #interrupt}.
 */
public final class Machine implements AutoCloseable {
  private final Session session;
  private final ObserverAdapter observer;
  private String goal;

  /** Null when there is no run, or an exception has ended it. */
  private Outcome last;

  /** How the run would be reported now; null while it is between answers. */
  private Ending ending;

  private boolean answered;
  private boolean running;
  private boolean closed;

  private Machine(Builder builder) {
    Options options = builder.options;
    session =
        new Session(
            builder.program.image, options, builder.in, builder.out, builder.err, builder.own);
    observer = builder.observer == null ? null : new ObserverAdapter(builder.observer, session);
  }

  /** Starts with 1 GiB of memory, no coprocessor, no input, and all output dropped. */
  public static Builder builder(Program program) {
    return new Builder(program);
  }

  /**
   * Compiles a Prolog goal, and pauses before its first step with the counters at zero. Before the
   * first goal, the program's directives run; they are not counted or observed.
   *
   * @return a pause, unless a directive has ended the run
   * @throws InputException if the goal is wrong, or if the program lacks the Prolog runtime
   */
  public Outcome start(String goal) {
    return begin(Objects.requireNonNull(goal));
  }

  /**
   * Pauses before the first step of a microprogram's {@code .entry}, with the counters at zero.
   * Registers and memories keep their contents.
   *
   * @throws InputException if the program has no entry
   */
  public Outcome start() {
    return begin(null);
  }

  private Outcome begin(String next) {
    requireIdle();
    last = null;
    ending = null;
    answered = false;
    goal = next;
    return InputException.guard(
        () -> {
          if (next == null && session.image().entry() == Image.NO_ENTRY) {
            throw new SourceException(null, "the program has no .entry: start it with a goal");
          }
          session.start(next, observer);
          return advance(0);
        });
  }

  /** Runs to the next answer or to the end. After the end, it returns that outcome again. */
  public Outcome run() {
    return step(Long.MAX_VALUE);
  }

  /**
   * The same, but pauses after this many steps. Pauses change no result and no counter.
   *
   * @throws IllegalStateException if no run has been started
   * @throws UncheckedIOException if the program's output cannot be written
   */
  public Outcome step(long steps) {
    requireIdle();
    if (steps < 0) {
      throw new IllegalArgumentException("a machine cannot take " + steps + " steps");
    } else if (last == null) {
      throw new IllegalStateException("no run has been started");
    }
    return last.isEnd() || steps == 0 ? last : InputException.guard(() -> advance(steps));
  }

  private Outcome advance(long steps) {
    last = null;
    ending = null;
    running = true;
    try {
      pek.loader.common.Outcome outcome = session.next(steps);
      session.flush();
      answered |= outcome instanceof pek.loader.common.Outcome.Answer;
      ending = outcome == null ? null : Ending.of(outcome, answered);
      last = new Outcome(outcome);
      return last;
    } finally {
      running = false;
    }
  }

  private void requireIdle() {
    if (running || closed) {
      throw new IllegalStateException("the machine is " + (closed ? "closed" : "running"));
    }
  }

  /** Ends the present run soon, as {@code INTERRUPTED}. Any thread may call this. */
  public void interrupt() {
    session.interrupt();
  }

  /** The counters of the present or last run so far. */
  public Report report() {
    return new Report(pek.traces.report.Report.of(session, goal, ending));
  }

  /** The address of the next step. */
  public int pc() {
    return session.machine().pc();
  }

  /**
   * A word of the register file, such as {@code ARG1} or {@code WK2}, or {@code E}, {@code B},
   * {@code Q}, {@code TP}, {@code FT1} or {@code FT2}.
   *
   * @throws IllegalArgumentException for any other name
   */
  public Word register(String name) {
    return unpack(session.machine().read(source(name)));
  }

  /** Loads one of those registers. Loading {@code TP} undoes the trail down to that entry. */
  public void setRegister(String name, Word word) {
    requireIdle();
    session.machine().write(source(name), pack(word));
  }

  private static Source source(String name) {
    for (Source source : Source.values()) {
      if (name.equals(source.name())) {
        return source;
      }
    }
    throw new IllegalArgumentException(name + " is not a register");
  }

  /** A word of common memory. An address outside it is an {@link IndexOutOfBoundsException}. */
  public Word readCommon(int address) {
    var memory = session.machine().commonMemory();
    return unpack(memory.read(Objects.checkIndex(address, memory.capacity())));
  }

  /** A cell of the global stack. One outside it is an {@link IndexOutOfBoundsException}. */
  public Word readCell(int cell) {
    var stack = session.machine().globalStack();
    return unpack(stack.read(Objects.checkIndex(cell, stack.capacity())));
  }

  /** The term that a word means now, as Prolog text; cut short if it is long. */
  public String describe(Word word) {
    return session.describe(pack(word));
  }

  private Word unpack(long bits) {
    return Word.unpack(bits, session.machine().model());
  }

  private long pack(Word word) {
    return word.pack(session.machine().model());
  }

  /**
   * Closes the files that the program has left open, but not the streams given to the builder. The
   * machine can still be read.
   *
   * @throws UncheckedIOException if one of the files could not be written
   */
  @Override
  public void close() {
    if (!closed) {
      requireIdle();
      closed = true;
      session.close();
    }
  }

  /** Collects a machine's equipment. */
  public static final class Builder {
    private final Program program;
    private Options options;
    private Reader in = Reader.nullReader();
    private Writer out = Writer.nullWriter();
    private Writer err = Writer.nullWriter();
    private CoprocessorAdapter own;
    private StepObserver observer;

    private Builder(Program program) {
      this.program = program;
      options = program.options;
    }

    /** How far the machine's memories may grow in all. */
    public Builder memory(long bytes) {
      if (bytes < 0) {
        throw new IllegalArgumentException("a memory cannot have " + bytes + " bytes");
      }
      options = options.withMemoryBytes(bytes);
      return this;
    }

    /** The program's standard input. */
    public Builder input(Reader in) {
      this.in = Objects.requireNonNull(in);
      return this;
    }

    /** The program's standard output. It is flushed whenever the machine stops. */
    public Builder output(Writer out) {
      this.out = Objects.requireNonNull(out);
      return this;
    }

    /** The program's standard error, which also gets the warnings about directives. */
    public Builder errors(Writer err) {
      this.err = Objects.requireNonNull(err);
      return this;
    }

    /** Shows each step to an observer. The machine then runs on the slower engine. */
    public Builder observer(StepObserver observer) {
      this.observer = Objects.requireNonNull(observer);
      return this;
    }

    /** Attaches a coprocessor in place of any other: there is one socket. */
    public Builder coprocessor(Coprocessor coprocessor) {
      own = new CoprocessorAdapter(coprocessor, options.model());
      options = options.withCamWords(0);
      return this;
    }

    /** Attaches the CAM unifier, as {@code --cam} does, in place of any other coprocessor. */
    public Builder cam() {
      options = options.withCamWords(CamCoprocessor.DEFAULT_WORDS);
      return this;
    }

    /**
     * Loads the program into a new machine.
     *
     * @throws InputException if it does not fit, or needs another version of the runtime
     */
    public Machine build() {
      return InputException.guard(() -> new Machine(this));
    }
  }
}
