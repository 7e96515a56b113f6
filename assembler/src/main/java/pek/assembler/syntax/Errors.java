package pek.assembler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pek.terms.source.Diagnostic;
import pek.terms.source.Note;
import pek.terms.source.Severity;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/** Collects the errors of one assembly, each with the calls and includes that led to it. */
public final class Errors {
  /** A longer chain is a recursion, and its middle says nothing new. */
  private static final int LONGEST_CHAIN = 20;

  /** By the order of their lines, since forward references are checked last. */
  private final Map<Long, List<Diagnostic>> byLine = new TreeMap<>();

  private int count;
  private boolean lostDefinitions;

  public void report(Site site, String message) {
    report(site, new Failure(site.span(), message));
  }

  public void report(Site site, Failure failure) {
    if (failure.span() != null && add(site, failure) && ++count == Limits.ERRORS) {
      List<Diagnostic> all = all();
      Diagnostic last = all.remove(all.size() - 1);
      List<Note> notes = new ArrayList<>(last.notes());
      notes.add(new Note(null, "the assembler stops after " + Limits.ERRORS + " errors"));
      all.add(new Diagnostic(Severity.ERROR, last.span(), last.message(), notes));
      throw new SourceException(all);
    }
  }

  /** An error after which there is no point in going on; the caller throws the result. */
  public SourceException fatal(Site site, String message) {
    add(site, new Failure(site.span(), message));
    return new SourceException(all());
  }

  public void throwIfAny() {
    if (count > 0) {
      throw new SourceException(all());
    }
  }

  /** Notes that an error kept some lines from being read, which may have defined any name. */
  public void loseDefinitions() {
    lostDefinitions = true;
  }

  public boolean lostDefinitions() {
    return lostDefinitions;
  }

  private boolean add(Site site, Failure failure) {
    List<Diagnostic> ofLine = byLine.get(site.order());
    if (ofLine == null) {
      ofLine = new ArrayList<>();
      byLine.put(site.order(), ofLine);
    }
    Span span = failure.span();
    for (Diagnostic earlier : ofLine) {
      if (earlier.span() == span && earlier.message().equals(failure.getMessage())) {
        return false;
      }
    }
    List<Note> notes = new ArrayList<>();
    if (span.file() != site.span().file() || span.line() != site.span().line()) {
      notes.add(new Note(site.span(), "the argument is used here"));
    }
    notes.addAll(chain(site.frame()));
    notes.addAll(failure.notes());
    return ofLine.add(new Diagnostic(Severity.ERROR, span, failure.getMessage(), notes));
  }

  private static List<Note> chain(Frame innermost) {
    List<Note> chain = new ArrayList<>();
    for (Frame frame = innermost; frame.from != null; frame = frame.from.frame()) {
      String message =
          frame.macro == null
              ? "in the file included here"
              : "in the macro `" + frame.macro.name().text() + "`, called here";
      chain.add(new Note(frame.from.span(), message));
    }
    int hidden = chain.size() - LONGEST_CHAIN / 2;
    if (chain.size() > LONGEST_CHAIN) {
      chain.subList(LONGEST_CHAIN / 4, LONGEST_CHAIN / 4 + hidden).clear();
      chain.add(LONGEST_CHAIN / 4, new Note(null, hidden + " more levels are not shown"));
    }
    return chain;
  }

  private List<Diagnostic> all() {
    List<Diagnostic> all = new ArrayList<>();
    for (List<Diagnostic> ofLine : byLine.values()) {
      all.addAll(ofLine);
    }
    return all;
  }
}
