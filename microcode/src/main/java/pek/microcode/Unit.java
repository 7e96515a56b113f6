package pek.microcode;

/** The hardware modules whose use a report counts, in the order of the paper's Table 3. */
public enum Unit {
  COMMON_MEMORY("commonMemory", "common memory"),
  PROCESS_MEMORY("processMemory", "process memory"),
  GLOBAL_STACK("globalStack", "global stack"),
  HARDWARE_STACK("hardwareStack", "hardware stack"),
  TRAIL_STACK("trailStack", "trail stack"),
  REGISTER_FILE("registerFile", "register file"),
  BYPASS("bypass", "bypass"),
  ALU("alu", "ALU"),
  JUMP("jump", "jump"),
  MULTIWAY_JUMP("multiwayJump", "multiway jump"),
  /** The coprocessor's place. No operation uses it unless one is attached. */
  CAM("cam", "CAM");

  private final String key;
  private final String label;

  Unit(String key, String label) {
    this.key = key;
    this.label = label;
  }

  /** The name in JSON and CSV. */
  public String key() {
    return key;
  }

  /** The name in text. */
  public String label() {
    return label;
  }
}
