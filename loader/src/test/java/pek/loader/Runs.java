package pek.loader;

import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.terms.source.SourceFile;

/** Runs goals for tests, and keeps all that came of them. */
final class Runs {
  static final Path EXAMPLES = Path.of(System.getProperty("pek.root"), "examples");

  /** Enough for any test, and an end to one that loops by mistake. */
  static final Options OPTIONS = Options.DEFAULT.withMaxSteps(2_000_000_000L);

  private Runs() {}

  record Result(List<String> answers, String output, Outcome end, long steps, long timeNs) {
    /** The answers, and then the message if the run was cut short. */
    String text() {
      List<String> lines = new ArrayList<>(answers);
      if (end instanceof Outcome.Stopped stopped) {
        lines.add(stopped.message());
      }
      return lines.isEmpty() ? "false" : String.join(" ; ", lines);
    }
  }

  static Image example(String name, Options options) {
    return new Toolchain(options).load(List.of(EXAMPLES.resolve(name)));
  }

  static Image prolog(String text, Options options) {
    return new Toolchain(options).build(List.of(SourceFile.of("test.pl", text)));
  }

  /** All answers of a goal. */
  static Result run(Image image, String goal, Options options) {
    StringWriter out = new StringWriter();
    Session session = new Session(image, options, out);
    try {
      return run(session, goal, out);
    } finally {
      session.close();
    }
  }

  static Result run(String program, String goal, Options options) {
    return run(prolog(program, options), goal, options);
  }

  static Result run(Session session, String goal, StringWriter out) {
    out.getBuffer().setLength(0);
    session.start(goal, null);
    List<String> answers = new ArrayList<>();
    Outcome outcome = session.next();
    for (; outcome instanceof Outcome.Answer answer; outcome = session.next()) {
      answers.add(answer.text());
    }
    return new Result(
        answers, out.toString(), outcome, session.machine().steps(), session.machine().timeNs());
  }

  static String answers(String program, String goal) {
    return run(program, goal, OPTIONS).text();
  }
}
