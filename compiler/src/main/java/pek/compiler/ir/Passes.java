package pek.compiler.ir;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import pek.assembler.compact.Pass;

/**
 * The optimisations that are switched on, by their names.
 *
 * @param names labels of {@link Optimization}s and of the compactor's {@link Pass}es
 */
public record Passes(List<String> names) {
  /** The paper's compiler. */
  public static final Passes NONE = new Passes(List.of());

  /** The level that adds the compaction of microcode. */
  public static final int HIGHEST_LEVEL = 3;

  public Passes {
    names = List.copyOf(names);
  }

  /** All passes up to a level. */
  public static Passes level(int level) {
    List<String> names = new ArrayList<>();
    for (Optimization optimization : Optimization.values()) {
      if (optimization.level() <= level) {
        names.add(optimization.label());
      }
    }
    if (level >= HIGHEST_LEVEL) {
      for (Pass pass : Pass.values()) {
        names.add(pass.label());
      }
    }
    return new Passes(names);
  }

  /** These passes, less the named ones. */
  public Passes without(Collection<String> disabled) {
    List<String> kept = new ArrayList<>(names);
    kept.removeAll(disabled);
    return new Passes(kept);
  }

  public boolean has(Optimization optimization) {
    return names.contains(optimization.label());
  }

  /** Whether any pass works on PEK code. */
  public boolean optimizesClauses() {
    return names.size() > compaction().size();
  }

  /** The names of the passes that work on microcode. */
  public List<String> compaction() {
    List<String> compaction = new ArrayList<>();
    for (int i = 0; !names.isEmpty() && i < Pass.values().length; i++) {
      if (names.contains(Pass.values()[i].label())) {
        compaction.add(Pass.values()[i].label());
      }
    }
    return compaction;
  }
}
