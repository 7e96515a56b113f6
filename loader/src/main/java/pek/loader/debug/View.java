package pek.loader.debug;

import pek.emulator.FrontPanel;
import pek.emulator.Machine;
import pek.loader.TermView;

/** A machine to look at, and the terms in it. To change it, use {@link Timeline#set}. */
public record View(Machine machine, FrontPanel panel, TermView terms) {}
