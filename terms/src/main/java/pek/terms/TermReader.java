package pek.terms;

import java.util.Objects;
import java.util.Optional;
import pek.terms.Token.Kind;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/**
 * Reads Prolog text one clause at a time, so that a directive which changes the operators or the
 * {@code double_quotes} flag takes effect from the next clause on.
 */
public final class TermReader {
  private final SourceFile file;
  private final Operators operators;
  private final Diagnostics diagnostics;
  private final Lexer lexer;
  private DoubleQuotes doubleQuotes = DoubleQuotes.CODES;
  private boolean strict;
  private int badClauses;

  /** Starts at the beginning of the file; {@link #next} reports to {@code diagnostics}. */
  public TermReader(SourceFile file, Operators operators, Diagnostics diagnostics) {
    this.file = file;
    this.operators = operators;
    this.diagnostics = diagnostics;
    this.lexer = new Lexer(file);
  }

  /**
   * Reads text that holds exactly one term, with or without a full stop.
   *
   * @param name what diagnostics call the text
   * @throws SourceException if it holds anything else
   */
  public static ReadTerm parse(String name, String text, Operators operators) {
    return parse(name, text, operators, DoubleQuotes.CODES);
  }

  /** Like {@link #parse(String, String, Operators)}, under the given flag. */
  public static ReadTerm parse(String name, String text, Operators operators, DoubleQuotes flag) {
    return parse(SourceFile.of(name, text), operators, flag);
  }

  /** Likewise for a file that holds exactly one term. */
  public static ReadTerm parse(SourceFile file, Operators operators, DoubleQuotes flag) {
    TermReader reader = new TermReader(file, operators, new Diagnostics());
    reader.setDoubleQuotes(flag);
    return reader.only();
  }

  /** Reads the rest of the text, which must be one term, with or without a full stop. */
  public ReadTerm only() {
    Tokens tokens = new Tokens(file, lexer);
    ReadTerm term = new Parser(tokens, operators, doubleQuotes, strict).parse(false);
    Token extra = lexer.next();
    if (extra.kind() != Kind.END_OF_TEXT) {
      throw new SourceException(
          tokens.spanOf(extra), "expected one term, but there is more after the '.'");
    }
    return term;
  }

  /**
   * Reads a number as number_codes/2 does: layout and a sign may precede it, nothing may follow.
   */
  public static Optional<Term> parseNumber(String text) {
    return parseNumber(text, false);
  }

  /** The same; if {@code strict}, only in the forms that ISO has. */
  public static Optional<Term> parseNumber(String text, boolean strict) {
    SourceFile file = SourceFile.of("number", text);
    Lexer lexer = new Lexer(file);
    Token token = lexer.next();
    boolean negated = token.is(Kind.NAME, "-");
    if (negated || token.is(Kind.NAME, "+")) {
      token = lexer.next();
    }
    boolean whole = token.kind() == Kind.NUMBER && token.end() == file.text().length();
    if (whole
        && strict
        && StrictTokens.objection(token, file.text().substring(token.start())) != null) {
      return Optional.empty();
    }
    return whole ? Optional.ofNullable(token.value(negated)) : Optional.empty();
  }

  /**
   * The next well-formed clause, or empty at the end. Bad ones on the way are reported. After very
   * many, the file is taken to be in another language, and ends there.
   */
  public Optional<ReadTerm> next() {
    while (badClauses < Tokens.MOST_ERRORS) {
      try {
        return nextOrThrow();
      } catch (SourceException e) {
        for (Diagnostic diagnostic : e.diagnostics()) {
          diagnostics.add(diagnostic);
        }
        badClauses++;
      }
    }
    return Optional.empty();
  }

  /**
   * The next clause, or empty at the end, as read/1 needs it.
   *
   * @throws SourceException if the clause is bad, having moved past it and reported nothing
   */
  public Optional<ReadTerm> nextOrThrow() {
    Tokens tokens = new Tokens(file, lexer);
    return tokens.isEmpty()
        ? Optional.empty()
        : Optional.of(new Parser(tokens, operators, doubleQuotes, strict).parse(true));
  }

  /** Where in the file's text reading goes on: just after the last full stop. */
  public int offset() {
    return lexer.offset();
  }

  /** Makes reading go on from an offset in the file's text. */
  public void seek(int offset) {
    lexer.moveTo(Objects.checkIndex(offset, file.text().length() + 1));
  }

  /** Makes the syntax that goes beyond ISO an error in the clauses to come, or lets it be. */
  public void setStrict(boolean strict) {
    this.strict = strict;
  }

  /** Sets the {@code double_quotes} flag for the clauses to come. */
  public void setDoubleQuotes(DoubleQuotes doubleQuotes) {
    this.doubleQuotes = Objects.requireNonNull(doubleQuotes);
  }
}
