package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;

/** Consecutive words that can be entered only at the first, though they can be left anywhere. */
final class Trace {
  /** A longer run is cut, since dependences take quadratic time. */
  private static final int MOST_ITEMS = Scheduler.MOST_ITEMS - 16;

  /** Items with a word for each. */
  record Schedule(List<Item> items, Scheduler.Plan plan) {}

  private final List<Node> nodes = new ArrayList<>();
  private final Encoder encoder;

  Trace(Node first, Encoder encoder) {
    this.encoder = encoder;
    int items = 0;
    for (Node node = first; node != null; ) {
      nodes.add(node);
      items += node.work.length + (node.control == null ? 0 : 1);
      node = node.leadsOn() && items < MOST_ITEMS ? node.next : null;
    }
  }

  Node first() {
    return nodes.get(0);
  }

  Node last() {
    return nodes.get(nodes.size() - 1);
  }

  int length() {
    return nodes.size();
  }

  /** Changes whenever one of the words does, or what is live around them. */
  long signature() {
    long hash = nodes.size();
    for (Node node : nodes) {
      hash = (hash * 31 + node.version) * 0x9E3779B97F4A7C15L + node.liveAfter();
      hash ^= hash >>> 29;
    }
    return hash;
  }

  /** The items of the words, with or without the last word's control. */
  List<Item> items(boolean withLastControl) {
    List<Item> items = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      Node node = nodes.get(i);
      Item.split(node, withLastControl || node != last() ? node.control : null, i, items);
    }
    return items;
  }

  /** Rearranges the words if that makes them fewer or faster. Returns whether it did. */
  boolean improve() {
    List<Item> items = items(true);
    Scheduler plain = new Scheduler(items, length(), first(), encoder);
    Schedule schedule = search(plain, last().fallsThrough() ? last().next.live : 0);
    if (schedule == null || schedule.plan.cost >= plain.presentCost()) {
      return false;
    }
    write(schedule, last().next);
    return true;
  }

  /** Fits other items into no more words than there are now, or returns null. */
  Schedule fit(List<Item> items, long liveAtEnd) {
    return search(new Scheduler(items, length(), first(), encoder), liveAtEnd);
  }

  private Schedule search(Scheduler plain, long liveAtEnd) {
    List<Item> joined =
        first().has(Pass.PACK) ? new Forwarder(plain.items, liveAtEnd, encoder).run() : plain.items;
    Scheduler.Plan forwarded =
        joined == plain.items ? null : new Scheduler(joined, length(), first(), encoder).search();
    Scheduler.Plan plan = plain.search();
    if (forwarded != null && (plan == null || forwarded.cost <= plan.cost)) {
      return new Schedule(joined, forwarded);
    }
    return plan == null ? null : new Schedule(plain.items, plan);
  }

  /** Replaces the words, and gives the last a next word, or none. */
  void write(Schedule schedule, Node next) {
    int length = Math.max(1, schedule.plan.length);
    last().setNext(null);
    while (nodes.size() > length) {
      Node node = nodes.remove(nodes.size() - 1);
      node.previous.setNext(null);
      node.set(Transfer.NONE, null);
      node.dropped = true;
    }
    last().setNext(next);
    Scheduler.Plan plan = schedule.plan;
    for (int i = length - 1; i >= 0; i--) {
      Node node = nodes.get(i);
      Transfer[] work = Transfer.NONE;
      Control control = null;
      for (long left = plan.last; left != 0; left &= left - 1) {
        Item item = schedule.items.get(Long.numberOfTrailingZeros(left));
        work = Transfer.join(work, item.work);
        control = item.control == null ? control : item.control;
        node.trap = item.trap == null ? node.trap : item.trap;
      }
      node.set(work, control);
      node.live = node.liveBefore(true);
      plan = plan.before;
    }
  }
}
