package pek.assembler.syntax;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.AluOp;
import pek.microcode.Condition;
import pek.microcode.Destination;
import pek.microcode.Field;
import pek.microcode.PairClass;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.TermClass;

/** The names of one assembly. Those of the hardware come from its own tables. */
public final class Names {
  /** The words that can start an operation. */
  public static final List<String> OPERATIONS =
      List.of(
          "goto",
          "call",
          "return",
          "dispatch",
          "match",
          "host",
          "halt",
          "if",
          "reset",
          "cycle",
          "nop");

  private static final List<String> OTHER_KEYWORDS =
      List.of("not", "as", "flags", "case", "register");

  private final Map<String, Name> names = new HashMap<>(1024);

  public Names() {
    for (Destination destination : Destination.values()) {
      if (destination != Destination.NONE) {
        reserve(destination.name(), "a destination").destination = destination;
      }
    }
    for (Source source : Source.values()) {
      if (source != Source.NONE && source != Source.IMM) {
        reserve(source.name(), source.isRegister() ? "a register" : "a source").source = source;
      }
    }
    for (Tag tag : Tag.values()) {
      reserve(tag.name(), "a tag").tag = tag;
    }
    for (String keyword : OPERATIONS) {
      reserve(keyword, "a keyword");
    }
    for (String keyword : OTHER_KEYWORDS) {
      reserve(keyword, "a keyword");
    }
    for (Condition condition : Condition.values()) {
      if (condition != Condition.ALWAYS) {
        get(lowerCase(condition)).condition = condition;
      }
    }
    for (AluOp op : AluOp.values()) {
      if (isFunction(op)) {
        get(lowerCase(op)).function = op;
      }
    }
    for (Field field : Field.values()) {
      get(field.label()).field = field;
    }
  }

  /** How conditions, ALU functions, cases and directives are spelt. */
  public static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  /** The names of a table's cases, in the order of its words. */
  public static List<String> cases(boolean match) {
    List<String> names = new ArrayList<>();
    for (Enum<?> verdict : match ? PairClass.values() : TermClass.values()) {
      names.add(lowerCase(verdict));
    }
    return names;
  }

  /** The mark between an ALU operation's sources, or null if it is not written that way. */
  public static Kind operator(AluOp op) {
    return switch (op) {
      case ADD -> Kind.PLUS;
      case SUB -> Kind.MINUS;
      case AND -> Kind.AND;
      case OR -> Kind.OR;
      case XOR -> Kind.XOR;
      default -> null;
    };
  }

  /** Whether an ALU operation is written like {@code inc(X)}. */
  public static boolean isFunction(AluOp op) {
    return op != AluOp.NONE && !op.isMove() && operator(op) == null;
  }

  private Name reserve(String text, String role) {
    Name name = get(text);
    name.reservedAs = role;
    return name;
  }

  Name get(String text) {
    Name name = names.get(text);
    if (name == null) {
      name = new Name(text);
      names.put(text, name);
    }
    return name;
  }

  public boolean isReserved(String text) {
    return names.getOrDefault(text, Name.NONE).reservedAs != null;
  }

  public Collection<Name> all() {
    return names.values();
  }
}
