/**
 * The hardware, and what runs it. It is one package because translated code reads and writes the
 * parts' fields directly, and those must stay out of the host's reach.
 *
 * <ul>
 *   <li>The parts, as in the block diagram: {@code Machine} holds {@code RegisterFile}, {@code
 *       Alu}, {@code Sequencer}, {@code ControlStore}, each {@code Memory}, {@code TrailStack},
 *       {@code MatchingCircuit}, {@code Clock} and the coprocessor's {@code Socket}.
 *   <li>The definition of a step: {@code StepEngine}, on an {@code Instruction}.
 *   <li>Watching: {@code ObservedEngine} tells of each {@code Step} and {@code Write}.
 *   <li>Debugging: {@code FrontPanel}, and {@code Checkpoints} of {@code Pages}.
 *   <li>Speed: {@code FastEngine} makes a {@code Survey} of {@code Profile}s, chooses a {@code
 *       Region} of {@code Node}s, and keeps each {@code Translation} with its {@code Path}s.
 *   <li>Bytecode: {@code Translator} has the emitters write {@code Code}. They work on {@code
 *       Value}s, a {@code PathState} and its {@code Locals}, and name the machine's fields by
 *       {@code Part}, {@code Latch} and {@code Bank}.
 * </ul>
 */
package pek.emulator;
