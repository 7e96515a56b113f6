package pek.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * Two seeded random terms that are generalisations of one ground term with shared parts, apart from
 * an occasional late clash. A variable always stands for the same part, so no binding is cyclic.
 */
final class TermPairs {
  private record Part(String name, List<Integer> children, int size) {}

  private final Random random;
  private final List<Part> parts = new ArrayList<>();

  /** Goals that bind variables beforehand, to shared subterms or to other variables. */
  final List<String> preparation = new ArrayList<>();

  private final List<String> prepared = new ArrayList<>();
  private int written;
  private int untilClash = -1;
  final String first;
  final String second;

  TermPairs(long seed, boolean prepare) {
    random = new Random(seed);
    for (String constant : List.of("a", "[]", "7", "2.5")) {
      parts.add(new Part(constant, List.of(), 1));
    }
    int size = 100 + random.nextInt(200);
    while (parts.get(parts.size() - 1).size < size) {
      addPart();
    }
    int root = parts.size() - 1;
    first = write(root, prepare);
    untilClash = random.nextBoolean() ? written / 3 + random.nextInt(1 + written / 2) : -1;
    second = write(root, prepare);
  }

  private void addPart() {
    int arity = 1 + random.nextInt(3);
    List<Integer> children = new ArrayList<>();
    int size = 1;
    while (children.size() < arity) {
      int reach = random.nextBoolean() ? 3 : parts.size();
      children.add(parts.size() - 1 - random.nextInt(reach));
      size += parts.get(children.get(children.size() - 1)).size;
    }
    parts.add(new Part(arity == 2 && random.nextBoolean() ? "'.'" : "f", children, size));
  }

  private String write(int index, boolean prepare) {
    Part part = parts.get(index);
    if (random.nextInt(3 + 6 * part.size) < 3) {
      return "V" + index + "_" + random.nextInt(3);
    }
    String shared = (first == null || part.size < 5 ? "S" : "T") + index + "_" + random.nextInt(3);
    if (prepared.contains(shared)) {
      return shared;
    }
    written++;
    String name = untilClash-- == 0 ? "other" : part.name;
    StringJoiner text = new StringJoiner(",", name + "(", ")").setEmptyValue(name);
    for (int child : part.children) {
      text.add(write(child, prepare));
    }
    if (!prepare || random.nextInt(4) > 0) {
      return text.toString();
    }
    prepared.add(shared);
    preparation.add("unify(" + shared + ", " + text + ")");
    return shared;
  }
}
