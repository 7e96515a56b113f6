package pek.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import pek.emulator.CoprocessorBus;
import pek.emulator.Usage;
import pek.microcode.Model;

/** Fits a user's {@link Coprocessor} into the emulator's socket. */
final class CoprocessorAdapter implements pek.emulator.Coprocessor {
  private static final List<String> RESERVED = List.of("name", Usage.STARTS, Usage.TIME_NS);

  private final Coprocessor coprocessor;
  private final Model model;
  private final String name;
  private final List<String> counters;

  CoprocessorAdapter(Coprocessor coprocessor, Model model) {
    this.coprocessor = coprocessor;
    this.model = model;
    name = Objects.requireNonNull(coprocessor.name());
    counters = List.copyOf(coprocessor.counters());
    if (counters.stream().anyMatch(RESERVED::contains)) {
      throw new IllegalArgumentException("a counter's name may not be any of " + RESERVED);
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<String> counters() {
    return counters;
  }

  @Override
  public boolean run(int function, long[] operands, CoprocessorBus bus) {
    List<Word> words = Arrays.stream(operands).mapToObj(bits -> Word.unpack(bits, model)).toList();
    return coprocessor.run(function, words, new Bus(bus, model));
  }
}
