package pek.emulator;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import pek.microcode.Source;

/**
 * All that a machine holds apart from its microprogram. Equal snapshots mean equal futures.
 *
 * @param state the words of every target; memories end at their last word that is not zero
 * @param previous the address of the step that led to the next one, or -1
 * @param busyPorts a bit for each common-memory port that is prefetching
 * @param undoNs how much longer the undo circuit will run
 * @param coprocessor its counters, or null
 * @param fault why the last run stopped, or null
 */
public record Snapshot(
    Map<Target, Words> state,
    int previous,
    int busyPorts,
    long undoNs,
    long steps,
    long timeNs,
    long waitNs,
    List<Count> counts,
    Usage coprocessor,
    Fault fault) {

  static Snapshot of(Machine machine) {
    Map<Target, Words> state = new EnumMap<>(Target.class);
    for (Target target : Target.values()) {
      state.put(target, new Words(copy(machine, target)));
    }
    return new Snapshot(
        Collections.unmodifiableMap(state),
        machine.sequencer.previous,
        machine.clock.busyPorts,
        machine.clock.undoNs,
        machine.steps(),
        machine.timeNs(),
        machine.waitNs(),
        List.copyOf(machine.counts()),
        machine.coprocessorUsage(),
        machine.fault());
  }

  private static long[] copy(Machine machine, Target target) {
    int length =
        switch (target) {
          case REGISTER -> Source.REGISTERS;
          case COMMON_MEMORY -> machine.commonMemory.used();
          case GLOBAL_STACK -> machine.globalStack.used();
          case PROCESS_MEMORY -> machine.processMemory.used();
          case TRAIL -> machine.trail.size;
          case HARDWARE_STACK -> machine.hardwareStack.size;
          case RETURN_STACK -> machine.sequencer.depth;
          case COPROCESSOR_STACK -> machine.socket.stack.size;
          default -> 1;
        };
    long[] words = new long[length];
    for (int at = 0; at < length; at++) {
      words[at] = machine.read(target, at);
    }
    return words;
  }

  /** A sequence of data words that cannot change. */
  public static final class Words {
    private final long[] words;

    private Words(long[] words) {
      this.words = words;
    }

    /** The number of words. */
    public int size() {
      return words.length;
    }

    /** A word; zero beyond the last. */
    public long get(int at) {
      return at < words.length ? words[at] : 0;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Words that && Arrays.equals(words, that.words);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(words);
    }

    /** The size, then each word that is not zero, in hexadecimal after its index. */
    @Override
    public String toString() {
      StringBuilder text = new StringBuilder().append('[').append(words.length);
      for (int at = 0; at < words.length; at++) {
        if (words[at] != 0) {
          text.append(' ').append(at).append(':').append(Long.toHexString(words[at]));
        }
      }
      return text.append(']').toString();
    }
  }
}
