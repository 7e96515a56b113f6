package pek.loader.builtins;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.emulator.Count;
import pek.emulator.Machine;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.Store;
import pek.microcode.Source;
import pek.microcode.Word;
import pek.terms.Flt;
import pek.terms.Int;
import pek.terms.Term;
import pek.terms.Terms;

/** '$statistic'(Key, Value), for statistics/2. All time is simulated, so that a run repeats. */
final class Counters implements Builtin {
  private static final int NS_PER_MS = 1_000_000;

  /** When each clock was last read, in milliseconds. */
  private final Map<String, Long> lastRead = new HashMap<>();

  @Override
  public boolean call(Call call) {
    Store store = call.environment().store();
    Machine machine = store.machine();
    String key = Args.atom(call.arg(0));
    long ms = machine.timeNs() / NS_PER_MS;
    long process = Math.max(register(machine, Source.E), register(machine, Source.B));
    Term value =
        switch (key) {
          case "runtime", "walltime", "real_time", "cpu_time", "user_time" -> {
            long before = lastRead.getOrDefault(key, 0L);
            lastRead.put(key, ms);
            yield counts(machine, ms, before <= ms ? ms - before : ms);
          }
          case "system_time" -> counts(machine, 0, 0);
          case "cputime", "process_cputime" -> new Flt(machine.timeNs() / 1e9);
          case "steps" -> count(machine, machine.steps());
          case "inferences" -> count(machine, inferences(store));
          case "global_stack" ->
              usage(machine, register(machine, Source.GT), machine.globalStack().capacity());
          case "local_stack" -> usage(machine, process, machine.processMemory().capacity());
          case "trail", "trail_stack" ->
              usage(machine, machine.trail().size(), machine.trail().capacity());
          case "memory", "program" ->
              usage(machine, store.allocator().end(), machine.commonMemory().capacity());
          default -> throw PrologError.domain("statistics_key", call.arg(0));
        };
    return call.unify(1, value);
  }

  private static long register(Machine machine, Source source) {
    return Word.value(machine.read(source));
  }

  private static long inferences(Store store) {
    long sum = 0;
    for (Count count : store.machine().counts()) {
      sum += store.image().origin(count.address()).inference() ? count.steps() : 0;
    }
    return sum;
  }

  private static Term usage(Machine machine, long used, long capacity) {
    return counts(machine, used, capacity - used);
  }

  private static Term counts(Machine machine, long first, long second) {
    return Terms.list(List.of(count(machine, first), count(machine, second)));
  }

  /** A count that has outgrown the model's integers is a float. */
  private static Term count(Machine machine, long count) {
    return count <= machine.model().maxInteger() ? new Int(count) : new Flt(count);
  }
}
