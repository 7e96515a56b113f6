package pek.assembler.value;

import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Expression.Value;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Limits;
import pek.assembler.syntax.Symbol;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.source.Span;

/** Computes expressions, as far as their names are known. */
public final class Evaluator {
  public final Relocations relocations;

  private final Symbols symbols;
  private final Errors errors;
  private boolean linked;

  /** The name that kept the last expression from having a value. */
  private Expression.Reference awaited;

  public Evaluator(Symbols symbols, Errors errors, Relocations relocations) {
    this.relocations = relocations;
    this.symbols = symbols;
    this.errors = errors;
  }

  /** Says that all lines have been read and all labels placed, so nothing is awaited any more. */
  public void link() {
    linked = true;
  }

  /** The value, or null if it must wait for later lines. */
  public Value attempt(Expression expression) {
    return evaluate(expression, 0);
  }

  public Value require(Expression expression) {
    awaited = null;
    Value value = evaluate(expression, 0);
    if (value != null) {
      return value;
    } else if (awaited == null) {
      throw tooDeep(expression.span());
    }
    Symbol symbol = awaited.symbol();
    if (!symbol.defined && errors.lostDefinitions()) {
      throw Failure.alreadyReported();
    }
    String reason = symbol.defined ? " has no address yet" : " is not defined yet";
    throw new Failure(
        expression.span(), "this value must be known at this line, but " + symbol.shown() + reason);
  }

  static Failure tooDeep(Span span) {
    return new Failure(
        span, "this expression nests deeper than the limit of " + Limits.EXPRESSION_DEPTH);
  }

  public static int within(long number, int min, int max, String what, Span span) {
    if (number < min || number > max) {
      throw new Failure(span, what + " must be " + min + " to " + max + ", not " + number);
    }
    return (int) number;
  }

  /** A value as a data word. */
  public static long stored(Value value, Span span) {
    long number = value.number();
    boolean signedOnly = value.tag().withoutEos() == Tag.INT;
    if (number != (int) number && (signedOnly || number >>> 32 != 0)) {
      throw new Failure(
          span, number + " does not fit " + (signedOnly ? "a signed integer of " : "") + "32 bits");
    }
    return Word.of(value.tag(), (int) number);
  }

  /** A value as an address in the control store. */
  public static int target(Expression expression, Value value) {
    if (expression instanceof Expression.Reference name
        && name.symbol().fragment != null
        && !name.symbol().fragment.inCode) {
      throw new Failure(
          name.span(), name.symbol().shown() + " labels common memory, not the control store");
    } else if (value.tag() != Tag.RAW) {
      throw new Failure(
          expression.span(), "a control-store address has no tag, but this has " + value.tag());
    }
    return within(
        value.number(), 0, Limits.WORDS - 1, "a control-store address", expression.span());
  }

  private Value evaluate(Expression expression, int depth) {
    if (expression instanceof Value value) {
      return value;
    } else if (depth > Limits.EXPRESSION_DEPTH) {
      // A long chain of constants gets shorter as they are computed in order, at the end.
      if (linked) {
        throw tooDeep(expression.span());
      }
      return null;
    } else if (expression instanceof Expression.Reference reference) {
      return valueOf(reference, depth);
    } else if (expression instanceof Expression.Tagged tagged) {
      Value operand = evaluate(tagged.operand(), depth + 1);
      return operand == null ? null : retag(tagged, operand);
    }
    try {
      if (expression instanceof Expression.Unary unary) {
        Value operand = evaluate(unary.operand(), depth + 1);
        if (operand == null) {
          return null;
        }
        relocations.pinIfAddress(operand);
        return new Value(operand.tag(), apply(unary.operator(), operand.number()), unary.span());
      }
      return binary((Expression.Binary) expression, depth);
    } catch (ArithmeticException e) {
      throw new Failure(expression.span(), "the result does not fit 64 bits");
    }
  }

