package pek.loader.streams;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.terms.Term;

/**
 * File streams that a cleanup closes while their goal may have more solutions. Backtracking opens
 * them again where they were. Nothing says when a cut has made that impossible, so the oldest are
 * forgotten.
 */
public final class Suspensions {
  private static final int MOST = 256;

  private record Kept(
      Stream stream, FileStamp stamp, List<String> aliases, boolean input, boolean output) {}

  private final Streams streams;
  private final Map<Term, Kept> kept = new LinkedHashMap<>();

  Suspensions(Streams streams) {
    this.streams = streams;
  }

  /** Remembers a stream that is about to be closed, if it is a regular file's. */
  public void keep(Stream stream) {
    if (stream instanceof Output output && stream.opening.file() != null) {
      output.flush();
    }
    FileStamp stamp = FileStamp.of(stream.opening.file());
    if (stamp == null) {
      return;
    }
    List<String> aliases = new ArrayList<>();
    for (Map.Entry<String, Stream> alias : streams.aliases().entrySet()) {
      if (alias.getValue() == stream) {
        aliases.add(alias.getKey());
      }
    }
    if (kept.size() == MOST) {
      kept.remove(kept.keySet().iterator().next());
    }
    boolean input = streams.input(null) == stream;
    boolean output = streams.output(null) == stream;
    kept.put(stream.term(), new Kept(stream, stamp, aliases, input, output));
  }

  /** Opens a stream again. It stays closed if it is forgotten, or if its file has changed. */
  public void resume(Term term) {
    Kept old = kept.remove(term);
    if (old == null
        || streams.lookUp(term) != null
        || !old.stamp.equals(FileStamp.of(old.stream.opening.file()))
        || old.aliases.stream().anyMatch(streams.aliases()::containsKey)) {
      return;
    }
    try {
      old.stream.reopen();
    } catch (IOException e) {
      return; // A goal that needs the stream gets an error that says what to do.
    }
    streams.restore(old.stream);
    old.aliases.forEach(alias -> streams.alias(alias, old.stream));
    if (old.input) {
      streams.setInput((Input) old.stream);
    } else if (old.output) {
      streams.setOutput((Output) old.stream);
    }
  }
}
