package pek.loader.debug;

import java.io.Reader;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import pek.emulator.Checkpoints;
import pek.emulator.FrontPanel;
import pek.emulator.Machine;
import pek.emulator.Stop;
import pek.loader.Governor;
import pek.loader.Inspector;
import pek.loader.Session;

/**
 * The real run, which only goes forward, and the record that it leaves. It is an ordinary run on a
 * thread of its own, held between two steps. That thread and the caller's never run together.
 */
final class Recorder<R extends Subject.Attempt> implements Governor {
  /** The least work between two checkpoints, in steps and bytes of the log. */
  private static final long SPACING = 1 << 21;

  private static final long SPARE_BYTES = 256L << 20;

  final R run;
  final Session session;
  final View view;
  final HostLog log = new HostLog();
  final Checkpoints checkpoints =
      new Checkpoints(Math.min(SPARE_BYTES, Runtime.getRuntime().maxMemory() / 8));

  private final Inspector inspector;
  private final Machine machine;
  private final Scanner scanner;
  private final BooleanSupplier interrupted;
  private final Semaphore go = new Semaphore(0);
  private final Semaphore held = new Semaphore(0);
  private volatile boolean begun;
  private boolean ended;
  private boolean abandoned;
  private boolean afterFault;
  private Throwable crash;
  private long target;
  private Hit hit;
  private long spacing = SPACING;
  private long nextCheckpoint;
  private int startHash;
  private long firstWithFiles = Long.MAX_VALUE;

  Recorder(Subject<R> subject, Reader in, BooleanSupplier interrupted) {
    this.interrupted = interrupted;
    run = subject.start(in, this);
    session = run.session();
    inspector = session.inspector();
    machine = session.machine();
    view =
        new View(machine, new FrontPanel(machine), inspector.termsIn(machine, inspector::constant));
    scanner = new Scanner(session, view);
  }

  /** Runs what is not counted, and holds the run before its first step. */
  void begin() {
    Thread thread = new Thread(null, this::live, "pek-debugged", Session.STACK_BYTES);
    thread.setDaemon(true);
    thread.start();
    await();
  }

  private void live() {
    try {
      run.complete();
      log.end();
      if (!begun) {
        startRecording();
      }
      hit = scanner.takeWrite();
    } catch (RuntimeException | Error e) {
      crash = e;
    } finally {
      ended = true;
      held.release();
    }
  }

  private void await() {
    held.acquireUninterruptibly();
    Throwable thrown = crash;
    crash = null;
    if (thrown instanceof RuntimeException e) {
      throw e;
    } else if (thrown instanceof Error e) {
      throw e;
    }
  }

  /** Runs on to a step, a trigger, an interrupt or the end. Returns the trigger's hit, or null. */
  Hit runTo(long step, List<Trigger> triggers) {
    if (ended || step <= machine.steps()) {
      return null;
    }
    if (triggers.isEmpty()) {
      scanner.disarm(step - machine.steps());
    } else {
      scanner.arm(triggers);
    }
    target = step;
    go.release();
    await();
    return hit;
  }

  @Override
  public Stop advance(long most) {
    log.end();
    if (!begun) {
      startRecording();
    }
    if (inspector.wroteFiles()) {
      firstWithFiles = Math.min(firstWithFiles, machine.steps());
    }
    if (!afterFault && !abandoned) {
      arrive();
    }
    long end = machine.steps() + most;
    while (!abandoned) {
      long due = Math.max(1, nextCheckpoint - work());
      Stop stop = scanner.advance(Math.min(due, Math.min(end, target) - machine.steps()));
      afterFault = stop == Stop.FAULT;
      if (stop != Stop.LIMIT) {
        log.begin(afterFault ? HostLog.Turn.FAULT : HostLog.Turn.SERVICE, machine.steps());
      }
      if (stop != Stop.LIMIT || machine.steps() == end) {
        return stop;
      }
      arrive();
    }
    return Stop.LIMIT;
  }

  private void startRecording() {
    begun = true;
    startHash = Objects.hash(machine.snapshot().state(), inspector.hashOfConstants());
    checkpoint();
    machine.recordHostWrites(
        write -> {
          log.wrote(write);
          scanner.hostWrote(write);
        });
    view.panel().recordCodeWrites(at -> log.wroteCode(at, machine.controlStore().read(at)));
    inspector.listen(log::named);
  }

  private long work() {
    return machine.steps() + log.tape.size();
  }

  /** A checkpoint costs about a step for each word, so a large machine gets them less often. */
  private void checkpoint() {
    try {
      spacing = Math.max(SPACING, checkpoints.add(machine, log.tape.size()).words());
    } catch (OutOfMemoryError e) {
      spacing *= 2; // Going back will only take longer.
    }
    nextCheckpoint = work() + spacing;
  }

  /** Between two steps: holds the run if there is a reason to. */
  private void arrive() {
    if (work() >= nextCheckpoint) {
      checkpoint();
    }
    hit = scanner.check();
    if (hit != null || machine.steps() >= target || interrupted.getAsBoolean()) {
      held.release();
      go.acquireUninterruptibly();
    }
  }

  void apply(Edit edit) {
    log.begin(HostLog.Turn.EDIT, machine.steps());
    try {
      edit.apply(view);
    } finally {
      log.end();
    }
  }

  boolean hasBegun() {
    return begun;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Whether a run can be held after this step, which it has reached. */
  boolean canHoldAt(long step) {
    return !ended || afterFault || step < machine.steps();
  }

  boolean wroteFilesBy(long step) {
    return firstWithFiles <= step;
  }

  /** Whether this run has so far been the same as another. */
  boolean repeats(Recorder<R> other) {
    return startHash == other.startHash && log.tape.isStartOf(other.log.tape);
  }

  /** Ends the run where it is, as an interrupt would. */
  void abandon() {
    if (!ended) {
      abandoned = true;
      session.interrupt();
      go.release();
      await();
    }
    log.tape.close();
  }
}
