package pek.assembler.compact;

import java.util.List;
import pek.microcode.Destination;
import pek.microcode.Source;
import pek.microcode.Timing;

/**
 * Fills words with items from the first word on, and keeps the few most promising beginnings at
 * each length. No exit comes later than it did, so no path gets longer. Sets of items are bits.
 */
final class Scheduler {
  /** The most items that a set can hold. */
  static final int MOST_ITEMS = Long.SIZE - 1;

  /** More beginnings than this found no better schedule for the classic benchmarks. */
  private static final int BEAM = 4;

  /** Bounds the choices for one word where many items are ready at once. */
  private static final int MOST_CHOICES = 40;

  /** No word has room for more: a register, Y, the flags, a reset. */
  private static final int MOST_TRANSFERS = 4;

  /** What a step is worth in ns beside its own time, both at the end and at each exit. */
  private static final int STEP_WORTH = 1000;

  private static final int EXIT_WORTH = 30;

  /** The first words of a schedule. */
  static final class Plan {
    final Plan before;

    /** The items in its last word, and in all. */
    final long last;

    final long done;
    final int length;
    final int cost;

    /** The ports that its last word has used. */
    private final long busy;

    /** The least that the whole schedule can cost, roughly. */
    private int promise;

    private Plan(Plan before, long last, int cost, long busy) {
      this.before = before;
      this.last = last;
      this.cost = cost;
      this.busy = busy;
      done = before == null ? last : before.done | last;
      length = before == null ? 0 : before.length + 1;
    }
  }

  final List<Item> items;

  private final Encoder encoder;
  private final Node kind;
  private final int limit;
  private final long all;

  /** For each item, those that must be in an earlier word, and those that may share its word. */
  private final long[] earlier;

  private final long[] notLater;

  /** For each word, the items that must be done by its end. */
  private final long[] due;

  /** For each n, the items that at least n more words must follow. */
  private final long[] high;

  private long needAlu;
  private long needY;
  private long needImmediate;
  private final Transfer[] work = new Transfer[2 * MOST_TRANSFERS];
  private Plan[] beam = new Plan[BEAM];
  private Plan best;
  private int choices;

  /** Prepares to place the items in at most {@code limit} words, with the passes of a node. */
  Scheduler(List<Item> items, int limit, Node kind, Encoder encoder) {
    this.items = items;
    this.limit = limit;
    this.kind = kind;
    this.encoder = encoder;
    int count = items.size();
    all = (1L << count) - 1;
    earlier = new long[count];
    notLater = new long[count];
    due = new long[limit];
    high = new long[count + 1];
    int[] heights = new int[count];
    int[] deadlines = new int[count];
    for (int i = count - 1; i >= 0; i--) {
      Item item = items.get(i);
      deadlines[i] = item.exits() || item.undoes ? Math.min(item.word, limit - 1) : limit - 1;
      for (int j = i + 1; j < count; j++) {
        int lag = item.lag(items.get(j));
        if (lag != Item.FREE) {
          (lag == 0 ? notLater : earlier)[j] |= 1L << i;
          heights[i] = Math.max(heights[i], heights[j] + lag);
          deadlines[i] = Math.min(deadlines[i], deadlines[j] - lag);
        }
      }
      due[Math.max(0, deadlines[i])] |= 1L << i;
      high[heights[i]] |= 1L << i;
      classify(item, 1L << i);
    }
    for (int i = count - 1; i >= 0; i--) {
      high[i] |= high[i + 1];
    }
  }

  private void classify(Item item, long bit) {
    for (Transfer transfer : item.work) {
      needAlu |= transfer.needsAlu() ? bit : 0;
      needY |= transfer.destination == Destination.NONE ? 0 : bit;
      needImmediate |= transfer.formula != null && transfer.formula.uses(Source.IMM) ? bit : 0;
    }
    needImmediate |= item.control != null && item.control.targets().length > 0 ? bit : 0;
  }

  /** The cost of the items in the words that they came from. */
  int presentCost() {
    Plan plan = new Plan(null, 0, 0, 0);
    for (int i = 0; i < items.size(); ) {
      long chosen = 0;
      int count = 0;
      Control control = null;
      for (int word = items.get(i).word; i < items.size() && items.get(i).word == word; i++) {
        chosen |= 1L << i;
        count = load(items.get(i), count);
        control = items.get(i).control == null ? control : items.get(i).control;
      }
      if (!encoder.fits(work, count, control)) {
        throw new IllegalStateException("a word of the compactor's does not fit");
      }
      plan = extend(plan, chosen, control);
    }
    return plan.cost;
  }

