package pek.terms;

import java.util.List;
import java.util.Set;
import pek.terms.Token.Kind;
import pek.terms.source.Diagnostic;
import pek.terms.source.Note;
import pek.terms.source.Severity;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/**
 * Words the parser's complaints, guessing from the neighbouring tokens what the author meant. The
 * culprit is always the token just taken.
 */
final class SyntaxErrors {
  private static final int LONGEST_QUOTATION = 30;

  private static final Set<String> CONSTRAINTS =
      Set.of(
          "#=", "#\\=", "#<", "#>", "#=<", "#>=", "#<==>", "#==>", "#<=>", "#\\/", "#/\\", "ins");

  private final Tokens tokens;
  private final Operators operators;

  SyntaxErrors(Tokens tokens, Operators operators) {
    this.tokens = tokens;
    this.operators = operators;
  }

  SourceException atCulprit(String message) {
    return new SourceException(tokens.spanOf(culprit()), message);
  }

  SourceException priorityClash(Operator first, Operator second) {
    return atCulprit(
        "operator priority clash between "
            + describe(first)
            + " and "
            + describe(second)
            + "; add parentheses");
  }

  SourceException termExpected() {
    if (culprit() == previous()) {
      return atCulprit("expected a term, found " + describe(culprit()));
    }
    if (culprit().is(Kind.CLOSE, ")") && previous().is(Kind.OPEN, "(")) {
      return atCulprit("empty parentheses; a name with no arguments is written without them");
    }
    String message =
        "expected a term after " + describe(previous()) + ", found " + describe(culprit());
    return culprit().kind() == Kind.END_OF_TEXT ? afterPrevious(message) : atCulprit(message);
  }

  SourceException unexpectedAfterTerm(Enclosure enclosure, Token opener) {
    Token culprit = culprit();
    String message = "expected " + enclosure.expectation() + ", found " + describe(culprit);
    if (enclosure == Enclosure.CLAUSE) {
      if (culprit.kind() == Kind.CLOSE) {
        return atCulprit(describe(culprit) + " has no opening bracket");
      } else if (culprit.kind() == Kind.END_OF_TEXT) {
        return afterPrevious("missing '.' at the end of the last clause");
      } else if (tokens.spanOf(culprit).line() > endOfPrevious().line()) {
        return afterPrevious("missing ',' or '.' at the end of this line");
      }
    } else if (culprit.endsClause() || culprit.kind() == Kind.CLOSE) {
      Span place = culprit.kind() == Kind.END_OF_TEXT ? endOfPrevious() : tokens.spanOf(culprit);
      Note note = new Note(tokens.spanOf(opener), "this " + describe(opener) + " is still open");
      return new SourceException(
          List.of(new Diagnostic(Severity.ERROR, place, message, List.of(note))));
    }
    String hint = hint();
    return atCulprit(hint == null ? message : message + "; " + hint);
  }

  private String hint() {
    Token culprit = culprit();
    Token previous = previous();
    if (culprit.is(Kind.OPEN, "(")) {
      if (previous.kind() == Kind.NAME) {
        return "no space may come between a name and its '('";
      }
      boolean applied = previous.kind() == Kind.VARIABLE && previous.isAppliedBy(culprit);
      return applied ? "a functor must be an atom: start it in lower case, or use call/N" : null;
    }
    if (culprit.kind() != Kind.NAME) {
      return null;
    }
    if (CONSTRAINTS.contains(culprit.text())
        || (culprit.text().equals("in") && tokens.peek(1).is(Kind.NAME, ".."))) {
      return "constraints are not supported";
    }
    return switch (culprit.text()) {
      case "." -> "a '.' ends a clause only before a space or a line end";
      case "<=" -> "'less than or equal' is written =<";
      case "!" -> tokens.peek(0).is(Kind.NAME, "=") ? "'not equal' is written \\= or =\\=" : null;
      default -> gluedOperator(culprit.text());
    };
  }

  /** Explains {@code X=-1} and {@code a:-\+b}, where two operators have run into one name. */
  private String gluedOperator(String name) {
    if (name.length() > LONGEST_QUOTATION || Spelling.isWord(name)) {
      return null;
    }
    for (int split = name.length() - 1; split > 0; split--) {
      String first = name.substring(0, split);
      String second = name.substring(split);
      if (operators.followsOperand(first) != null && operators.precedesOperand(second) != null) {
        return "put a space between '" + first + "' and '" + second + "'";
      }
    }
    return null;
  }

  private Token culprit() {
    return tokens.peek(-1);
  }

  private Token previous() {
    return tokens.peek(-2);
  }

  private Span endOfPrevious() {
    return tokens.span(previous().end(), previous().end());
  }

  private SourceException afterPrevious(String message) {
    return new SourceException(endOfPrevious(), message);
  }

  private static String describe(Operator operator) {
    return "'" + operator.name() + "' (" + operator.priority() + ", " + operator.type() + ")";
  }

  private String describe(Token token) {
    if (token.kind() == Kind.END_OF_TEXT) {
      return "the end of the text";
    }
    String text = tokens.spanOf(token).text().replace('\n', ' ');
    if (text.codePointCount(0, text.length()) > LONGEST_QUOTATION) {
      text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTATION)) + "...";
    }
    return "'\"`".indexOf(text.charAt(0)) >= 0 ? text : "'" + text + "'";
  }
}
