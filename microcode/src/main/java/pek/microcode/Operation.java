package pek.microcode;

import java.util.List;

/** One value of a microword field. Its ordinal is its code, so values are only ever appended. */
public interface Operation {
  /** The name in microassembly. */
  String name();

  /** The code in the field. */
  int ordinal();

  /** What no other operation of the step may use. */
  default List<Resource> claims() {
    return List.of();
  }

  /** The modules that a report counts as used. */
  default List<Unit> units() {
    return List.of();
  }
}
