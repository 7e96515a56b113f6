package pek.loader;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import pek.assembler.Assembler;
import pek.assembler.pekcode.PekCode;
import pek.compiler.Compiler;
import pek.microcode.Image;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/**
 * Takes files along the road from Prolog to an image. A file's extension says where it joins:
 * {@code .pek}, {@code .uasm}, {@code .img}, and Prolog for any other. Bad input is a {@link
 * SourceException}.
 */
public final class Toolchain {
  private final Options options;
  private final Diagnostics diagnostics = new Diagnostics();

  /** Uses the model and the encoding of these options. */
  public Toolchain(Options options) {
    this.options = options;
  }

  /** The warnings about the files so far. */
  public List<Diagnostic> warnings() {
    return diagnostics.all();
  }

  /** Compiles Prolog files as one program. */
  public PekCode compile(List<SourceFile> files) {
    return new Compiler(options.model())
        .compile(files, stage(files.get(0).name(), "pek"), diagnostics);
  }

  /** Reads files of any kind and makes one image of them. With no file it is the bare runtime. */
  public Image load(List<Path> paths) {
    List<SourceFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(SourceFile.read(path, options.encoding()));
    }
    return build(files);
  }

  /** Makes one image of sources of any kind. */
  public Image build(List<SourceFile> files) {
    List<SourceFile> prolog = new ArrayList<>();
    List<PekCode> code = new ArrayList<>();
    List<SourceFile> microcode = new ArrayList<>();
    for (SourceFile file : files) {
      switch (extension(file.name())) {
        case "uasm" -> microcode.add(file);
        case "pek" -> code.add(PekCode.parse(file));
        default -> prolog.add(file);
      }
    }
    if (!prolog.isEmpty()) {
      code.add(compile(prolog));
    }
    if (!code.isEmpty() || files.isEmpty()) {
      microcode.add(0, SourceFile.of("<program>", ".include \"runtime.uasm\"\n"));
    }
    for (PekCode unit : code) {
      microcode.add(expansion(unit));
    }
    return Assembler.assemble(microcode, options.encoding());
  }

  /** The microassembly of PEK code, as a file that exists only in memory. */
  static SourceFile expansion(PekCode code) {
    return SourceFile.of(stage(code.name(), "uasm"), code.expand());
  }

  /** The name of a later stage's text: {@code <app.pek>} for {@code dir/app.pl}. */
  private static String stage(String name, String extension) {
    int start = Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1;
    String base = name.substring(start).replace("<", "").replace(">", "");
    int dot = base.lastIndexOf('.');
    return "<" + (dot > 0 ? base.substring(0, dot) : base) + "." + extension + ">";
  }

  private static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
