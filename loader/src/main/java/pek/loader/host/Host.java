package pek.loader.host;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pek.compiler.program.LibraryNames;
import pek.emulator.Fault;
import pek.emulator.FaultException;
import pek.emulator.Machine;
import pek.loader.common.Outcome;
import pek.loader.memory.BadRequest;
import pek.loader.memory.Builder;
import pek.loader.memory.Fit;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.loader.memory.Store;
import pek.loader.memory.TableSweeper;
import pek.loader.memory.WordOrder;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.source.SourceException;

/** Serves the requests in the mailbox, and keeps an exception while the machine unwinds. */
public final class Host {
  private static final Term COMMON_MEMORY_FULL =
      Struct.of("resource_error", new Atom("common_memory"));

  private final Environment environment;
  private final Store store;
  private final Machine machine;
  private final Mailbox mailbox;
  private final int succeeded;
  private final int unifying;
  private final int failed;
  private final int returning;
  private final int unwinding;

  /**
   * The goal's variables, which are the first cells of the global stack; null if there is no goal.
   */
  private List<String> answerNames;

  private Term ball;

  /** Whether the machine is looking for a catcher. */
  private boolean searching;

  private Whereabouts thrownAt;

  public Host(Environment environment) {
    this.environment = environment;
    store = environment.store();
    machine = store.machine();
    mailbox = new Mailbox(store);
    succeeded = store.address("host_succeeded");
    unifying = store.address("host_unify");
    failed = store.address("i_fail");
    returning = store.address("host_value");
    unwinding = store.address("unwind");
    // The error that says that common memory is full must not need any of it.
    store.descriptors().skeleton(new Indicator("error", 2));
    store.descriptors().skeleton(new Indicator("context", 2));
    store.descriptors().skeleton(new Indicator("resource_error", 1));
    store.descriptors().skeleton(new Indicator("/", 2));
  }

  /** Says that a goal with these variables is about to run; null for a bare microprogram. */
  public void expect(List<String> names) {
    answerNames = names;
    ball = null;
    searching = false;
    store.unwoundTo(0);
  }

  /** The name of the request in the mailbox. */
  public String requestName() {
    Indicator predicate = store.functor(mailbox.request());
    return predicate != null ? predicate.toString() : read(mailbox.request()).toString();
  }

  private Term read(long word) {
    return new Readback(store).term(word);
  }

  /**
   * Serves the request in the mailbox. Returns null if the machine is to go on.
   *
   * @throws BadRequest if it makes no sense
   */
  public Outcome serve() {
    TableSweeper.sweepIfDue(store);
    Indicator predicate = store.functor(mailbox.request());
    PrologError error;
    try {
      if (predicate == null) {
        return serveRuntime(read(mailbox.request()) instanceof Atom name ? name.name() : "");
      }
      servePredicate(predicate);
      return null;
    } catch (Halt halt) {
      return new Outcome.Halted(halt.status());
    } catch (PrologError e) {
      error = e;
    } catch (FaultException e) {
      if (!e.fault().kind().isFullMemory()) {
        throw e;
      }
      error = fullMemory(e.fault());
    } catch (SourceException e) {
      error = PrologError.resource("program", e.diagnostics().get(0).message());
    } catch (OutOfMemoryError | StackOverflowError e) {
      error =
          PrologError.resource(
              "host_memory", "the host's Java heap or stack is full; " + Fit.MORE_HEAP);
    }
    // A helper's name would mean nothing to the user.
    boolean named = predicate != null && !predicate.name().startsWith("$");
    Outcome outcome =
        raise(
            error.ball(named ? LibraryNames.publicName(predicate) : null), Whereabouts.last(store));
    mailbox.reply(unwinding);
    return outcome;
  }

  /**
   * Throws a resource error in place of the step that faulted. Returns null if the machine goes on.
   */
  public Outcome raiseFullMemory(Fault fault) {
    // A memory too small for the unwinding itself would fault again for ever.
    boolean unwinds = searching;
    Outcome outcome = raise(fullMemory(fault).ball(null), Whereabouts.next(store));
    outcome = unwinds ? uncaught() : outcome;
    if (outcome == null) {
      // A choice point that did not fit was never made. CB has the one before it.
      if (machine.read(Source.B) >= machine.processMemory().capacity()) {
        machine.write(Source.B, machine.read(Source.CB));
      }
      machine.jump(unwinding);
    }
    return outcome;
  }

  private PrologError fullMemory(Fault fault) {
    String memory = fault.kind().name().replace("_FULL", "").toLowerCase(Locale.ROOT);
    return PrologError.resource(memory, Fit.explain(fault, machine.model()));
  }

  /** Without a goal there is no choice point to unwind to. */
  private Outcome raise(Term thrown, Whereabouts where) {
    if (thrown instanceof Struct error && error.arg(0).equals(COMMON_MEMORY_FULL)) {
      store.allocator().releaseReserve();
    }
    ball = thrown;
    searching = true;
    thrownAt = where;
    return answerNames == null ? uncaught() : null;
  }

