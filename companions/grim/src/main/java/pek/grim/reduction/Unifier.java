package pek.grim.reduction;

import java.util.HashSet;
import java.util.Set;
import pek.grim.count.Cost;
import pek.grim.count.Meter;
import pek.grim.graph.CellMemory;
import pek.grim.graph.IntStack;
import pek.grim.graph.Tag;

/**
 * The algorithm of Figure 3.2, with its recursion on a stack. Comments give the figure's lines.
 *
 * <p>Each node in hand is held, so the figure's "indegree(V) = 0" is an in-degree of one here, and
 * each of its deletions is a release. That also frees what the figure forgets, such as a term that
 * meets a variable which occurs nowhere else.
 */
public final class Unifier {
  private final CellMemory memory;
  private final Meter meter;
  private final Cycles cycles;

  /** For each pair of function nodes being unified: the two cells and the next arc. */
  private final IntStack open = new IntStack();

  private Set<Long> met;
  private int pairs;
  private boolean mayBind;

  public Unifier(CellMemory memory, Meter meter) {
    this.memory = memory;
    this.meter = meter;
    this.cycles = new Cycles(memory);
  }

  /**
   * Unifies a node of the goal with one of a clause, and takes over a hold on each. What is left in
   * the memory is the new goal; after a failure it is of no use.
   */
  public boolean unify(int goalNode, int clauseNode) {
    mayBind = true;
    return walk(goalNode, clauseNode);
  }

  /** Whether two held nodes stand for the same term. It gives up the holds only if they do. */
  boolean identical(int left, int right) {
    mayBind = false;
    return walk(left, right);
  }

  /** Ends a successful reduction. */
  public void finish() {
    cycles.collect();
  }

  private boolean walk(int first, int second) {
    open.clear();
    met = null;
    pairs = 0;
    boolean success = meet(first, second);
    while (success && !open.isEmpty()) { // 13
      int side = open.pop();
      int v2 = open.pop();
      int v1 = open.pop();
      if (side > CellMemory.CDR || memory.arc(v1, side) == 0) {
        memory.release(v1); // 28-33
        memory.release(v2);
      } else {
        suspend(v1, v2, side + 1);
        success = meet(descend(v1, side), descend(v2, side));
      }
    }
    return success;
  }

  /** Lines 14-21: follows an arc, and deletes it if its node is on the way out. */
  private int descend(int cell, int side) {
    if (memory.indegree(cell) == 1) {
      return memory.take(cell, side);
    }
    int target = memory.successor(cell, side);
    memory.hold(target);
    return target;
  }

  private boolean meet(int v1, int v2) {
    meter.charge(Cost.COMPARE, 1);
    Tag tag1 = memory.tag(v1);
    Tag tag2 = memory.tag(v2);
    if (v1 == v2) { // 22-23
      memory.release(v1);
      memory.release(v2);
    } else if (tag1.isVariable() || tag2.isVariable()) { // 2-8
      if (!mayBind) {
        return false;
      }
      bind(tag1.isVariable() ? v1 : v2, tag1.isVariable() ? v2 : v1);
    } else if (tag1 != tag2 || memory.label(v1) != memory.label(v2)) { // 9-11
      return false;
    } else {
      suspend(v1, v2, isRepeat(v1, v2) ? CellMemory.CDR + 1 : CellMemory.CAR);
    }
    return true;
  }

  private void bind(int variable, int value) {
    meter.charge(Cost.REPLACE, 1);
    cycles.beforeReplace(variable, value);
    memory.replace(variable, value);
    memory.release(variable);
    memory.release(value);
  }

  /**
   * Whether these nodes have met before. The figure never asks, and so takes exponential time on
   * some shared terms and for ever on cyclic ones. We ask only once there have been more pairs than
   * cells, which leaves all other unifications as they are published.
   */
  private boolean isRepeat(int v1, int v2) {
    if (++pairs <= memory.end()) {
      return false;
    }
    if (met == null) {
      met = new HashSet<>();
    }
    return !met.add((long) v1 * memory.end() + v2);
  }

  private void suspend(int v1, int v2, int side) {
    open.push(v1);
    open.push(v2);
    open.push(side);
  }
}
