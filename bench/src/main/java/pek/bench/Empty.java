package pek.bench;

/** The empty Java program that start-up is measured against. */
public final class Empty {
  private Empty() {}

  /** Does nothing. */
  public static void main(String[] args) {}
}
