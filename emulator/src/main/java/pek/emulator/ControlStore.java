package pek.emulator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import pek.microcode.Microword;
import pek.microcode.Model;
import pek.microcode.Rules;

/** The writable control store. A word is decoded when it is first executed. */
public final class ControlStore {
  final Translations translations;
  private final Model model;
  private final Limit limit;
  int[] high;
  long[] low;

  /** Hears the address of each write; null while nobody listens. */
  IntConsumer listener;

  private FrontPanel.Marks marks;

  /** Null where the word has not been decoded since it was written. */
  private Instruction[] decoded;

  /** The steps of words that have since been overwritten. */
  private final Map<Placed, Long> retired = new TreeMap<>();

  private record Placed(int address, int high, long low) implements Comparable<Placed> {
    @Override
    public int compareTo(Placed other) {
      if (address != other.address) {
        return Integer.compare(address, other.address);
      }
      return high != other.high ? Integer.compare(high, other.high) : Long.compare(low, other.low);
    }
  }

  ControlStore(Model model, Clock clock) {
    translations = new Translations(clock);
    this.model = model;
    limit =
        new Limit(
            Fault.Kind.CONTROL_STORE_FULL, "the control store", "words", model.controlStoreWords());
    high = new int[limit.firstLength()];
    low = new long[high.length];
    decoded = new Instruction[high.length];
  }

  /** The number of words that the store can hold. */
  public int capacity() {
    return limit.capacity();
  }

  /** The word at an address; {@link Microword#EMPTY} where none was written. */
  public Microword read(int address) {
    limit.check(address);
    return wordAt(address);
  }

  private Microword wordAt(int address) {
    return exists(address) ? new Microword(high[address], low[address]) : Microword.EMPTY;
  }

  private boolean exists(int address) {
    return address >= 0 && address < decoded.length;
  }

  /**
   * Stores any 96 bits, and drops the translations of the word that they replace. An illegal word
   * faults when it is executed.
   */
  public void write(int address, Microword word) {
    if (!exists(address)) {
      grow(address);
    }
    Instruction old = decoded[address];
    if (old != null && !old.word.equals(word)) {
      translations.dropUsersOf(old);
      addCount(retired, old);
      decoded[address] = null;
    }
    high[address] = word.high();
    low[address] = word.low();
    if (listener != null) {
      listener.accept(address);
    }
  }

  /** Marks other words, or none if null. Regions are chosen anew around them. */
  void mark(FrontPanel.Marks next) {
    marks = next;
    boolean freed = false;
    for (Instruction word : decoded) {
      if (word != null && word.marked != (next != null && next.has(word.address, word.word))) {
        freed |= word.marked;
        word.marked = !word.marked;
        translations.dropUsersOf(word);
      }
    }
    if (freed) {
      for (Translation translation : List.copyOf(translations.live)) {
        translations.drop(translation);
      }
    }
  }

  private void grow(int address) {
    int length = limit.lengthFor(address);
    try {
      high = Arrays.copyOf(high, length);
      low = Arrays.copyOf(low, length);
      decoded = Arrays.copyOf(decoded, length);
    } catch (OutOfMemoryError e) {
      throw limit.heapRanOut(decoded.length);
    }
  }

  /** The instruction at an address, or null if the word there is empty or illegal. */
  Instruction find(int address) {
    if (!exists(address)) {
      return null;
    }
    Instruction known = decoded[address];
    return known != null ? known : decode(address);
  }

  private Instruction decode(int address) {
    Microword word = wordAt(address);
    if (Rules.problems(word).isEmpty()) {
      decoded[address] = new Instruction(model, address, word);
      decoded[address].marked = marks != null && marks.has(address, word);
    }
    return decoded[address];
  }

  /** The instruction at an address, or a fault. */
  Instruction fetch(int address) {
    Instruction instruction = find(address);
    if (instruction == null) {
      throw refusal(address);
    }
    return instruction;
  }

  private FaultException refusal(int address) {
    Microword word = wordAt(address);
    String place = "address " + Integer.toUnsignedString(address);
    if (!word.isEmpty()) {
      String problems = String.join("; ", Rules.problems(word));
      return new FaultException(
          Fault.Kind.ILLEGAL_WORD, "the word at " + place + " is illegal: " + problems);
    }
    return new FaultException(
        Fault.Kind.EMPTY_WORD,
        address >= 0 && address < capacity()
            ? "the word at " + place + " is empty"
            : place + " is beyond the control store (" + capacity() + " words)");
  }

  List<Count> counts() {
    translations.settle();
    Map<Placed, Long> steps = new TreeMap<>(retired);
    for (Instruction instruction : decoded) {
      if (instruction != null) {
        addCount(steps, instruction);
      }
    }
    List<Count> counts = new ArrayList<>();
    for (Map.Entry<Placed, Long> entry : steps.entrySet()) {
      Placed at = entry.getKey();
      counts.add(new Count(at.address, new Microword(at.high, at.low), entry.getValue()));
    }
    return counts;
  }

  private static void addCount(Map<Placed, Long> counts, Instruction instruction) {
    long steps = instruction.steps - instruction.stepsAtReset;
    if (steps > 0) {
      Placed at = new Placed(instruction.address, instruction.word.high(), instruction.word.low());
      counts.put(at, counts.getOrDefault(at, 0L) + steps);
    }
  }

  void resetCounts() {
    translations.settle();
    retired.clear();
    for (Instruction instruction : decoded) {
      if (instruction != null) {
        instruction.stepsAtReset = instruction.steps;
      }
    }
  }
}
