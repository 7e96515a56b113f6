package pek.grim.machine;

/** The waiting graph that a process's results are merged with: a part of a divided goal. */
record Continuation(TableEntry entry, int part) {}
