package pek.loader.streams;

import java.io.IOException;

/** A stream of characters or bytes to read, with one of lookahead. */
public abstract class Input extends Stream {
  /** What is read at the end. */
  public static final int END = -1;

  private static final int NOTHING = -2;

  private int ahead = NOTHING;
  private boolean past;

  Input(Opening opening) {
    super(opening);
  }

  /** The next code point or byte of the source, or {@link #END}. */
  abstract int fetch() throws IOException;

  /** Whether the end itself has been read. */
  public boolean isPastEnd() {
    return past;
  }

  boolean isLookingAhead() {
    return ahead >= 0;
  }

  /** Forgets the lookahead and the end. */
  void reset() {
    ahead = NOTHING;
    past = false;
  }

  /** What {@link #take} will return. */
  public int peek() {
    if (ahead == NOTHING) {
      try {
        ahead = fetch();
      } catch (IOException e) {
        throw failure(e);
      }
    }
    return ahead;
  }

  public int take() {
    int next = peek();
    past = next == END;
    if (!past) {
      count(next);
      ahead = NOTHING;
    }
    return next;
  }
}
