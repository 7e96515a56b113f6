package pek.loader.debug;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import pek.loader.Session;

/**
 * A run that can be looked at after any of its steps. At the newest step that is the real machine.
 * Before it, a second machine replays the run, so going back changes neither the real one's counts
 * nor its host. Only {@link #interrupt} may be called from another thread.
 */
public final class Timeline<R extends Subject.Attempt> implements AutoCloseable {
  /** A search backwards looks at this many steps first, and at ever more while it finds nothing. */
  private static final long FIRST_WINDOW = 1 << 8;

  /** From this width on, it goes from checkpoint to checkpoint. */
  private static final long LAST_WINDOW = 1 << 20;

  private final Subject<R> subject;
  private final InputLog input;
  private final List<Made> edits = new ArrayList<>();
  private volatile Recorder<R> recorder;
  private volatile boolean interrupted;
  private Replayer replayer;
  private long position;

  private record Made(long step, Edit edit) {}

  /**
   * What the past takes up.
   *
   * @param checkpointBytes in memory
   * @param logBytes of which at most a mebibyte is in memory
   */
  public record Footprint(int checkpoints, long checkpointBytes, long logBytes) {}

  /** Loads the subject, with this as its standard input. Call {@link #begin} next. */
  public Timeline(Subject<R> subject, Reader in) {
    this.subject = subject;
    input = new InputLog(in);
    recorder = newRecorder();
  }

  private Recorder<R> newRecorder() {
    return new Recorder<>(subject, input.reader(), this::isInterrupted);
  }

  /** Runs the directives that come before the goal, and stops at step 0. */
  public void begin() {
    recorder.begin();
    position = newest();
  }

  /** The real run. {@link #set} may replace it. */
  public R run() {
    return recorder.run;
  }

  public Session session() {
    return recorder.session;
  }

  /** How many steps lie behind the state that is shown. */
  public long position() {
    return position;
  }

  /** How many steps the real run has taken. */
  public long newest() {
    return recorder.view.machine().steps();
  }

  /** Whether the real run is over. */
  public boolean hasEnded() {
    return recorder.hasEnded();
  }

  public boolean isAtEnd() {
    return hasEnded() && position == newest();
  }

  public Footprint footprint() {
    return new Footprint(
        recorder.checkpoints.size(), recorder.checkpoints.bytes(), recorder.log.tape.size());
  }

  /** The state after {@link #position} steps and the host's turn, until the timeline next moves. */
  public View view() {
    if (position == newest()) {
      return recorder.view;
    }
    if (position == 0) {
      replayer().seek(0);
    } else {
      replayer().transitionTo(position);
    }
    return replayer.view;
  }

  /** The step that led to this state, or null at the start. */
  public Transition lastStep() {
    return position == 0 ? null : replayer().transitionTo(position);
  }

  private Replayer replayer() {
    replayer = replayer != null ? replayer : new Replayer(recorder, this::isInterrupted);
    return replayer;
  }

  /** Makes the present movement end soon. Before the first step, that ends the run. */
  public void interrupt() {
    interrupted = true;
    if (!recorder.hasBegun()) {
      recorder.session.interrupt();
    }
  }

  /** Whether the last movement was interrupted. */
  public boolean isInterrupted() {
    return interrupted;
  }

  /** Goes to a step, or as near as the run does. */
  public void moveTo(long step) {
    interrupted = false;
    if (step < newest()) {
      recorder.log.tape.requireWhole();
    }
    recorder.runTo(step, List.of());
    position = Math.max(0, Math.min(step, newest()));
  }

  /** Runs on to a trigger, and returns its hit; null at the end of the run or at an interrupt. */
  public Hit forward(List<Trigger> triggers) {
    interrupted = false;
    if (position < newest() && !triggers.isEmpty()) {
      Hit hit = replayer().findFirst(position, newest(), triggers);
      position = replayer.view.machine().steps();
      if (hit != null || interrupted) {
        return hit;
      }
    }
    Hit hit = recorder.runTo(Long.MAX_VALUE, triggers);
    position = newest();
    return hit;
  }

  /**
   * Runs back to a trigger, and returns its hit; null at the start or at an interrupt. For a write
   * it stops before the step that writes.
   */
  public Hit backward(List<Trigger> triggers) {
    interrupted = false;
    recorder.log.tape.requireWhole();
    long width = FIRST_WINDOW;
    while (position > 0) {
      long start = triggers.isEmpty() ? 0 : Math.max(0, position - width);
      start = width < LAST_WINDOW ? start : recorder.checkpoints.atOrBefore(start).steps();
      Hit hit = triggers.isEmpty() ? null : replayer().findLast(start, position, triggers);
      if (hit != null) {
        position = hit.write() == null ? hit.step() : hit.step() - 1;
        return hit;
      } else if (interrupted) {
        break;
      }
      position = start;
      width = Math.min(LAST_WINDOW, width * 16);
    }
    return null;
  }

  /** False where the run ended without trying another step. */
  public boolean canSet() {
    return recorder.canHoldAt(position);
  }

  /**
   * Changes the machine here, and drops the steps after this one. The host cannot be wound back, so
   * in the past the program first runs again, silently and with the same input.
   *
   * @throws DebugException if that would not give the same past
   */
  public void set(Edit edit) {
    if (!canSet()) {
      throw new DebugException("the run has ended here; go back a step to change it");
    }
    if (position < newest() || hasEnded()) {
      runAgain();
    }
    recorder.apply(edit);
    edits.add(new Made(position, edit));
  }

  private void runAgain() {
    if (recorder.wroteFilesBy(position)) {
      throw new DebugException(
          "to change the past the program must run again, and it would write its files twice");
    }
    interrupted = false;
    Recorder<R> loser = null;
    subject.silence(true);
    try {
      Recorder<R> again = newRecorder();
      loser = again;
      again.begin();
      for (Made made : edits) {
        if (made.step <= position && reaches(again, made.step)) {
          again.apply(made.edit);
        }
      }
      if (!reaches(again, position) || !again.repeats(recorder)) {
        throw new DebugException(
            interrupted
                ? "interrupted; nothing was set"
                : "to change the past the program must run again, and it no longer does the same;"
                    + " has a file changed?");
      }
      loser = recorder;
      recorder = again;
      replayer = null;
      edits.removeIf(made -> made.step > position);
    } finally {
      if (loser != null) {
        loser.abandon();
      }
      subject.silence(false);
    }
  }

  private static boolean reaches(Recorder<?> run, long step) {
    run.runTo(step, List.of());
    return !run.hasEnded() && run.view.machine().steps() == step;
  }

  /** Ends the real run where it is, without a word, and closes its files. */
  @Override
  public void close() {
    subject.silence(true);
    try {
      recorder.abandon();
    } finally {
      subject.silence(false);
    }
  }
}
