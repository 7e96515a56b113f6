package pek.loader.debug;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import pek.emulator.Engine;
import pek.emulator.EngineKind;
import pek.emulator.FrontPanel;
import pek.emulator.Machine;
import pek.emulator.Step;
import pek.emulator.Stop;
import pek.emulator.Write;
import pek.loader.Session;
import pek.microcode.Image;
import pek.microcode.Microword;

/**
 * Runs a machine and looks out for triggers. It marks the words at which one could fire, so all
 * others run as translated code.
 */
final class Scanner {
  private final Session session;
  private final View view;
  private final Machine machine;
  private final FrontPanel panel;
  private final Engine engine;
  private final Engine observed;
  private final List<Trigger.Written> watches = new ArrayList<>();
  private final List<Hit> written = new ArrayList<>();
  private List<Trigger> triggers = List.of();

  /** For each trigger that has addresses: those, in the image that is noted here. */
  private BitSet[] addresses = {};

  private Image image;
  private boolean everyStep;
  private boolean marked;
  private int lastAddress;

  Scanner(Session session, View view) {
    this.session = session;
    this.view = view;
    machine = view.machine();
    panel = view.panel();
    engine = Engine.of(session.options().engine(), machine);
    observed = Engine.observed(machine, this::observe);
  }

  /** Looks out for these from now on. */
  void arm(List<Trigger> next) {
    written.clear();
    if (!next.equals(triggers)) {
      triggers = next;
      image = null;
      watches.clear();
      everyStep = !next.isEmpty() && session.options().engine() == EngineKind.STEP;
      for (Trigger trigger : next) {
        everyStep |= trigger instanceof Trigger.Anywhere;
        if (trigger instanceof Trigger.Written watch) {
          watches.add(watch);
        }
      }
    }
  }

  /**
   * Prepares for this many steps without triggers. Marks slow a long run down, but for a short one
   * it is better to keep them and their translations.
   */
  void disarm(long steps) {
    arm(List.of());
    if (marked && steps > 1 << 22) {
      panel.mark(null);
      marked = false;
    }
  }

  private void locate() {
    if (image == session.image() || triggers.isEmpty()) {
      return;
    }
    image = session.image();
    addresses = new BitSet[triggers.size()];
    BitSet all = new BitSet();
    for (int i = 0; i < addresses.length; i++) {
      if (triggers.get(i) instanceof Trigger.At at) {
        addresses[i] = at.addresses().get();
        all.or(addresses[i]);
      }
    }
    List<Trigger.Written> places = List.copyOf(watches);
    panel.mark((address, word) -> all.get(address) || canWrite(word, places));
    marked = true;
  }

  private static boolean canWrite(Microword word, List<Trigger.Written> places) {
    return places.stream().anyMatch(p -> FrontPanel.canWrite(word, p.target(), p.at()));
  }

  /** Runs at most this many steps, and none past a place where a trigger may fire. */
  Stop advance(long most) {
    locate();
    Stop stop;
    if (!everyStep && !(marked && panel.isAtMark())) {
      stop = engine.run(most);
    } else {
      stop = mayWriteWatched() ? observed.run(1) : panel.step();
    }
    lastAddress = panel.previous();
    return stop;
  }

  private boolean mayWriteWatched() {
    for (int i = 0; i < watches.size(); i++) {
      if (panel.mayWriteNext(watches.get(i).target(), watches.get(i).at())) {
        return true;
      }
    }
    return false;
  }

  private void observe(Step step) {
    for (Write write : step.writes()) {
      note(write, step.address(), false);
    }
  }

  boolean isWatching() {
    return !watches.isEmpty();
  }

  void hostWrote(Write write) {
    note(write, lastAddress, true);
  }

  private void note(Write write, int address, boolean byHost) {
    for (int i = 0; i < watches.size(); i++) {
      Trigger.Written watch = watches.get(i);
      if (watch.target() == write.target() && (watch.at() == write.at() || watch.at() < 0)) {
        written.add(new Hit(watch, machine.steps(), write, address, byHost));
      }
    }
  }

  /** After the host's turn: the last watched write since this was last asked, or null. */
  Hit takeWrite() {
    Hit hit = null;
    for (int i = written.size() - 1; i >= 0 && hit == null; i--) {
      hit = written.get(i).trigger().condition().test(view) ? written.get(i) : null;
    }
    written.clear();
    return hit;
  }

  /** After the host's turn: the first other trigger that fires here, or null. */
  Hit arrival() {
    locate();
    int pc = machine.pc();
    for (int i = 0; i < triggers.size(); i++) {
      Trigger trigger = triggers.get(i);
      boolean here =
          addresses[i] == null
              ? trigger instanceof Trigger.Anywhere
              : pc >= 0 && addresses[i].get(pc);
      if (here && trigger.condition().test(view)) {
        return new Hit(trigger, machine.steps(), null, pc, false);
      }
    }
    return null;
  }

  /** What stops a run that goes forward here, or null. */
  Hit check() {
    Hit write = takeWrite();
    return write != null ? write : arrival();
  }
}
