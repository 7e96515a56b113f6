package pek.emulator;

import pek.microcode.Microword;

/** How many steps executed this word at this address since the counters were reset. */
public record Count(int address, Microword word, long steps) {}
