package pek.emulator;

/** The ways to run a machine. They differ only in speed. */
public enum EngineKind {
  /** One word at a time: the definition of the machine. */
  STEP,
  /** Translates hot regions of the control store to JVM bytecode. */
  FAST
}
