package pek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Saves the tutorial's programs, runs its commands and compares what they print. */
class TutorialTest extends InDirectory {
  private static final Pattern PROGRAM =
      Pattern.compile("(?s)as `(\\w+\\.uasm)`.*?```uasm\n(.*?)```");
  private static final Pattern CONSOLE = Pattern.compile("(?s)```console\n(.*?)```");
  private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
  private static final String PROMPT = "(pek) ";

  /** Matches a manual's text, in which {@code ...} stands for anything. */
  static Pattern abridged(String text) {
    return Pattern.compile(
        Stream.of(text.split("\\.\\.\\.\n?", -1))
            .map(Pattern::quote)
            .collect(Collectors.joining(".*?")),
        Pattern.DOTALL);
  }

  @Test
  void everyCommandPrintsWhatTheTutorialShows() throws IOException {
    String tutorial = Files.readString(Pek.ROOT.resolve("docs/tutorial.md"));
    for (Matcher program = PROGRAM.matcher(tutorial); program.find(); ) {
      file(program.group(1), program.group(2));
    }
    String consoles =
        CONSOLE.matcher(tutorial).results().map(m -> m.group(1)).collect(Collectors.joining());
    List<String> sessions = Stream.of(consoles.split("(?m)^\\$ \\./pek ")).skip(1).toList();
    assertThat(sessions).hasSize(tutorial.split("\\./pek ").length - 1).isNotEmpty();
    sessions.forEach(this::check);
    assertThat(dir.resolve("append.html")).isNotEmptyFile();
  }

  private void check(String session) {
    List<String> lines = session.lines().toList();
    StringBuilder typed = new StringBuilder();
    StringBuilder expected = new StringBuilder();
    for (String line : lines.subList(1, lines.size())) {
      (line.startsWith(PROMPT) ? typed : expected).append(line.replace(PROMPT, "")).append('\n');
    }
    String[] args =
        WORD.matcher(lines.get(0))
            .results()
            .map(word -> word.group(1) != null ? word.group(1) : located(word.group()))
            .toArray(String[]::new);
    ByteArrayOutputStream screen = new ByteArrayOutputStream();
    int status = Pek.execute(args, typed.toString(), screen, screen);
    String shown = screen.toString(UTF_8).replace(dir + "/", "").replace(Pek.ROOT + "/", "");
    assertThat(status).as(shown).isZero();
    assertThat(shown).as(lines.get(0)).matches(abridged(expected.toString()));
  }

  /** The reader works in the checkout, and the test must leave that alone. */
  private String located(String word) {
    return word.contains(".")
        ? (word.contains("/") ? Pek.ROOT : dir).resolve(word).toString()
        : word;
  }
}
