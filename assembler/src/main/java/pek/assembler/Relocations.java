package pek.assembler;

import java.util.BitSet;

/** Where the program depends on the addresses of its own words, in case they come to be moved. */
final class Relocations {
  /** The microwords, by serial number, whose immediate is a label's address. */
  final BitSet inCode = new BitSet();

  /** The same for data words. */
  final BitSet inData = new BitSet();

  /** The addresses of words whose distances have been computed with. */
  final BitSet rigid = new BitSet();

  /** The highest address that is known as a number, or -1. */
  int lastPinned = -1;

  private final int floor;

  Relocations(int floor) {
    this.floor = floor;
  }

  /** Keeps a word at its address. */
  void pin(long address) {
    lastPinned = (int) Math.max(lastPinned, Math.min(address, Limits.WORDS));
  }

  /** Keeps a value what it is, if it is an address. */
  void pinIfAddress(Expression.Value value) {
    if (value.address()) {
      pin(value.number());
    }
  }

  /** Keeps two words as far apart as they are. */
  void tie(long one, long other) {
    long low = Math.min(one, other);
    long high = Math.max(one, other);
    if (low < floor || high > Limits.WORDS) {
      pin(high);
    } else {
      rigid.set((int) low, (int) high + 1);
    }
  }
}
