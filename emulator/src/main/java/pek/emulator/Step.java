package pek.emulator;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pek.microcode.Microword;
import pek.microcode.Source;
import pek.microcode.YSelect;

/** What one step did. It is valid only during the call to its {@link StepObserver}. */
public final class Step {
  final List<Write> writes = new ArrayList<>();
  private final List<Write> view = Collections.unmodifiableList(writes);
  Instruction instruction;
  long number;
  long waitNs;
  long r;
  long s;
  long y;
  int next;
  Usage coprocessor;

  Step() {}

  /** The step's number, from 1 after the counters were reset. */
  public long number() {
    return number;
  }

  public int address() {
    return instruction.address;
  }

  public Microword word() {
    return instruction.word;
  }

  /** The cycle plus the wait. */
  public long ns() {
    return instruction.cycleNs + waitNs;
  }

  /** How long the step waited for the prefetch and undo circuits and the coprocessor. */
  public long waitNs() {
    return waitNs;
  }

  /** The word on the R bus; zero if the bus is idle. */
  public long r() {
    return r;
  }

  public long s() {
    return s;
  }

  public long y() {
    return y;
  }

  public boolean rIdle() {
    return instruction.r == Source.NONE;
  }

  public boolean sIdle() {
    return instruction.s == Source.NONE;
  }

  public boolean yIdle() {
    return instruction.y == YSelect.NONE;
  }

  /** The address of the next step. */
  public int next() {
    return next;
  }

  /** What the coprocessor did in this step; null unless the step started it. */
  public Usage coprocessor() {
    return coprocessor;
  }

  /** Every write, in an order in which they can be replayed. The elements may be kept. */
  public List<Write> writes() {
    return view;
  }
}
