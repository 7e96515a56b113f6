package pek.assembler;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.Token.Kind;
import pek.microcode.Source;

/** A {@code .dead} or a {@code .trap}: what the compactor may assume and cannot see. */
final class Promise {
  private static final List<String> LATCHES =
      List.of("flags", "FT1", "FT2", "AD1", "AD2", "Q", "JR");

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

  static Promise readTrap(Cursor in, ExpressionParser expressions) {
    return new Promise(expressions.parse(in), null, in.site);
  }

  static Promise readDead(Cursor in, ExpressionParser expressions) {
    List<String> dead = new ArrayList<>();
    do {
      Source source = in.peek().meaning().source;
      if ((source == null || !source.isRegister()) && !LATCHES.contains(in.peek().word())) {
        throw in.expected("a register or one of " + String.join(", ", LATCHES));
      }
      dead.add(in.next().word());
    } while (in.accept(Kind.COMMA));
    return new Promise(in.accept("at") ? expressions.parse(in) : null, dead, in.site);
  }
}
