package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static pek.assembler.Snippets.assemble;
import static pek.assembler.Snippets.data;
import static pek.assembler.Snippets.file;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.terms.source.Diagnostic;
import pek.terms.source.SourceFile;

/** Programs of several files, and programs on top of an image. */
class FilesTest {
  @TempDir Path directory;

  private List<SourceFile> write(String name, String... lines) throws IOException {
    Path path = directory.resolve(name);
    Files.createDirectories(path.getParent());
    return List.of(SourceFile.read(Files.write(path, List.of(lines)), null));
  }

  @Test
  void laterFilesSeeMacrosAndConstantsButNotLocalsOrOrigins() {
    Image image =
        Assembler.assemble(
            List.of(
                SourceFile.of(
                    "a",
                    ".const n = 7\n.macro m\ngoto n\n.end\n.clause \"a.pl\", 1, \"p/0\"\n@x: goto @x"),
                SourceFile.of("b", "m\n@x: goto @x")),
            null);
    assertThat(image.code()).extracting(Microword::target).containsExactly(0, 7, 2);
    assertThat(image.origin(1).clause()).isNull();
  }

  @Test
  void includesResolveBesideTheirFileAndOnceHoldsForAnyPath() throws IOException {
    write("sub/a.uasm", ".once", ".include \"b.uasm\"", ".include \"a.uasm\"");
    write("sub/b.uasm", "@x: goto @x");
    List<SourceFile> main =
        write(
            "main.uasm",
            ".include \"sub/a.uasm\"",
            ".include \"sub/../sub/a.uasm\"",
            ".include \"sub/b.uasm\"");
    assertThat(Assembler.assemble(main, null).code())
        .extracting(Microword::target)
        .containsExactly(0, 1);
  }

  @Test
  void theLibraryComesAfterTheFilesOwnFolder() throws IOException {
    List<SourceFile> main = write("main.uasm", ".include \"test/greeting.uasm\"");
    assertThat(Assembler.assemble(main, null).origin(0).assembly().file())
        .isEqualTo("<library>/test/greeting.uasm");
    write("test/greeting.uasm", "nop");
    assertThat(Assembler.assemble(main, null).code()).containsExactly(Microword.NOP);
  }

  @Test
  void theLibrarysOwnNameForAFilePassesOverTheFolder() throws IOException {
    write("test/greeting.uasm", "nop");
    List<SourceFile> main = write("main.uasm", ".include \"<library>/test/greeting.uasm\"");
    assertThat(Assembler.assemble(main, null).code()).isEqualTo(Snippets.code("halt"));
  }

  @Test
  void aCopyOfTheLibraryReplacesAllOfIt() throws IOException {
    Path library =
        Path.of(
            System.getProperty("pek.root"), "assembler/src/main/resources/pek/assembler/library");
    try (Stream<Path> files = Files.walk(library)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(library.relativize(file).toString(), Files.readString(file));
      }
    }
    List<SourceFile> main =
        write("main.uasm", ".include \"runtime.uasm\"", ".include \"cam.uasm\"");
    assertThat(Assembler.assemble(main, null).origins())
        .map(origin -> origin.assembly().file())
        .isNotEmpty()
        .allMatch(file -> file.startsWith(directory.toString()));
  }

  @Test
  void includedFilesAreReadInTheGivenEncoding() throws IOException {
    Files.writeString(
        directory.resolve("atoms.uasm"), ".intern 'caf\u00e9'", StandardCharsets.ISO_8859_1);
    List<SourceFile> main = write("main.uasm", ".include \"atoms.uasm\"");
    assertThat(Assembler.assemble(main, StandardCharsets.ISO_8859_1).atoms()).contains("caf\u00e9");
    assertThat(Snippets.diagnostics(main).get(0).message()).contains("--encoding");
  }

  @Test
  void anErrorNamesItsChainInnermostFirst() throws IOException {
    write(
        "lib.uasm",
        ".macro inner(x)",
        "WK1 <- x",
        ".end",
        ".macro outer(x)",
        "  inner(x)",
        ".end",
        "outer(4)");
    Diagnostic error =
        Snippets.diagnostics(write("main.uasm", "nop", ".include \"lib.uasm\"")).get(0);
    assertThat(error.span().toString()).endsWith("lib.uasm:7:7");
    assertThat(error.notes())
        .map(n -> Path.of(n.span().toString()).getFileName() + " " + n.message())
        .containsExactly(
            "lib.uasm:2:1 the argument is used here",
            "lib.uasm:5:3 in the macro `inner`, called here",
            "lib.uasm:7:1 in the macro `outer`, called here",
            "main.uasm:2:1 in the file included here");
  }

  @Test
  void aBlockEndsInItsOwnFile() throws IOException {
    write("end.uasm", ".end");
    assertThat(Snippets.diagnostics(write("main.uasm", ".aside", ".include \"end.uasm\"", ".end")))
        .map(Diagnostic::message)
        .containsExactly("this `.end` has nothing to close");
  }

  @Test
  void aFileThatIncludesItselfMeetsTheLimit() throws IOException {
    assertThat(Snippets.diagnostics(write("main.uasm", ".include \"main.uasm\"")))
        .singleElement()
        .asString()
        .contains("limit of 64", "54 more levels");
  }

  @Test
  void anExtensionContinuesItsBase() {
    Image base =
        assemble(
            ".entry p",
            "p: FT1 <- #'a'",
            ".aside",
            "halt",
            ".end",
            ".data",
            "d: .word functor('f', 1), float(\"1\")",
            ".end",
            ".note \"a\", \"1\"");
    Image whole =
        Assembler.extend(
            base,
            file(
                """
        .entry q
        .weak p
        q: goto p + defined(d)
        .data
        e: .word 'b', 'a', functor('g', 1), functor('f', 1), float("2"), float("1"), d, e
        .end
        .note "b", "2"
        """),
            null);
    assertThat(whole.code())
        .startsWith(base.code().toArray(Microword[]::new))
        .endsWith(Snippets.word("goto 1"))
        .hasSize(3);
    assertThat(whole.origins().subList(0, 2)).isEqualTo(base.origins());
    assertThat(data(whole))
        .containsExactly(
            "FUNCTOR 0",
            "FLOAT 0",
            "LIT 2",
            "LIT 1",
            "FUNCTOR 1",
            "FUNCTOR 0",
            "FLOAT 1",
            "FLOAT 0",
            "RAW 0",
            "RAW 2");
    assertThat(whole.entry()).isEqualTo(2);
    assertThat(whole.symbols().keySet()).containsExactly("p", "d", "q", "e");
    assertThat(whole.notes()).map(Image.Note::key).containsExactly("a", "b");
    assertThat(base.atoms()).containsExactly("[]", "a");
    assertThat(Assembler.extend(whole, file("nop"), null).entry()).isEqualTo(2);
  }

  @Test
  void anExtensionCannotChangeItsBase() {
    assertThatThrownBy(() -> Assembler.extend(assemble("p: nop"), file("p: nop", ".org 0"), null))
        .hasMessageContaining("`p` is already defined in the image that this file extends")
        .hasMessageContaining("an address must be 1 to 16777216, not 0");
  }
}
