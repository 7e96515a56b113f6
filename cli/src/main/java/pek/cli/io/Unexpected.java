package pek.cli.io;

/** Words for a failure that has no message of its own for users. */
public final class Unexpected {
  private Unexpected() {}

  /** One line about something that no part of the program expected. */
  public static String describe(Throwable e) {
    if (e instanceof WriteException) {
      return e.getMessage();
    }
    if (e instanceof OutOfMemoryError) {
      long larger = Math.max(2, Long.highestOneBit(Runtime.getRuntime().maxMemory() >> 30) * 4);
      return "the Java heap is full; give it more, for example with JAVA_OPTS=-Xmx" + larger + "g";
    }
    if (e instanceof StackOverflowError) {
      return "the input is nested too deeply";
    }
    StackTraceElement[] trace = e.getStackTrace();
    String place =
        trace.length == 0 ? "" : " in " + trace[0].getFileName() + ":" + trace[0].getLineNumber();
    String what = e.getMessage() == null ? e.getClass().getSimpleName() : e.getMessage();
    return "a bug in pek" + place + ": " + what;
  }
}
