package pek.assembler.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import pek.terms.source.Suggestions;

/** The ends of messages about a wrong name. */
public final class Advice {
  private Advice() {}

  /** "; did you mean ...?" if a candidate is close, and otherwise nothing. */
  public static String nearest(String word, Collection<String> candidates) {
    String best = Suggestions.closest(word, candidates);
    return best == null ? "" : "; did you mean `" + best + "`?";
  }

  public static String nearestOrAll(String word, List<String> candidates) {
    String nearest = nearest(word, candidates);
    return nearest.isEmpty() ? "; the choices are " + String.join(", ", candidates) : nearest;
  }

  /** The names of operations or tags. */
  public static List<String> namesOf(List<?> constants) {
    List<String> names = new ArrayList<>();
    for (Object constant : constants) {
      names.add(constant.toString());
    }
    return names;
  }
}