  private Outcome uncaught() {
    Advice advice = new Advice(ball, environment);
    String message = "uncaught " + ErrorText.of(ball, environment.operators()) + advice.meaning();
    return new Outcome.Stopped(
        Outcome.Reason.ERROR, message, advice.callers() + thrownAt.describe());
  }

  private void servePredicate(Indicator predicate) {
    Builtin builtin = environment.predicates().builtin(predicate);
    if (builtin == null) {
      int entry = environment.predicates().fromLibrary(predicate);
      mailbox.reply(entry >= 0 ? entry : unknown(predicate));
      return;
    }
    Call call = new Call(environment, mailbox);
    if (!builtin.call(call)) {
      mailbox.reply(failed);
    } else if (call.successor() != null) {
      Indicator successor = new Indicator(call.successor(), predicate.arity());
      int entry = environment.predicates().entry(successor);
      mailbox.reply(entry >= 0 ? entry : environment.predicates().fromLibrary(successor));
    } else if (call.buildResults()) {
      mailbox.reply(unifying, call.builder().top());
    } else {
      mailbox.reply(succeeded);
    }
  }

  /** Where the call of an undefined predicate goes on, if the {@code unknown} flag lets it. */
  private int unknown(Indicator predicate) {
    String action = environment.flags().get("unknown");
    if (action.equals("error")) {
      throw PrologError.undefined(predicate);
    } else if (action.equals("warning")) {
      environment.console().printError("warning: " + predicate + " is not defined\n");
    }
    return failed;
  }

  private Outcome serveRuntime(String request) {
    Call call = new Call(environment, mailbox);
    switch (request) {
      case "answer" -> {
        mailbox.reply(failed);
        return answer();
      }
      case "failure" -> {
        return new Outcome.Failure();
      }
      case "uncaught" -> {
        requireBall();
        return uncaught();
      }
      case "ball" -> {
        requireBall();
        searching = false;
        store.unwoundTo(Word.value(machine.read(Source.B)));
        Builder builder = new Builder(store, mailbox.top(), null);
        builder.build(builder.reserve(1), ball);
        mailbox.reply(store.address("ball_ready"), builder.top());
      }
      case "describe" -> describe(call.arg(0), Word.value(call.word(1)));
      case "broken_mode" -> throw brokenMode(call.arg(0));
      case "evaluate_leaf" -> value(environment.services().evaluateLeaf(call));
      case "evaluate" -> value(environment.services().evaluate(call));
      case "compare_values" ->
          value(new Int(environment.services().compareValues(call.arg(0), call.arg(1))));
      case "order" ->
          value(
              new Int(
                  Integer.signum(new WordOrder(store).compareTops(call.word(0), call.word(1)))));
      default -> throw PrologError.existence("host_request", read(mailbox.request()));
    }
    return null;
  }

  private void requireBall() {
    if (ball == null) {
      throw new BadRequest("nothing has been thrown");
    }
  }

  private void describe(Term name, int arity) {
    if (!(name instanceof Atom atom) || arity < 0) {
      throw new BadRequest("describe takes an atom and an arity");
    }
    store.descriptors().skeleton(new Indicator(atom.name(), arity));
    mailbox.reply(store.address("descriptor_of_name"));
  }

  private void value(Term number) {
    mailbox.reply(returning, store.constant(number));
  }

  private PrologError brokenMode(Term position) {
    Origin origin = Whereabouts.last(store).program();
    String name =
        origin == null || origin.clause() == null ? "a predicate" : origin.clause().text();
    return PrologError.instantiation()
        .because(
            "the call breaks the mode declaration of "
                + name
                + ": argument "
                + position
                + " is + but unbound");
  }

  /** Makes the machine, which has just booted, call a term. */
  public void call(Term goal) {
    Builder builder = new Builder(store, 0, null);
    builder.build(builder.reserve(1), goal);
    machine.write(Source.ARG1, Word.of(Tag.GVAR, 0));
    machine.write(Source.GT, builder.top());
    machine.jump(store.address("call/1"));
  }

  private Outcome answer() {
    Readback readback = new Readback(store);
    TermWriter writer = TermWriter.writeq(environment.operators()).priority(699);
    Map<String, Term> bindings = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (int cell = 0; answerNames != null && cell < answerNames.size(); cell++) {
      String name = answerNames.get(cell);
      if (!name.startsWith("_")) {
        Term value = readback.term(Word.of(Tag.GVAR, cell));
        bindings.put(name, value);
        text.append(text.isEmpty() ? "" : ", ").append(name).append(" = ");
        if (readback.repeatsTooMuch()) {
          text.append(ErrorText.clipped(value, environment.operators()));
        } else {
          writer.write(value, text);
        }
      }
    }
    return new Outcome.Answer(bindings, text.isEmpty() ? "true" : text.toString());
  }
}
