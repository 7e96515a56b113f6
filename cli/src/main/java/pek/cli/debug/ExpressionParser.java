package pek.cli.debug;

import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import pek.cli.debug.Expression.Type;
import pek.emulator.Target;
import pek.loader.Session;
import pek.loader.debug.DebugException;
import pek.loader.debug.View;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.ReadTerm;
import pek.terms.Term;
import pek.terms.TermReader;

/** Reads expressions, one after another, from a command's operands. */
final class ExpressionParser {
  private static final List<String> COMPARISONS = List.of("==", "!=", "<=", ">=", "<", ">", "=");

  private final String text;
  private final Session session;
  private final Model model;
  private int next;

  ExpressionParser(String text, Session session) {
    this.text = text;
    this.session = session;
    model = session.machine().model();
  }

  boolean atEnd() {
    while (next < text.length() && Character.isWhitespace(text.charAt(next))) {
      next++;
    }
    return next == text.length();
  }

  void end() {
    if (!atEnd()) {
      throw expected("the end of the command");
    }
  }

  /** Takes all that is left. */
  String rest() {
    String rest = text.substring(next).strip();
    next = text.length();
    return rest;
  }

  boolean accept(String symbol) {
    boolean found = !atEnd() && text.startsWith(symbol, next);
    next += found ? symbol.length() : 0;
    return found;
  }

  void expect(String symbol) {
    if (!accept(symbol)) {
      throw expected("'" + symbol + "'");
    }
  }

  private DebugException expected(String what) {
    String found = atEnd() ? "at the end" : "before '" + text.substring(next) + "'";
    return new DebugException("expected " + what + " " + found);
  }

  /** The name or the digits that come next; empty if there are none. */
  String name() {
    int start = atEnd() ? text.length() : next;
    while (next < text.length()
        && (Character.isLetterOrDigit(text.charAt(next)) || text.charAt(next) == '_')) {
      next++;
    }
    return text.substring(start, next);
  }

  /** The register with this name, or else the word of this memory whose address follows. */
  Storage storage(String name, View view, boolean mustExist) {
    Storage register = Storage.register(name);
    Target memory = Storage.memory(name);
    if (register != null) {
      return register;
    } else if (memory == null) {
      throw name.isEmpty()
          ? expected("a register or a word such as GS[4]")
          : new DebugException("'" + name + "' is no register and no memory");
    }
    long address = subscript().address(view);
    boolean later = Storage.isStack(memory) && address >= 0 && address <= Integer.MAX_VALUE;
    return later && !mustExist
        ? new Storage(memory, (int) address)
        : Storage.in(memory, address, view);
  }

  Expression subscript() {
    expect("[");
    Expression address = sum();
    expect("]");
    return address;
  }

  Expression expression() {
    Expression left = conjunction();
    if (!accept("||")) {
      return left;
    }
    Expression right = expression();
    return truth(view -> left.holds(view) || right.holds(view));
  }

  private Expression conjunction() {
    Expression left = comparison();
    if (!accept("&&")) {
      return left;
    }
    Expression right = conjunction();
    return truth(view -> left.holds(view) && right.holds(view));
  }

  private static Expression truth(Predicate<View> test) {
    return new Expression(Type.TRUTH, view -> test.test(view) ? 1 : 0);
  }

  private Expression comparison() {
    if (accept("!")) {
      Expression operand = comparison();
      return truth(view -> !operand.holds(view));
    }
    Expression left = sum();
    if (accept("~")) {
      Term pattern = pattern();
      return truth(view -> view.terms().matches(left.word(view), pattern));
    }
    for (String operator : COMPARISONS) {
      if (accept(operator)) {
        return compare(operator, left, sum());
      }
    }
    return left;
  }

