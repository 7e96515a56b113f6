package pek.terms.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceFileTest {
  private static final String PROGRAM = "% 家族の関係\n親(太郎, 𠮷田).\nlast.";

  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false", "UTF-8, true", "UTF-16LE, false", "UTF-16LE, true",
    "UTF-16BE, false", "UTF-16BE, true", "UTF-32LE, true", "UTF-32BE, true"
  })
  void detectsUnicodeWithAnyLineEnd(Charset charset, boolean mark) throws IOException {
    for (String lineEnd : new String[] {"\n", "\r\n", "\r"}) {
      String saved = (mark ? "\uFEFF" : "") + PROGRAM.replace("\n", lineEnd);
      Path path = Files.write(directory.resolve("my family.pl"), saved.getBytes(charset));
      assertThat(SourceFile.read(path, null).text()).isEqualTo(PROGRAM);
    }
  }

  @ParameterizedTest
  @CsvSource({"ISO-8859-1, élève", "Shift_JIS, 表示する", "EUC-JP, 太郎さん"})
  void namesTheLikelyEncodingAndObeysIt(Charset charset, String word) {
    byte[] bytes = (word + ".\nnext.").getBytes(charset);
    SourceFile guessed = SourceFile.decode("f", bytes, null);
    assertThat(guessed.describeStrayCharacter(0))
        .contains("not valid UTF-8")
        .endsWith("--encoding " + charset.name());
    assertThat(guessed.line(2)).isEqualTo("next.");
    assertThat(SourceFile.decode("f", bytes, charset).line(1)).isEqualTo(word + ".");
  }

  @Test
  void halfOfASurrogatePairIsNotAMarker() {
    assertThat(SourceFile.of("f", "\uD840\uDC8A").isUndecodable(1)).isFalse();
    assertThat(SourceFile.decode("f", new byte[] {'a', (byte) 0x8A}, null).isUndecodable(1))
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "2019, curly quote",
    "201C, curly quote",
    "00A0, no-break space",
    "3000, full-width space",
    "FF08, full-width character",
    "200B, invisible character",
    "0001, control character",
    "2013, typographic dash",
    "3002, ideographic full stop",
    "0040, unexpected character '@'"
  })
  void namesStrayCharacters(String code, String name) {
    SourceFile file = SourceFile.of("f", Character.toString(Integer.parseInt(code, 16)));
    assertThat(file.describeStrayCharacter(0)).startsWith(name);
  }

  @Test
  void aScriptLineIsEmptiedButCounted() {
    assertThat(SourceFile.of("f", "#!/usr/bin/env pek\r\na.\032").text()).isEqualTo("\na.");
  }

  @Test
  void aStrayNulDoesNotMakeAFileBinary() {
    String text = "one(1). % \0\ntwo(2).\n";
    assertThat(SourceFile.decode("f", text.getBytes(UTF_8), null).text()).isEqualTo(text);
  }

  @Test
  void positionsCountCodePointsFromOne() {
    SourceFile file = SourceFile.of("f", PROGRAM);
    int offset = PROGRAM.indexOf('田');
    assertThat(new Span(file, offset, offset + 1)).hasToString("f:2:8");
    assertThat(file.lineOf(PROGRAM.length())).isEqualTo(3);
    assertThat(file.line(3)).isEqualTo("last.");
  }

  @Test
  void saysWhyAFileCannotBeRead() throws IOException {
    byte[] noise = new byte[2000];
    new Random(1).nextBytes(noise);
    Path huge = directory.resolve("huge.pl");
    try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
      file.setLength(SourceFile.MAX_BYTES + 1L);
    }
    assertUnreadable(directory.resolve("absent.pl"), "no such file");
    assertUnreadable(directory, "it is a directory");
    assertUnreadable(
        Files.write(directory.resolve("noise"), noise), "it is a binary file, not text");
    assertUnreadable(
        Files.write(directory.resolve("zeros"), new byte[64]), "it is a binary file, not text");
    assertUnreadable(huge, "it is larger than the limit of 128 MiB");
  }

  private static void assertUnreadable(Path path, String reason) {
    assertThatThrownBy(() -> SourceFile.read(path, null))
        .isInstanceOf(SourceException.class)
        .hasMessage("error: cannot read " + path + ": " + reason);
  }
}
