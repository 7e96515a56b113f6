package pek.emulator;

/**
 * Interprets cold code with the step engine, and runs hot code as translations. Whatever a
 * translation cannot do, it leaves to the step engine by stopping before the word.
 */
final class FastEngine implements Engine {
  /**
   * How often control must arrive at a word before a region is made there. Interpreting that many
   * passes takes about as long as translating the region and waiting for the JVM to compile it.
   */
  static final int HOT = 4000;

  /** Translate every word that control arrives at, and all its branches, without a profile. */
  static final int AT_ONCE = 0;

  /**
   * Loads the class before anything calls it. If HotSpot 17 compiles {@link #runTranslations}
   * first, it links the call anew for each change of translation, which makes the engine 100 times
   * slower.
   */
  static final Class<?> LOADED_EARLY = Translation.class;

  private final Machine machine;
  private final ControlStore store;
  private final Sequencer sequencer;
  private final Clock clock;
  private final StepEngine interpreter;
  private final int threshold;
  private long interpreted;

  FastEngine(Machine machine, int threshold) {
    this.machine = machine;
    this.threshold = threshold;
    store = machine.controlStore;
    sequencer = machine.sequencer;
    clock = machine.clock;
    interpreter = new StepEngine(machine);
  }

  /** How many steps this engine has not run as translated code. */
  long interpretedSteps() {
    return interpreted;
  }

  @Override
  public Stop run(long maxSteps) {
    machine.fault = null;
    long start = clock.steps;
    try {
      while (clock.steps - start < maxSteps) {
        runTranslations(maxSteps - (clock.steps - start));
        Stop stop = interpretUntilJump(maxSteps - (clock.steps - start));
        if (stop != null) {
          return stop;
        }
      }
      return Stop.LIMIT;
    } catch (FaultException e) {
      return interpreter.refuse(e);
    }
  }

  /** Goes from translation to translation until the next word must be interpreted. */
  private void runTranslations(long maxSteps) {
    int budget = (int) Math.min(maxSteps, Integer.MAX_VALUE);
    int left = budget;
    Translation translation = arrive(sequencer.pc, left);
    while (translation != null) {
      long outcome = translation.run(left);
      Path exit = translation.take((int) outcome);
      left = (int) (outcome >> 32) - exit.steps;
      exit.leave(sequencer, clock);
      if (exit.stopsShort) {
        reconsider(translation, exit);
        break;
      }
      translation = arrive(sequencer.pc, left);
    }
    clock.steps += budget - left;
  }

  /** The translation that starts at an address, if there is one or this arrival makes it hot. */
  private Translation arrive(int address, int budget) {
    Instruction word = store.find(address);
    if (word == null) {
      return null;
    }
    if (word.translation != null) {
      return word.translation;
    }
    // The last steps of a run are interpreted anyway, so they say nothing about what is missing.
    if (budget < Region.MAX_WORDS || word.arrivals++ < threshold || word.isNeverTranslated()) {
      return null;
    }
    word.arrivals = 0;
    store.translations.add(Translator.translate(machine, word, threshold != AT_ONCE));
    return word.translation;
  }

  /**
   * Replaces a translation that keeps leaving by branches which its profile had not seen. Each
   * replacement doubles the patience, so no program can keep the translator busy.
   */
  private void reconsider(Translation translation, Path exit) {
    Instruction entry = translation.entry;
    if (exit.end == Path.End.UNSEEN
        && ++translation.surprises > (long) (threshold / 4) << entry.replacements) {
      store.translations.drop(translation);
      entry.replacements++;
      entry.arrivals = threshold;
    }
  }

  private Stop interpretUntilJump(long maxSteps) {
    for (long left = maxSteps; left > 0; left--) {
      Instruction word = store.fetch(sequencer.pc);
      if (word.marked) {
        return Stop.LIMIT;
      }
      Stop stop = interpreter.execute(word);
      interpreted++;
      if (word.profile != null) {
        word.profile.count(sequencer.pc);
      }
      if (stop != null || sequencer.pc != word.address + 1) {
        return stop;
      }
    }
    return null;
  }
}
