package pek.loader.builtins;

import java.util.List;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.streams.Output;
import pek.terms.Atom;
import pek.terms.Term;
import pek.terms.Terms;

/**
 * format/1,2,3. A format that calls goals, by {@code ~@} or by {@code ~p} with a portray/1, goes to
 * the library, which runs them and comes back with what they wrote.
 */
final class Formatting {
  private Formatting() {}

  static Builtin find(String key) {
    return switch (key) {
      case "format/1" -> call -> format(call, null, call.arg(0), Atom.NIL, null);
      case "format/2" -> call -> format(call, null, call.arg(0), arguments(call, 1), null);
      case "format/3" -> call -> format(call, call.arg(0), call.arg(1), arguments(call, 2), null);
      case "$format/4" ->
          call -> format(call, call.arg(0), call.arg(1), arguments(call, 2), Args.list(call, 3));
      default -> Formatting::goals;
    };
  }

  private static Term arguments(Call call, int index) {
    return call.readback().tree(call.word(index));
  }

  private static boolean format(Call call, Term sink, Term format, Term args, List<Term> written) {
    Output out = Texts.isSink(sink) ? null : call.environment().streams().writing(sink, false);
    Format run = new Format(call, args, out == null ? 0 : out.column(), written);
    String text = run.text(Texts.of(format));
    if (written == null && !run.goals().isEmpty()) {
      return call.handOver("$format_calling");
    } else if (out == null) {
      return Texts.deliver(call, sink, text);
    }
    out.print(text);
    return true;
  }

  /** '$format_goals'(Format, Arguments, Goals). */
  private static boolean goals(Call call) {
    Format run = new Format(call, arguments(call, 1), 0, null);
    run.text(Texts.of(call.arg(0)));
    return call.unify(2, Terms.list(run.goals()));
  }
}
