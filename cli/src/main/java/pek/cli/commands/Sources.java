package pek.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.assembler.compact.Pass;
import pek.assembler.pekcode.PekCode;
import pek.cli.args.UsageException;
import pek.cli.io.Outputs;
import pek.cli.io.Terminal;
import pek.loader.Toolchain;
import pek.loader.common.FileKind;
import pek.loader.common.Options;
import pek.loader.common.SourceTexts;
import pek.microcode.Image;
import pek.terms.source.SourceFile;

/** A command's input files on their way through the toolchain. No output may replace them. */
final class Sources {
  private final List<Path> paths;
  private final Options options;
  private final Toolchain toolchain;
  private final Terminal terminal;
  private final Outputs outputs;

  Sources(List<Path> paths, Options options, Terminal terminal, Outputs outputs) {
    this.paths = paths;
    this.options = options;
    this.terminal = terminal;
    this.outputs = outputs;
    toolchain = new Toolchain(options);
    outputs.protect(paths);
  }

  /** Compiles the files, which must be Prolog. */
  PekCode compile() {
    List<SourceFile> files = new ArrayList<>();
    for (Path path : paths) {
      FileKind kind = FileKind.of(path.toString());
      if (kind != FileKind.PROLOG) {
        throw new UsageException(path + " is " + kind.label() + ", which is past this stage");
      }
      files.add(SourceFile.read(path, options.encoding()));
    }
    return done(toolchain.compile(files));
  }

  /** Reads one file of PEK code, or else compiles Prolog. */
  PekCode pekCode() {
    Path first = paths.get(0);
    return FileKind.of(first.toString()) == FileKind.PEK_CODE
        ? PekCode.parse(SourceFile.read(first, options.encoding()))
        : compile();
  }

  /** Makes one image of files of any kind. */
  Image image() {
    return done(toolchain.load(paths));
  }

  /** The same, with all but the built-in library compacted by the passes that are not named. */
  Image compactedImage(List<String> disabled) {
    List<Pass> passes = new ArrayList<>();
    for (Pass pass : Pass.values()) {
      if (!disabled.contains(pass.label())) {
        passes.add(pass);
      }
    }
    toolchain.compactWith(passes);
    return image();
  }

  /** The texts of the stages that {@link #image} went through. */
  SourceTexts texts() {
    return toolchain.texts();
  }

  private <T> T done(T result) {
    outputs.protect(toolchain.included());
    terminal.warnings(toolchain.warnings());
    return result;
  }
}
