package pek.emulator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The live translations of one control store, and the words that each depends on. */
final class Translations {
  private final Clock clock;
  private final Map<Instruction, List<Translation>> users = new HashMap<>();
  final Set<Translation> live = new HashSet<>();

  Translations(Clock clock) {
    this.clock = clock;
  }

  void add(Translation translation) {
    live.add(translation);
    translation.entry.translation = translation;
    for (Instruction word : translation.words) {
      users.putIfAbsent(word, new ArrayList<>());
      users.get(word).add(translation);
    }
  }

  /** Forgets a translation but not its counts. Nothing then keeps its class from unloading. */
  void drop(Translation translation) {
    translation.settle(clock);
    live.remove(translation);
    translation.entry.translation = null;
    for (Instruction word : translation.words) {
      List<Translation> others = users.get(word);
      others.remove(translation);
      if (others.isEmpty()) {
        users.remove(word);
      }
    }
  }

  void dropUsersOf(Instruction word) {
    while (users.containsKey(word)) {
      drop(users.get(word).get(0));
    }
  }

  /** Brings the words' counts and the clock's times up to date. */
  void settle() {
    for (Translation translation : live) {
      translation.settle(clock);
    }
  }
}
