package pek.assembler.layout;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Site;
import pek.assembler.syntax.Token.Kind;
import pek.assembler.value.ExpressionParser;
import pek.microcode.Source;

/** A {@code .dead} or a {@code .trap}: what the compactor may assume and cannot see. */
public final class Promise {
  private static final List<String> LATCHES =
      List.of("flags", "FT1", "FT2", "AD1", "AD2", "Q", "JR");

  private static final String EXPECTED = "a register or one of " + String.join(", ", LATCHES);

  /** Null if the promise is about the jumps of PEK instructions. */
  final Expression label;

  /** Null for a {@code .trap}. */
  final List<String> dead;

  final Site site;

  /** The label's value, once the program is linked. */
  int address;

  private Promise(Expression label, List<String> dead, Site site) {
    this.label = label;
    this.dead = dead;
    this.site = site;
  }

  public static Promise readTrap(Cursor in, ExpressionParser expressions) {
    return new Promise(expressions.parse(in), null, in.site);
  }

  public static Promise readDead(Cursor in, ExpressionParser expressions) {
    List<String> dead = new ArrayList<>();
    do {
      if (LATCHES.contains(in.peek().word())) {
        dead.add(in.next().word());
        continue;
      }
      int first = register(in, EXPECTED, 0);
      int last = in.accept(Kind.MINUS) ? register(in, "a later register", first) : first;
      for (int index = first; index <= last; index++) {
        dead.add(Source.register(index).name());
      }
    } while (in.accept(Kind.COMMA));
    return new Promise(in.accept("at") ? expressions.parse(in) : null, dead, in.site);
  }

  private static int register(Cursor in, String what, int least) {
    Source source = in.peek().meaning().source;
    if (source == null || !source.isRegister() || source.index() < least) {
      throw in.expected(what);
    }
    in.next();
    return source.index();
  }
}
