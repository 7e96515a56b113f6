package pek.terms;

import java.util.Locale;
import java.util.Optional;

/** One entry of the operator table. A lower priority binds more tightly. */
public record Operator(int priority, Type type, String name) {
  /** The priority of a whole clause, and the highest that there is. */
  public static final int MAX_PRIORITY = 1200;

  /** The priority of an argument or list item: just below the comma's. */
  public static final int ARGUMENT_PRIORITY = 999;

  /** Where an operator stands. A name has at most one definition for each. */
  public enum Position {
    PREFIX,
    INFIX,
    POSTFIX
  }

  /** Position and associativity: only an operand marked Y may have the operator's own priority. */
  public enum Type {
    FX(Position.PREFIX),
    FY(Position.PREFIX),
    XFX(Position.INFIX),
    XFY(Position.INFIX),
    YFX(Position.INFIX),
    XF(Position.POSTFIX),
    YF(Position.POSTFIX);

    private final Position position;

    Type(Position position) {
      this.position = position;
    }

    /** The type that an atom such as {@code xfy} names. */
    public static Optional<Type> of(String specifier) {
      for (Type type : values()) {
        if (type.toString().equals(specifier)) {
          return Optional.of(type);
        }
      }
      return Optional.empty();
    }

    /** Where an operator of this type stands. */
    public Position position() {
      return position;
    }

    /** The type as Prolog spells it. */
    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The highest priority that the left operand may have without brackets. */
  int leftPriority() {
    return type == Type.YFX || type == Type.YF ? priority : priority - 1;
  }

  /** The highest priority that the right operand may have without brackets. */
  int rightPriority() {
    return type == Type.XFY || type == Type.FY ? priority : priority - 1;
  }
}
