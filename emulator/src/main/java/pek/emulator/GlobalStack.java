package pek.emulator;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import pek.microcode.Model;

/** The variables' cells, and the frame-term registers FT1 and FT2 that address them. */
public final class GlobalStack extends Memory {
  long ft1;
  long ft2;
  private final TrailStack trail;
  private final HostBus host;

  GlobalStack(Model model, long memoryBytes, TrailStack trail, HostBus host) {
    super(Limit.globalStack(model, memoryBytes));
    this.trail = trail;
    this.host = host;
  }

  /** A cell's word; zero, which is unbound, for a cell beyond the stack. */
  public long read(long cell) {
    return cell >= 0 && cell < words.length ? words[(int) cell] : 0;
  }

  /** A trailed write of a word, cut to the model's width, for the host. */
  public void assign(long cell, long word) {
    long old = read(cell);
    bind(cell, host.narrow(word));
    host.wrote(Target.GLOBAL_STACK, (int) cell, old, read(cell));
    host.pushed(Target.TRAIL, trail.size - 1, cell);
  }

  /** Writes a cell and trails it, or faults and does neither. */
  void bind(long cell, long word) {
    reserve(cell);
    trail.push((int) cell);
    words[(int) cell] = word;
  }

  /** Unwinds the trail until at most this many entries are left, and returns how many it took. */
  int undo(long keep) {
    int before = trail.size;
    int after = (int) Math.min(keep, before);
    int highest = -1;
    for (int entry = after; entry < before; entry++) {
      words[trail.cells[entry]] = 0;
      highest = Math.max(highest, trail.cells[entry]);
    }
    note(highest);
    trail.peak = Math.max(trail.peak, before);
    trail.size = after;
    return before - after;
  }

  /** A cell that was written is on the trail, unless it was noted when it was undone. */
  @Override
  int highWater() {
    for (int entry = 0; entry < trail.size; entry++) {
      note(trail.cells[entry]);
    }
    return super.highWater();
  }

  /** Tells a listener what {@link #undo} is about to do, newest entry first. */
  void describeUndo(long keep, Consumer<Write> listener) {
    Set<Integer> cleared = new HashSet<>();
    for (int entry = trail.size - 1; entry >= keep; entry--) {
      int cell = trail.cells[entry];
      listener.accept(Write.pop(Target.TRAIL, entry, cell));
      listener.accept(Write.set(Target.GLOBAL_STACK, cell, cleared.add(cell) ? words[cell] : 0, 0));
    }
  }
}
