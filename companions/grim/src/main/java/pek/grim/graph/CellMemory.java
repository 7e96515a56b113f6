package pek.grim.graph;

import java.util.Arrays;

/**
 * The associative memory of a processor, holding one graph in the cells of Figure 6.1: node number,
 * tag, label, car and cdr.
 *
 * <p>Arcs are node numbers, so they keep their meaning when a graph is divided and may lead to a
 * cell that waits elsewhere. For the same reason a cell carries its in-degree, which counts the
 * arcs from all parts. Methods take and return a cell's position in this memory.
 */
public final class CellMemory {
  /** No cell: an arc that is missing, or that leads out of this memory. */
  public static final int NONE = -1;

  public static final int CAR = 0;
  public static final int CDR = 1;

  private static final int NODE = 0;
  private static final int LABEL = 1;
  private static final int ARCS = 2;

  /** From the top: the literal's site in 28 bits, the tag in 4, the in-degree in 32. */
  private static final int STATE = 4;

  private static final int WORDS = 5;
  private static final int TAG_SHIFT = 32;
  private static final int SITE_SHIFT = 36;
  private static final long DELETED = -1;
  private static final Tag[] TAGS = Tag.values();

  private final IntStack doomed = new IntStack();
  private long[] words = new long[64 * WORDS];

  /** Open addressing from node number to position + 1. Only the part under the mask is in use. */
  private int[] index = new int[0];

  private int mask = -1;
  private int end;
  private int live;
  private long nextNode = 1;
  private boolean cyclic;

  public static int count(long[] cells) {
    return cells.length / WORDS;
  }

  /** Replaces the contents with a graph. */
  public void load(Graph graph) {
    end = 0;
    live = 0;
    mask = -1;
    nextNode = graph.nextNode();
    cyclic = graph.cyclic();
    merge(graph.cells());
  }

  /** Adds cells that were divided from the same graph. Node numbers join the parts again. */
  public void merge(long[] cells) {
    append(cells, 0);
  }

  /** Adds a copy of a clause's graph under new node numbers, and returns those of its literals. */
  public long[] instantiate(Graph clause) {
    long shift = nextNode - 1;
    append(clause.cells(), shift);
    nextNode = shift + clause.nextNode();
    long[] literals = clause.literals().clone();
    for (int i = 0; i < literals.length; i++) {
      literals[i] += shift;
    }
    return literals;
  }

  private void append(long[] cells, long shift) {
    int count = count(cells);
    reserve(count);
    System.arraycopy(cells, 0, words, end * WORDS, cells.length);
    for (int cell = end; cell < end + count; cell++) {
      int at = cell * WORDS;
      if (shift != 0) {
        words[at + NODE] += shift;
        words[at + ARCS + CAR] += words[at + ARCS + CAR] == 0 ? 0 : shift;
        words[at + ARCS + CDR] += words[at + ARCS + CDR] == 0 ? 0 : shift;
      }
      enter(cell);
    }
    end += count;
    live += count;
  }

  /** Makes a node with no arcs. */
  public int make(Tag tag, long label) {
    reserve(1);
    int at = end * WORDS;
    Arrays.fill(words, at, at + WORDS, 0);
    words[at + NODE] = nextNode++;
    words[at + LABEL] = label;
    words[at + STATE] = (long) tag.ordinal() << TAG_SHIFT;
    enter(end);
    live++;
    return end++;
  }

  private void reserve(int more) {
    int cells = end + more;
    if (cells * WORDS > words.length) {
      words = Arrays.copyOf(words, 2 * cells * WORDS);
    }
    if (2 * cells > mask) {
      mask = Integer.highestOneBit(cells + 16) * 8 - 1;
      if (index.length <= mask) {
        index = new int[mask + 1];
      }
      Arrays.fill(index, 0, mask + 1, 0);
      for (int cell = 0; cell < end; cell++) {
        enter(cell);
      }
    }
  }

  private void enter(int cell) {
    int probe = hash(node(cell));
    while (index[probe] != 0) {
      probe = (probe + 1) & mask;
    }
    index[probe] = cell + 1;
  }

  private int hash(long node) {
    return (int) (node * 0x9E3779B97F4A7C15L >>> 32) & mask;
  }

  /** The cell with a node number, or {@link #NONE}. */
  public int find(long node) {
    for (int probe = hash(node); index[probe] != 0; probe = (probe + 1) & mask) {
      if (node(index[probe] - 1) == node) {
        return index[probe] - 1;
      }
    }
    return NONE;
  }

  /** One more than the last position in use. Some below it may have been deleted. */
  public int end() {
    return end;
  }

  public int size() {
    return live;
  }

  public boolean isLive(int cell) {
    return words[cell * WORDS + STATE] != DELETED;
  }

