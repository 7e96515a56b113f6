package pek.microcode;

/** A part of the hardware that serves only one operation in a step. */
public enum Resource {
  PORT1("port 1 of common memory"),
  PORT2("port 2 of common memory"),
  GLOBAL_STACK("the global stack's port"),
  /** FT1 is a transparent latch: it cannot be loaded while it addresses a cell. */
  FT1("the address latch FT1"),
  FT2("the address latch FT2"),
  PROCESS_MEMORY("the process memory's port"),
  HARDWARE_STACK("the hardware stack's port"),
  COPROCESSOR_STACK("the coprocessor's stack"),
  RETURN_STACK("the sequencer's return stack"),
  /** The value half of the immediate field, which also holds a branch's target. */
  IMMEDIATE("the immediate field"),
  Q("the register Q"),
  /** A step that stops the machine cannot also trap. */
  SEQUENCER("the sequencer");

  private final String label;

  Resource(String label) {
    this.label = label;
  }

  /** The name in messages. */
  public String label() {
    return label;
  }
}
