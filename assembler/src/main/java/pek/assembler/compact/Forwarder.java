package pek.assembler.compact;

import java.util.ArrayList;
import java.util.List;
import pek.microcode.AluOp;
import pek.microcode.Source;

/** Sends a value to its second destination at once: {@code X <- v} and then {@code Y <- X}. */
final class Forwarder {
  private final Encoder encoder;
  private final long liveAtEnd;
  private final List<Item> given;
  private List<Item> items;

  Forwarder(List<Item> items, long liveAtEnd, Encoder encoder) {
    this.given = items;
    this.items = items;
    this.liveAtEnd = liveAtEnd;
    this.encoder = encoder;
  }

  /** The items with each such pair joined; the same list if there is none. */
  List<Item> run() {
    for (int i = 1; i < items.size(); i++) {
      Item item = items.get(i);
      Formula formula = item.work.length == 1 ? item.work[0].formula : null;
      if (formula != null && item.control == null && formula.isMove() && join(i, formula.first())) {
        i--;
      }
    }
    return items;
  }

  private boolean join(int at, Source source) {
    long latch = State.latch(source);
    if (!source.isRegister() && source != Source.FT1 && source != Source.FT2) {
      return false;
    }
    int from = at - 1;
    boolean readBetween = false;
    for (;
        from >= 0 && ((items.get(from).writes | items.get(from).clobbers) & latch) == 0;
        from--) {
      readBetween |= ((items.get(from).reads | items.get(from).needs) & latch) != 0;
    }
    if (from < 0 || items.get(from).work.length != 1 || items.get(from).mayTrap) {
      return false;
    }
    Item producer = items.get(from);
    Item consumer = items.get(at);
    Transfer value = producer.work[0];
    Transfer move = consumer.work[0];
    // A move clears the carries, which arithmetic would set.
    if ((value.loads() & ~producer.clobbers & latch) == 0
        || value.links()
        || move.flags && value.formula.op() != AluOp.PASS_R
        || (value.writes & (State.reads(move.destination) | move.writes & ~latch)) != 0
        || (value.writes & move.reads & ~latch) != 0) {
      return false;
    }
    boolean needed = readBetween || (producer.needs & latch) != 0 || isLiveAfter(at, latch);
    Transfer both = (needed ? value : value.without(latch)).alsoTo(move);
    if (both == null || (move.writes & latch) != 0) {
      return false;
    }
    Transfer[] work = {both};
    if (!consumer.exits() && mayRise(from, at, move) && encoder.fits(work, producer.control)) {
      replace(from, producer.with(work, producer.word), at);
    } else if (!producer.exits() && maySink(from, at) && encoder.fits(work, null)) {
      replace(at, consumer.with(work, consumer.word), from);
    } else {
      return false;
    }
    return true;
  }

  private boolean isLiveAfter(int at, long latch) {
    for (int i = at; i < items.size(); i++) {
      Item item = items.get(i);
      if (i > at && (item.reads & latch) != 0) {
        return true;
      } else if ((item.writes & latch) != 0) {
        return false;
      } else if ((item.needs & latch) != 0) {
        return true;
      }
    }
    return (liveAtEnd & latch) != 0;
  }

  /** Whether the move could be done in the producer's word, if it had the value. */
  private boolean mayRise(int from, int at, Transfer move) {
    Item consumer = items.get(at);
    Item producer = items.get(from);
    if (producer.exits()
        && (move.mayFault || (move.writes & (producer.needs | producer.clobbers)) != 0)) {
      return false;
    }
    for (int i = from + 1; i < at; i++) {
      if (items.get(i).lag(consumer) != Item.FREE) {
        return false;
      }
    }
    return true;
  }

  private boolean maySink(int from, int at) {
    for (int i = from + 1; i < at; i++) {
      if (items.get(from).lag(items.get(i)) != Item.FREE) {
        return false;
      }
    }
    return true;
  }

  private void replace(int kept, Item item, int dropped) {
    items = items == given ? new ArrayList<>(given) : items;
    items.set(kept, item);
    items.remove(dropped);
  }
}
