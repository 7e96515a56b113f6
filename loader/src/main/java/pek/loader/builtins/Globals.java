package pek.loader.builtins;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import pek.emulator.GlobalStack;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.Copy;
import pek.loader.memory.Store;
import pek.terms.Struct;
import pek.terms.Term;

/**
 * '$global'(Action, Name, Value), where the action is {@code get}, {@code set}, or {@code bind} for
 * a value that backtracking takes back. Such a value is a term in a cell of the global stack, and
 * it stands for as long as the undo circuit has left that cell alone.
 */
final class Globals implements Builtin {
  private final Map<String, Deque<Binding>> bindings = new HashMap<>();

  private record Binding(int cell, long word) {}

  @Override
  public boolean call(Call call) {
    String name = Args.atom(call.arg(1));
    Store store = call.environment().store();
    switch (Args.atom(call.arg(0))) {
      case "set" -> {
        store.copies().values().put(name, Copying.copy(call, 2));
        bindings.remove(name);
      }
      case "bind" -> {
        standing(call, name);
        int cell = call.builder().reserve(1);
        Term value = call.readback().handle(call.word(2));
        call.builder().build(cell, Struct.of("$binding", call.arg(1), value));
        bindings.putIfAbsent(name, new ArrayDeque<>());
        bindings.get(name).push(new Binding(cell, store.machine().globalStack().read(cell)));
      }
      default -> {
        Binding binding = standing(call, name);
        Copy value = store.copies().values().get(name);
        return binding != null
            ? call.unify(2, call.molecules().argument(binding.word, 1))
            : value != null && Copying.paste(call, 2, value);
      }
    }
    return true;
  }

  /** Drops the bindings that have been undone, and returns the newest of the rest, or null. */
  private Binding standing(Call call, String name) {
    GlobalStack stack = call.environment().store().machine().globalStack();
    for (Deque<Binding> all = bindings.get(name); all != null && !all.isEmpty(); all.pop()) {
      Binding newest = all.peek();
      if (stack.read(newest.cell) == newest.word
          && call.term(call.molecules().argument(newest.word, 0)).equals(call.arg(1))) {
        return newest;
      }
    }
    return null;
  }
}
