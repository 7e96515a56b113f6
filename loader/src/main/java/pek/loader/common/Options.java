package pek.loader.common;

import java.nio.charset.Charset;
import pek.compiler.Compiler;
import pek.compiler.ir.Passes;
import pek.emulator.EngineKind;
import pek.microcode.Model;

/** How to load and run a program. An instance never changes: each {@code with} makes a copy. */
public final class Options {
  /** The {@link #maxSteps} of a run for which the user has set none. */
  public static final long NO_STEP_LIMIT = Long.MAX_VALUE;

  /** The wide model with 1 GiB, the fast engine and no step limit. */
  public static final Options DEFAULT = new Options();

  private Model model = Model.WIDE;
  private EngineKind engine = EngineKind.FAST;
  private long maxSteps = NO_STEP_LIMIT;
  private long memoryBytes = 1L << 30;
  private Charset encoding;
  private boolean interpret;
  private Passes passes = Passes.NONE;
  private int camWords;
  private boolean swi;

  private Options() {}

  private Options(Options other) {
    model = other.model;
    engine = other.engine;
    maxSteps = other.maxSteps;
    memoryBytes = other.memoryBytes;
    encoding = other.encoding;
    interpret = other.interpret;
    passes = other.passes;
    camWords = other.camWords;
    swi = other.swi;
  }

  public Model model() {
    return model;
  }

  public Options withModel(Model model) {
    Options copy = new Options(this);
    copy.model = model;
    return copy;
  }

  public EngineKind engine() {
    return engine;
  }

  public Options withEngine(EngineKind engine) {
    Options copy = new Options(this);
    copy.engine = engine;
    return copy;
  }

  /** The most steps that one goal may take. */
  public long maxSteps() {
    return maxSteps;
  }

  public Options withMaxSteps(long maxSteps) {
    Options copy = new Options(this);
    copy.maxSteps = maxSteps;
    return copy;
  }

  /** How far the machine's memories may grow in all. */
  public long memoryBytes() {
    return memoryBytes;
  }

  public Options withMemoryBytes(long memoryBytes) {
    Options copy = new Options(this);
    copy.memoryBytes = memoryBytes;
    return copy;
  }

  /** That of the source files, or null to tell by looking. */
  public Charset encoding() {
    return encoding;
  }

  public Options withEncoding(Charset encoding) {
    Options copy = new Options(this);
    copy.encoding = encoding;
    return copy;
  }

  /** Whether the interpreter runs the program's static predicates too. */
  public boolean interpret() {
    return interpret;
  }

  public Options withInterpret(boolean interpret) {
    Options copy = new Options(this);
    copy.interpret = interpret;
    return copy;
  }

  /** The compiler's optimisations. */
  public Passes passes() {
    return passes;
  }

  public Options withPasses(Passes passes) {
    Options copy = new Options(this);
    copy.passes = passes;
    return copy;
  }

  /** The capacity of the CAM unifier, or 0 for a machine without one. */
  public int camWords() {
    return camWords;
  }

  public Options withCamWords(int camWords) {
    Options copy = new Options(this);
    copy.camWords = camWords;
    return copy;
  }

  /** Whether SWI-Prolog is followed where it contradicts ISO. */
  public boolean swi() {
    return swi;
  }

  public Options withSwi(boolean swi) {
    Options copy = new Options(this);
    copy.swi = swi;
    return copy;
  }

  /** The compiler with these options. */
  public Compiler compiler() {
    return new Compiler(model, interpret, passes);
  }
}
