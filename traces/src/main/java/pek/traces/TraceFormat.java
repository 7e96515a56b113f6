package pek.traces;

/** The ways to write a trace. The first is the default. */
public enum TraceFormat {
  /** A record on each line. */
  JSONL,
  /** The same records in one array. */
  JSON
}
