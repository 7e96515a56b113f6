package pek.emulator.cam;

import java.util.List;
import pek.emulator.Coprocessor;
import pek.emulator.CoprocessorBus;
import pek.microcode.Tag;
import pek.microcode.Word;

/**
 * The CAM unifier on PEK's buses. Its one function unifies pairs of places in skeletons: two LIST
 * words stand for the rests of two lists, and two STR words for all words from there to the ends of
 * two structures. So a pair of compound molecules is a pair of places too.
 *
 * <p>It assigns variables only if all pairs unify. If the CAM overflows it fails, and hands its
 * operands back. The CAM is cleared at the end, so nothing lasts from one start to the next.
 */
public final class CamCoprocessor implements Coprocessor {
  /** The capacity unless another is asked for. */
  public static final int DEFAULT_WORDS = 1 << 16;

  /** The highest capacity. */
  public static final int MOST_WORDS = 1 << 28;

  /** The counter of the starts that the microcode had to finish. */
  public static final String OVERFLOWS = "overflows";

  private static final int UNIFY = 1;

  private final int words;

  /** A unit whose CAM can hold this many nodes. */
  public CamCoprocessor(int words) {
    if (words < 1 || words > MOST_WORDS) {
      throw new IllegalArgumentException("a CAM cannot have " + words + " words");
    }
    this.words = words;
  }

  @Override
  public String name() {
    return "cam";
  }

  @Override
  public List<String> counters() {
    return List.of("clocks", "nodes", "bindings", "clashes", OVERFLOWS);
  }

  @Override
  public boolean run(int function, long[] operands, CoprocessorBus bus) {
    check(function, operands, bus);
    Directory directory = new Directory(words);
    MoleculeReader reader = new MoleculeReader(bus, directory, operands);
    Pipeline pipeline = new Pipeline(reader, directory);
    pipeline.finish();
    if (!pipeline.hasFailed()) {
      writeBack(pipeline, directory, bus);
    } else if (reader.hasOverflowed()) {
      bus.count(OVERFLOWS, 1);
      for (long operand : operands) {
        bus.result(operand);
      }
    } else {
      bus.count("clashes", 1);
    }
    pipeline.clear();
    bus.count("nodes", directory.size());
    bus.count("clocks", pipeline.clocks);
    bus.spend(pipeline.clocks * CamUnit.CLOCK_NS);
    return !pipeline.hasFailed();
  }

  private static void check(int function, long[] operands, CoprocessorBus bus) {
    if (function != UNIFY) {
      throw bus.refuse("it has no function " + function);
    }
    for (int at = 0; at < operands.length; at += 2) {
      Tag tag = Word.tag(operands[at]);
      if (at + 1 == operands.length
          || !Directory.isCompound(operands[at])
          || Word.tag(operands[at + 1]) != tag) {
        throw bus.refuse("its operands must be pairs of LIST words or of STR words");
      }
    }
  }

  /**
   * One masked search selects the variables. Each takes a clock to read its binding node, whose
   * molecule is assigned to it during the next clock.
   */
  private static void writeBack(Pipeline pipeline, Directory directory, CoprocessorBus bus) {
    pipeline.clocks++;
    int bindings = 0;
    for (int node = 1; node <= directory.size(); node++) {
      if (directory.isVariable(node)) {
        int binding = pipeline.bindingNode(node);
        pipeline.clocks++;
        if (binding != node) {
          bus.assign(Word.cell(directory.molecule(node)), directory.molecule(binding));
          bindings++;
        }
      }
    }
    pipeline.clocks += bindings > 0 ? 1 : 0;
    bus.count("bindings", bindings);
  }
}
