package pek.traces;

import static pek.traces.RecordBuffer.quoted;
import static pek.traces.RecordBuffer.utf8;

import java.io.OutputStream;
import java.util.List;
import pek.emulator.Step;
import pek.emulator.Target;
import pek.emulator.Usage;
import pek.emulator.Write;
import pek.loader.Session;
import pek.microcode.Model;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.traces.report.JsonReport;
import pek.traces.report.Report;

/** A run's records in JSON, as {@code docs/reports.md} describes them. */
final class TraceWriter extends Trace {
  static final String FORMAT = "pek-trace";
  static final int VERSION = 1;

  private static final byte[] STEP = utf8("{\"type\":\"step\",\"step\":");
  private static final byte[] OUTPUT = utf8("{\"type\":\"output\",\"step\":");
  private static final byte[] HOST = utf8("{\"type\":\"host\",\"step\":");
  private static final byte[] NS = utf8(",\"ns\":");
  private static final byte[] WAIT = utf8(",\"waitNs\":");
  private static final byte[] NEXT = utf8(",\"next\":");
  private static final byte[] R = utf8(",\"r\":");
  private static final byte[] S = utf8(",\"s\":");
  private static final byte[] Y = utf8(",\"y\":");
  private static final byte[] NULL = utf8("null");
  private static final byte[] FRAME = utf8("{\"frame\":");
  private static final byte[] WRITES = utf8(",\"writes\":[");
  private static final byte[] PUSH = utf8(",\"action\":\"push\"");
  private static final byte[] POP = utf8(",\"action\":\"pop\"");
  private static final byte[] OLD = utf8(",\"old\":");
  private static final byte[] NEW = utf8(",\"new\":");

  private final Session session;
  private final Model model;
  private final boolean array;
  private final StepFacts facts;
  private final byte[] recordEnd;
  private final byte[][] tags = new byte[Tag.values().length][];
  private final byte[][] targets = new byte[Target.values().length][];
  private final byte[][] registers = new byte[Source.values().length][];
  private RecordBuffer out;

  /** Records the steps {@code from} to {@code to}, counted from 1, and the host calls they make. */
  TraceWriter(Session session, TraceFormat format, long from, long to) {
    super(from, to);
    this.session = session;
    model = session.machine().model();
    array = format == TraceFormat.JSON;
    facts = new StepFacts(session);
    recordEnd = utf8(array ? "},\n" : "}\n");
    for (Tag tag : Tag.values()) {
      tags[tag.ordinal()] = utf8(",\"tag\":" + quoted(tag.name()) + ",\"value\":");
    }
    for (Target target : Target.values()) {
      targets[target.ordinal()] = utf8("{\"to\":" + quoted(target.key()) + ",\"at\":");
    }
    for (Source source : Source.values()) {
      if (source.isRegister()) {
        registers[source.index()] = utf8(",\"name\":" + quoted(source.name()));
      }
    }
  }

  @Override
  public void begin(OutputStream stream, String goal) {
    String header =
        (array ? "[\n" : "")
            + ("{\"type\":\"header\",\"format\":" + quoted(FORMAT) + ",\"version\":" + VERSION)
            + (",\"model\":" + quoted(model.label()))
            + (goal == null ? "" : ",\"goal\":" + quoted(goal))
            + coprocessor(session.machine().coprocessorUsage())
            + (firstStep() == 1 ? "" : ",\"from\":" + firstStep())
            + (lastStep() == Long.MAX_VALUE ? "" : ",\"to\":" + lastStep());
    out = new RecordBuffer(stream);
    out.begin(utf8(header)).end(recordEnd);
    out.flush();
  }

  @Override
  public void end(Report report) {
    out.begin(utf8("{\"type\":\"end\",\"stats\":" + JsonReport.render(report, false)));
    out.end(utf8(array ? "}\n]\n" : "}\n"));
    out.flush();
  }

  @Override
  public void step(Step step) {
    out.begin(STEP).number(step.number()).add(facts.of(step.address(), step.word()));
    out.add(NS).number(step.ns()).add(WAIT).number(step.waitNs());
    out.add(NEXT).number(Integer.toUnsignedLong(step.next()));
    bus(R, step.rIdle(), step.r());
    bus(S, step.sIdle(), step.s());
    bus(Y, step.yIdle(), step.y());
    if (step.coprocessor() != null) {
      out.add(utf8(coprocessor(step.coprocessor())));
    }
    writes(step.writes());
    out.end(recordEnd);
    if (step.number() == lastStep()) {
      out.flush(); // The rest of the run may take long.
    }
  }

  @Override
  public void output(String text) {
    long step = session.machine().steps();
    if (covers(step)) {
      out.begin(OUTPUT).number(step).add(utf8(",\"text\":" + quoted(text))).end(recordEnd);
    }
  }

  @Override
  public void host(String request, List<Write> writes) {
    long step = session.machine().steps();
    if (covers(step)) {
      out.begin(HOST).number(step).add(utf8(",\"request\":" + quoted(request)));
      writes(writes);
      out.end(recordEnd);
    }
  }

  /** A member after a comma, or nothing for null. */
  private static String coprocessor(Usage usage) {
    if (usage == null) {
      return "";
    }
    StringBuilder text = new StringBuilder(",\"coprocessor\":{\"name\":" + quoted(usage.name()));
    for (String counter : usage.counts().keySet()) {
      text.append(',').append(quoted(counter)).append(':').append(usage.count(counter));
    }
    return text.append('}').toString();
  }

  private void bus(byte[] name, boolean idle, long word) {
    out.add(name);
    if (idle) {
      out.add(NULL);
    } else {
      word(word);
    }
  }

  private void word(long word) {
    out.add(FRAME).number(Word.frame(word)).add(tags[Word.tagCode(word)]);
    out.number(model.number(word)).add('}');
  }

  private void writes(List<Write> writes) {
    out.add(WRITES);
    for (int i = 0; i < writes.size(); i++) {
      Write write = writes.get(i);
      if (i > 0) {
        out.add(',');
      }
      out.add(targets[write.target().ordinal()]).number(write.at());
      if (write.target() == Target.REGISTER) {
        out.add(registers[write.at()]);
      } else if (write.action() != Write.Action.SET) {
        out.add(write.action() == Write.Action.PUSH ? PUSH : POP);
      }
      out.add(OLD);
      word(write.oldValue());
      out.add(NEW);
      word(write.newValue());
      out.add('}');
    }
    out.add(']');
  }
}
