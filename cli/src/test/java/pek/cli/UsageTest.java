package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import pek.cli.commands.Commands;

class UsageTest {
  @Test
  void showsItsVersion() {
    assertThat(Pek.run("--version").ends(0).out()).matches("pek \\d+\\.\\d+\\.\\d+\n");
  }

  @ParameterizedTest
  @EnumSource(Commands.class)
  void eachCommandHasHelpAndAnExampleAndIsInTheManual(Commands command) throws IOException {
    String word = command.word();
    assertThat(Pek.run("--help").ends(0).out()).contains("\n  " + word + " ");
    Pek help = Pek.run(word, "--help").ends(0);
    assertThat(help.out()).startsWith("Usage: pek " + word).contains("\n  pek " + word + " ");
    assertThat(Pek.run("help", word)).isEqualTo(help);
    Path own = Pek.ROOT.resolve("docs/" + word + ".md");
    String manual = Files.readString(Pek.ROOT.resolve("docs/command-line.md"));
    String pages = Files.exists(own) ? manual + Files.readString(own) : manual;
    List<String> names = new ArrayList<>(List.of("`pek " + word));
    Pattern.compile("--[a-z-]+").matcher(help.out()).results().forEach(m -> names.add(m.group()));
    names.removeIf(pages::contains);
    assertThat(names).as("missing from docs/command-line.md").isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          frob | 'frob' is no command
          run | there is nothing to run
          run -g | missing required parameter
          run -g a -g b | should be specified only once
          run -g true --modle wide | did you mean --model?
          run -g true --model 1985 | --model takes 1984 or wide, not '1985'
          run -g true --engine slow | --engine takes step or fast
          run -g true -O9 | -O takes 0
          run -g true --max-steps -1 | --max-steps takes a whole number
          run -g true --max-steps 99999999999999999999 | --max-steps takes a whole number
          run -g true --memory 0 | --memory takes a size
          run -g true --memory 12Q | --memory takes a size
          run -g true --memory B | --memory takes a size
          run -g true --memory 99999999999G | --memory takes a size
          run -g true --memory 16 | try a larger --memory
          run -g true --encoding ?? | --encoding takes an encoding
          run @arguments -g true | cannot read @arguments
          trace -g true --from 0 | --from takes a whole number from 1
          trace -g true --from 5 --to 4 | --to takes a whole number from 5
          trace -g true --format xml | --format takes jsonl or json
          trace -g true --stats - | two outputs would go to standard output
          report a.jsonl -g true | --goal is for a run
          report a.jsonl b.pl | expected one input file
          report a.jsonl | cannot read a.jsonl: no such file
          compile | no input file
          compile a.uasm | a.uasm is microassembly
          expand a.img | a.img is an image
          asm a.uasm | name its file with -o
          disasm a.img b.img | expected one input file
          reproduce wam | not 'wam'
          """)
  void refusesBadUsage(String line, String message) {
    Pek.run(List.of(line.split(" "))).ends(2, "error: ", message).prints("");
  }
}
