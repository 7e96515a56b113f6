package pek.assembler.compact;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import pek.microcode.Condition;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Timing;

/** Decides which marked words must be left alone after all, and turns the rest into a graph. */
final class GraphBuilder {
  private static final Node[] NO_TARGETS = {};

  private final Subject subject;
  private final Microword[] words;
  private final int floor;
  private final Encoder encoder = new Encoder();
  private final Routines routines;
  private final long liveAtJumps;
  private final BitSet tables = new BitSet();
  private final Map<Integer, Integer> arities = new HashMap<>();
  private final Map<Integer, Node> outside = new HashMap<>();

  /** By address less the floor. The last stands for the end of the code. */
  private final Node[] nodes;

  GraphBuilder(Subject subject) {
    this.subject = subject;
    words = subject.words();
    floor = subject.floor();
    routines = new Routines(subject);
    liveAtJumps = State.ALL & ~subject.conventions().deadAt(Conventions.NOWHERE);
    nodes = new Node[words.length - floor + 1];
    for (Map.Entry<String, Image.Symbol> symbol : subject.symbols().entrySet()) {
      int address = symbol.getValue().address();
      int arity = arity(symbol.getKey());
      if (symbol.getValue().inCode() && arity > arities.getOrDefault(address, -1)) {
        arities.put(address, arity);
      }
    }
  }

  /** The number at the end of a label such as {@code app/3}, or -1. */
  private static int arity(String label) {
    int start = label.lastIndexOf('/') + 1;
    boolean digits = start > 0 && start < label.length() && label.length() - start < 9;
    for (int i = start; digits && i < label.length(); i++) {
      digits = label.charAt(i) >= '0' && label.charAt(i) <= '9';
    }
    return digits ? Integer.parseInt(label.substring(start)) : -1;
  }

  /** The registers that carry so many arguments. */
  private static long arguments(int arity) {
    return (1L << Math.min(arity, Source.ARGS.index() + 1)) - 1;
  }

  Graph build() {
    int computed = new ComputedJumps(subject).freeze();
    subject.freeze(floor, Math.max(subject.lastPinned(), Math.max(computed, findTables())));
    for (int address = floor; address < words.length; address++) {
      nodes[address - floor] = decode(address);
    }
    nodes[words.length - floor] = new Node(words.length, 0, Origin.UNKNOWN);
    for (int address = floor; address < words.length; address++) {
      connect(node(address), words[address]);
    }
    enter(floor);
    enter(subject.entry());
    for (Image.Symbol symbol : subject.symbols().values()) {
      enter(symbol.inCode() ? symbol.address() : -1);
    }
    BitSet stored = subject.storedAddresses();
    for (int at = stored.nextSetBit(0); at >= 0; at = stored.nextSetBit(at + 1)) {
      enter(at);
    }
    return new Graph(nodes);
  }

  /** Notes the words of jump tables, and returns the highest target that has no label, or -1. */
  private int findTables() {
    int pinned = -1;
    for (int address = floor; address < words.length; address++) {
      int span = words[address].sequence().targets();
      long first = Integer.toUnsignedLong(words[address].target());
      long last = first + span - 1;
      boolean straddles = first < floor || last > words.length;
      if (span > 0 && (straddles || !subject.holdsAddress().get(address))) {
        pinned = (int) Math.max(pinned, Math.min(last, words.length));
      } else if (span == Sequence.TABLE_WORDS) {
        tables.set((int) first, (int) last + 1);
      }
    }
    return pinned;
  }

  private Node decode(int address) {
    Origin origin = subject.origins()[address];
    int passes = subject.passes()[address];
    if (passes == 0) {
      return new Node(address, 0, origin);
    }
    Microword word = words[address];
    boolean inTable = tables.get(address);
    Origin plain = inTable ? Layout.marked(origin, origin.inference(), false) : origin;
    Node node = new Node(address, passes, plain);
    node.inTable = inTable;
    node.work = Transfer.of(word, subject.holdsAddress().get(address), plain);
    return isOrdinary(node, word) ? node : new Node(address, 0, origin);
  }

