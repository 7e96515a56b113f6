package pek.traces;

import static pek.traces.RecordBuffer.utf8;

import java.io.OutputStream;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.emulator.Machine;
import pek.emulator.Step;
import pek.emulator.Target;
import pek.emulator.Write;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Source;
import pek.microcode.Unit;
import pek.microcode.Word;
import pek.traces.report.Report;

/**
 * A run as a value change dump (IEEE 1364), in simulated time. A step's word and buses appear when
 * it starts, the clock rises when its wait is over, and registers change when it ends.
 */
final class VcdWriter extends Trace {
  private static final byte[] NOTHING = {};
  private static final Set<Target> REGISTERS = EnumSet.range(Target.FLAGS, Target.TV);

  private final Machine machine;
  private final StringBuilder definitions = new StringBuilder("$timescale 1ns $end\n");
  private final Map<Field, Signal> fields = new EnumMap<>(Field.class);
  private final Map<Unit, Signal> modules = new EnumMap<>(Unit.class);
  private final List<Register> registers = new ArrayList<>();
  private final Signal clock;
  private final Signal waiting;
  private final Signal number;
  private final Signal address;
  private final Parts r;
  private final Parts s;
  private final Parts y;
  private final Signal trail;
  private final Signal stack;
  private final Signal returns;
  private int signals;
  private RecordBuffer out;
  private long now = -1;

  VcdWriter(Machine machine, long from, long to) {
    super(from, to);
    this.machine = machine;
    open("pek");
    clock = new Signal("clock", 1);
    waiting = new Signal("waiting", 1);
    number = new Signal("step", Long.SIZE);
    address =
        new Signal("address", Integer.numberOfTrailingZeros(machine.controlStore().capacity()));
    open("microword");
    for (Field field : Field.values()) {
      fields.put(field, new Signal(field.label(), field.width()));
    }
    close().open("buses");
    r = new Parts("R");
    s = new Parts("S");
    y = new Parts("Y");
    close().open("modules");
    for (Unit unit : Unit.values()) {
      modules.put(unit, new Signal(unit.key(), 1));
    }
    close().open("registers");
    for (int at = 0; at < Source.REGISTERS; at++) {
      registers.add(new Register(Target.REGISTER, at, new Parts(Source.register(at).name())));
    }
    for (Target target : REGISTERS) {
      registers.add(new Register(target, 0, new Parts(target.key())));
    }
    close().open("depths");
    trail = new Signal(Target.TRAIL.key() + "_depth", Integer.SIZE);
    stack = new Signal(Target.HARDWARE_STACK.key() + "_depth", Integer.SIZE);
    returns = new Signal(Target.RETURN_STACK.key() + "_depth", Byte.SIZE);
    close().close();
  }

  private void open(String scope) {
    definitions.append("$scope module ").append(scope).append(" $end\n");
  }

  private VcdWriter close() {
    definitions.append("$upscope $end\n");
    return this;
  }

  @Override
  public void begin(OutputStream stream, String goal) {
    out = new RecordBuffer(stream);
    out.begin(utf8(definitions + "$enddefinitions $end\n")).end(NOTHING);
    out.flush();
  }

  @Override
  public void end(Report report) {
    if (now < 0) {
      out.begin(NOTHING); // Readers refuse a dump that has no value.
      at(0);
      clock.set(0);
      out.end(NOTHING);
    }
    out.flush();
  }

  @Override
  public void step(Step step) {
    out.begin(NOTHING);
    if (now < 0) {
      at(machine.timeNs() - step.ns());
      state(step.writes());
    }
    long end = now + step.ns();
    Microword word = step.word();
    number.set(step.number());
    address.set(step.address());
    fields.forEach((field, signal) -> signal.set(Integer.toUnsignedLong(word.get(field))));
    Set<Unit> used = word.units();
    modules.forEach((unit, signal) -> signal.set(used.contains(unit) ? 1 : 0));
    r.set(step.r(), step.rIdle());
    s.set(step.s(), step.sIdle());
    y.set(step.y(), step.yIdle());
    if (step.waitNs() > 0) {
      clock.set(0);
      waiting.set(1);
      at(now + step.waitNs());
    }
    waiting.set(0);
    clock.set(1);
    at(now + word.cycleNs() / 2);
    clock.set(0);
    at(end);
    state(List.of());
    out.end(NOTHING);
    if (step.number() == lastStep()) {
      out.flush();
    }
  }

  /** The host takes no time, so its writes fall on the end of the step that called it. */
  @Override
  public void host(String request, List<Write> writes) {
    if (now >= 0 && covers(machine.steps())) {
      out.begin(NOTHING);
      state(List.of());
      out.end(NOTHING);
    }
  }

  private void at(long ns) {
    now = ns;
    out.add('#').number(ns).add('\n');
  }

  /** Dumps the registers and depths as they were before these, the latest, writes. */
  private void state(List<Write> undone) {
    for (Register register : registers) {
      long word = machine.read(register.target, register.at);
      for (Write write : undone) {
        if (write.target() == register.target && write.at() == register.at) {
          word = write.oldValue();
        }
      }
      register.parts.set(word, false);
    }
    trail.set(depth(Target.TRAIL, machine.trail().size(), undone));
    stack.set(depth(Target.HARDWARE_STACK, machine.hardwareStack().size(), undone));
    returns.set(depth(Target.RETURN_STACK, machine.sequencer().depth(), undone));
  }

  private static int depth(Target target, int now, List<Write> undone) {
    int depth = now;
    for (Write write : undone) {
      if (write.target() == target) {
        depth += write.action() == Write.Action.PUSH ? -1 : 1;
      }
    }
    return depth;
  }

  private record Register(Target target, int at, Parts parts) {}

  /** A data word's three signals. */
  private final class Parts {
    private final Signal frame;
    private final Signal tag;
    private final Signal value;

    Parts(String name) {
      frame = new Signal(name + "_frame", machine.model().frameBits());
      tag = new Signal(name + "_tag", Field.IMM_TAG.width());
      value = new Signal(name + "_value", machine.model().valueBits());
    }

    void set(long word, boolean idle) {
      frame.set(idle ? Signal.FLOATING : Word.frame(word));
      tag.set(idle ? Signal.FLOATING : Word.tagCode(word));
      value.set(idle ? Signal.FLOATING : word & Word.VALUE_MASK);
    }
  }

  private final class Signal {
    static final long FLOATING = -1;
    private static final int LETTERS = 26;

    private final byte[] ending;
    private final boolean vector;
    private long last = Long.MIN_VALUE;

    Signal(String name, int width) {
      int index = signals++;
      String code = "" + (char) ('A' + index / LETTERS) + (char) ('a' + index % LETTERS);
      vector = width > 1;
      ending = utf8((vector ? " " : "") + code + "\n");
      definitions.append("$var wire ").append(width).append(' ').append(code).append(' ');
      definitions.append(name).append(vector ? " [" + (width - 1) + ":0]" : "").append(" $end\n");
    }

    void set(long value) {
      if (value != last) {
        last = value;
        if (vector) {
          out.add('b');
        }
        out.add(utf8(value == FLOATING ? "z" : Long.toBinaryString(value))).add(ending);
      }
    }
  }
}