  private static Expression compare(String operator, Expression a, Expression b) {
    if ((a.type() == Type.TAG) != (b.type() == Type.TAG)) {
      throw new DebugException("a tag compares only with a tag, as in tag(ARG1) == LIST");
    }
    Predicate<View> equal =
        a.type() == Type.WORD && b.type() == Type.WORD
            ? view -> essence(a.bits(view)) == essence(b.bits(view))
            : view -> a.number(view) == b.number(view);
    return truth(
        switch (operator) {
          case "<" -> view -> a.number(view) < b.number(view);
          case "<=" -> view -> a.number(view) <= b.number(view);
          case ">" -> view -> a.number(view) > b.number(view);
          case ">=" -> view -> a.number(view) >= b.number(view);
          case "!=" -> equal.negate();
          default -> equal;
        });
  }

  /** What the matching circuit compares: a variable's cell, and no constant's frame. */
  private static long essence(long word) {
    return switch (Word.tag(word).withoutEos()) {
      case GVAR -> Word.of(Word.tag(word), (int) Word.cell(word));
      case LIST, STR -> word;
      default -> word & Word.TERM_MASK;
    };
  }

  /** A Prolog term, which ends at {@code &&}, {@code ||} or a bracket that it did not open. */
  private Term pattern() {
    int start = next;
    for (int depth = 0; next < text.length(); next++) {
      char c = text.charAt(next);
      depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      if (depth < 0 || text.startsWith("&&", next) || text.startsWith("||", next)) {
        break;
      } else if (c == '\'' && Character.isDigit(text.charAt(next - 1))) {
        // A number such as 0'a, 0'\n or 0''', whose character means nothing here.
        boolean escaped = text.startsWith("\\", next + 1) || text.startsWith("''", next + 1);
        next = Math.min(next + (escaped ? 2 : 1), text.length() - 1);
      } else if (c == '\'' || c == '"') {
        next = closing(next);
      }
    }
    ReadTerm read = prolog(text.substring(start, next));
    if (read.variables().keySet().stream().anyMatch(name -> !name.equals("_"))) {
      throw new DebugException("a pattern's only variable is _");
    }
    return read.term();
  }

  private ReadTerm prolog(String term) {
    return TermReader.parse("<term>", term, session.inspector().operators());
  }

  /** The place of the quote that closes the one at this place. */
  private int closing(int opening) {
    char quote = text.charAt(opening);
    for (int at = opening + 1; at < text.length(); at++) {
      if (text.charAt(at) == '\\' || text.startsWith("" + quote + quote, at)) {
        at++;
      } else if (text.charAt(at) == quote) {
        return at;
      }
    }
    throw new DebugException("the closing " + quote + " is missing");
  }

  Expression sum() {
    Expression left = molecule();
    while (true) {
      if (accept("+")) {
        left = arithmetic(left, molecule(), Math::addExact);
      } else if (accept("-")) {
        left = arithmetic(left, molecule(), Math::subtractExact);
      } else {
        return left;
      }
    }
  }

  private static Expression arithmetic(Expression a, Expression b, LongBinaryOperator operator) {
    return new Expression(
        Type.NUMBER,
        view -> {
          try {
            return operator.applyAsLong(a.number(view), b.number(view));
          } catch (ArithmeticException e) {
            throw new DebugException("the result does not fit 64 bits");
          }
        });
  }

  private Expression molecule() {
    Expression first = primary();
    if (!accept(":")) {
      return first;
    }
    Expression term = primary();
    return new Expression(
        Type.WORD,
        view -> {
          long frame = first.address(view);
          if (frame < 0 || frame >= 1L << model.frameBits()) {
            throw new DebugException(
                frame + " does not fit a frame of " + model.frameBits() + " bits");
          }
          return Word.withFrame(term.word(view), (int) frame);
        });
  }

  private Expression primary() {
    accept("#");
    if (accept("(")) {
      return closed();
    } else if (accept("-")) {
      return arithmetic(Expression.constant(Type.NUMBER, 0), primary(), Math::subtractExact);
    } else if (accept("[]")) {
      return Expression.constant(Type.WORD, Word.of(Tag.LIT, 0));
    } else if (accept("'") || accept("`")) {
      int start = next - 1;
      next = closing(start) + 1;
      String quoted = text.substring(start, next);
      return quoted.startsWith("`")
          ? label(quoted.substring(1, quoted.length() - 1))
          : atom(quoted);
    }
    String name = name();
    if (name.isEmpty()) {
      throw expected("an expression");
    } else if (Character.isDigit(name.charAt(0))) {
      return Expression.constant(Type.NUMBER, number(name));
    }
    return accept("(") ? function(name, closed()) : named(name);
  }