  /** Whether a node says all that its word does, and the passes can keep what it promises. */
  private boolean isOrdinary(Node node, Microword word) {
    Sequence sequence = word.sequence();
    boolean always = word.condition() == Condition.ALWAYS;
    return (!always || !word.negate())
        && !word.usesCoprocessor()
        && (!node.inTable || word.leaves())
        && (!node.origin.inference() || always && sequence == Sequence.GOTO && !node.mayTrap())
        && (node.has(Pass.CYCLE) || word.cycleNs() == Timing.shortestCycleNs(word))
        && isRead(word.r(), node.work)
        && isRead(word.s(), node.work)
        && hasDestinations(node.work)
        && encoder.fits(node.work, null);
  }

  private static boolean isRead(Source source, Transfer[] work) {
    boolean read = source == Source.NONE;
    for (Transfer transfer : work) {
      read |= transfer.formula != null && transfer.formula.uses(source);
    }
    return read;
  }

  private static boolean hasDestinations(Transfer[] work) {
    boolean all = true;
    for (Transfer transfer : work) {
      all &= transfer.formula == null || transfer.hasDestination();
    }
    return all;
  }

  private void connect(Node node, Microword word) {
    Sequence sequence = word.sequence();
    Node next = node(node.address + 1);
    Node[] targets = sequence.hasTarget() ? new Node[sequence.targets()] : NO_TARGETS;
    for (int i = 0; i < targets.length; i++) {
      targets[i] = node(word.target() + i);
      if (sequence == Sequence.CALL || targets[i].passes != node.passes) {
        targets[i].entry = true;
      }
      if (i > 0 && word.target() >= floor && word.target() + i <= words.length) {
        targets[i - 1].setNext(targets[i]);
      }
      arrive(node, targets[i], sequence != Sequence.CALL && !node.origin.inference());
    }
    if (targets.length == 0 && subject.holdsAddress().get(node.address)) {
      enter(word.target());
    }
    node.control = sequence == Sequence.NEXT ? null : control(node, word, targets);
    boolean links = word.r() == Source.UPC || word.s() == Source.UPC;
    boolean falls = node.fallsThrough() || word.negate();
    if (falls || links || !node.isMarked() && !next.isMarked()) {
      node.setNext(next);
      next.entry |= links || next.passes != node.passes;
      arrive(node, next, falls);
    }
    int trap = subject.conventions().trap();
    if (node.mayTrap() && node.origin.instruction() != null && trap != Conventions.NOWHERE) {
      node.trap = routines.at(trap);
    }
  }

  /**
   * Marked code that runs into an opaque word needs to know what is live there. An inference does
   * not, since the linker may send it elsewhere.
   */
  private void arrive(Node from, Node to, boolean flows) {
    if (flows && from.isMarked() && !to.isMarked()) {
      to.live = routines.at(to.address).before(State.ALL);
    }
  }

  private Control control(Node node, Microword word, Node[] targets) {
    Sequence sequence = word.sequence();
    Summary routine = null;
    if (sequence == Sequence.CALL || sequence == Sequence.HOST) {
      boolean visible = sequence == Sequence.CALL && node.isMarked();
      routine = visible ? routines.at(word.target()) : Summary.UNKNOWN;
    }
    long byConvention = node.origin.instruction() == null ? State.ALL : liveAtJumps;
    long escapes = sequence == Sequence.GOTO_JR ? byConvention : targets.length > 0 ? 0 : State.ALL;
    Control.Role role = Control.Role.PLAIN;
    if (node.origin.inference() && node.isMarked()) {
      escapes = byConvention | arguments(arities.getOrDefault(word.target(), Integer.MAX_VALUE));
      role =
          isRecursion(node.origin, word.target()) ? Control.Role.RECURSION : Control.Role.INFERENCE;
    }
    return new Control(
        sequence,
        word.condition(),
        word.negate(),
        word.get(Field.IMM_TAG),
        targets,
        routine,
        escapes,
        role,
        node.origin);
  }

  private boolean isRecursion(Origin origin, int target) {
    Image.Symbol own =
        origin.clause() == null ? null : subject.symbols().get(origin.clause().text());
    return own != null && own.inCode() && own.address() == target;
  }

  private Node node(int address) {
    if (address >= floor && address <= words.length) {
      return nodes[address - floor];
    }
    Node node = outside.get(address);
    if (node == null) {
      node = new Node(address, 0, Origin.UNKNOWN);
      outside.put(address, node);
    }
    return node;
  }

  private void enter(int address) {
    if (address >= floor && address <= words.length) {
      node(address).entry = true;
    }
  }
}
