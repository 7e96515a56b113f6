package pek.traces;

import pek.loader.Session;

/** The ways to write a trace. The first is the default. */
public enum TraceFormat {
  /** A record on each line. */
  JSONL,
  /** The same records in one array. */
  JSON,
  /** A value change dump, for a waveform viewer. */
  VCD;

  /** A trace of the steps {@code from} to {@code to}, counted from 1. */
  public Trace of(Session session, long from, long to) {
    return this == VCD
        ? new VcdWriter(session.machine(), from, to)
        : new TraceWriter(session, this, from, to);
  }
}
