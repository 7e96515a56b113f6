package pek.loader.debug;

import java.util.List;
import pek.emulator.Step;
import pek.emulator.Write;

/** One step, and what the host wrote after it. Both are valid until the timeline next moves. */
public record Transition(Step step, List<Write> hostWrites) {}
