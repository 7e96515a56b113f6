package pek.loader.streams;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** The open streams, their aliases, and which are current. Misuse is one of ISO's errors. */
public final class Streams {
  private static final int STANDARD = 3;

  private final Map<Long, Stream> open = new LinkedHashMap<>();
  private final Map<String, Stream> aliases = new LinkedHashMap<>();
  private final int highestNumber;
  private final Input userInput;
  private final Output userOutput;
  private Input input;
  private Output output;
  private int nextNumber;
  private TemporaryFiles temporaryFiles;
  private Suspensions suspensions;
  private boolean wroteFiles;

  /** A stream's number is an integer of the machine's, so it has a limit. */
  public Streams(Console console, int highestNumber) {
    this.highestNumber = highestNumber;
    userInput = new ConsoleInput(console);
    userOutput = new ConsoleOutput(console, false);
    input = userInput;
    output = userOutput;
    alias("user_input", add(userInput));
    alias("user_output", add(userOutput));
    alias("user_error", add(new ConsoleOutput(console, true)));
  }

  /** Whether a number is the code of a character. */
  public static boolean isCharacter(long code) {
    return code >= 0
        && code <= Character.MAX_CODE_POINT
        && (code < Character.MIN_SURROGATE || code > Character.MAX_SURROGATE);
  }

  /** Gives a new stream its number. That of a closed one comes back only after all the others. */
  public Stream add(Stream stream) {
    if (open.size() > highestNumber) {
      throw PrologError.resource("streams", "too many streams are open");
    }
    do {
      stream.number = nextNumber;
      nextNumber = nextNumber == highestNumber ? STANDARD : nextNumber + 1;
    } while (open.putIfAbsent((long) stream.number, stream) != null);
    return stream;
  }

  /** Takes back a stream under the number that it had. */
  void restore(Stream stream) {
    open.put((long) stream.number, stream);
  }

  public Suspensions suspensions() {
    suspensions = suspensions != null ? suspensions : new Suspensions(this);
    return suspensions;
  }

  /** A fresh name for a file that {@link #closeAll} removes. */
  public String temporaryFile(String base) {
    temporaryFiles = temporaryFiles != null ? temporaryFiles : new TemporaryFiles();
    return temporaryFiles.next(base);
  }

  public void alias(String name, Stream stream) {
    aliases.put(name, stream);
  }

  public Map<String, Stream> aliases() {
    return Collections.unmodifiableMap(aliases);
  }

  public Collection<Stream> all() {
    return Collections.unmodifiableCollection(open.values());
  }

  /** Whether the program has opened a file for writing, so that running it again would show. */
  public boolean wroteFiles() {
    return wroteFiles;
  }

  /** Opens a file. */
  public Stream open(Opening opening) {
    Atom name = new Atom(opening.file());
    boolean read = opening.mode().equals("read");
    wroteFiles |= !read;
    try {
      return add(read ? new FileInput(opening) : new FileOutput(opening));
    } catch (IOException e) {
      File file = new File(opening.file()).getAbsoluteFile();
      File needed = read ? file : file.getParentFile();
      PrologError error =
          needed == null || needed.exists()
              ? PrologError.permission("open", "source_sink", name)
              : PrologError.existence("source_sink", name);
      throw error.because(e.getMessage());
    }
  }

  /** Whether a term has the form of a stream, which may be closed. */
  public static boolean isStreamTerm(Term term) {
    return term instanceof Struct struct && struct.is("$stream", 1) && struct.arg(0) instanceof Int;
  }

  /** The open stream that a term or an alias names, or null. */
  public Stream lookUp(Term name) {
    if (name instanceof Atom alias) {
      return aliases.get(alias.name());
    }
    return isStreamTerm(name) ? open.get(((Int) ((Struct) name).arg(0)).value()) : null;
  }

  /** The open stream that a term or an alias names. */
  public Stream find(Term name) {
    Stream stream = lookUp(name);
    if (stream != null) {
      return stream;
    } else if (name instanceof Var) {
      throw PrologError.instantiation();
    }
    throw name instanceof Atom || isStreamTerm(name)
        ? PrologError.existence("stream", name)
        : PrologError.domain("stream_or_alias", name);
  }

  /** The input stream of this name; the current one for null. */
  public Input input(Term name) {
    if ((name == null ? input : find(name)) instanceof Input found) {
      return found;
    }
    throw PrologError.permission("input", "stream", name);
  }

  /** The output stream of this name; the current one for null. */
  public Output output(Term name) {
    if ((name == null ? output : find(name)) instanceof Output found) {
      return found;
    }
    throw PrologError.permission("output", "stream", name);
  }

  /** Like {@link #input}, for reading bytes or text from it now. */
  public Input reading(Term name, boolean binary) {
    Input stream = input(name);
    checkType(stream, name, "input", binary);
    if (stream.isPastEnd() && stream.opening.eofAction().equals("error")) {
      throw PrologError.permission(
          "input", "past_end_of_stream", name != null ? name : stream.term());
    } else if (stream.isPastEnd() && stream.opening.eofAction().equals("reset")) {
      stream.reset();
    }
    return stream;
  }

  /** Like {@link #output}, for writing bytes or text to it now. */
  public Output writing(Term name, boolean binary) {
    Output stream = output(name);
    checkType(stream, name, "output", binary);
    return stream;
  }

  private static void checkType(Stream stream, Term name, String action, boolean binary) {
    if (stream.opening.binary() != binary) {
      throw PrologError.permission(
          action, binary ? "text_stream" : "binary_stream", name != null ? name : stream.term());
    }
  }

  public void setInput(Input stream) {
    input = stream;
  }

  public void setOutput(Output stream) {
    output = stream;
  }

  /** Closes any but a standard stream. With {@code force}, a failure to write goes unreported. */
  public void close(Stream stream, boolean force) {
    try {
      remove(stream);
    } catch (IOException e) {
      if (!force) {
        throw stream.failure(e);
      }
    }
  }

  private void remove(Stream stream) throws IOException {
    if (stream.number >= STANDARD) {
      open.remove((long) stream.number);
      aliases.values().removeAll(List.of(stream));
      input = input == stream ? userInput : input;
      output = output == stream ? userOutput : output;
      stream.close();
    }
  }

  /** Closes every stream, and then throws an {@link UncheckedIOException} if one failed. */
  public void closeAll() {
    UncheckedIOException failure = null;
    for (Stream stream : new ArrayList<>(open.values())) {
      try {
        remove(stream);
      } catch (IOException e) {
        failure = new UncheckedIOException(stream.explain(e), e);
      }
    }
    if (temporaryFiles != null) {
      temporaryFiles.delete();
      temporaryFiles = null;
    }
    if (failure != null) {
      throw failure;
    }
  }
}
