package pek.grim.graph;

import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Term;

/** How a number is kept in a cell: the tag says which kind, and the label has its bits. */
public final class Numbers {
  private Numbers() {}

  public static Tag tag(Term number) {
    return number instanceof Int ? Tag.INTEGER : Tag.FLOAT;
  }

  public static long label(Term number) {
    return number instanceof Int integer
        ? integer.value()
        : Double.doubleToLongBits(((Flt) number).value());
  }

  public static Term at(CellMemory memory, int cell) {
    long label = memory.label(cell);
    return memory.tag(cell) == Tag.INTEGER
        ? new Int(label)
        : new Flt(Double.longBitsToDouble(label));
  }
}
