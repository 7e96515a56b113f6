package pek.terms;

/** An integer. A machine model may hold fewer than these 64 bits. */
public record Int(long value) implements Term {
  @Override
  public boolean equals(Object other) {
    return other instanceof Int integer && value == integer.value;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
