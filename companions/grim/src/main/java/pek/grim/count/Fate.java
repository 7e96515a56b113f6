package pek.grim.count;

/** How a node comes to be freed. */
public enum Fate {
  GARBAGE("deleted during reductions"),
  FAILURE("dropped with failed processes"),
  TABLE("released from process tables"),
  SOLUTION("handed over as solutions");

  private final String phrase;

  Fate(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }
}
