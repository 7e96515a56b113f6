package pek.traces.viewer;

import java.util.ArrayList;
import java.util.List;
import pek.emulator.Step;
import pek.emulator.Write;
import pek.loader.Session;
import pek.traces.WindowObserver;
import pek.traces.report.Report;

/**
 * The steps of a window, for the viewer's page. Each write has its old and its new word, so the
 * page can go both ways from the one state that is kept: that after the first step.
 */
public final class Recording extends WindowObserver {
  /** The most steps on one page, which then has some 10 MB. */
  public static final int MOST_STEPS = 200_000;

  /** Steps average under three writes, but one undo or host call can make millions. */
  private static final int MOST_WRITES = 4_000_000;

  /** The numbers for each write: target and action, address, old word and new word. */
  private static final int WRITE_SIZE = 4;

  private final Session session;
  final WordTable words;
  final Sites sites;

  /** For each step: site, wait, R, S, Y, the next address, and the end of its own writes. */
  final Numbers steps = new Numbers();

  final Numbers writes = new Numbers();
  final List<Event> events = new ArrayList<>();
  FirstState state;

  /** The simulated time at which the first step began. */
  long startNs;

  private long last;

  /**
   * Something that followed a step.
   *
   * @param step its place in the window, from 0
   * @param writesEnd how many writes there were by then
   */
  record Event(int step, String kind, String text, int writesEnd) {}

  /** Records the steps {@code from} to {@code to}, or as many of them as a page holds. */
  public Recording(Session session, long from, long to) {
    super(from, to - from < MOST_STEPS ? to : from + MOST_STEPS - 1);
    this.session = session;
    last = from - 1;
    words = new WordTable(session);
    sites = new Sites(session);
  }

  /** The last step that the page would have. */
  public long lastRecorded() {
    return last;
  }

  /** The whole page. At least one step must have been recorded. */
  public String page(String title, Report report) {
    return Page.render(this, title, report);
  }

  @Override
  public void step(Step step) {
    if (!covers(step.number()) || !hasRoom(step.writes())) {
      return;
    }
    last = step.number();
    if (state == null) {
      state = new FirstState(session.machine(), words);
      startNs = session.machine().timeNs() - step.ns();
    }
    steps.add(sites.number(step.address(), step.word())).add(step.waitNs());
    steps.add(bus(step.r(), step.rIdle())).add(bus(step.s(), step.sIdle()));
    steps.add(bus(step.y(), step.yIdle())).add(Integer.toUnsignedLong(step.next()));
    add(step.writes());
    steps.add(writes.size() / WRITE_SIZE);
    if (step.coprocessor() != null) {
      List<String> counts = new ArrayList<>();
      step.coprocessor().counts().forEach((name, count) -> counts.add(name + " " + count));
      event("coprocessor", String.join("\n", counts));
    }
  }

  @Override
  public void host(String request, List<Write> changes) {
    if (!isAfterRecordedStep()) {
      return;
    }
    if (hasRoom(changes)) {
      words.hostActed(lastIndex());
      add(changes);
      event("host", request);
    } else {
      last--;
    }
  }

  @Override
  public void output(String text) {
    event("output", text);
  }

  /** Takes an answer, as the command line prints it. */
  public void answer(String text) {
    event("answer", text);
  }

  private int lastIndex() {
    return (int) (last - firstStep());
  }

  private boolean isAfterRecordedStep() {
    return state != null && session.machine().steps() == last;
  }

  /** If there is none, the recording ends. */
  private boolean hasRoom(List<Write> more) {
    boolean room = writes.size() / WRITE_SIZE + more.size() <= MOST_WRITES;
    if (!room) {
      endAt(last);
    }
    return room;
  }

  private void event(String kind, String text) {
    if (isAfterRecordedStep()) {
      events.add(new Event(lastIndex(), kind, text, writes.size() / WRITE_SIZE));
    }
  }

  private int bus(long word, boolean idle) {
    return idle ? -1 : words.number(word);
  }

  private void add(List<Write> changes) {
    for (Write write : changes) {
      writes.add(
          write.target().ordinal() * Write.Action.values().length + write.action().ordinal());
      writes.add(write.at()).add(words.number(write.oldValue()));
      writes.add(words.number(write.newValue()));
      state.touch(write.target(), write.at());
    }
  }
}