  private Value valueOf(Expression.Reference reference, int depth) {
    Symbol symbol = reference.symbol();
    if (symbol.value != null) {
      return symbol.value;
    } else if (symbol.broken || linked && !symbol.defined && errors.lostDefinitions()) {
      throw Failure.alreadyReported();
    } else if (symbol.beingEvaluated) {
      throw new Failure(reference.span(), symbol.shown() + " is defined in terms of itself");
    } else if (symbol.expression != null) {
      return constant(symbol, depth + 1);
    } else if (symbol.fragment != null && symbol.fragment.isPlaced() && (linked || !symbol.weak)) {
      int address = symbol.fragment.base + symbol.offset;
      symbol.value = new Value(Tag.RAW, address, symbol.fragment.inCode, reference.span());
      return symbol.value;
    } else if (linked) {
      throw new Failure(
          reference.span(), symbol.shown() + " is not defined" + symbols.advice(symbol));
    }
    awaited = reference;
    return null;
  }

  /** A constant's value, or null. An error in it is reported once, at its own line. */
  public Value constant(Symbol symbol, int depth) {
    symbol.beingEvaluated = true;
    try {
      symbol.value = evaluate(symbol.expression, depth);
      return symbol.value;
    } catch (Failure e) {
      symbol.broken = true;
      errors.report(symbol.site, e);
      throw Failure.alreadyReported();
    } finally {
      symbol.beingEvaluated = false;
    }
  }

  private static Value retag(Expression.Tagged tagged, Value operand) {
    Tag tag = tagged.tag() == null ? operand.tag().withEos() : tagged.tag();
    if (tagged.tag() == null && !tag.isEos()) {
      throw new Failure(tagged.span(), "the tag " + tag + " has no end-of-structure form");
    }
    return new Value(tag, operand.number(), operand.address(), tagged.span());
  }

  private Value binary(Expression.Binary binary, int depth) {
    Value left = evaluate(binary.left(), depth + 1);
    if (left == null) {
      return null;
    }
    boolean decided = binary.operator() == (left.number() == 0 ? Kind.AND_ALSO : Kind.OR_ELSE);
    Value right = decided ? left : evaluate(binary.right(), depth + 1);
    if (right == null) {
      return null;
    }
    long number = apply(binary, left.number(), right.number());
    return new Value(
        left.tag(), number, isAddress(binary.operator(), left, right, number), binary.span());
  }

  /** Whether a result is an address. Notes which words must not move for it to stay right. */
  private boolean isAddress(Kind operator, Value left, Value right, long result) {
    boolean both = left.address() && right.address();
    if (operator == Kind.MINUS && both) {
      relocations.tie(left.number(), right.number());
    } else if (operator == Kind.MINUS && left.address()
        || operator == Kind.PLUS && left.address() != right.address()) {
      relocations.tie((left.address() ? left : right).number(), result);
      return true;
    } else {
      relocations.pinIfAddress(left);
      relocations.pinIfAddress(right);
    }
    return false;
  }

  private static long apply(Kind operator, long x) {
    return operator == Kind.MINUS ? Math.negateExact(x) : operator == Kind.NOT ? truth(x == 0) : ~x;
  }

  private static long apply(Expression.Binary binary, long x, long y) {
    Span right = binary.right().span();
    return switch (binary.operator()) {
      case PLUS -> Math.addExact(x, y);
      case MINUS -> Math.subtractExact(x, y);
      case TIMES -> Math.multiplyExact(x, y);
      case DIVIDE -> {
        if (y == 0) {
          throw new Failure(right, "division by zero");
        }
        yield y == -1 ? Math.negateExact(x) : x / y;
      }
      case SHIFT_LEFT -> Math.multiplyExact(x, 1L << within(y, 0, 62, "a shift", right));
      case SHIFT_RIGHT -> x >> within(y, 0, 62, "a shift", right);
      case LESS -> truth(x < y);
      case LESS_EQUAL -> truth(x <= y);
      case GREATER -> truth(x > y);
      case GREATER_EQUAL -> truth(x >= y);
      case EQUAL -> truth(x == y);
      case UNEQUAL -> truth(x != y);
      case AND -> x & y;
      case XOR -> x ^ y;
      case OR -> x | y;
      case AND_ALSO, OR_ELSE -> truth(y != 0);
      default -> throw new IllegalArgumentException(binary.operator() + " is no operator");
    };
  }

  private static long truth(boolean holds) {
    return holds ? 1 : 0;
  }
}
