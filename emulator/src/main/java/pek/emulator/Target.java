package pek.emulator;

import pek.microcode.Source;

/** A part of the machine's state. Its contents are data words; a bare number is a RAW word. */
public enum Target {
  /** The register file, by {@link Source#index}. */
  REGISTER("registerFile"),
  /** The flags' tag, and a value with bit 0 zero, bit 1 negative, bit 2 carry, bit 3 overflow. */
  FLAGS("flags"),
  FT1("FT1"),
  FT2("FT2"),
  /** Port 1's frame and address. */
  AD1("AD1"),
  AD2("AD2"),
  E("E"),
  B("B"),
  Q("Q"),
  JR("JR"),
  TV("TV"),
  /** 1 if the coprocessor's last function succeeded. */
  CX_OK("cxOk"),
  /** Written by the host's jumps. A step tells where it goes in {@link Step#next} instead. */
  PC("PC"),
  COMMON_MEMORY("commonMemory"),
  GLOBAL_STACK("globalStack"),
  PROCESS_MEMORY("processMemory"),
  TRAIL("trailStack"),
  HARDWARE_STACK("hardwareStack"),
  RETURN_STACK("returnStack"),
  COPROCESSOR_STACK("coprocessorStack");

  private final String key;

  Target(String key) {
    this.key = key;
  }

  /** The name in traces. */
  public String key() {
    return key;
  }

  /** Whether this is a memory or a stack, whose words have addresses. */
  public boolean isMemory() {
    return compareTo(COMMON_MEMORY) >= 0;
  }
}
