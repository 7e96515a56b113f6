package pek.grim.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Indicator;

/** Numbers the names that label nodes. A name with another arity is another label. */
public final class Labels {
  private final Map<Indicator, Integer> numbers = new HashMap<>();
  private final List<Indicator> names = new ArrayList<>();

  long number(Indicator name) {
    Integer known = numbers.putIfAbsent(name, names.size());
    if (known != null) {
      return known;
    }
    names.add(name);
    return names.size() - 1;
  }

  public Indicator name(long label) {
    return names.get((int) label);
  }
}
