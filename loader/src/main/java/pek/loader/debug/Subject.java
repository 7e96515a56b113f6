package pek.loader.debug;

import java.io.Reader;
import pek.loader.RunObserver;
import pek.loader.Session;

/** What is debugged: a program and its goal, which can be run more than once. */
public interface Subject<R extends Subject.Attempt> {
  /** Makes a new session with this standard input, and starts its goal with this observer. */
  R start(Reader in, RunObserver observer);

  /** Drops all that runs write to the user, or lets it through again. */
  void silence(boolean silent);

  /** One run of the subject. */
  interface Attempt {
    Session session();

    /** Runs the session to its end, and closes it. It is called on a thread of its own. */
    void complete();
  }
}
