package pek.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import pek.loader.common.Outcome.Answer;
import pek.loader.common.Outcome.Halted;
import pek.loader.common.Outcome.Stopped;

/** Why a {@link Machine} has stopped. It is immutable. */
public final class Outcome {
  private final Kind kind;
  private final String text;

  /** Null for a pause. */
  private final pek.loader.common.Outcome inner;

  /** The run can go on only after the first two. */
  public enum Kind {
    /** The steps that were asked for have been taken. */
    PAUSED,
    /** The goal has succeeded. To go on is to look for another answer. */
    ANSWER,
    /** The goal has no answer, or no more. */
    FAILED,
    /** A microprogram has reached its {@code halt}, or Prolog has called {@code halt}. */
    HALTED,
    /** A Prolog error that nothing caught; a full memory is one. */
    ERROR,
    /** The hardware or the coprocessor has refused a step. */
    FAULT,
    /** By {@link Machine#interrupt}. */
    INTERRUPTED
  }

  Outcome(pek.loader.common.Outcome inner) {
    this.inner = inner;
    if (inner instanceof Answer answer) {
      kind = Kind.ANSWER;
      text = answer.text();
    } else if (inner instanceof Stopped stopped) {
      kind =
          switch (stopped.reason()) {
            case ERROR -> Kind.ERROR;
            case FAULT -> Kind.FAULT;
            case INTERRUPTED, STEP_LIMIT -> Kind.INTERRUPTED;
          };
      text = (stopped.message() + "\n" + stopped.where()).strip();
    } else if (inner instanceof Halted) {
      kind = Kind.HALTED;
      text = "halted";
    } else {
      kind = inner == null ? Kind.PAUSED : Kind.FAILED;
      text = inner == null ? "paused" : "false";
    }
  }

  public Kind kind() {
    return kind;
  }

  /** Whether the run has ended, so that {@link Machine#run} and {@link Machine#step} do nothing. */
  public boolean isEnd() {
    return kind != Kind.PAUSED && kind != Kind.ANSWER;
  }

  /** An answer's variables in order, without those that start with an underscore; else empty. */
  public Map<String, Term> bindings() {
    Map<String, Term> bindings = new LinkedHashMap<>();
    if (inner instanceof Answer answer) {
      answer.bindings().forEach((name, term) -> bindings.put(name, new Term(term)));
    }
    return Collections.unmodifiableMap(bindings);
  }

  /** The argument of {@code halt/1}; otherwise 0. */
  public int haltStatus() {
    return inner instanceof Halted halted ? halted.status() : 0;
  }

  /** An answer as {@code X = 1, Y = f(a)} or {@code true}; else why it stopped, and where. */
  public String text() {
    return text;
  }

  @Override
  public String toString() {
    return kind + ": " + text;
  }
}
