package pek.terms;

/** A floating-point number. As terms, {@code 0.0} and {@code -0.0} differ. */
public record Flt(double value) implements Term {
  @Override
  public boolean equals(Object other) {
    return other instanceof Flt number && Double.compare(value, number.value) == 0;
  }

  @Override
  public int hashCode() {
    return Double.hashCode(value);
  }

  @Override
  public String toString() {
    return Spelling.number(value);
  }
}
