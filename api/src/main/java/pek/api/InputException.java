package pek.api;

import java.util.List;
import java.util.function.Supplier;
import pek.terms.source.SourceException;

/** A source, an image or a goal cannot be used. The message is ready to print. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient List<Diagnostic> diagnostics;

  private InputException(SourceException e) {
    super(e.getMessage());
    diagnostics = Diagnostic.of(e.diagnostics());
  }

  /** Does work on the user's input, and lets no internal exception about that input out. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (SourceException e) {
      throw new InputException(e);
    } catch (StackOverflowError e) {
      throw new InputException(
          new SourceException(null, "the input is nested too deeply for this thread's stack"));
    }
  }

  /** Every error, and the warnings that came with them. Serialization keeps only the message. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
