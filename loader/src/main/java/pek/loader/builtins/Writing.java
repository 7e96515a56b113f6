package pek.loader.builtins;

import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermWriter;

/**
 * Writing terms, characters and bytes. One class serves them all from a switch, because most runs
 * need one of them, and a first lambda costs more start-up time than the run.
 */
final class Writing implements Builtin {
  private final String name;

  /** The index of the first argument that is not the stream. */
  private final int first;

  private Writing(String key, int first) {
    this.name = key.substring(0, key.indexOf('/'));
    this.first = first;
  }

  static Builtin find(String key) {
    return switch (key) {
      case "nl/0",
          "write/1",
          "writeln/1",
          "writeq/1",
          "print/1",
          "write_canonical/1",
          "display/1",
          "write_term/2",
          "put_char/1",
          "put_code/1",
          "put_byte/1" ->
          new Writing(key, 0);
      case "nl/1",
          "write/2",
          "writeln/2",
          "writeq/2",
          "print/2",
          "write_canonical/2",
          "display/2",
          "write_term/3",
          "put_char/2",
          "put_code/2",
          "put_byte/2" ->
          new Writing(key, 1);
      case "format/1", "format/2", "format/3", "$format/4", "$format_goals/3" ->
          Formatting.find(key);
      default -> null;
    };
  }

  @Override
  public boolean call(Call call) {
    Operators operators = call.environment().operators();
    if (name.equals("print") && hasPortray(call)) {
      return call.handOver("$print");
    }
    String text =
        switch (name) {
          case "nl" -> "\n";
          case "write" -> text(call, TermWriter.write(operators));
          case "writeln" -> text(call, TermWriter.write(operators)) + "\n";
          case "writeq", "print" -> text(call, TermWriter.writeq(operators));
          case "write_canonical" -> text(call, TermWriter.canonical());
          case "display" -> text(call, new TermWriter(operators).ignoreOps(true));
          case "write_term" ->
              new WriteOptions(call, first + 1).text(call.readback(), call.word(first));
          case "put_char" -> Character.toString(Args.character(call.arg(first)));
          case "put_code" -> Character.toString(Args.code(call.arg(first)));
          default -> Character.toString(octet(call.arg(first)));
        };
    Term stream = Args.stream(call, first);
    call.environment().streams().writing(stream, name.equals("put_byte")).print(text);
    return true;
  }

  /** Whether the program has its own way of printing terms. */
  static boolean hasPortray(Call call) {
    return call.environment().predicates().kind(new Indicator("portray", 1)) != null;
  }

  /** The term to write, with its cycles cut. */
  private Term term(Call call) {
    return call.readback().tree(call.word(first));
  }

  private String text(Call call, TermWriter writer) {
    return writer.text(term(call));
  }

  private static int octet(Term term) {
    if (term instanceof Int octet && octet.value() >= 0 && octet.value() <= 0xFF) {
      return (int) octet.value();
    }
    throw Args.notA("byte", term);
  }
}
