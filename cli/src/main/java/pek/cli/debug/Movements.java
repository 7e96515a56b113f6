package pek.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import pek.loader.debug.DebugException;
import pek.loader.debug.Hit;
import pek.loader.debug.Timeline;
import pek.loader.debug.Trigger;

/** The commands that go to another step. Each returns what to tell the user. */
final class Movements {
  private final Context context;
  private final Timeline<?> timeline;
  private final Breakpoints breakpoints;
  private final CodeDisplay code;

  Movements(Context context, Breakpoints breakpoints) {
    this.context = context;
    this.breakpoints = breakpoints;
    timeline = context.timeline;
    code = new CodeDisplay(context);
  }

  /** Goes so many steps on, or back if it is negative. */
  String step(long steps) {
    long from = timeline.position();
    timeline.moveTo(steps > Long.MAX_VALUE - from ? Long.MAX_VALUE : from + steps);
    boolean one = steps == 1 && timeline.position() > from;
    return report(one ? code.lastStep(false) : null);
  }

  String goTo(long step) {
    timeline.moveTo(step);
    return report(null);
  }

  String next(boolean forward, long times) {
    if (!context.outline().hasPekCode()) {
      throw new DebugException("this microprogram has no PEK code; use 'step' and 'back'");
    }
    List<Trigger> triggers = new ArrayList<>(breakpoints.triggers());
    triggers.add(new Trigger.Anywhere(view -> context.outline().isAtInstruction(view)));
    return search(triggers, forward, times, true);
  }

  String resume(boolean forward, long times) {
    return search(breakpoints.triggers(), forward, times, false);
  }

  /** Runs to so many hits; with {@code yields}, only as far as one of the user's. */
  private String search(List<Trigger> triggers, boolean forward, long times, boolean yields) {
    Hit hit = null;
    for (long left = times; left > 0; left--) {
      hit = forward ? timeline.forward(triggers) : timeline.backward(triggers);
      if (hit == null
          || timeline.isInterrupted()
          || yields && breakpoints.title(hit.trigger()) != null) {
        break;
      }
    }
    return report(reason(hit, forward));
  }

  private String reason(Hit hit, boolean forward) {
    String title = hit == null ? null : breakpoints.title(hit.trigger());
    if (title == null || hit.write() == null) {
      return title;
    }
    Spelling spelling = new Spelling(context);
    return "%s\n  %sstep %s at %s %s %s"
        .formatted(
            title,
            hit.byHost() ? "the host, after " : "",
            hit.step(),
            spelling.address(hit.address()) + (hit.byHost() ? "," : ""),
            forward ? "wrote" : "writes",
            spelling.write(hit.write(), forward ? context.view() : null));
  }

  /** The reason for the stop, if it is not null, and where the run is now. */
  String report(String reason) {
    StringJoiner out = new StringJoiner("\n");
    if (reason != null) {
      out.add(reason);
    }
    if (timeline.isAtEnd()) {
      out.add("the run has ended; 'back' and 'reverse-continue' go into it");
    } else if (timeline.isInterrupted()) {
      out.add("interrupted");
    } else if (timeline.position() == 0) {
      out.add("the start of the run");
    }
    return out.add(code.where()).toString();
  }
}