  /** The best schedule that was found, or null if none fits. */
  Plan search() {
    Plan start = new Plan(null, 0, 0, 0);
    best = all == 0 ? start : null;
    beam[0] = start;
    for (int word = 0; word < limit && best == null && beam[0] != null; word++) {
      Plan[] plans = beam;
      beam = new Plan[BEAM];
      for (int i = 0; i < BEAM && plans[i] != null; i++) {
        choices = 0;
        choose(plans[i], all & ~plans[i].done, 0, 0, null);
      }
    }
    return best;
  }

  /** Tries each way to add some of the open items to a word that holds the chosen ones. */
  private void choose(Plan plan, long open, long chosen, int count, Control control) {
    long owed = due[plan.length] & ~plan.done;
    for (long left = open; left != 0 && choices < MOST_CHOICES; left &= left - 1) {
      int i = Long.numberOfTrailingZeros(left);
      long with = chosen | 1L << i;
      Item item = items.get(i);
      if ((earlier[i] & ~plan.done) == 0
          && (notLater[i] & ~(plan.done | chosen)) == 0
          && (item.control == null || control == null)
          && count + item.work.length <= MOST_TRANSFERS
          && mayShare(item, chosen)) {
        int more = load(item, count);
        Control joined = item.control == null ? control : item.control;
        if (encoder.fits(work, more, joined)) {
          if ((owed & ~with) == 0) {
            choices++;
            offer(extend(plan, with, joined));
          }
          choose(plan, left & left - 1, with, more, joined);
        }
      }
      if ((owed >> i & 1) != 0) {
        return;
      }
    }
  }

  private int load(Item item, int count) {
    System.arraycopy(item.work, 0, work, count, item.work.length);
    return count + item.work.length;
  }

  /** Whether the passes allow an item in one word with others. */
  private boolean mayShare(Item item, long chosen) {
    boolean packs = kind.has(Pass.PACK);
    boolean folds = kind.has(Pass.FOLD);
    for (long left = packs && folds ? 0 : chosen; left != 0; left &= left - 1) {
      Item other = items.get(Long.numberOfTrailingZeros(left));
      if (other.word != item.word
          && (!packs && item.work.length > 0 && other.work.length > 0
              || !folds && (item.control != null || other.control != null))) {
        return false;
      }
    }
    return true;
  }

  /** A plan with the word that has just fitted. */
  private Plan extend(Plan plan, long chosen, Control control) {
    long awaits = 0;
    long busy = 0;
    for (long left = chosen; left != 0; left &= left - 1) {
      Item item = items.get(Long.numberOfTrailingZeros(left));
      awaits |= item.awaits;
      busy |= item.occupies;
    }
    int cost = plan.cost + STEP_WORTH;
    cost += control != null && control.isConditional() ? EXIT_WORTH * plan.length : 0;
    if (kind.has(Pass.CYCLE)) {
      cost += encoder.word(control).cycleNs() + ((awaits & plan.busy) == 0 ? 0 : Timing.PREFETCH);
    }
    return new Plan(plan, chosen, cost, busy);
  }

  private void offer(Plan plan) {
    long open = all & ~plan.done;
    if (open == 0) {
      best = best == null || plan.cost < best.cost ? plan : best;
      return;
    }
    int depth = 1;
    while ((high[depth] & open) != 0) {
      depth++;
    }
    int alu = Long.bitCount(needAlu & open);
    int y = Long.bitCount(needY & open);
    int immediate = Long.bitCount(needImmediate & open);
    int words = Math.max(Math.max(depth, alu), Math.max(y, immediate));
    plan.promise = plan.cost + STEP_WORTH * words + STEP_WORTH / 8 * (depth + alu + y + immediate);
    keep(plan);
  }

  /** Puts a plan in the beam, which is in the order of promise and has no two alike. */
  private void keep(Plan plan) {
    int at = 0;
    while (at < BEAM - 1
        && beam[at] != null
        && (beam[at].done != plan.done || beam[at].busy != plan.busy)) {
      at++;
    }
    if (beam[at] != null && beam[at].promise <= plan.promise) {
      return;
    }
    for (; at > 0 && beam[at - 1].promise > plan.promise; at--) {
      beam[at] = beam[at - 1];
    }
    beam[at] = plan;
  }
}
