package pek.loader.common;

import java.nio.charset.Charset;
import pek.compiler.Compiler;
import pek.compiler.ir.Passes;
import pek.emulator.EngineKind;
import pek.microcode.Model;

/**
 * How to load and run a program.
 *
 * @param maxSteps the most steps that one goal may take
 * @param memoryBytes how far the machine's memories may grow in all
 * @param encoding that of the source files, or null to tell by looking
 * @param interpret whether the interpreter runs the program's static predicates too
 * @param passes the compiler's optimisations
 * @param camWords the capacity of the CAM unifier, or 0 for a machine without one
 * @param swi whether SWI-Prolog is followed where it contradicts ISO
 */
public record Options(
    Model model,
    EngineKind engine,
    long maxSteps,
    long memoryBytes,
    Charset encoding,
    boolean interpret,
    Passes passes,
    int camWords,
    boolean swi) {
  /** The wide model with 1 GiB, the fast engine and no step limit. */
  public static final Options DEFAULT =
      new Options(
          Model.WIDE,
          EngineKind.FAST,
          Long.MAX_VALUE,
          1L << 30,
          null,
          false,
          Passes.NONE,
          0,
          false);

  public Options withModel(Model model) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withEngine(EngineKind engine) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withMaxSteps(long maxSteps) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withMemoryBytes(long memoryBytes) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withEncoding(Charset encoding) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withInterpret(boolean interpret) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withPasses(Passes passes) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withCamWords(int camWords) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  public Options withSwi(boolean swi) {
    return new Options(
        model, engine, maxSteps, memoryBytes, encoding, interpret, passes, camWords, swi);
  }

  /** The compiler with these options. */
  public Compiler compiler() {
    return new Compiler(model, interpret, passes);
  }
}