  public long node(int cell) {
    return words[cell * WORDS + NODE];
  }

  public Tag tag(int cell) {
    return TAGS[(int) (words[cell * WORDS + STATE] >>> TAG_SHIFT) & 0xF];
  }

  public long label(int cell) {
    return words[cell * WORDS + LABEL];
  }

  public int indegree(int cell) {
    return (int) words[cell * WORDS + STATE];
  }

  /** Which of the program's literals a predicate node is a copy of. */
  public int site(int cell) {
    return (int) (words[cell * WORDS + STATE] >>> SITE_SHIFT);
  }

  void setSite(int cell, int site) {
    words[cell * WORDS + STATE] |= (long) site << SITE_SHIFT;
  }

  /** The node number in the car or the cdr; 0 for no arc. */
  public long arc(int cell, int side) {
    return words[cell * WORDS + ARCS + side];
  }

  /** The cell that the car or the cdr leads to, or {@link #NONE}. */
  public int successor(int cell, int side) {
    long node = arc(cell, side);
    return node == 0 ? NONE : find(node);
  }

  /** Draws an arc where there is none. */
  public void connect(int cell, int side, int target) {
    words[cell * WORDS + ARCS + side] = node(target);
    hold(target);
  }

  /** Counts a register that points to a cell as an arc, so that the cell is not deleted. */
  public void hold(int cell) {
    words[cell * WORDS + STATE]++;
  }

  /** Deletes an arc and returns its target, which stays held. */
  public int take(int cell, int side) {
    int target = successor(cell, side);
    words[cell * WORDS + ARCS + side] = 0;
    return target;
  }

  /** Gives up a hold, and deletes what that leaves unreferenced. */
  public void release(int cell) {
    words[cell * WORDS + STATE]--;
    deleteTerm(cell);
  }

  /** The paper's delete(term(V)): deletes the part of a term that nothing else refers to. */
  public void deleteTerm(int root) {
    condemn(root);
    while (!doomed.isEmpty()) {
      int cell = doomed.pop();
      for (int side = CAR; side <= CDR; side++) {
        int target = take(cell, side);
        if (target != NONE) {
          words[target * WORDS + STATE]--;
          condemn(target);
        }
      }
      delete(cell);
    }
  }

  private void condemn(int cell) {
    if (indegree(cell) == 0 && tag(cell) != Tag.GLOBAL) {
      doomed.push(cell);
    }
  }

  /** Deletes one cell, whose arcs are gone. */
  void delete(int cell) {
    words[cell * WORDS + STATE] = DELETED;
    live--;
  }

  /**
   * The paper's replace(V, W): moves every arc into a variable, a self-arc too, to another node.
   * The caller holds the variable once. The hardware does this in one parallel write; we search
   * from the newest cell, since the clause's own variables are the ones most often replaced.
   */
  public void replace(int variable, int value) {
    int arcs = indegree(variable) - 1;
    words[variable * WORDS + STATE] -= arcs;
    words[value * WORDS + STATE] += arcs;
    long from = node(variable);
    for (int at = (end - 1) * WORDS + ARCS; arcs > 0; at -= WORDS) {
      for (int side = CAR; side <= CDR; side++) {
        if (words[at + side] == from) {
          words[at + side] = node(value);
          arcs--;
        }
      }
    }
  }

  public boolean isCyclic() {
    return cyclic;
  }

  public void markCyclic() {
    cyclic = true;
  }

  /** The contents as a graph with these literals. */
  public Graph store(long[] literals) {
    long[] cells = new long[live * WORDS];
    for (int cell = 0, count = 0; cell < end; cell++) {
      if (isLive(cell)) {
        copy(cell, cells, count++);
      }
    }
    return graph(cells, literals);
  }

  /** The contents in several parts; {@code partOf} says where each cell goes. */
  long[][] store(int[] partOf, int partCount) {
    int[] sizes = new int[partCount];
    for (int cell = 0; cell < end; cell++) {
      if (isLive(cell)) {
        sizes[partOf[cell]]++;
      }
    }
    long[][] parts = new long[partCount][];
    for (int part = 0; part < partCount; part++) {
      parts[part] = new long[sizes[part] * WORDS];
    }
    for (int cell = end - 1; cell >= 0; cell--) {
      if (isLive(cell)) {
        copy(cell, parts[partOf[cell]], --sizes[partOf[cell]]);
      }
    }
    return parts;
  }

  /** A graph of the same branch of the search. */
  public Graph graph(long[] cells, long[] literals) {
    return new Graph(cells, literals, nextNode, cyclic);
  }

  private void copy(int cell, long[] to, int position) {
    System.arraycopy(words, cell * WORDS, to, position * WORDS, WORDS);
  }
}
