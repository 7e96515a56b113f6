package pek.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.cli.io.Terminal;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What one command line did, run in this process. No run may show a Java stack trace. */
public record Pek(int status, String out, String err) {
  public static final Path ROOT = Path.of(System.getProperty("pek.root"));
  static final JsonMapper JSON = new JsonMapper();
  static final String LOOP = "loop :- loop.\nchatter :- write(hello), nl, chatter.\n";

  public Pek {
    assertThat(err).doesNotContain("Exception", "\tat ", "a bug in pek");
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name);
  }

  public static Pek run(Object... args) {
    return piped("", args);
  }

  static Pek piped(String input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Pek result = with(input, out, args);
    return new Pek(result.status, out.toString(UTF_8), result.err);
  }

  static Pek with(String input, OutputStream out, Object... args) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status = execute(words(args).toArray(new String[0]), input, out, err);
    return new Pek(status, "", err.toString(UTF_8));
  }

  static int execute(String[] args, String input, OutputStream out, OutputStream err) {
    Terminal terminal = new Terminal(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
    return new Job(args, terminal).execute();
  }

  /** What a process that writes little to standard error did. */
  static Pek finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Pek(process.waitFor(), out, err);
  }

  /** The arguments as text, with any list among them spliced in. */
  static List<String> words(Object... args) {
    List<String> words = new ArrayList<>();
    for (Object arg : args) {
      words.addAll(arg instanceof List<?> list ? words(list.toArray()) : List.of(arg.toString()));
    }
    return words;
  }

  /** Checks the status, and that standard error has each of the messages. */
  public Pek ends(int expected, String... messages) {
    assertThat(status).as(err).isEqualTo(expected);
    for (String message : messages) {
      assertThat(err).contains(message);
    }
    return this;
  }

  public Pek prints(String expected) {
    assertThat(out).as(err).isEqualTo(expected);
    return this;
  }

  JsonNode json() {
    return JSON.readTree(out);
  }

  List<JsonNode> records() {
    return out.lines().map(JSON::readTree).toList();
  }
}
