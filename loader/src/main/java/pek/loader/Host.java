package pek.loader;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.microcode.Origin;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.Var;

/** Serves the requests in the mailbox. */
final class Host {
  private final Store store;
  private final Mailbox mailbox;
  private final Operators operators;
  private final Consumer<String> output;
  private List<String> answerNames = List.of();

  Host(Store store, Operators operators, Consumer<String> output) {
    this.store = store;
    this.mailbox = new Mailbox(store);
    this.operators = operators;
    this.output = output;
  }

  /** The names of the goal's variables, which are the first cells of the global stack. */
  void expect(List<String> names) {
    answerNames = names;
  }

  /** The predicate that the request calls, or null for one of the runtime's own. */
  Indicator predicate() {
    long request = mailbox.request();
    Image.Functor functor =
        Word.tag(request) == Tag.FUNCTOR ? store.functors.get(Word.value(request)) : null;
    return functor == null ? null : new Indicator(functor.name(), functor.arity());
  }

  String requestName() {
    Indicator predicate = predicate();
    return predicate != null ? predicate.toString() : operand(mailbox.request()).toString();
  }

  private Term operand(long word) {
    return new Readback(store).term(word);
  }

  /** Serves the request. Returns null if the machine is to go on. */
  Outcome serve() {
    Indicator predicate = predicate();
    if (predicate != null) {
      if (predicate.equals(new Indicator("write", 1))) {
        output.accept(TermWriter.write(operators).text(operand(mailbox.operand(0))));
      } else if (predicate.equals(new Indicator("nl", 0))) {
        output.accept("\n");
      } else {
        throw PrologError.existence("procedure", predicate.toTerm());
      }
      mailbox.reply(store.address("host_succeeded"));
      return null;
    }
    Term first = operand(mailbox.operand(0));
    switch (requestName()) {
      case "answer" -> {
        mailbox.reply(store.address("i_fail"));
        return answer();
      }
      case "failure" -> {
        return new Outcome.Failure();
      }
      case "broken_mode" -> {
        Origin origin = Whereabouts.program(store, store.machine.pc());
        String name =
            origin == null || origin.clause() == null ? "a predicate" : origin.clause().text();
        throw new PrologError(
            new Atom("instantiation_error"),
            "the call breaks the mode declaration of "
                + name
                + ": argument "
                + first
                + " is + but unbound");
      }
      case "evaluate_leaf" ->
          throw first instanceof Var
              ? PrologError.instantiation()
              : PrologError.type("evaluable", Indicator.of(first).orElseThrow().toTerm());
      case "evaluate" -> {
        Model model = store.machine.model();
        throw operand(mailbox.operand(2)).equals(new Int(0))
            ? PrologError.evaluation("zero_divisor", null)
            : PrologError.evaluation(
                "int_overflow",
                "the "
                    + model.label()
                    + " model's integers are "
                    + model.minInteger()
                    + " to "
                    + model.maxInteger());
      }
      default ->
          throw PrologError.existence(
              "host_request", Struct.of("request", operand(mailbox.request())));
    }
  }

  private Outcome answer() {
    Readback readback = new Readback(store);
    TermWriter writer = TermWriter.writeq(operators).priority(699);
    Map<String, Term> bindings = new LinkedHashMap<>();
    StringBuilder text = new StringBuilder();
    for (int cell = 0; cell < answerNames.size(); cell++) {
      String name = answerNames.get(cell);
      if (!name.startsWith("_")) {
        Term value = readback.term(Word.of(Tag.GVAR, cell));
        bindings.put(name, value);
        writer.write(value, text.append(text.isEmpty() ? "" : ", ").append(name).append(" = "));
      }
    }
    return new Outcome.Answer(bindings, text.isEmpty() ? "true" : text.toString());
  }
}
