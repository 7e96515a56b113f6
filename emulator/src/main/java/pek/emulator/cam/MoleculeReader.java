package pek.emulator.cam;

import pek.emulator.CoprocessorBus;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * The term-graph unit for PEK. It reads skeletons through both ports of common memory, follows
 * bindings through the global stack's one port, and has the {@link Directory} number what it finds.
 * A pair that is the same, or that plainly differs, is settled here and takes no word of the CAM.
 */
final class MoleculeReader implements TermGraphUnit {
  /** What the next clock does. */
  private enum Action {
    FETCH,
    READ,
    DEREFERENCE,
    NUMBER_FIRST,
    NUMBER_SECOND,
    CLASH,
    OVERFLOW
  }

  /**
   * What is read next. A list's rest comes first, so that it is merged while the element is read.
   */
  private enum Part {
    ARGUMENTS,
    REST,
    ELEMENT,
    REST_ALONE,
    NONE;

    boolean isRest() {
      return this == REST || this == REST_ALONE;
    }
  }

  private final CoprocessorBus bus;
  private final Directory directory;
  private final long[] operands;
  private final Side first = new Side();
  private final Side second = new Side();
  private int taken;
  private Action next = Action.FETCH;
  private int firstNode;
  private Part part = Part.NONE;

  /** The operands are pairs of places, as {@link CamCoprocessor} describes them. */
  MoleculeReader(CoprocessorBus bus, Directory directory, long[] operands) {
    this.bus = bus;
    this.directory = directory;
    this.operands = operands;
  }

  @Override
  public boolean isIdle() {
    return next == Action.FETCH && taken == operands.length;
  }

  @Override
  public boolean hasGivenUp() {
    return next == Action.CLASH || hasOverflowed();
  }

  boolean hasOverflowed() {
    return next == Action.OVERFLOW;
  }

  @Override
  public void clock(Fifo parents, Fifo children) {
    next =
        switch (next) {
          case FETCH -> fetch(parents);
          case READ -> read();
          case DEREFERENCE -> {
            (first.mayBeBound ? first : second).dereference();
            yield examine();
          }
          case NUMBER_FIRST -> {
            firstNode = directory.number(first.term);
            yield firstNode == Directory.FULL ? Action.OVERFLOW : Action.NUMBER_SECOND;
          }
          case NUMBER_SECOND -> children.hasRoom() ? send(children) : Action.NUMBER_SECOND;
          case CLASH, OVERFLOW -> next;
        };
  }

  private Action fetch(Fifo parents) {
    if (taken < operands.length) {
      first.place = operands[taken++];
      second.place = operands[taken++];
      part = Word.tag(first.place) == Tag.LIST ? Part.REST_ALONE : Part.ARGUMENTS;
    } else if (parents.isReady()) {
      Pair pair = parents.take();
      first.place = directory.molecule(pair.first());
      second.place = directory.molecule(pair.second());
      part = Word.tag(first.place) == Tag.LIST ? Part.REST : Part.ARGUMENTS;
      move(part == Part.REST ? 1 : 0);
    } else {
      return Action.FETCH;
    }
    return Action.READ;
  }

  private Action read() {
    boolean firstEnds = first.read(part.isRest());
    boolean secondEnds = second.read(part.isRest());
    move(part == Part.REST ? -1 : 1);
    if (part != Part.ARGUMENTS) {
      part = part == Part.REST ? Part.ELEMENT : Part.NONE;
    } else if (firstEnds != secondEnds) {
      return Action.CLASH;
    } else if (firstEnds) {
      part = Part.NONE;
    }
    return examine();
  }

  private void move(int words) {
    first.place += words;
    second.place += words;
  }

  /** The comparators look at the pair at the end of the clock that has read it. */
  private Action examine() {
    if (first.mayBeBound || second.mayBeBound) {
      return Action.DEREFERENCE;
    }
    if (Directory.key(first.term) == Directory.key(second.term)) {
      return afterPair();
    }
    boolean variable =
        Directory.hasVariableTag(first.term) || Directory.hasVariableTag(second.term);
    return variable || Directory.mayMerge(first.term, second.term)
        ? Action.NUMBER_FIRST
        : Action.CLASH;
  }

  private Action send(Fifo children) {
    int secondNode = directory.number(second.term);
    if (secondNode == Directory.FULL) {
      return Action.OVERFLOW;
    }
    children.put(new Pair(firstNode, secondNode));
    return afterPair();
  }

  private Action afterPair() {
    return part == Part.NONE ? Action.FETCH : Action.READ;
  }

  /** One port of common memory, and the molecule that was read through it. */
  private final class Side {
    /** The next word's address, with the skeleton's frame and tag. */
    long place;

    long term;
    boolean mayBeBound;

    /** Only a microprogram can tie bindings in a loop. Brent's method finds it with these two. */
    private long hops;

    private long landmark;

    /**
     * Reads the word at the place, and returns whether it ends its skeleton. The rest of a list is
     * that word if it does, and otherwise the place itself.
     */
    boolean read(boolean rest) {
      long word = bus.readCommon(place & Word.VALUE_MASK);
      Tag tag = Word.tag(word);
      hold(
          rest && !tag.isEos()
              ? place
              : Word.of(Word.frame(place), tag.withoutEos(), Word.value(word)));
      hops = 0;
      landmark = term;
      return tag.isEos();
    }

    void dereference() {
      long contents = bus.readCell(Word.cell(term));
      if (Word.tag(contents) == Tag.RAW) {
        mayBeBound = false;
        return;
      }
      if (contents == landmark) {
        throw bus.refuse("the variable in cell " + Word.cell(term) + " is bound to itself");
      }
      hold(contents);
      landmark = Long.bitCount(++hops) == 1 ? term : landmark;
    }

    private void hold(long molecule) {
      term = molecule;
      mayBeBound = Directory.hasVariableTag(molecule);
    }
  }
}
