package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The compactor's passes, each of which can be switched off. */
public enum Pass {
  PROPAGATE("read a value where it already is, and drop reloads and dead writes"),
  PACK("put independent transfers into one word"),
  FOLD("let a branch share a word with a neighbour"),
  THREAD("shorten chains of jumps, reorder blocks and drop unreachable words"),
  CYCLE("give each word its shortest cycle");

  private final String summary;

  Pass(String summary) {
    this.summary = summary;
  }

  /** The name in {@code .compact}, in {@code compact([...])} and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** What it does, for a help text. */
  public String summary() {
    return summary;
  }

  /** Every pass's label, in order. */
  public static List<String> labels() {
    List<String> labels = new ArrayList<>();
    for (Pass pass : values()) {
      labels.add(pass.label());
    }
    return labels;
  }
}
