package pek.emulator;

import pek.microcode.PairClass;
import pek.microcode.Tag;

/**
 * Translates the {@link MatchingCircuit}'s verdict on two molecules that are not bound variables.
 */
final class MatchEmitter {
  private final PathState state;
  private final Code code;
  private final Value first;
  private final Value second;
  private final Code.Place[] cases;

  /** {@code cases} has the place to jump to for each {@link PairClass}. */
  MatchEmitter(PathState state, Value first, Value second, Code.Place[] cases) {
    this.state = state;
    this.first = first;
    this.second = second;
    this.cases = cases;
    code = state.code;
  }

  void emit() {
    Code.Place variable = new Code.Place();
    unlessTag(first, Tag.GVAR, variable);
    unlessTag(second, Tag.GVAR, place(PairClass.UNBOUND2));
    if (covers(PairClass.SAME)
        || covers(PairClass.DIFFERENT)
        || covers(PairClass.LISTS)
        || covers(PairClass.STRUCTURES)) {
      terms();
    } else {
      code.jump(code.exit);
    }
    if (state.resumeAt(variable)) {
      code.requireEqual(second.tag(), Value.of(Tag.GVAR), true, place(PairClass.UNBOUND1));
      code.requireEqual(first.cell(), second.cell(), false, place(PairClass.SAME));
      code.requireLess(first.cell(), second.cell(), place(PairClass.UNBOUND1));
      code.jump(place(PairClass.UNBOUND2));
    }
  }

  private void terms() {
    code.requireEqual(first, second, false, place(PairClass.SAME));
    Value difference = first.xor(second);
    code.requireEqual(difference.tag(), Value.ZERO, true, place(PairClass.DIFFERENT));
    Value either = second.knows(Alu.TAG_BITS) ? second : first;
    unlessTag(either, Tag.LIST, place(PairClass.LISTS));
    unlessTag(either, Tag.STR, place(PairClass.STRUCTURES));
    code.requireEqual(first.value(), second.value(), true, place(PairClass.DIFFERENT));
    code.jump(place(PairClass.SAME));
  }

  private void unlessTag(Value molecule, Tag tag, Code.Place place) {
    code.requireEqual(molecule.tag(), Value.of(tag), false, place);
  }

  private boolean covers(PairClass pairClass) {
    return place(pairClass) != code.exit;
  }

  private Code.Place place(PairClass pairClass) {
    return cases[pairClass.ordinal()];
  }
}
