package pek.grim.graph;

/**
 * A Horn-clause graph, or a part of one, as it travels or is stored. Nobody writes to its arrays.
 *
 * @param cells in the layout of {@link CellMemory}
 * @param literals the node numbers of the literals, from left to right
 * @param nextNode a node number above all that this branch of the search has used
 * @param cyclic whether this branch has bound a variable to a term that contains it
 */
public record Graph(long[] cells, long[] literals, long nextNode, boolean cyclic) {
  public int size() {
    return CellMemory.count(cells);
  }
}
