package pek.grim.machine;

import java.util.Locale;

/** The blocks of Figure 6.3, in the order in which a process goes round them. */
public enum Block {
  GDP("GDP"),
  NETWORK2("Network 2"),
  MU("MU"),
  NETWORK3("Network 3"),
  UP("UP"),
  NETWORK1("Network 1");

  private final String title;

  Block(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean isNetwork() {
    return this == NETWORK1 || this == NETWORK2 || this == NETWORK3;
  }
}
