package pek.kl1;

import java.util.List;
import pek.terms.Operator;
import pek.terms.Operator.Type;
import pek.terms.Operators;

/** KL1's operators. */
final class Syntax {
  private Syntax() {}

  /** Those that {@code putt} writes. Words such as {@code module} are operators only to be read. */
  static List<Operator> written() {
    return operators().all().stream()
        .filter(
            operator ->
                operator.type().position() != Operator.Position.PREFIX
                    || !Character.isLetter(operator.name().charAt(0)))
        .toList();
  }

  /** A new table for reading. */
  static Operators operators() {
    Operators table = Operators.standard();
    define(table, 0, Type.XFX, "as rdiv div *-> =@= \\=@=");
    define(table, 800, Type.YFX, "@");
    define(table, 700, Type.XFX, ":= $:= $< $=< $> $>= $=:= $=\\= <= => <== += -= *= /=");
    define(table, 500, Type.YFX, "xor");
    define(table, 150, Type.FX, "module ~ $~");
    define(table, 100, Type.XFX, "#");
    define(table, 100, Type.FX, "#");
    return table;
  }

  private static void define(Operators table, int priority, Type type, String names) {
    for (String name : names.split(" ")) {
      table.define(priority, type, name);
    }
  }
}
