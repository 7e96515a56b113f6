package pek.api;

import java.util.List;
import java.util.Optional;
import pek.microcode.Microword;
import pek.microcode.Model;
import pek.microcode.Unit;

/** What one step did. It is immutable, and may be kept. */
public final class Step {
  private final long number;
  private final int address;
  private final long ns;
  private final Microword word;
  private final String assembly;
  private final Word r;
  private final Word s;
  private final Word y;
  private final List<Write> writes;

  Step(pek.emulator.Step step, String assembly, Model model) {
    number = step.number();
    address = step.address();
    ns = step.ns();
    word = step.word();
    this.assembly = assembly;
    r = step.rIdle() ? null : Word.unpack(step.r(), model);
    s = step.sIdle() ? null : Word.unpack(step.s(), model);
    y = step.yIdle() ? null : Word.unpack(step.y(), model);
    writes = step.writes().stream().map(write -> new Write(write, model)).toList();
  }

  /** From 1 in each run. */
  public long number() {
    return number;
  }

  /** The word's place in the control store. */
  public int address() {
    return address;
  }

  /** The cycle plus any wait. */
  public long timeNs() {
    return ns;
  }

  /** The word, disassembled. */
  public String assembly() {
    return assembly;
  }

  /** The modules that it used, by their keys in {@link Report#modules}. */
  public List<String> modules() {
    return word.units().stream().map(Unit::key).toList();
  }

  /** The word on the R bus; empty if the bus was idle. */
  public Optional<Word> r() {
    return Optional.ofNullable(r);
  }

  /** The word on the S bus; empty if the bus was idle. */
  public Optional<Word> s() {
    return Optional.ofNullable(s);
  }

  /** The word on the Y bus; empty if the bus was idle. */
  public Optional<Word> y() {
    return Optional.ofNullable(y);
  }

  /** Every write, in an order in which they can be replayed. */
  public List<Write> writes() {
    return writes;
  }

  @Override
  public String toString() {
    return "step " + number + " at " + address + ": " + assembly;
  }
}
