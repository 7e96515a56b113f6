package pek.loader.cam;

import java.util.List;
import pek.emulator.ControlStore;
import pek.loader.memory.Store;
import pek.microcode.Condition;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Sequence;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/**
 * Adds {@code cam.uasm} to a loaded program, and leads general unification there. Only the control
 * store is patched, so one image runs with the unit and without it.
 */
public final class CamMicrocode {
  private static final String PREFIX = "cam_";

  private CamMicrocode() {}

  /** Does so for a store that has the runtime. */
  public static void install(Store store) {
    if (store.find(PREFIX + "unify") < 0) {
      store.extend(SourceFile.of("<cam>", ".include \"cam.uasm\"\n"), List.of());
    }
    exchangeFirstWords(store, "unify");
    if (store.find("unify_softly") >= 0) {
      exchangeFirstWords(store, "unify_softly");
    }
    moveCalls(store, "unify_arguments");
  }

  /** Both routines start with a multiway jump, so this redirects all callers and costs no step. */
  private static void exchangeFirstWords(Store store, String routine) {
    ControlStore words = store.machine().controlStore();
    int plain = store.address(routine);
    int counted = store.address(PREFIX + routine);
    Microword first = words.read(plain);
    if (first.sequence() != Sequence.MATCH || first.condition() != Condition.ALWAYS) {
      throw new SourceException(
          null, "--cam needs a runtime whose routine " + routine + " starts with `match`");
    }
    words.write(plain, words.read(counted));
    words.write(counted, first);
  }

  /** This label is also the head of a loop, so its word must stay. */
  private static void moveCalls(Store store, String routine) {
    int plain = store.address(routine);
    int counted = store.address(PREFIX + routine);
    List<Microword> code = store.image().code();
    for (int address = 0; address < code.size(); address++) {
      Microword word = code.get(address);
      if (word.target() == plain && word.sequence() == Sequence.CALL) {
        store.machine().controlStore().write(address, word.with(Field.IMM_VALUE, counted));
      }
    }
  }
}
