package pek.assembler.compact;

import java.util.BitSet;
import java.util.Map;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;

/**
 * A linked control store, with what the assembler knows about its addresses.
 *
 * @param floor the end of the image that is being extended; nothing below it changes
 * @param passes for each word a bit for each {@link Pass}; with none it moves, but stays as it is
 * @param holdsAddress the words whose immediate is a label's address
 * @param storedAddresses the labels' addresses that are in common memory
 * @param storedNumbers the plain numbers there that could be taken for addresses
 * @param lastPinned the highest address that must not change, or -1
 */
public record Subject(
    Microword[] words,
    Origin[] origins,
    int floor,
    byte[] passes,
    BitSet holdsAddress,
    BitSet storedAddresses,
    BitSet storedNumbers,
    Map<String, Image.Symbol> symbols,
    int entry,
    int lastPinned,
    Conventions conventions) {

  /** Leaves the words in this range, as far as they exist, as they are. */
  void freeze(int first, int last) {
    for (int address = Math.max(first, floor); address <= last && address < words.length; ) {
      passes[address++] = 0;
    }
  }
}
