package pek.assembler.value;

import java.util.BitSet;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Limits;

/** Where the program depends on the addresses of its own words, in case they come to be moved. */
public final class Relocations {
  /** The microwords, by serial number, whose immediate is a label's address. */
  public final BitSet inCode = new BitSet();

  /** The same for data words. */
  public final BitSet inData = new BitSet();

  /** The addresses of words whose distances have been computed with. */
  public final BitSet rigid = new BitSet();

  /** The highest address that is known as a number, or -1. */
  public int lastPinned = -1;

  private final int floor;

  public Relocations(int floor) {
    this.floor = floor;
  }

  /** Keeps a word at its address. */
  public void pin(long address) {
    lastPinned = (int) Math.max(lastPinned, Math.min(address, Limits.WORDS));
  }

  /** Keeps a value what it is, if it is an address. */
  public void pinIfAddress(Expression.Value value) {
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
