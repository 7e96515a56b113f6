package pek.traces.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.EnumMap;
import java.util.Map;
import pek.emulator.Machine;
import pek.emulator.Snapshot;
import pek.emulator.Target;
import pek.microcode.Word;

/**
 * The machine after a window's first step. A memory of millions of words would swamp the page, so
 * it gets the blocks that the window writes or points into, and then those that they point into.
 * The page shows any other word as unknown.
 */
final class FirstState {
  /** The words in a block. */
  static final int BLOCK = 64;

  /** A memory of at most so many words is kept whole. It is also what the 1984 machine has. */
  private static final int SMALL = 1 << 16;

  /** How many blocks are kept only because other blocks point into them. */
  private static final int MOST_REACHED = 2048;

  private final Map<Target, Snapshot.Words> state;
  private final WordTable words;
  private final Map<Target, BitSet> kept = new EnumMap<>(Target.class);
  private final Deque<Block> unexplored = new ArrayDeque<>();

  private record Block(Target memory, int number) {}

  FirstState(Machine machine, WordTable words) {
    this.words = words;
    state = machine.snapshot().state();
    for (Target target : Target.values()) {
      kept.put(target, new BitSet());
      Snapshot.Words memory = state.get(target);
      for (int at = 0; at < memory.size(); at++) {
        words.learn(memory.get(at));
        if (memory.size() <= SMALL) {
          keep(target, at);
        }
      }
      touch(target, memory.size());
    }
    touch(Target.PROCESS_MEMORY, machine.read(Target.E, 0));
    touch(Target.PROCESS_MEMORY, machine.read(Target.B, 0));
  }

  /** Keeps the surroundings of an address. */
  void touch(Target memory, long at) {
    keep(memory, at - BLOCK);
    keep(memory, at);
    keep(memory, at + BLOCK);
  }

  private void keep(Target memory, long at) {
    int block = (int) (at / BLOCK);
    if (at >= 0 && at < state.get(memory).size() && !kept.get(memory).get(block)) {
      kept.get(memory).set(block);
      if (state.get(memory).size() > SMALL || !memory.isMemory()) {
        unexplored.add(new Block(memory, block));
      }
    }
  }

  private void follow(long word) {
    long value = word & Word.VALUE_MASK;
    switch (Word.tag(word).withoutEos()) {
      case GVAR -> keep(Target.GLOBAL_STACK, Word.cell(word));
      case LIST, STR -> {
        touch(Target.COMMON_MEMORY, value);
        touch(Target.GLOBAL_STACK, Word.frame(word));
      }
      case RAW -> {
        keep(Target.COMMON_MEMORY, value);
        keep(Target.PROCESS_MEMORY, value);
      }
      default -> {}
    }
  }

  /** Writes the blocks, and so must come before the table of words. */
  void write(JsonGenerator json) throws IOException {
    for (int number = 0; number < words.size(); number++) {
      follow(words.get(number));
    }
    int needed = unexplored.size();
    for (int done = 0; !unexplored.isEmpty(); done++) {
      if (done + unexplored.size() > needed + MOST_REACHED) {
        break;
      }
      Block block = unexplored.remove();
      for (int i = 0; i < BLOCK; i++) {
        follow(state.get(block.memory).get(block.number * BLOCK + i));
      }
    }
    json.writeArrayFieldStart("state");
    for (Target target : Target.values()) {
      Snapshot.Words memory = state.get(target);
      json.writeStartObject();
      json.writeStringField("name", target.key());
      json.writeNumberField("size", memory.size());
      json.writeObjectFieldStart("blocks");
      for (int block : kept.get(target).stream().toArray()) {
        Numbers numbers = new Numbers();
        for (int at = block * BLOCK; at < Math.min(memory.size(), (block + 1L) * BLOCK); at++) {
          numbers.add(words.numberOfLearnt(memory.get(at)));
        }
        numbers.write(json, Integer.toString(block));
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
