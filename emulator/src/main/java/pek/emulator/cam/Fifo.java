package pek.emulator.cam;

import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;

/** A queue between the two units. What is put in during one clock can be taken in the next. */
final class Fifo {
  private final Queue<Pair> pairs = new ArrayDeque<>();
  private final int depth;
  private boolean ready;
  private boolean room;

  Fifo(int depth) {
    this.depth = depth;
  }

  /** The edge that begins a clock. It sets the two status lines. */
  void latch() {
    ready = !pairs.isEmpty();
    room = pairs.size() < depth;
  }

  boolean isReady() {
    return ready;
  }

  boolean hasRoom() {
    return room;
  }

  boolean isEmpty() {
    return pairs.isEmpty();
  }

  Pair take() {
    return pairs.remove();
  }

  void put(Pair pair) {
    pairs.add(pair);
  }

  List<Pair> contents() {
    return List.copyOf(pairs);
  }
}
