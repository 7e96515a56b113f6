package pek.assembler.compact;

import pek.microcode.Condition;
import pek.microcode.Origin;
import pek.microcode.Sequence;

/**
 * What a word tells the sequencer, if that is more than to go on.
 *
 * @param tag the code that the condition compares with
 * @param targets one, or the eight words of a table, or none
 * @param routine what runs before the next word does, or null
 * @param escapes what is live, beside that at the targets, because the jump may lead elsewhere
 * @param role how far the jump may be changed
 */
record Control(
    Sequence sequence,
    Condition condition,
    boolean negate,
    int tag,
    Node[] targets,
    Summary routine,
    long escapes,
    Role role,
    Origin origin) {

  /** What a jump is to the linker. */
  enum Role {
    PLAIN,
    /** An inference, which keeps its target. */
    INFERENCE,
    /** An inference that calls its own predicate, and so may pass the entry. */
    RECURSION
  }

  static Control jump(Node target, Origin origin) {
    return new Control(
        Sequence.GOTO,
        Condition.ALWAYS,
        false,
        0,
        new Node[] {target},
        null,
        0,
        Role.PLAIN,
        origin);
  }

  Node target() {
    return targets[0];
  }

  long reads() {
    return State.reads(sequence, condition);
  }

  boolean isConditional() {
    return condition != Condition.ALWAYS;
  }

  /** Whether the next word can never follow. */
  boolean leaves() {
    return !isConditional() && routine == null;
  }

  /** Whether it is a {@code goto} whose target may change. */
  boolean isFreeJump() {
    return sequence == Sequence.GOTO && role != Role.INFERENCE;
  }

  /** Whether it is a {@code goto} that nothing counts. */
  boolean isPlainJump() {
    return sequence == Sequence.GOTO && role == Role.PLAIN;
  }

  /** Whether it may be pointed at this word. The linker would take another entry for a call. */
  boolean mayGoTo(Node target) {
    return role == Role.PLAIN || !target.entry && target.isMarked();
  }

  Control to(Node... others) {
    return new Control(sequence, condition, negate, tag, others, routine, escapes, role, origin);
  }

  /** This operation under another's condition, or under its opposite. */
  Control when(Control test, boolean opposite) {
    return new Control(
        sequence,
        test.condition,
        test.negate != opposite,
        test.tag,
        targets,
        routine,
        escapes,
        role,
        test.origin);
  }

  Control always() {
    return new Control(
        sequence, Condition.ALWAYS, false, 0, targets, routine, escapes, role, origin);
  }

  /** What is live when the jump is taken. */
  long liveAtTargets() {
    long live = escapes | State.MEMORIES;
    for (Node target : targets) {
      live |= target.live;
    }
    return live;
  }
}
