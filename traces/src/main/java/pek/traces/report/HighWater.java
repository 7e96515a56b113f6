package pek.traces.report;

import java.util.ArrayList;
import java.util.List;
import pek.emulator.Machine;
import pek.emulator.Target;
import pek.loader.Session;
import pek.loader.common.Options;
import pek.microcode.Model;

/** The most that each memory has held, beside what the 1984 machine has. */
public record HighWater(List<Mark> marks) {
  /** The memories in the order of a report. */
  public enum Part {
    GLOBAL_STACK(Target.GLOBAL_STACK, "global stack"),
    TRAIL(Target.TRAIL, "trail stack"),
    PROCESS_MEMORY(Target.PROCESS_MEMORY, "process memory"),
    HARDWARE_STACK(Target.HARDWARE_STACK, "hardware stack"),
    RETURN_STACK(Target.RETURN_STACK, "return stack"),
    COMMON_MEMORY(Target.COMMON_MEMORY, "common memory"),
    CONTROL_STORE(null, "control store");

    private final String key;
    final String label;
    private final Target target;

    Part(Target target, String label) {
      this.target = target;
      this.label = label;
      key = target == null ? "controlStore" : target.key();
    }

    /** The name in JSON and CSV. */
    public String key() {
      return key;
    }
  }

  /** One memory's words. */
  public record Mark(Part part, long used, long in1984) {
    boolean fits() {
      return used <= in1984;
    }
  }

  static HighWater of(Session session) {
    Machine old = new Machine(Model.PEK_1984, Options.DEFAULT.memoryBytes());
    List<Mark> marks = new ArrayList<>();
    for (Part part : Part.values()) {
      marks.add(
          part.target == null
              ? new Mark(part, session.image().code().size(), old.controlStore().capacity())
              : new Mark(
                  part, session.machine().highWater(part.target), old.capacity(part.target)));
    }
    return new HighWater(List.copyOf(marks));
  }

  /** Whether every memory of the 1984 machine is large enough. */
  boolean fits() {
    return tooSmall().isEmpty();
  }

  private List<String> tooSmall() {
    List<String> names = new ArrayList<>();
    for (Mark mark : marks) {
      if (!mark.fits()) {
        names.add(mark.part.label);
      }
    }
    return names;
  }

  /** The conclusion as a sentence. A run that was cut short may have needed more. */
  String verdict(Report report) {
    if (!fits()) {
      return "It does not fit the 1984 machine: " + String.join(", ", tooSmall()) + ".";
    }
    boolean whole = report.ending() != null && report.ending().message() == null;
    String fits = whole ? "It fits" : "So far it fits";
    return report.statistics().model() == Model.PEK_1984
        ? fits + " the 1984 machine."
        : fits + " the 1984 machine's memories; --model 1984 checks its integers too.";
  }
}
