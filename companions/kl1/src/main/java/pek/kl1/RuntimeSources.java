package pek.kl1;

import java.util.List;
import pek.terms.source.Resources;

/** The C runtime, which ships as resources and is joined into one text to be compiled. */
public final class RuntimeSources {
  /** The line by which a compiled program asks for the runtime's interface. */
  static final String INCLUDE = "#include \"kl1.h\"\n";

  /** The files that follow the interface. */
  private static final List<String> FILES =
      List.of(
          "internal.h",
          "heap.c",
          "collector.c",
          "scheduler.c",
          "suspension.c",
          "unify.c",
          "terms.c",
          "atoms.c",
          "arrays.c",
          "merger.c",
          "code.c",
          "files.c",
          "reader.c",
          "writer.c",
          "report.c",
          "main.c");

  private RuntimeSources() {}

  /** A compiled program with its runtime: one C file that needs nothing else. */
  public static String standalone(String program) {
    return withInterface(program) + implementation();
  }

  /** A program that needs no header file. */
  static String withInterface(String program) {
    int at = program.indexOf(INCLUDE);
    return program.substring(0, at)
        + resource("runtime/kl1.h")
        + "\n/* ==== The program ==== */\n"
        + program.substring(at + INCLUDE.length());
  }

  /** The runtime by itself. */
  static String library() {
    return resource("runtime/kl1.h") + implementation();
  }

  private static String implementation() {
    StringBuilder out = new StringBuilder();
    for (String file : FILES) {
      out.append("\n/* ==== The runtime: ").append(file).append(" ==== */\n\n");
      out.append(resource("runtime/" + file).replaceAll("#include \"\\w+\\.h\"\n", ""));
    }
    return out.toString();
  }

  static String resource(String name) {
    return Resources.text(RuntimeSources.class.getResourceAsStream(name));
  }
}
