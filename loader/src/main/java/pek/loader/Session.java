package pek.loader;

import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pek.assembler.pekcode.Notes;
import pek.emulator.Coprocessor;
import pek.emulator.Machine;
import pek.emulator.cam.CamCoprocessor;
import pek.loader.cam.CamMicrocode;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.loader.common.SourceTexts;
import pek.loader.host.Agenda;
import pek.loader.host.Environment;
import pek.loader.host.ErrorText;
import pek.loader.host.Host;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.loader.memory.Store;
import pek.loader.streams.Console;
import pek.microcode.Image;
import pek.microcode.Source;
import pek.microcode.Word;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Term;
import pek.terms.source.SourceException;

/**
 * A machine with a program loaded, and the host that serves it. Start a goal, then ask for one
 * outcome after another. Only {@link #interrupt} may be called from another thread.
 */
public final class Session {
  /** A thread's stack with room for deeply nested source. Only the pages in use cost memory. */
  public static final long STACK_BYTES = 256L << 20;

  private static final Indicator GOAL = new Indicator("$goal", 0);
  private static final String NO_RUNTIME =
      "this microprogram cannot run a goal: it does not include runtime.uasm";

  private final Options options;
  private final Console console;
  private final Store store;
  private final Driver driver;

  // These are null for a microprogram without the runtime.
  private final Environment environment;
  private final Host host;
  private final Agenda agenda;
  private final Directives directives;

  private RunObserver observer;

  /** The goal's variables; null when there is no goal. */
  private List<String> variables;

  /** The choice point that is left when the goal has none of its own. */
  private int lastChoice;

  private State state = State.IDLE;

  private enum State {
    IDLE,
    READY,
    RUNNING
  }

  /** A session whose program has no input, and whose warnings are dropped. */
  public Session(Image image, Options options, Writer out) {
    this(image, options, Reader.nullReader(), out, Writer.nullWriter());
  }

  /**
   * Loads an image into a new machine, with the program's standard streams. A failure to write to
   * them is an {@link UncheckedIOException}.
   *
   * @throws SourceException if the image does not fit the machine
   */
  public Session(Image image, Options options, Reader in, Writer out, Writer err) {
    this(image, options, in, out, err, null);
  }

  /** The same with this coprocessor, if it is not null, unless the options ask for the CAM. */
  public Session(Image image, Options options, Reader in, Writer out, Writer err, Coprocessor own) {
    this.options = options;
    console = new Console(in, out, err);
    Coprocessor cam = options.camWords() == 0 ? null : new CamCoprocessor(options.camWords());
    Machine machine = new Machine(options.model(), options.memoryBytes(), cam == null ? own : cam);
    store = new Store(machine, image, options.encoding());
    try {
      if (cam != null && store.hasRuntime()) {
        CamMicrocode.install(store);
      }
      environment =
          store.hasRuntime()
              ? new Environment(store, options, console, new StandardServices())
              : null;
      host = store.hasRuntime() ? new Host(environment) : null;
    } catch (PrologError e) {
      throw doesNotFit(e);
    }
    agenda = store.hasRuntime() ? environment.loads().first() : null;
    driver = new Driver(store, host, options);
    directives = host == null ? null : new Directives(environment, host, driver);
  }

  private static SourceException doesNotFit(PrologError e) {
    return new SourceException(null, "the program does not fit: " + e.getMessage());
  }

  public Machine machine() {
    return store.machine();
  }

  /** What is loaded now. It grows when a goal is started, and may grow while one runs. */
  public Image image() {
    return store.image();
  }

  /** The texts of the code that this session has added. Add the {@link Toolchain}'s to them. */
  public SourceTexts texts() {
    return store.texts();
  }

  /**
   * Names who hears of each file just before the running program consults or opens it for reading.
   * What the listener throws ends the run.
   */
  public void onRead(Consumer<Path> listener) {
    if (environment != null) {
      environment.onRead(listener);
    }
  }

  /** The requests that the host has served for the goal. */
  public long hostCalls() {
    return driver.hostCalls();
  }

  /** The term that a word means now, as {@code writeq} writes it; cut short if it is long. */
  public String describe(long word) {
    return ErrorText.clipped(new Readback(store).term(word), operators());
  }

  /** The operators as they are now. */
  public Operators operators() {
    return environment == null ? Operators.standard() : environment.operators();
  }

  /** The functor that a word names, or null. */
  public Indicator functor(long word) {
    return store.functor(word);
  }

