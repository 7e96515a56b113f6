package pek.emulator;

/**
 * Interprets cold code with the step engine, and runs hot code as translations. Whatever a
 * translation cannot do, it leaves to the step engine by stopping before the word.
 */
final class FastEngine implements Engine {
  /**
   * How often control must arrive at a word before a region is surveyed there. Interpreting that
   * many passes takes about as long as translating it and waiting for the JVM to compile it.
   */
  static final int HOT = 4000;

  /** Passes to survey: enough to tell a rare branch from one that a region should take in. */
  private static final int SURVEYED_PASSES = 1000;

  /** An unexpected exit that takes less of a region's passes just leads to a region of its own. */
  private static final double MIN_MISSED_SHARE = 0.1;

  /** An exit is unexpected if it is taken this many times as often as in the survey. */
  static final double SURPRISE = 4;

  /** A longer pass is in some loop, and has shown what it can. */
  private static final int SURVEYED_STEPS = 2 * Region.MAX_WORDS;

  /**
   * This part of a run, at its end, is interpreted. The JVM compiles a translation anew when it
   * first leaves a loop for want of budget, so few should ever have to.
   */
  private static final int RESERVED_PART = 2048;

  /** Translate every word that control arrives at, and all its branches, without a survey. */
  static final int AT_ONCE = 0;

  /**
   * Loads the class before anything calls it. If HotSpot 17 compiles {@link #runTranslations}
   * first, it links the call anew for each change of translation, which makes the engine 100 times
   * slower.
   */
  static final Class<?> LOADED_EARLY = Translation.class;

  private final Machine machine;
  private final ControlStore store;
  private final Translations translations;
  private final Sequencer sequencer;
  private final Clock clock;
  private final StepEngine interpreter;
  private final int threshold;

  /** Runs the interpreter's machine. Only tests give another threshold than {@link #HOT}. */
  FastEngine(StepEngine interpreter, int threshold) {
    this.interpreter = interpreter;
    this.threshold = threshold;
    machine = interpreter.machine;
    store = machine.controlStore;
    translations = store.translations;
    sequencer = machine.sequencer;
    clock = machine.clock;
  }

  @Override
  public Stop run(long maxSteps) {
    machine.fault = null;
    long start = clock.steps;
    int reserve = Region.MOST_WORDS + (int) Math.min(maxSteps / RESERVED_PART, RESERVED_PART);
    try {
      Stop stop = null;
      while (stop == null && clock.steps - start < maxSteps) {
        boolean guarded = runTranslations(maxSteps - (clock.steps - start), reserve);
        long left = maxSteps - (clock.steps - start);
        Instruction hot = guarded || left < reserve ? null : arrive();
        stop = hot == null ? interpretUntilBranch(left) : prepare(hot, left);
      }
      return stop == null ? Stop.LIMIT : stop;
    } catch (FaultException e) {
      return interpreter.refuse(e);
    }
  }

  /** Goes from translation to translation. Returns whether the last has refused the next word. */
  private boolean runTranslations(long maxSteps, int reserve) {
    int budget = (int) Math.min(maxSteps, Integer.MAX_VALUE);
    Translation translation = translations.at(sequencer.pc);
    if (translation == null || budget < reserve || clock.delays(translation.entry)) {
      return false;
    }
    int left = budget;
    int number;
    int next;
    Translation last;
    Path exit;
    do {
      last = translation;
      long outcome = translation.run(left);
      number = (int) outcome;
      exit = translation.paths[number ^ number >> Integer.SIZE - 1];
      exit.passes++;
      left = (int) (outcome >> Integer.SIZE) - exit.steps;
      if (exit.steps > 0) {
        sequencer.previous = exit.lastAddress;
      }
      next = exit.next == Path.COMPUTED ? sequencer.pc : exit.next;
      translation = translations.at(next);
    } while (translation != null
        && (number | left - reserve) >= 0
        && exit.passes < exit.alarm
        && (exit.busy & translation.needsIdle) == 0);
    sequencer.pc = next;
    if (left < budget) {
      clock.steps += budget - left;
      clock.busyPorts = store.find(sequencer.previous).portsUsed;
      clock.pass(exit.undoElapsedNs);
    }
    if (number < 0) {
      machine.growNearAddresses();
    }
    if (exit.passes >= exit.alarm) {
      reconsider(last, exit, number < 0);
    }
    return number < 0;
  }

  /** Has a region surveyed again if it often leaves by a way that its survey had hardly seen. */
  private void reconsider(Translation translation, Path exit, boolean guarded) {
    Instruction entry = translation.entry;
    double share = Math.max(MIN_MISSED_SHARE, SURPRISE * exit.expected);
    if (guarded || entry.survey == null || exit.passes < share * translation.passes()) {
      exit.alarm *= 2;
      return;
    }
    translations.drop(translation);
    entry.replacements++;
    entry.arrivals = threshold;
  }

  /** Counts an arrival at the next word. Returns that word if a region is to start there. */
  private Instruction arrive() {
    Instruction word = store.find(sequencer.pc);
    if (word == null || word.arrivals < threshold && ++word.arrivals < threshold) {
      return null;
    }
    boolean fit = !word.isNeverTranslated() && !clock.delays(word);
    return fit && translations.at(word.address) == null ? word : null;
  }

  /** Surveys one more pass from a hot word, or translates its region if there have been enough. */
  private Stop prepare(Instruction entry, long maxSteps) {
    if (threshold != AT_ONCE && entry.survey == null) {
      entry.survey = new Survey();
    }
    int passes = Math.min(threshold, SURVEYED_PASSES) * (entry.replacements + 1);
    if (entry.survey != null && entry.survey.passes() < passes) {
      return survey(entry, Math.min(maxSteps, SURVEYED_STEPS));
    }
    // A replacement throws away what the JVM has compiled, so each waits 16 times as long.
    long patience = threshold / 2 + 1L << 4 * entry.replacements;
    translations.add(Translator.translate(machine, entry, patience));
    entry.arrivals = 0;
    return null;
  }

  /** Interprets as far as a region that starts at this word could reach. */
  private Stop survey(Instruction entry, long maxSteps) {
    entry.survey.beginPass();
    Instruction word = entry;
    for (long left = maxSteps; left > 0; left--) {
      int depth = sequencer.depth;
      Stop stop = interpreter.execute(word);
      entry.survey.note(word, sequencer.pc, sequencer.depth - depth);
      Instruction next = store.find(sequencer.pc);
      if (stop != null
          || next == null
          || next == entry
          || next.isNeverTranslated()
          || Region.endsBetween(word, next.address, translations)) {
        return stop;
      }
      word = next;
    }
    return null;
  }

  private Stop interpretUntilBranch(long maxSteps) {
    for (long left = maxSteps; left > 0; left--) {
      Instruction word = store.fetch(sequencer.pc);
      if (word.marked) {
        return Stop.LIMIT;
      }
      Stop stop = interpreter.execute(word);
      if (word.mayBranch() || sequencer.pc != word.address + 1) {
        return stop;
      }
    }
    return null;
  }
}
