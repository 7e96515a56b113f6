package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;

/** Schedules each trace, and then lets it take in the words that it leads to. */
final class Packer {
  /** Bounds the copies that one jump makes in one round, and so how far a loop is unrolled. */
  private static final int MOST_PULLS = 4;

  /** The most words that are copied to save the step of one jump. */
  private static final int MOST_COPIES = 3;

  private final Graph graph;
  private final Encoder encoder = new Encoder();

  Packer(Graph graph) {
    this.graph = graph;
  }

  /**
   * Schedules the traces, or with {@code pull} extends them. Expects liveness, and keeps it valid.
   * Returns whether anything has changed.
   */
  boolean run(boolean pull) {
    boolean changed = false;
    for (int i = 0, count = graph.nodes.size(); i < count; i++) {
      Node node = graph.nodes.get(i);
      if (node.isMarked() && !node.dropped && (node.previous == null || !node.previous.leadsOn())) {
        while (node != null) {
          Trace trace = new Trace(node, encoder);
          node = trace.last().leadsOn() ? trace.last().next : null;
          changed |= pull ? node == null && extend(trace) : schedule(trace);
        }
      }
    }
    return changed;
  }

  private boolean schedule(Trace trace) {
    Node first = trace.first();
    if (trace.length() == 1
        || !first.has(Pass.PACK) && !first.has(Pass.FOLD) && !first.has(Pass.CYCLE)
        || first.scheduledAs == trace.signature()) {
      return false;
    }
    boolean changed = trace.improve();
    first.scheduledAs = trace.signature();
    return changed;
  }

  private boolean extend(Trace start) {
    Trace trace = start;
    int pulls = 0;
    for (; pulls < MOST_PULLS && !trace.last().leadsOn(); pulls++) {
      Node last = trace.last();
      boolean jumps = last.control != null && last.control.isFreeJump() && !last.fallsThrough();
      Node word = jumps ? last.control.target() : last.fallsThrough() ? last.next : null;
      if (word == null
          || word.passes != last.passes
          || word == last
          || word.links()
          || last.links()
          || !last.has(jumps ? Pass.THREAD : Pass.FOLD)) {
        break;
      }
      // A loop that takes in its own first word will start at its second.
      trace = word == trace.first() ? new Trace(word.next, encoder) : trace;
      long signature = (trace.signature() * 31 + word.version) * 31 + word.liveAfter();
      if (trace.last() != last
          || last.pulledAs == signature
          || !(jumps ? pullTarget(trace, word) : pullNext(trace, word))) {
        last.pulledAs = signature;
        pulls += jumps && copyTarget(last) ? 1 : 0;
        break;
      }
      trace = new Trace(trace.first(), encoder);
    }
    return pulls > 0;
  }

  /** Does the work of the word that the trace jumps to, and goes on from there. */
  private boolean pullTarget(Trace trace, Node word) {
    Node last = trace.last();
    Control jump = last.control;
    Control own = word.control;
    boolean counted = jump.role() != Control.Role.PLAIN;
    Control control;
    Control otherwise = null;
    if (own == null || own.isPlainJump() && own.leaves()) {
      Node target = own == null ? word.next : own.target();
      control = jump.mayGoTo(target) && !(counted && word.mayTrap()) ? jump.to(target) : null;
    } else if (!counted && own.leaves()) {
      control = own;
    } else if (!counted && own.isPlainJump() && !last.inTable) {
      // The way that falls through is taken for the usual one, and gains the step.
      control = own.when(own, true).to(word.next);
      otherwise = Control.jump(own.target(), own.origin());
    } else {
      return false;
    }
    if (control == null) {
      return false;
    }
    List<Item> items = trace.items(false);
    Item.split(word, control, trace.length() - 1, items);
    Trace.Schedule schedule = trace.fit(items, otherwise == null ? 0 : own.target().live);
    if (schedule == null) {
      return false;
    }
    Node next = last.next;
    if (otherwise != null) {
      next = graph.addJump(word, Transfer.NONE, otherwise);
      next.predecessors = 1;
    }
    Graph.count(jump, -1);
    Graph.count(control, 1);
    trace.write(schedule, next);
    return true;
  }

  /** Replaces a bare jump by the words at its target, up to one that has room for a jump. */
  private boolean copyTarget(Node jump) {
    if (jump.work.length > 0 || jump.next != null || jump.inTable || !jump.control.isPlainJump()) {
      return false;
    }
    List<Node> run = new ArrayList<>();
    Control ending = null;
    for (Node word = jump.control.target(); ending == null; word = word.next) {
      if (run.size() == MOST_COPIES || word.passes != jump.passes || word == jump || word.links()) {
        return false;
      }
      run.add(word);
      if (!word.fallsThrough()) {
        ending = word.control;
      } else if (word.control == null) {
        Control onward = Control.jump(word.next, word.origin);
        ending = encoder.fits(word.work, onward) ? onward : null;
      }
    }
    Node copy = jump;
    for (int i = 0; i < run.size(); i++) {
      Node word = run.get(i);
      if (i > 0) {
        copy.setNext(graph.add(word));
        copy = copy.next;
        copy.predecessors = 1;
      }
      copy.trap = word.trap;
      copy.live = word.live;
      Graph.redirect(copy, word.work, i == run.size() - 1 ? ending : word.control);
    }
    return true;
  }

  /** Does the work of the word that the trace runs into. Its other users get it with a jump. */
  private boolean pullNext(Trace trace, Node word) {
    Control own = word.control;
    if (word.entry || word.inTable || own != null && !own.leaves()) {
      return false;
    }
    Control jump = own == null ? Control.jump(word.next, word.origin) : own;
    if (!encoder.fits(word.work, jump)) {
      return false;
    }
    List<Item> items = trace.items(true);
    Item.split(word, own, trace.length(), items);
    Node next = own == null ? word.next : null;
    Trace.Schedule schedule = trace.fit(items, next == null ? 0 : next.live);
    if (schedule == null) {
      return false;
    }
    word.predecessors--;
    Graph.count(jump, 1);
    if (own == null) {
      word.setNext(null);
      word.set(word.work, jump);
    }
    trace.write(schedule, next);
    return true;
  }
}
