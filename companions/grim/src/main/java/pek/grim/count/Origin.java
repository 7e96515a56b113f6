package pek.grim.count;

/** How a node comes to be made. */
public enum Origin {
  GOAL("in the first goal"),
  CLAUSE("fetched with clauses"),
  BRANCH("copied for OR branches"),
  MERGE("copied from process tables"),
  ARITHMETIC("as results of is/2");

  private final String phrase;

  Origin(String phrase) {
    this.phrase = phrase;
  }

  public String phrase() {
    return phrase;
  }
}
