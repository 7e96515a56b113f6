package pek.assembler.compact;

import java.util.List;
import java.util.Map;

/**
 * What {@code .dead} and {@code .trap} have promised.
 *
 * @param dead by address, the names of what the code there does not read; under {@link #NOWHERE},
 *     what is dead when a PEK instruction leaves by an inference or {@code goto JR}
 * @param trap what TV holds during PEK instructions, or {@link #NOWHERE}
 */
public record Conventions(Map<Integer, List<String>> dead, int trap) {
  /** No address. */
  public static final int NOWHERE = -1;

  long deadAt(int address) {
    List<String> names = dead.get(address);
    long state = 0;
    for (int i = 0; names != null && i < names.size(); i++) {
      state |= State.named(names.get(i));
    }
    return state;
  }
}
