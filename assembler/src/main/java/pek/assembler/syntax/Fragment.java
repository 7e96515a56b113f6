package pek.assembler.syntax;

/** A run of consecutive words, in which a label lies. One that is set aside is placed later. */
public final class Fragment {
  public static final int UNPLACED = -1;

  public final boolean inCode;
  public int base;
  public int size;

  public Fragment(boolean inCode, int base) {
    this.inCode = inCode;
    this.base = base;
  }

  public boolean isPlaced() {
    return base != UNPLACED;
  }
}
