package pek.assembler;

import static pek.microcode.Origin.Place.LIBRARY;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Token;
import pek.terms.source.Resources;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** Finds the files of {@code .include}, and remembers those that said {@code .once}. */
final class Includes {
  private final Charset encoding;
  private final List<Path> read;
  private final Map<String, SourceFile> byName = new HashMap<>();
  private final Map<SourceFile, String> identities = new HashMap<>();
  private final Set<String> once = new HashSet<>();

  /** Adds each file that it reads from the file system to {@code read}. */
  Includes(Charset encoding, List<Path> read) {
    this.encoding = encoding;
    this.read = read;
  }

  /** The file that a line of {@code from} asks for. */
  SourceFile find(Token request, SourceFile from) {
    String name = request.text();
    try {
      SourceFile file =
          name.startsWith(LIBRARY)
              ? fromLibrary(name.substring(LIBRARY.length()))
              : beside(from, name);
      file = file == null ? fromLibrary(name) : file;
      if (file == null) {
        throw new Failure(
            request.span(),
            "cannot find " + request.spelling() + " beside this file or in the built-in library");
      }
      return file;
    } catch (SourceException e) {
      throw new Failure(request.span(), e.diagnostics().get(0).message());
    }
  }

  /** A name such as {@code <goal>} is no path, so nothing lies beside it. */
  private static boolean isSynthetic(SourceFile file) {
    return file.name().startsWith("<");
  }

  private SourceFile beside(SourceFile from, String name) {
    if (isSynthetic(from) && !name.startsWith("/")) {
      return null;
    }
    Path path;
    try {
      path = Path.of(from.name()).resolveSibling(name);
    } catch (InvalidPathException e) {
      return null;
    }
    SourceFile file = byName.get(path.toString());
    if (file == null && Files.exists(path)) {
      file = SourceFile.read(path, encoding);
      read.add(path);
      byName.put(file.name(), file);
    }
    return file;
  }

  private SourceFile fromLibrary(String name) {
    SourceFile file = byName.get(LIBRARY + name);
    if (file == null && name.endsWith(".uasm") && !name.contains("..")) {
      file =
          Resources.source(LIBRARY + name, Includes.class.getResourceAsStream("library/" + name));
      byName.put(LIBRARY + name, file);
    }
    return file;
  }

  void markOnce(SourceFile file) {
    once.add(identity(file));
  }

  /** Whether the file has been read already, and said {@code .once}. */
  boolean isSpent(SourceFile file) {
    return !once.isEmpty() && once.contains(identity(file));
  }

  /** The same for all the paths that lead to one file. */
  private String identity(SourceFile file) {
    String identity = identities.get(file);
    if (identity == null) {
      try {
        identity = isSynthetic(file) ? file.name() : Path.of(file.name()).toRealPath().toString();
      } catch (IOException | InvalidPathException e) {
        identity = file.name();
      }
      identities.put(file, identity);
    }
    return identity;
  }
}
