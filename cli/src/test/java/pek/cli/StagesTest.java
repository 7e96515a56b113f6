package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StagesTest extends InDirectory {
  private Path translate(String command, Path source, String name) throws IOException {
    Path result = dir.resolve(name);
    Pek.run(command, source, "-o", result).ends(0).prints("");
    if (!command.equals("asm")) {
      Pek.run(command, source).ends(0).prints(Files.readString(result));
    }
    return result;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          reverse.pl | reverse30(R)
          qsort.pl | qsort50(S)
          queens.pl | queens(5, Q)
          deriv.pl | d((x+1)*(x^2+2)/log(x), x, D)
          zebra.pl | zebra(Owner, Drinker)
          """)
  void eachStageRunsAsItsSourceDoes(String program, String goal) throws IOException {
    Path pek = translate("compile", Pek.example(program), "p.pek");
    Path uasm = translate("expand", pek, "p.uasm");
    Path image = translate("asm", uasm, "p.img");
    Path again = translate("disasm", image, "again.uasm");
    List<String> options = List.of("-g", goal, "--all", "--stats", "-");
    Pek source = Pek.run("run", Pek.example(program), options).ends(0, " = ");
    for (Path stage : List.of(pek, uasm, image)) {
      assertThat(Pek.run("run", stage, options)).as("%s", stage).isEqualTo(source);
    }
    // A profile names the runtime's routines after their files, and a disassembly is one file.
    Pek disassembled = Pek.run("run", again, options);
    assertThat(disassembled.err()).isEqualTo(source.err());
    assertThat(disassembled.out())
        .startsWith(source.out().substring(0, source.out().indexOf("\"profile\"")));
  }

  @Test
  void aProgramForSwiPrologTakesEveryStage() throws IOException {
    Path stage = file("p.pl", "p(\"ab\", X) :- X is 4 / 2.\n");
    for (String step : List.of("compile p.pek", "expand p.uasm", "asm p.img")) {
      Path next = dir.resolve(step.split(" ")[1]);
      Pek.run(step.split(" ")[0], "--dialect", "swi", stage, "-o", next).ends(0);
      Pek.run("run", "--dialect", "swi", next, "-g", "p(S, X)").prints("S = ab, X = 2\n");
      stage = next;
    }
  }

  @Test
  void aMicroprogramKeepsItsEntryPoint() throws IOException {
    Path image = translate("asm", SUM, "sum.img");
    assertThat(Pek.run("run", image))
        .isEqualTo(Pek.run("run", translate("disasm", image, "again.uasm")))
        .isEqualTo(Pek.run("run", SUM));
  }

  @Test
  void writesHexAndAListing() throws IOException {
    Path listing = dir.resolve("length.lst");
    Path data = dir.resolve("data.hex");
    Pek hex =
        Pek.run(
            "asm",
            Pek.example("length.uasm"),
            "--format",
            "hex",
            "--listing",
            listing,
            "--data",
            data);
    assertThat(hex.ends(0).out()).matches("([0-9a-f]{24}\n)+");
    assertThat(listing)
        .content()
        .contains(hex.out().lines().toList())
        .contains("start:", "length.uasm:9");
    assertThat(data).content().startsWith("100000007\n").hasLineCount(6);
  }

  @Test
  void refusesADamagedOrNewerImage() throws IOException {
    Path image = translate("asm", SUM, "sum.img");
    Pek.run("run", image, APPEND).ends(2, "give no other file with it");
    byte[] good = Files.readAllBytes(image);
    refuses(image, changed(good, 40), "checksum");
    refuses(image, changed(good, 9), "use a newer pek");
    refuses(image, Arrays.copyOf(good, good.length - 9), "truncated");
    refuses(image, Files.readAllBytes(SUM), "not a pek image");
  }

  private static byte[] changed(byte[] bytes, int at) {
    byte[] copy = bytes.clone();
    copy[at]++;
    return copy;
  }

  private static void refuses(Path image, byte[] content, String why) throws IOException {
    Files.write(image, content);
    for (String command : List.of("run", "trace", "disasm")) {
      Pek.run(command, image).ends(2, "sum.img", why).prints("");
    }
  }
}
