package pek.emulator.cam;

/**
 * What the unification unit knows of a node. In the hardware these bits travel with the node's
 * number through FIFO 1 and the CAM, so looking at them takes no clock. No node has the number 0.
 */
interface Nodes {
  boolean isVariable(int node);

  /** Whether this is a function node that is no constant. */
  boolean hasChildren(int node);

  /** Whether two function nodes have equal labels. */
  boolean agree(int first, int second);

  /** Whether, of two variables, the second is to name their class. */
  boolean prefersSecond(int first, int second);
}
