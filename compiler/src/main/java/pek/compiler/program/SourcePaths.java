package pek.compiler.program;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;

/** Finds the files that Prolog text names. */
public final class SourcePaths {
  private static final List<String> ENDINGS = List.of(".pl", "", ".prolog", ".pro");

  private SourcePaths() {}

  /** The name that an atom, a list of codes or {@code dir/file} spells; null for any other term. */
  public static String name(Term file) {
    if (file instanceof Atom atom) {
      return atom.name();
    } else if (file instanceof Struct path && path.is("/", 2)) {
      String folder = name(path.arg(0));
      String rest = name(path.arg(1));
      return folder == null || rest == null ? null : folder + "/" + rest;
    }
    StringBuilder text = new StringBuilder();
    for (Term item : Terms.elements(file).orElse(List.of())) {
      if (!(item instanceof Int code)
          || code.value() < 0
          || code.value() > Character.MAX_CODE_POINT) {
        return null;
      }
      text.appendCodePoint((int) code.value());
    }
    return text.isEmpty() ? null : text.toString();
  }

  /** The items of a list of files, or else the one file. */
  public static List<Term> each(Term files) {
    return files instanceof Struct && name(files) != null
        ? List.of(files)
        : Terms.elements(files).orElse(List.of(files));
  }

  /**
   * Looks beside the file {@code from}, then in the working directory. Null if it is in neither.
   */
  public static Path find(String name, String from) {
    for (String neighbour : List.of(from, "")) {
      for (String ending : ENDINGS) {
        Path path = sibling(neighbour, name + ending);
        if (path != null && Files.exists(path) && !Files.isDirectory(path)) {
          return path;
        }
      }
    }
    return null;
  }

  private static Path sibling(String file, String name) {
    try {
      return Path.of(file).resolveSibling(name);
    } catch (InvalidPathException e) {
      return null;
    }
  }

  /** The same text for every name of one file. A name of no file stands for itself. */
  public static String identity(String name) {
    try {
      return Path.of(name).toRealPath().toString();
    } catch (IOException | InvalidPathException e) {
      return name;
    }
  }
}
