package pek.emulator.cam;

/** The numbers of two nodes that must be unified. */
public record Pair(int first, int second) {}
