package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The compactor's passes, each of which can be switched off. */
public enum Pass {
  /** Read a value where it already is, and drop reloads and dead writes. */
  PROPAGATE,
  /** Put independent transfers into one word. */
  PACK,
  /** Let a branch share a word with a neighbour. */
  FOLD,
  /** Shorten chains of jumps, reorder blocks and drop unreachable words. */
  THREAD,
  /** Give each word its shortest cycle. */
  CYCLE;

  /** The name in {@code .compact}, in {@code compact([...])} and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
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
