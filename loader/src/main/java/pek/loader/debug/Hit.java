package pek.loader.debug;

import pek.emulator.Write;

/**
 * A trigger that has fired.
 *
 * @param step the steps taken when it fired
 * @param write the write that a {@link Trigger.Written} saw, or null
 * @param address that of the step which wrote, or after which the host did
 */
public record Hit(Trigger trigger, long step, Write write, int address, boolean byHost) {}
