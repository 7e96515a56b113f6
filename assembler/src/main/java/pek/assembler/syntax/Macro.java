package pek.assembler.syntax;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Token.Kind;
import pek.terms.source.Note;

/**
 * A macro's definition.
 *
 * @param parameters null if the heading had an error, so that calls are passed over in silence
 */
public record Macro(Token name, List<Name> parameters, List<Line> body) {

  /** Reads the bracketed names of a heading, if there are any. */
  public static List<Name> parameters(Cursor in) {
    List<Name> parameters = new ArrayList<>();
    if (in.accept(Kind.OPEN) && !in.accept(Kind.CLOSE)) {
      do {
        Token parameter = in.expect(Kind.NAME, "a parameter's name");
        if (parameters.contains(parameter.name())) {
          throw new Failure(parameter.span(), "two parameters are named " + parameter.shown());
        }
        parameters.add(parameter.name());
      } while (in.accept(Kind.COMMA));
      in.expect(Kind.CLOSE);
    }
    in.end();
    return parameters;
  }

  /** Reads a call, from the macro's name to the end of the line. */
  public Bindings bind(Cursor in) {
    if (parameters == null) {
      throw Failure.alreadyReported();
    }
    Token call = in.next();
    List<Token[]> arguments = new ArrayList<>();
    if (in.accept(Kind.OPEN) && !in.accept(Kind.CLOSE)) {
      do {
        arguments.add(argument(in));
      } while (in.accept(Kind.COMMA));
      in.expect(Kind.CLOSE);
    }
    in.expect(Kind.END, "the end of the line after a macro call");
    if (arguments.size() != parameters.size()) {
      String wanted = parameters.size() + (parameters.size() == 1 ? " argument" : " arguments");
      throw new Failure(
          call.span(),
          "the macro " + name.shown() + " takes " + wanted + ", not " + arguments.size(),
          new Note(name.span(), "it is defined here"));
    }
    return new Bindings(parameters, arguments, null);
  }

  /** An expression with an operator is put in brackets, so that it stays one operand. */
  private static Token[] argument(Cursor in) {
    List<Token> tokens = new ArrayList<>();
    boolean hasOperator = false;
    boolean isExpression = true;
    int depth = 0;
    while (depth > 0 || !in.at(Kind.COMMA) && !in.at(Kind.CLOSE) && !in.at(Kind.CLOSE_SQUARE)) {
      Kind kind = in.peek().kind();
      if (kind == Kind.END || kind == Kind.BAD || kind == Kind.DIRECTIVE) {
        throw in.expected("`)`");
      }
      Token token = in.next();
      depth += kind == Kind.OPEN || kind == Kind.OPEN_SQUARE ? 1 : 0;
      depth -= kind == Kind.CLOSE || kind == Kind.CLOSE_SQUARE ? 1 : 0;
      hasOperator |= depth == 0 && kind.precedence > 0 && !tokens.isEmpty();
      isExpression &=
          kind != Kind.HASH
              && kind != Kind.ASSIGN
              && (token.meaning().reservedAs == null || token.meaning().tag != null);
      tokens.add(token.inScope(in.site.frame()));
    }
    if (tokens.isEmpty()) {
      throw in.expected("an argument");
    }
    if (hasOperator && isExpression) {
      Token first = tokens.get(0);
      tokens.set(0, first.withSpacing(false));
      tokens.add(0, first.standIn(Kind.OPEN, "(", 0));
      tokens.add(in.peek().standIn(Kind.CLOSE, ")", 0));
    }
    return tokens.toArray(new Token[0]);
  }
}
