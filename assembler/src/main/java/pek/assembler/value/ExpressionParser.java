package pek.assembler.value;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Advice;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Limits;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Tag;
import pek.terms.source.Span;

/** Reads expressions, and enters their atoms, functors and floats in the image's tables. */
public final class ExpressionParser {
  private static final List<String> FUNCTIONS =
      List.of("eos", "value", "functor", "float", "defined");

  private final Symbols symbols;
  private final Tables tables;
  private final Evaluator evaluator;
  private int depth;

  public ExpressionParser(Symbols symbols, Tables tables, Evaluator evaluator) {
    this.symbols = symbols;
    this.tables = tables;
    this.evaluator = evaluator;
  }

  public Expression parse(Cursor in) {
    return operators(in, operand(in), 1);
  }

  /** Reads an expression that decides what is assembled, and so cannot wait. */
  public Expression.Value known(Cursor in) {
    return known(parse(in));
  }

  private Expression.Value known(Expression expression) {
    Expression.Value value = evaluator.require(expression);
    evaluator.relocations.pinIfAddress(value);
    return value;
  }

  public int known(Cursor in, int min, int max, String what) {
    Expression expression = parse(in);
    return Evaluator.within(known(expression).number(), min, max, what, expression.span());
  }

  /** Reads the terms after a base register, and gives what they take away from it. */
  public Expression displacement(Cursor in) {
    Span span = in.peek().span();
    Expression sum = operators(in, new Expression.Value(Tag.RAW, 0, span), Kind.PLUS.precedence);
    return new Expression.Unary(Kind.MINUS, sum, span);
  }

  private Expression operators(Cursor in, Expression first, int loosest) {
    Expression left = first;
    while (in.peek().kind().precedence >= loosest) {
      Kind operator = in.next().kind();
      enter(in);
      try {
        Expression right = operators(in, operand(in), operator.precedence + 1);
        left = new Expression.Binary(operator, left, right, left.span());
      } finally {
        depth--;
      }
    }
    return left;
  }

  private void enter(Cursor in) {
    if (depth == Limits.EXPRESSION_DEPTH) {
      throw Evaluator.tooDeep(in.peek().span());
    }
    depth++;
  }

  /** Reads an expression with no binary operator outside brackets, as after {@code #}. */
  public Expression operand(Cursor in) {
    Token token = in.peek();
    Kind kind = token.kind();
    if (kind == Kind.NUMBER) {
      return new Expression.Value(Tag.RAW, in.next().number(), token.span());
    } else if (kind == Kind.ATOM) {
      return new Expression.Value(Tag.LIT, tables.atom(in.next().text()), token.span());
    }
    enter(in);
    try {
      if (kind == Kind.MINUS || kind == Kind.COMPLEMENT || kind == Kind.NOT) {
        in.next();
        return new Expression.Unary(kind, operand(in), token.span());
      } else if (in.accept(Kind.OPEN)) {
        Expression inner = operators(in, operand(in), 1);
        in.expect(Kind.CLOSE);
        return inner;
      } else if (kind == Kind.NAME && in.following() == Kind.OPEN) {
        return function(in);
      } else if (!token.isName() || token.meaning().reservedAs != null) {
        String role = token.meaning().reservedAs;
        throw in.expected("an expression", role == null ? "" : ", which is " + role);
      }
      return new Expression.Reference(symbols.find(in.next(), in.site.frame()), token.span());
    } finally {
      depth--;
    }
  }

  private Expression function(Cursor in) {
    Token name = in.peek();
    Span span = name.span();
    if (name.meaning().tag == null && !FUNCTIONS.contains(name.text())) {
      List<String> choices = new ArrayList<>(FUNCTIONS);
      choices.addAll(Advice.namesOf(List.of(Tag.values())));
      throw in.expectedOneOf("a function or a tag", choices);
    }
    in.next();
    in.next();
    Expression result =
        switch (name.text()) {
          case "functor" -> new Expression.Value(Tag.FUNCTOR, functor(in), span);
          case "float" -> new Expression.Value(Tag.FLOAT, tables.floating(decimal(in)), span);
          case "defined" ->
              new Expression.Value(
                  Tag.RAW, symbols.find(in.name(), in.site.frame()).defined ? 1 : 0, span);
          case "value" -> new Expression.Tagged(Tag.RAW, parse(in), span);
          case "eos" -> new Expression.Tagged(null, parse(in), span);
          default -> new Expression.Tagged(name.meaning().tag, parse(in), span);
        };
    in.expect(Kind.CLOSE);
    return result;
  }

  private int functor(Cursor in) {
    String name = in.expect(Kind.ATOM, "the functor's name in single quotes").text();
    in.expect(Kind.COMMA);
    return tables.functor(name, known(in, 0, Integer.MAX_VALUE, "an arity"));
  }

  private static double decimal(Cursor in) {
    Span span = in.peek().span();
    String text = in.string("a float");
    boolean inDigits = !text.endsWith("Infinity") && !text.equals("NaN");
    boolean wellFormed = true;
    for (int i = 0; inDigits && i < text.length(); i++) {
      wellFormed &= "0123456789+-.eE".indexOf(text.charAt(i)) >= 0;
    }
    double value = 0;
    try {
      value = Double.parseDouble(text);
    } catch (NumberFormatException e) {
      wellFormed = false;
    }
    if (!wellFormed) {
      throw new Failure(span, "this is not a float; write \"1.5\" or \"-2.0e10\"");
    } else if (inDigits && Double.isInfinite(value)) {
      throw new Failure(span, "this float is too large for 64 bits");
    }
    return value;
  }
}
