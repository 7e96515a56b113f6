package pek.assembler.compact;

import pek.microcode.Microword;
import pek.microcode.Origin;

/**
 * A control store after compaction.
 *
 * @param moved for each old address from {@code floor} on that anything can name, its new address
 */
public record Compacted(Microword[] words, Origin[] origins, int floor, int[] moved) {
  /** Where a label now is. */
  public int addressOf(int old) {
    return old >= floor && old - floor < moved.length ? moved[old - floor] : old;
  }
}
