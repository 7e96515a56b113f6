package pek.emulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.microcode.Sequence;

/**
 * Where control has gone on some passes from one hot word. A subroutine's branches are told apart
 * by the calls that led to them. It only guides the choice of a region.
 */
final class Survey {
  private final Map<Long, Profile> profiles = new HashMap<>();
  private final List<Integer> returns = new ArrayList<>();
  private int passes;

  int passes() {
    return passes;
  }

  void beginPass() {
    passes++;
    returns.clear();
  }

  /** Notes a step that went on to this address and changed the return stack's depth so much. */
  void note(Instruction word, int target, int deeper) {
    if (word.mayBranch()) {
      Profile profile = profileOf(word, returns);
      if (profile == null) {
        profile = new Profile();
        profiles.put(key(word, returns), profile);
      }
      profile.count(target);
    }
    if (word.reset) {
      returns.clear();
    } else if (deeper > 0 && word.sequence == Sequence.CALL) {
      returns.add(word.address + 1);
    } else if (deeper < 0 && !returns.isEmpty()) {
      returns.remove(returns.size() - 1);
    }
  }

  /** Where a word has branched to under these calls; null if it was never seen there. */
  Profile profileOf(Instruction word, List<Integer> calls) {
    return profiles.get(key(word, calls));
  }

  private static long key(Instruction word, List<Integer> calls) {
    return (long) calls.hashCode() << Integer.SIZE | word.address;
  }
}
