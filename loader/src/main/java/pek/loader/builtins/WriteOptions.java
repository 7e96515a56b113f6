package pek.loader.builtins;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.loader.memory.Readback;
import pek.loader.streams.ClauseText;
import pek.terms.Atom;
import pek.terms.Int;
import pek.terms.Operator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermWriter;
import pek.terms.Terms;
import pek.terms.Var;

/** The options of write_term/2,3. */
final class WriteOptions {
  private static final String DOMAIN = "write_option";
  private static final Atom ELLIPSIS = new Atom("...");

  /** Where {@code max_depth} still leaves too much of a term with shared parts, it ends here. */
  private static final int MOST_PRUNED = 100_000;

  private final Map<Var, String> names = new HashMap<>();
  private TermWriter writer;
  private long maxDepth;
  private long room;
  private boolean fullStop;
  private boolean newline;

  /** Reads the list at this index of the call. */
  WriteOptions(Call call, int index) {
    writer = new TermWriter(call.environment().operators());
    for (Struct option : Args.options(call, index, DOMAIN)) {
      switch (option.name()) {
        case "quoted" -> writer = writer.quoted(Args.isTrue(option, DOMAIN));
        case "ignore_ops" -> writer = writer.ignoreOps(Args.isTrue(option, DOMAIN));
        case "numbervars" -> writer = writer.numberVars(Args.isTrue(option, DOMAIN));
        case "space_args" -> writer = writer.spaced(Args.isTrue(option, DOMAIN));
        case "spacing" ->
            writer =
                writer.spaced(
                    !Args.choice(option, DOMAIN, "standard", "next_argument").equals("standard"));
        case "priority" -> writer = writer.priority((int) count(option, Operator.MAX_PRIORITY));
        case "max_depth" -> maxDepth = count(option, Long.MAX_VALUE);
        case "fullstop" -> fullStop = Args.isTrue(option, DOMAIN);
        case "nl" -> newline = Args.isTrue(option, DOMAIN);
        case "variable_names" -> name(option);
        case "portray", "portrayed", "cycles", "namevars" -> Args.isTrue(option, DOMAIN);
        default -> throw PrologError.domain(DOMAIN, option);
      }
    }
  }

  private static long count(Struct option, long most) {
    if (option.arg(0) instanceof Int count && count.value() >= 0 && count.value() <= most) {
      return count.value();
    }
    throw wrong(option.arg(0), option);
  }

  private static PrologError wrong(Term part, Struct option) {
    return part instanceof Var ? PrologError.instantiation() : PrologError.domain(DOMAIN, option);
  }

  private void name(Struct option) {
    Term rest = option.arg(0);
    for (; rest instanceof Struct cell && cell.isListCell(); rest = cell.arg(1)) {
      if (!(cell.arg(0) instanceof Struct pair) || !pair.is("=", 2)) {
        throw wrong(cell.arg(0), option);
      } else if (!(pair.arg(0) instanceof Atom name)) {
        throw wrong(pair.arg(0), option);
      } else if (pair.arg(1) instanceof Var variable) {
        names.putIfAbsent(variable, name.name());
      }
    }
    if (!rest.equals(Atom.NIL)) {
      throw wrong(rest, option);
    }
    writer = writer.variableNames(variable -> names.getOrDefault(variable, variable.name()));
  }

  String text(Readback readback, long word) {
    Term term = maxDepth == 0 ? readback.tree(word) : readback.term(word);
    room = readback.repeatsTooMuch() ? MOST_PRUNED : Long.MAX_VALUE;
    String text = writer.text(maxDepth == 0 ? term : pruned(term, maxDepth));
    if (fullStop) {
      boolean wouldJoin = !text.isEmpty() && ClauseText.isSymbol(text.charAt(text.length() - 1));
      text += (wouldJoin ? " ." : ".") + (newline ? "" : " ");
    }
    return newline ? text + "\n" : text;
  }

  /** Each element of a list is one level deeper than the one before it. */
  private Term pruned(Term term, long depth) {
    if (depth == 0 || room-- <= 0) {
      return ELLIPSIS;
    }
    List<Term> parts = new ArrayList<>();
    Term rest = term;
    for (; rest instanceof Struct cell && cell.isListCell(); rest = cell.arg(1)) {
      if (parts.size() >= Math.max(1, depth - 1)) {
        return Terms.list(parts, ELLIPSIS);
      }
      parts.add(pruned(cell.arg(0), depth - 1 - parts.size()));
    }
    if (!parts.isEmpty()) {
      return Terms.list(parts, pruned(rest, depth - parts.size() + 1));
    }
    for (Term argument : Terms.arguments(term)) {
      parts.add(pruned(argument, depth - 1));
    }
    return term instanceof Struct struct ? new Struct(struct.name(), parts) : term;
  }
}
