package pek.api;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.OptionalInt;
import pek.compiler.ir.Passes;
import pek.loader.Toolchain;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.microcode.ImageFile;
import pek.terms.source.SourceFile;

/** An assembled program. It is immutable, so machines in any threads may share one. */
public final class Program {
  final Image image;
  final Options options;
  private final List<Diagnostic> warnings;

  private Program(Image image, Options options, List<Diagnostic> warnings) {
    this.image = image;
    this.options = options;
    this.warnings = warnings;
  }

  /** Starts with no sources, the wide model and the paper's compiler. */
  public static Builder builder() {
    return new Builder();
  }

  /** What the compiler has warned of. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The address of a label that is not local, or of a compiled predicate such as {@code app/3}. */
  public OptionalInt address(String label) {
    Image.Symbol symbol = image.symbols().get(Objects.requireNonNull(label));
    return symbol == null ? OptionalInt.empty() : OptionalInt.of(symbol.address());
  }

  /** Writes the bytes of an {@code .img} file, and leaves the stream open. */
  public void writeImage(OutputStream out) throws IOException {
    ImageFile.write(image, out);
  }

  /**
   * Collects sources and settings. A name's extension gives its stage: {@code .pek}, {@code .uasm},
   * {@code .img}, and Prolog for any other.
   */
  public static final class Builder {
    /** Each is a path or a source file, in the order given. */
    private final List<Object> sources = new ArrayList<>();

    private Options options = Options.DEFAULT;

    private Builder() {}

    /** Adds a file, which {@link #build} reads. An image must be the only source. */
    public Builder file(Path path) {
      sources.add(Objects.requireNonNull(path));
      return this;
    }

    /** Adds a source from memory. Messages show its name. */
    public Builder text(String name, String text) {
      sources.add(SourceFile.of(Objects.requireNonNull(name), Objects.requireNonNull(text)));
      return this;
    }

    /** The machine that the program is compiled for and runs on. */
    public Builder model(Model model) {
      options = options.withModel(pek.microcode.Model.valueOf(model.name()));
      return this;
    }

    /** As {@code -O0} to {@code -O3}, for the program and its goals. */
    public Builder optimization(int level) {
      if (level < 0 || level > Passes.HIGHEST_LEVEL) {
        throw new IllegalArgumentException("there is no optimisation level " + level);
      }
      options = options.withPasses(Passes.level(level));
      return this;
    }

    /** Whether to leave all clauses to the microcoded interpreter. */
    public Builder interpret(boolean interpret) {
      options = options.withInterpret(interpret);
      return this;
    }

    /** As {@code --dialect}, for the program and its goals. An image does not remember it. */
    public Builder dialect(Dialect dialect) {
      options = options.withSwi(Objects.requireNonNull(dialect) == Dialect.SWI);
      return this;
    }

    /** The files' encoding, if it is not UTF-8 or UTF-16. */
    public Builder encoding(Charset encoding) {
      options = options.withEncoding(Objects.requireNonNull(encoding));
      return this;
    }

    /**
     * Compiles, expands and assembles. With no source, the result is the bare Prolog runtime.
     *
     * @throws InputException with every error, or if a file cannot be read
     */
    public Program build() {
      Toolchain toolchain = new Toolchain(options);
      Image image = InputException.guard(() -> assemble(toolchain));
      return new Program(image, options, Diagnostic.of(toolchain.warnings()));
    }

    private Image assemble(Toolchain toolchain) {
      if (sources.size() == 1 && sources.get(0) instanceof Path path) {
        return toolchain.load(List.of(path));
      }
      List<SourceFile> files = new ArrayList<>();
      for (Object source : sources) {
        files.add(source instanceof Path path ? toolchain.readSource(path) : (SourceFile) source);
      }
      return toolchain.build(files);
    }
  }
}