  private Expression closed() {
    Expression inner = expression();
    expect(")");
    return inner;
  }

  /** Commas may only stand between thousands, so that {@code delete 1,2} is not 12. */
  static long number(String digits) {
    try {
      String plain =
          digits.matches("\\d{1,3}(,\\d{3})+") ? digits.replace(",", "") : digits.replace("_", "");
      long number =
          plain.startsWith("0x") ? Long.parseLong(plain.substring(2), 16) : Long.parseLong(plain);
      if (number >= 0) {
        return number;
      }
    } catch (NumberFormatException e) {
      // Refused below, like a negative number.
    }
    throw new DebugException("'" + digits + "' is not a whole number from 0 to 2^63 - 1");
  }

  private Expression atom(String quoted) {
    String name = ((Atom) prolog(quoted).term()).name();
    int number = session.inspector().atomNumber(name);
    if (number < 0) {
      throw new DebugException(
          "the program has no atom " + quoted + " yet; a test can say ~ " + quoted);
    }
    return Expression.constant(Type.WORD, Word.of(Tag.LIT, number));
  }

  private Expression label(String name) {
    Image.Symbol symbol = session.image().symbols().get(name);
    if (symbol == null) {
      throw new DebugException("'" + name + "' is no register and no label");
    }
    return Expression.constant(Type.NUMBER, symbol.address());
  }

  private static Tag tag(String name) {
    return Stream.of(Tag.values()).filter(t -> t.name().equals(name)).findAny().orElse(null);
  }

  private Expression named(String name) {
    Target memory = Storage.memory(name);
    if (memory != null && text.startsWith("[", next)) {
      Expression address = subscript();
      return new Expression(
          new Storage(memory, 0).holdsNumber() ? Type.NUMBER : Type.WORD,
          view -> Storage.in(memory, address.address(view), view).read(view));
    }
    Storage register = Storage.register(name);
    // A label such as `b` or `step` wins over all but a register's exact name.
    boolean isLabel = session.image().symbols().containsKey(name);
    if (register != null && (!isLabel || register.toString().equals(name))) {
      return new Expression(register.holdsNumber() ? Type.NUMBER : Type.WORD, register::read);
    } else if (name.equals("step") && !isLabel) {
      return new Expression(Type.NUMBER, view -> view.machine().steps());
    } else if (name.equals("time") && !isLabel) {
      return new Expression(Type.NUMBER, view -> view.machine().timeNs());
    }
    return tag(name) != null ? Expression.constant(Type.TAG, tag(name).ordinal()) : label(name);
  }

  private Expression function(String name, Expression operand) {
    Tag tag = tag(name);
    if (tag != null) {
      return new Expression(Type.WORD, view -> tagged(tag, operand.number(view)));
    }
    return switch (name) {
      case "tag" -> new Expression(Type.TAG, view -> Word.tagCode(operand.word(view)));
      case "frame" -> new Expression(Type.NUMBER, view -> Word.frame(operand.word(view)));
      case "value" -> new Expression(Type.NUMBER, operand::number);
      case "cell" -> new Expression(Type.NUMBER, view -> Word.cell(operand.word(view)));
      case "deref" ->
          new Expression(Type.WORD, view -> view.terms().dereference(operand.word(view)));
      default ->
          throw new DebugException(
              "'" + name + "' is no function: use tag, frame, value, cell, deref or a tag's name");
    };
  }

  private long tagged(Tag tag, long value) {
    if (tag.withoutEos() == Tag.INT && value > model.maxInteger()) {
      throw new DebugException(value + " is above the largest integer, " + model.maxInteger());
    }
    return Word.of(tag, Expression.fit(value, model));
  }
}
