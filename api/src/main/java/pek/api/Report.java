package pek.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pek.emulator.Usage;
import pek.traces.report.ReportFormat;

/** A run's counters at one moment, as {@code docs/reports.md} defines them. It is immutable. */
public final class Report {
  private final pek.traces.report.Report inner;

  Report(pek.traces.report.Report inner) {
    this.inner = inner;
  }

  public long steps() {
    return inner.statistics().steps();
  }

  /** Simulated time, with waits. */
  public long timeNs() {
    return inner.statistics().timeNs();
  }

  public long inferences() {
    return inner.statistics().inferences();
  }

  public long hostCalls() {
    return inner.statistics().hostCalls();
  }

  /** The steps that used each module, by its key in JSON, such as {@code alu}. */
  public Map<String, Long> modules() {
    Map<String, Long> modules = new LinkedHashMap<>();
    inner.statistics().modules().forEach((unit, steps) -> modules.put(unit.key(), steps));
    return Collections.unmodifiableMap(modules);
  }

  /** The coprocessor's {@code starts}, {@code timeNs} and own counters; empty without one. */
  public Map<String, Long> coprocessor() {
    Usage usage = inner.statistics().coprocessor();
    return usage == null ? Map.of() : usage.counts();
  }

  /** The tables of {@code pek report}, for people. */
  public String text() {
    return ReportFormat.TEXT.render(inner);
  }

  /** The {@code pek-stats} format, as {@code --stats} writes it. */
  public String json() {
    return ReportFormat.JSON.render(inner);
  }

  @Override
  public String toString() {
    return inner.statistics().summary();
  }
}
