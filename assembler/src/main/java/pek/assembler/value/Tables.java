package pek.assembler.value;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.microcode.Image;

/** The image's atoms, functors, floats and notes, continued from the image that is extended. */
public final class Tables {
  public final List<String> atoms;
  public final List<Image.Functor> functors;
  public final List<Double> floats;
  public final List<Image.Note> notes;

  // Each index catches up with its list when it is next used, so an unused one costs nothing.
  private final Map<String, Integer> atomIndex = new HashMap<>();
  private final Map<Image.Functor, Integer> functorIndex = new HashMap<>();
  private final Map<Double, Integer> floatIndex = new HashMap<>();

  public Tables(Image base) {
    atoms = new ArrayList<>(base.atoms());
    functors = new ArrayList<>(base.functors());
    floats = new ArrayList<>(base.floats());
    notes = new ArrayList<>(base.notes());
  }

  int atom(String name) {
    return number(name, atoms, atomIndex);
  }

  int floating(double value) {
    return number(value, floats, floatIndex);
  }

  int functor(String name, int arity) {
    return number(new Image.Functor(name, arity), functors, functorIndex);
  }

  private static <T> int number(T entry, List<T> table, Map<T, Integer> index) {
    for (int i = index.size(); i < table.size(); i++) {
      index.put(table.get(i), i);
    }
    Integer known = index.putIfAbsent(entry, table.size());
    if (known != null) {
      return known;
    }
    table.add(entry);
    return table.size() - 1;
  }
}
