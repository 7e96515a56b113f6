package pek.cli.reproduce;

import java.io.Writer;
import java.util.List;
import pek.loader.RunObserver;
import pek.loader.Session;
import pek.loader.Toolchain;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.microcode.Image;
import pek.terms.source.SourceFile;
import pek.traces.report.Statistics;

/** A machine with an experiment's program. Its goals must succeed, and its output is dropped. */
record Trial(Image image, Session session) {
  static Trial of(Options options, SourceFile... files) {
    return load(new Toolchain(options).build(List.of(files)), options);
  }

  /** The same image on a new machine with other equipment. */
  Trial on(Options options) {
    return load(image, options);
  }

  private static Trial load(Image image, Options options) {
    return new Trial(image, new Session(image, options, Writer.nullWriter()));
  }

  /** The counts of a goal, up to its first answer. */
  Statistics measure(String goal) {
    run(goal, null);
    return Statistics.of(session);
  }

  void run(String goal, RunObserver observer) {
    session.start(goal, observer);
    Outcome outcome = session.next();
    if (!(outcome instanceof Outcome.Answer)) {
      throw new IllegalStateException(goal + " ends with " + outcome);
    }
  }
}
