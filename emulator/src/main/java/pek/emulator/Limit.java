package pek.emulator;

import pek.microcode.Model;

/**
 * A memory's capacity, and how its array grows towards it. No array is longer than its capacity, so
 * an index inside the array needs no other check.
 *
 * @param name the memory, as messages name it
 * @param unit what it holds, in the plural
 */
record Limit(Fault.Kind kind, String name, String unit, int capacity) {
  /** The longest array that every JVM can make. */
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  private static final int FIRST_LENGTH = 1024;

  static Limit globalStack(Model model, long memoryBytes) {
    int cells = (int) Math.min(globalCells(memoryBytes), 1 << model.frameBits());
    return new Limit(Fault.Kind.GLOBAL_STACK_FULL, "the global stack", "cells", cells);
  }

  /** TP must be able to count a full trail, so it has one entry fewer than there are values. */
  static Limit trail(Model model, long memoryBytes) {
    long most = model == Model.WIDE ? 1 << model.frameBits() : model.valueMask();
    int entries = (int) Math.min(globalCells(memoryBytes), most);
    return new Limit(Fault.Kind.TRAIL_FULL, "the trail", "entries", entries);
  }

  /** Half of what a value can address, so that a base register faults before it can wrap. */
  static Limit processMemory(Model model, long memoryBytes) {
    long bytes = Math.min(memoryBytes / 4, (model.maxInteger() + 1L) * Long.BYTES);
    return words(Fault.Kind.PROCESS_MEMORY_FULL, "the process memory", model, bytes);
  }

  static Limit commonMemory(Model model, long memoryBytes) {
    return words(Fault.Kind.COMMON_MEMORY_FULL, "the common memory", model, memoryBytes / 8);
  }

  static Limit hardwareStack(Model model, long memoryBytes) {
    return words(Fault.Kind.HARDWARE_STACK_FULL, "the hardware stack", model, memoryBytes / 16);
  }

  private static long globalCells(long memoryBytes) {
    return memoryBytes / 8 * 3 / Long.BYTES;
  }

  private static Limit words(Fault.Kind kind, String name, Model model, long bytes) {
    long reach = Math.min(1L << model.valueBits(), LONGEST_ARRAY);
    return new Limit(kind, name, "words", (int) Math.min(bytes / Long.BYTES, reach));
  }

  int firstLength() {
    return Math.min(FIRST_LENGTH, capacity);
  }

  /** Faults unless the memory has this address. */
  void check(long address) {
    if (address < 0 || address >= capacity) {
      throw new FaultException(kind, name + " is full (" + capacity + " " + unit + ")");
    }
  }

  /** The length for an array that must reach this address: the next power of two. */
  int lengthFor(long address) {
    check(address);
    return (int) Math.min(Long.highestOneBit(address) * 2, capacity);
  }

  FaultException heapRanOut(int length) {
    return new FaultException(
        kind, name + " is full: the Java heap ran out at " + length + " " + unit, true);
  }

  FaultException empty() {
    return new FaultException(Fault.Kind.UNDERFLOW, name + " is empty");
  }
}