  /**
   * Gets ready to run a goal. The program's directives run before it and are not counted. Without a
   * goal, what runs and is counted is the image's entry point, or else its directives.
   *
   * @param goal Prolog text, or null
   * @param observer sees what is counted, on the step engine; null for none
   * @throws SourceException if the goal is wrong, or if there is nothing to run
   */
  public void start(String goal, RunObserver observer) {
    try {
      prepare(goal);
      ready(observer);
    } catch (PrologError e) {
      throw doesNotFit(e);
    }
  }

  private void prepare(String goal) {
    state = State.IDLE;
    variables = null;
    if (goal != null) {
      if (host == null) {
        throw new SourceException(null, NO_RUNTIME);
      }
      ReadTerm read = agenda.read(goal);
      environment.predicates().addGoal(options.compiler().compileGoal(read, GOAL.name()), GOAL);
      texts().add(0, read.span().file());
      variables = new ArrayList<>(read.variables().keySet());
    } else if (image().entry() == Image.NO_ENTRY && (agenda == null || !agenda.hasGoals())) {
      throw new SourceException(
          null,
          "there is nothing to run: give a goal with -g, an initialization directive in Prolog,"
              + " or an .entry in microassembly");
    }
  }

  private void ready(RunObserver observer) {
    if (environment != null) {
      environment.loads().abandon();
      environment.predicates().link();
    }
    this.observer = observer;
    count(null);
    driver.interrupt(false);
    state = State.READY;
  }

  /**
   * Runs the program's directives now, for a caller that has no goal yet. Returns null if loading
   * has come to its end. A program with a main goal runs that too, and halts.
   */
  public Outcome finishLoading() {
    if (agenda == null) {
      throw new SourceException(null, NO_RUNTIME);
    }
    variables = null;
    ready(null);
    state = State.IDLE;
    return directives.run(agenda.hasMain());
  }

  /** After an answer: whether a choice point is left, so that there may be another. */
  public boolean hasAlternatives() {
    return state == State.RUNNING && Word.value(machine().read(Source.B)) != lastChoice;
  }

  /** For a program with the runtime. */
  public Dialogue dialogue() {
    return new Dialogue(environment);
  }

  /** Looks into the host's tables without changing them. */
  public Inspector inspector() {
    return new Inspector(store, environment);
  }

  /** The options that it was made with. */
  public Options options() {
    return options;
  }

  Environment environment() {
    return environment;
  }

  /** Runs a term to its first answer. */
  Outcome prove(Term goal) {
    ready(null);
    state = State.IDLE;
    return directives.call(goal, Notes.DIRECTIVE);
  }

  private void count(RunObserver watcher) {
    driver.count(watcher);
    console.listen(watcher == null ? null : watcher::output);
  }

  /**
   * Closes the files that the program has left open, and removes its temporary ones.
   *
   * @throws UncheckedIOException if one could not be written; its message is for the user
   */
  public void close() {
    if (environment != null) {
      environment.close();
    }
  }

  /** Flushes the program's standard output. */
  public void flush() {
    console.flush();
  }

  /** Makes {@link #next} return soon. */
  public void interrupt() {
    driver.interrupt(true);
  }

  /** Runs to the goal's next answer, or to the end. */
  public Outcome next() {
    return next(Long.MAX_VALUE);
  }

  /**
   * The same, but returns null when a goal or an entry point has taken this many more steps. The
   * next call goes on from there. Directives always run to their end.
   */
  public Outcome next(long steps) {
    if (state == State.IDLE) {
      throw new IllegalStateException("no goal is running");
    }
    boolean begun = state == State.RUNNING;
    state = State.IDLE;
    Outcome outcome = begun ? driver.run(steps) : begin(steps);
    state = outcome == null || outcome instanceof Outcome.Answer ? State.RUNNING : State.IDLE;
    return outcome;
  }

  private Outcome begin(long steps) {
    if (variables == null && image().entry() == Image.NO_ENTRY) {
      count(observer);
      return directives.run(true);
    }
    Outcome outcome = agenda == null ? null : directives.run(false);
    if (outcome == null && variables != null) {
      outcome = driver.boot();
    }
    if (outcome != null) {
      count(observer);
      return outcome;
    }
    lastChoice = Word.value(machine().read(Source.B));
    machine().jump(variables == null ? image().entry() : environment.predicates().entry(GOAL));
    if (host != null) {
      host.expect(variables);
    }
    count(observer);
    return driver.run(steps);
  }
}
