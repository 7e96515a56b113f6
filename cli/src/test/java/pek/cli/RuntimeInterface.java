package pek.cli;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pek.assembler.Assembler;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.Opcode;
import pek.compiler.ir.Passes;
import pek.microcode.Image;
import pek.microcode.Word;
import pek.terms.source.SourceFile;

/** What stored files and today's runtime, macros and host expect of one another. */
final class RuntimeInterface {
  private static final Path LIBRARY =
      Pek.ROOT.resolve("assembler/src/main/resources/pek/assembler/library");

  /** The microcode that an image brings with it. */
  private final String stored = text(LIBRARY.resolve("runtime"), "\\.uasm");

  /** The microcode that today's pek assembles on top of any image. */
  private final String added =
      text(LIBRARY, "(/library/[^/]*|/pekcode/[^/]*|/walk)\\.uasm").replaceAll("%.*", "");

  private final String host = text(Pek.ROOT.resolve("loader/src/main/java"), "\\.java");
  private final Image runtime = assemble("");

  RuntimeInterface() throws IOException {}

  /** One line for each thing that a later version must keep. */
  Set<String> promises() throws IOException, IllegalAccessException {
    Set<String> lines = new TreeSet<>();
    runtime.notes().forEach(note -> lines.add(note.key() + " " + note.value()));
    labelsNeeded().forEach(label -> lines.add("label " + label));
    all("\\.macro (pek_.*\\S)", added).forEach(macro -> lines.add("macro " + macro));
    all("send_request\\('(\\w+)'\\)", stored + added).stream()
        .filter(request -> host.contains('"' + request + '"'))
        .forEach(request -> lines.add("request " + request));
    Passes.level(Passes.HIGHEST_LEVEL).names().forEach(pass -> lines.add("pass " + pass));
    for (Opcode opcode : Opcode.values()) {
      lines.add("instruction " + opcode.signature());
    }
    for (Field key : Notes.class.getFields()) {
      lines.add("note " + key.get(null));
    }
    String layouts = Files.readString(LIBRARY.resolve("conventions.uasm")) + stored;
    List<String> constants = List.copyOf(all("\\.const ([A-Z_]+) =", layouts));
    long[] data = assemble(".data\n.word " + String.join(", ", constants) + "\n.end\n").data();
    for (int i = 0; i < constants.size(); i++) {
      int value = Word.value(data[data.length - constants.size() + i]);
      lines.add("constant " + constants.get(i) + " = " + value);
    }
    return lines;
  }

  /** The labels, constants and macros that a program which includes the library cannot define. */
  static Set<String> namesTaken() throws IOException {
    String library = text(LIBRARY, "\\.uasm").replaceAll("%.*", "");
    Set<String> names = all("(?m)(?:^|: )\\h*(\\w+):", library);
    names.addAll(all("\\.(?:const|macro) (\\w+)", library));
    return names;
  }

  /** The runtime's labels that the macros, the host or a goal use without asking if they exist. */
  Set<String> labelsNeeded() {
    Set<String> labels = all("(?<![@\\w.])(\\w+)", added);
    labels.addAll(all("\"(\\w+)\"", host));
    runtime.symbols().keySet().stream().filter(name -> name.contains("/")).forEach(labels::add);
    labels.retainAll(runtime.symbols().keySet());
    labels.removeAll(all("defined\\((\\w+)\\)", added));
    labels.removeAll(all("find\\(\"([^\"]+)\"\\)", host));
    return labels;
  }

  private static Image assemble(String more) {
    String text = ".include \"runtime.uasm\"\n" + more;
    return Assembler.assemble(List.of(SourceFile.of("<interface>", text)), null);
  }

  private static Set<String> all(String pattern, String text) {
    return Pattern.compile(pattern)
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The files in a directory whose paths end with a pattern, as one text. */
  private static String text(Path directory, String ending) throws IOException {
    StringBuilder text = new StringBuilder();
    try (Stream<Path> files = Files.walk(directory)) {
      for (Path file : files.filter(f -> f.toUri().getPath().matches(".*" + ending)).toList()) {
        text.append(Files.readString(file));
      }
    }
    return text.toString();
  }
}
