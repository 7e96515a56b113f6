package pek.emulator;

import java.util.ArrayList;
import java.util.Arrays;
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

  /** By the address of their entry. */
  private Translation[] entries = {};

  Translations(Clock clock) {
    this.clock = clock;
  }

  /** The translation that starts at an address, or null. */
  Translation at(int address) {
    Translation[] all = entries;
    return address >= 0 && address < all.length ? all[address] : null;
  }

  /** How many translations contain a word. */
  int copiesOf(Instruction word) {
    List<Translation> copies = users.get(word);
    return copies == null ? 0 : copies.size();
  }

  void add(Translation translation) {
    int address = translation.entry.address;
    if (address >= entries.length) {
      entries = Arrays.copyOf(entries, 2 * address + 1);
    }
    live.add(translation);
    entries[address] = translation;
    for (Instruction word : translation.words) {
      users.putIfAbsent(word, new ArrayList<>());
      users.get(word).add(translation);
    }
  }

  /** Forgets a translation but not its counts. Nothing then keeps its class from unloading. */
  void drop(Translation translation) {
    translation.settle(clock);
    live.remove(translation);
    entries[translation.entry.address] = null;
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
      Translation user = users.get(word).get(0);
      drop(user);
      user.entry.survey = null;
    }
  }

  /** Brings the words' counts and the clock's times up to date. */
  void settle() {
    for (Translation translation : live) {
      translation.settle(clock);
    }
  }
}
