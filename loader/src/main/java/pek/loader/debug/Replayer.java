package pek.loader.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import pek.emulator.Checkpoint;
import pek.emulator.Checkpoints;
import pek.emulator.Engine;
import pek.emulator.FrontPanel;
import pek.emulator.Machine;
import pek.emulator.Step;
import pek.emulator.Stop;
import pek.emulator.Write;
import pek.loader.Inspector;
import pek.terms.Term;

/** A second machine, which goes to any step of the past from a checkpoint and the host's log. */
final class Replayer {
  /** A replay that is shorter is not worth a checkpoint. */
  private static final long NEAR = 1 << 15;

  /** How many steps run between two looks for an interrupt. */
  private static final long SLICE = 1 << 22;

  final View view;
  private final Machine machine;
  private final Inspector inspector;
  private final Checkpoints checkpoints;
  private final HostLog log;
  private final HostLog.Reader turns;
  private final Scanner scanner;
  private final Engine observed;
  private final BooleanSupplier interrupted;
  private final Consumer<Write> watcher;

  /** False until the machine holds a state of the run. */
  private boolean restored;

  private Step seen;
  private Transition last;

  Replayer(Recorder<?> recorder, BooleanSupplier interrupted) {
    this.interrupted = interrupted;
    machine = recorder.session.machine().twin();
    inspector = recorder.session.inspector();
    checkpoints = recorder.checkpoints;
    log = recorder.log;
    turns = log.new Reader();
    view = new View(machine, new FrontPanel(machine), inspector.termsIn(machine, this::constant));
    scanner = new Scanner(recorder.session, view);
    watcher = scanner::hostWrote;
    observed = Engine.observed(machine, step -> seen = step);
  }

  private Term constant(long word) {
    Term now = inspector.constant(word);
    Term former = now == null ? null : log.formerMeaning(word, turns.position());
    return former != null ? former : now;
  }

  /** Goes to a step. It leaves checkpoints ever closer to it, since the user will stay nearby. */
  void seek(long step) {
    log.tape.requireWhole();
    Checkpoint from = checkpoints.atOrBefore(step);
    if (!restored || machine.steps() > step || machine.steps() < from.steps()) {
      restored = false;
      last = null;
      from.restore(machine);
      turns.moveTo(from.note());
      restored = true;
    }
    repeatEdits();
    scanner.disarm(step - machine.steps());
    long near = Math.max(NEAR, from.words() / 4);
    while (machine.steps() < step) {
      long left = step - machine.steps();
      long goal = left > 2 * near ? step - Math.max(near, left / 16) : step;
      while (machine.steps() < goal) {
        advance(goal);
      }
      if (goal < step) {
        checkpoints.add(machine, turns.position());
      }
    }
  }

  /** Goes to a step, which is not 0, and tells what it did. */
  Transition transitionTo(long step) {
    if (last == null || machine.steps() != step) {
      seek(step - 1);
      List<Write> writes = new ArrayList<>();
      while (machine.steps() < step) {
        serve(observed.run(1), writes::add);
      }
      last = new Transition(seen, writes);
    }
    repeatEdits();
    return last;
  }

  /** Takes at least one step, and the host's turn if there is one. */
  private void advance(long end) {
    last = null;
    Stop stop;
    do {
      long bound = Math.min(end, turns.next(HostLog.Turn.EDIT));
      stop = scanner.advance(Math.min(SLICE, bound - machine.steps()));
      serve(stop, scanner.isWatching() ? watcher : null);
    } while (stop == Stop.FAULT);
  }

  private void serve(Stop stop, Consumer<Write> listener) {
    if (stop != Stop.LIMIT) {
      HostLog.Turn turn = stop == Stop.FAULT ? HostLog.Turn.FAULT : HostLog.Turn.SERVICE;
      if (turns.next(turn) != machine.steps()) {
        restored = false;
        throw new IllegalStateException("the replay left the run at step " + machine.steps());
      }
      turns.repeat(machine, view.panel(), listener);
    }
    repeatEdits();
  }

  private void repeatEdits() {
    while (turns.next(HostLog.Turn.EDIT) == machine.steps()) {
      turns.repeat(machine, view.panel(), null);
    }
  }

  /** Goes from one step towards a later one, and stops at a trigger or an interrupt. */
  Hit findFirst(long start, long end, List<Trigger> triggers) {
    seek(start);
    scanner.arm(triggers);
    Hit hit = null;
    while (hit == null && machine.steps() < end && !interrupted.getAsBoolean()) {
      advance(end);
      hit = scanner.check();
    }
    return hit;
  }

  /**
   * What a run backwards from {@code end} to {@code start} meets first: a write by a step between
   * them, or an arrival before the end. Null also after an interrupt.
   */
  Hit findLast(long start, long end, List<Trigger> triggers) {
    seek(start);
    scanner.arm(triggers);
    Hit latest = null;
    while (machine.steps() < end) {
      if (interrupted.getAsBoolean()) {
        return null;
      }
      Hit arrival = scanner.arrival();
      advance(end);
      Hit write = scanner.takeWrite();
      latest = write != null ? write : arrival != null ? arrival : latest;
    }
    return latest;
  }
}
