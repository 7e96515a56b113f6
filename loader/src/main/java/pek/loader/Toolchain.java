package pek.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.assembler.Assembler;
import pek.assembler.RuntimeImage;
import pek.assembler.compact.Pass;
import pek.assembler.pekcode.PekCode;
import pek.loader.common.FileKind;
import pek.loader.common.Options;
import pek.loader.common.SourceTexts;
import pek.microcode.Image;
import pek.microcode.ImageFile;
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
  private final List<Path> included = new ArrayList<>();
  private final SourceTexts texts;
  private List<Pass> compaction = List.of();

  /** Uses the model and the encoding of these options. */
  public Toolchain(Options options) {
    this.options = options;
    texts = new SourceTexts(options.encoding());
  }

  /** From now on, all microcode but the built-in library's is compacted with these passes. */
  public void compactWith(List<Pass> passes) {
    compaction = List.copyOf(passes);
  }

  /** The warnings about the files so far. */
  public List<Diagnostic> warnings() {
    return diagnostics.all();
  }

  /** The files that the sources have pulled in so far, beside those that were named. */
  public List<Path> included() {
    return List.copyOf(included);
  }

  /** The texts of every stage that {@link #build} has seen, for {@link Session#texts}. */
  public SourceTexts texts() {
    return texts;
  }

  /** Compiles Prolog files as one program. */
  public PekCode compile(List<SourceFile> files) {
    Workspace workspace = new Workspace(options, null);
    PekCode code = workspace.compile(files, diagnostics);
    included.addAll(workspace.filesRead());
    return code;
  }

  /** Reads files of any kind and makes one image of them. With no file it is the bare runtime. */
  public Image load(List<Path> paths) {
    if (paths.size() == 1 && FileKind.of(paths.get(0).toString()) == FileKind.IMAGE) {
      return readImage(paths.get(0));
    }
    List<SourceFile> files = new ArrayList<>();
    for (Path path : paths) {
      files.add(readSource(path));
    }
    return build(files);
  }

  /** Reads one of several files for {@link #build}. */
  public SourceFile readSource(Path path) {
    if (FileKind.of(path.toString()) == FileKind.IMAGE) {
      throw new SourceException(
          null, path + " is an image, which is a whole program: give no other file with it");
    }
    return SourceFile.read(path, options.encoding());
  }

  /** Reads an image file, whatever its name. */
  public static Image readImage(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return ImageFile.read(in);
    } catch (IOException e) {
      throw SourceException.unreadable(path.toString(), e);
    }
  }

  /** Makes one image of sources of any kind. */
  public Image build(List<SourceFile> files) {
    List<SourceFile> prolog = new ArrayList<>();
    List<PekCode> code = new ArrayList<>();
    List<SourceFile> microcode = new ArrayList<>();
    for (SourceFile file : files) {
      texts.add(0, file);
      switch (FileKind.of(file.name())) {
        case MICROASSEMBLY -> microcode.add(file);
        case PEK_CODE -> code.add(PekCode.parse(file));
        default -> prolog.add(file);
      }
    }
    if (!prolog.isEmpty()) {
      code.add(compile(prolog));
    }
    if (code.isEmpty() && !files.isEmpty()) {
      return Assembler.assemble(microcode, options.encoding(), included, compaction);
    }
    microcode.add(0, RuntimeImage.source());
    for (PekCode unit : code) {
      SourceFile expansion = unit.expansion();
      microcode.add(expansion);
      texts.add(0, unit);
      texts.add(0, expansion);
    }
    return Assembler.extend(
        RuntimeImage.load(), microcode, options.encoding(), included, compaction);
  }
}
