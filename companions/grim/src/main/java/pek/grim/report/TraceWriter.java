package pek.grim.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import pek.grim.machine.Block;
import pek.grim.machine.Configuration;
import pek.grim.machine.Message;
import pek.grim.machine.Observer;
import pek.grim.machine.Statistics;
import pek.grim.machine.Step;
import pek.grim.program.Program;
import pek.grim.program.Solution;

/** Writes a run's events as JSON Lines: a header, steps, jobs and solutions, and the statistics. */
public final class TraceWriter implements Observer {
  private final JsonGenerator out;

  /** A failure to write is an {@link java.io.UncheckedIOException}. */
  public TraceWriter(Writer out, Program program, Configuration configuration) {
    this.out = Json.open(out);
    record(
        "header",
        json -> {
          Json.format(json, "pek-grim-trace");
          json.writeStringField("goal", program.goalText());
          Json.machine(json, configuration);
        });
  }

  @Override
  public void step(Taken taken) {
    record(
        "step",
        json -> {
          json.writeNumberField("step", taken.number());
          place(taken.clock(), taken.block(), taken.unit());
          json.writeStringField("kind", taken.step().key());
          json.writeNumberField("process", taken.process().id());
          if (taken.site() != null) {
            json.writeStringField("predicate", taken.site().predicate().toString());
            json.writeStringField("at", taken.site().span().toString());
          }
          if (taken.step() == Step.UNIFY) {
            json.writeNumberField("parent", taken.process().parent());
            json.writeStringField("clause", taken.process().clause().span().toString());
          }
          json.writeBooleanField("success", taken.success());
          json.writeNumberField("cells", taken.memory().size());
        });
  }

  @Override
  public void job(Block block, int unit, Message message, long start, long waited, long clocks) {
    record(
        "job",
        json -> {
          place(start, block, unit);
          json.writeNumberField("clocks", clocks);
          json.writeNumberField("waited", waited);
          json.writeNumberField("cells", message.cells());
          if (message instanceof Message.Goal process) {
            json.writeNumberField("process", process.id());
          } else {
            json.writeNumberField("notice", ((Message.Notice) message).change());
          }
        });
  }

  @Override
  public void solution(Solution solution) {
    String answer = solution.text();
    record(
        "solution",
        json -> {
          json.writeNumberField("clock", solution.clock());
          json.writeStringField("answer", answer);
        });
  }

  @Override
  public void end(Statistics statistics) {
    record(
        "end",
        json -> {
          json.writeObjectFieldStart("stats");
          Json.statistics(json, statistics);
          json.writeEndObject();
        });
  }

  private void place(long clock, Block block, int unit) throws IOException {
    out.writeNumberField("clock", clock);
    out.writeStringField("block", block.key());
    out.writeNumberField("unit", unit);
  }

  private void record(String type, Json.Fields fields) {
    Json.line(
        out,
        json -> {
          json.writeStringField("type", type);
          fields.write(json);
        });
  }
}
