package pek.api;

import pek.emulator.CoprocessorBus;
import pek.microcode.Model;

/**
 * A {@link Coprocessor}'s way to the machine, for one function. Reads see the state from before the
 * step. All else takes effect when the function returns, so a fault leaves no trace.
 */
public final class Bus {
  private final CoprocessorBus inner;
  private final Model model;

  Bus(CoprocessorBus inner, Model model) {
    this.inner = inner;
    this.model = model;
  }

  /** A word of common memory; a fault beyond it. */
  public Word readCommon(long address) {
    return Word.unpack(inner.readCommon(checked(address)), model);
  }

  /** A cell of the global stack; a fault beyond it. */
  public Word readCell(long cell) {
    return Word.unpack(inner.readCell(checked(cell)), model);
  }

  /** Writes a cell of the global stack, and trails it. */
  public void assign(long cell, Word word) {
    inner.assign(checked(cell), word.pack(model));
  }

  /** Pushes a word for the microcode to read from {@code CX}. */
  public void result(Word word) {
    inner.result(word.pack(model));
  }

  /** Adds to the function's simulated time, which is never less than its accesses need. */
  public void spend(long ns) {
    inner.spend(checked(ns));
  }

  /** Adds to one of the {@link Coprocessor#counters}. */
  public void count(String counter, long amount) {
    inner.count(counter, checked(amount));
  }

  /** The fault to throw for a function or operands that the coprocessor cannot take. */
  public RuntimeException refuse(String why) {
    return inner.refuse(why);
  }

  private long checked(long number) {
    if (number < 0) {
      throw refuse("it gave the bus the negative number " + number);
    }
    return number;
  }
}
