package pek.loader;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.loader.common.Options;
import pek.microcode.Image;
import pek.terms.source.Diagnostic;
import pek.terms.source.SourceException;

/** Prolog files in a folder, and one session that has loaded some of them. */
final class Programs {
  final StringWriter out = new StringWriter();
  final StringWriter err = new StringWriter();
  Options options = Runs.OPTIONS;
  String input = "";
  Session session;

  /** Those of the compiler, as {@code file:line: message}. */
  List<String> warnings;

  private final Path folder;

  Programs(Path folder) {
    this.folder = folder;
  }

  /** Writes a file, and returns its name as a quoted atom. */
  String write(String name, String text) {
    Path path = folder.resolve(name);
    try {
      Files.createDirectories(path.getParent());
      Files.writeString(path, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "'" + path.toString().replace("\\", "/") + "'";
  }

  Programs program(String text) {
    write("main.pl", text);
    return load("main.pl");
  }

  Programs load(String... names) {
    List<Path> paths = new ArrayList<>();
    for (String name : names) {
      paths.add(folder.resolve(name));
    }
    Toolchain toolchain = new Toolchain(options);
    Image image = toolchain.load(paths);
    warnings = brief(toolchain.warnings());
    session = new Session(image, options, new StringReader(input), out, err);
    return this;
  }

  /** Why a program is refused. */
  List<String> errors(String text) {
    try {
      program(text);
      return List.of();
    } catch (SourceException e) {
      return brief(e.diagnostics());
    }
  }

  private List<String> brief(List<Diagnostic> diagnostics) {
    List<String> lines = new ArrayList<>();
    for (Diagnostic diagnostic : diagnostics) {
      Path file = folder.relativize(Path.of(diagnostic.span().file().name()));
      lines.add(file + ":" + diagnostic.span().line() + ": " + diagnostic.message());
    }
    return lines;
  }

  String answers(String goal) {
    return Runs.run(session, goal, out).text();
  }

  String output(String goal) {
    return Runs.run(session, goal, out).output();
  }
}
