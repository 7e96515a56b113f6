package pek.grim.count;

import java.util.Locale;

/** The one table of timing. The paper gives none, so every figure here is chosen. */
public enum Cost {
  MESSAGE(2, "a network sets up a message"),
  TRANSFER(1, "a network carries a cell"),
  LOOKUP(4, "an MU finds a predicate's clauses"),
  COPY(1, "an MU copies a cell for one clause"),
  LOAD(1, "a UP or GDP writes an arriving cell to its memory"),
  FETCH(1, "a UP fetches a cell of a clause"),
  COMPARE(2, "a UP or GDP compares two nodes"),
  REPLACE(2, "a UP or GDP moves all arcs into a variable"),
  DELETE(1, "a UP or GDP deletes a garbage cell"),
  BUILTIN(2, "a GDP starts a built-in predicate"),
  ARITHMETIC(2, "a GDP applies an arithmetic operator"),
  DIVIDE(2, "a GDP assigns a cell to a part"),
  MERGE(1, "a GDP copies a cell from its process table"),
  TABLE(2, "a GDP makes, reads or updates an entry of its process table");

  private final int standard;
  private final String meaning;

  Cost(int standard, String meaning) {
    this.standard = standard;
    this.meaning = meaning;
  }

  /** The name in cost files and in JSON. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  int standard() {
    return standard;
  }

  String meaning() {
    return meaning;
  }
}
