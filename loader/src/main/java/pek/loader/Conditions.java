package pek.loader;

import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pek.compiler.program.Surroundings;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.loader.host.Environment;
import pek.loader.host.ErrorText;
import pek.loader.host.Predicates;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Operator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;

/**
 * A machine of its own for the conditions of {@code if} and for term_expansion/2, which run while
 * compiling.
 */
final class Conditions {
  /**
   * Where the user has set no limit: far more than a test of a flag takes, but an end to a loop.
   */
  private static final long MOST_STEPS = 100_000_000;

  private final long maxSteps;
  private final Session session;
  private final Environment environment;
  private final List<Indicator> foreign;
  private int clausesSeen;

  /**
   * Starts the machine.
   *
   * @param foreign the predicates in the user's machine. Here they exist but cannot be called
   * @param reading hears of each file that a condition reads
   */
  Conditions(Options options, List<Indicator> foreign, Consumer<Path> reading) {
    maxSteps = options.maxSteps() == Options.NO_STEP_LIMIT ? MOST_STEPS : options.maxSteps();
    Options limited = options.withMaxSteps(maxSteps);
    session = new Session(new Toolchain(limited).build(List.of()), limited, Writer.nullWriter());
    session.onRead(reading);
    environment = session.environment();
    this.foreign = foreign;
    for (Indicator name : foreign) {
      List<Term> args = new ArrayList<>();
      while (args.size() < name.arity()) {
        args.add(new Var("_"));
      }
      Term ball =
          PrologError.permission("call", "procedure", name.toTerm())
              .because("a condition can call only its own program's clauses")
              .ball(null);
      Term clause = Struct.of(":-", Terms.callable(name.name(), args), Struct.of("throw", ball));
      environment.predicates().addClause(clause, Predicates.Kind.DYNAMIC, false);
    }
  }

  /** See {@link Surroundings#holds}. */
  boolean holds(Term goal, List<Term> clauses, Operators operators, DoubleQuotes flag) {
    Outcome outcome;
    try {
      adopt(operators);
      environment.flags().setDoubleQuotes(flag);
      while (clausesSeen < clauses.size()) {
        add(clauses.get(clausesSeen++));
      }
      outcome = session.prove(goal);
    } catch (PrologError e) {
      throw new SourceException(null, ErrorText.of(e.ball(null), operators));
    }
    if (outcome instanceof Outcome.Stopped stopped) {
      if (stopped.reason() == Outcome.Reason.STEP_LIMIT) {
        throw new Surroundings.OutOfSteps(
            "has not ended after " + maxSteps + " steps; --max-steps sets this limit");
      }
      throw new SourceException(null, stopped.message());
    }
    return outcome instanceof Outcome.Answer;
  }

  /** The goal that has just held, with its bindings. */
  Term proved() {
    return new Readback(environment.store()).term(Word.of(Tag.GVAR, 0));
  }

  /** Closes the files that conditions have left open. */
  void close() {
    try {
      session.close();
    } catch (UncheckedIOException e) {
      throw new SourceException(null, e.getMessage());
    }
  }

  private void add(Term clause) {
    Indicator name = Predicates.of(Predicates.head(clause));
    if (foreign.remove(name)) {
      environment.predicates().abolish(name);
    }
    environment.predicates().loadClause(clause, null);
  }

  private void adopt(Operators wanted) {
    Operators own = environment.operators();
    List<Operator> before = own.all();
    List<Operator> after = wanted.all();
    for (Operator operator : before) {
      if (!after.contains(operator)) {
        own.define(0, operator.type(), operator.name());
      }
    }
    for (Operator operator : after) {
      if (!before.contains(operator)) {
        own.define(operator.priority(), operator.type(), operator.name());
      }
    }
  }
}
