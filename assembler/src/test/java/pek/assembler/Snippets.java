package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Word;
import pek.terms.source.Diagnostic;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** Short ways to assemble text in tests. */
final class Snippets {
  private Snippets() {}

  static List<SourceFile> file(String... lines) {
    return List.of(SourceFile.of("test.uasm", String.join("\n", lines)));
  }

  static Image assemble(String... lines) {
    return Assembler.assemble(file(lines), null);
  }

  static List<Microword> code(String... lines) {
    return assemble(lines).code();
  }

  static Microword word(String... lines) {
    List<Microword> code = code(lines);
    assertThat(code).hasSize(1);
    return code.get(0);
  }

  static List<Diagnostic> diagnostics(List<SourceFile> files) {
    SourceException e =
        catchThrowableOfType(SourceException.class, () -> Assembler.assemble(files, null));
    assertThat(e).as("the errors").isNotNull();
    return e.diagnostics();
  }

  /** Each error as {@code line:column: message}. */
  static List<String> errors(String... lines) {
    return diagnostics(file(lines)).stream()
        .map(d -> d.span().line() + ":" + d.span().column() + ": " + d.message())
        .toList();
  }

  /** The fields that are not zero, leaving out a sequencer that just goes on. */
  static String fields(Microword word) {
    List<String> settings = new ArrayList<>();
    for (Field field : Field.values()) {
      if (word.get(field) != Microword.NOP.get(field)) {
        settings.add(
            field.label()
                + "="
                + (field.operations().isEmpty() ? word.get(field) : word.operation(field)));
      }
    }
    return String.join(" ", settings);
  }

  /** Each data word as {@code TAG value}. */
  static List<String> data(Image image) {
    return Arrays.stream(image.data()).mapToObj(w -> Word.tag(w) + " " + Word.value(w)).toList();
  }

  static int address(Image image, String label) {
    return image.symbols().get(label).address();
  }
}
