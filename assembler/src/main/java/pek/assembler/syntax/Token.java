package pek.assembler.syntax;

import pek.terms.source.Span;

/**
 * A word, literal or mark of microassembly.
 *
 * @param text an atom's or string's contents; otherwise the spelling, for messages
 * @param name set for the three kinds of name
 * @param scope the owner of a local name that was passed to a macro; null means the current one
 * @param spaced whether blanks come before it, so that messages can quote the user's layout
 */
public record Token(
    Kind kind, String text, Name name, long number, Span span, Frame scope, boolean spaced) {

  /** Marks come last, and each before any that is a prefix of it. */
  public enum Kind {
    NAME,
    QUOTED,
    LOCAL,
    DIRECTIVE,
    NUMBER,
    ATOM,
    STRING,
    /** Where the lexer gave up on a line. It has reported why. */
    BAD,
    END,
    COMMA(",", 0),
    OPEN("(", 0),
    CLOSE(")", 0),
    COLON(":", 0),
    SEMICOLON(";", 0),
    HASH("#", 0),
    ARROW("<-", 0),
    OPEN_SQUARE("[", 0),
    CLOSE_SQUARE("]", 0),
    TIMES("*", 10),
    DIVIDE("/", 10),
    PLUS("+", 9),
    MINUS("-", 9),
    SHIFT_LEFT("<<", 8),
    SHIFT_RIGHT(">>", 8),
    LESS_EQUAL("<=", 7),
    GREATER_EQUAL(">=", 7),
    LESS("<", 7),
    GREATER(">", 7),
    EQUAL("==", 6),
    UNEQUAL("!=", 6),
    AND_ALSO("&&", 2),
    OR_ELSE("||", 1),
    AND("&", 5),
    XOR("^", 4),
    OR("|", 3),
    ASSIGN("=", 0),
    COMPLEMENT("~", 0),
    NOT("!", 0);

    public final String mark;

    /** How tightly it binds as a binary operator; 0 if it is none. */
    public final int precedence;

    Kind() {
      this(null, 0);
    }

    Kind(String mark, int precedence) {
      this.mark = mark;
      this.precedence = precedence;
    }
  }

  /** Whether this is the given word, outside back quotes. */
  public boolean is(String word) {
    return kind == Kind.NAME && text.equals(word);
  }

  /** The text of a name outside back quotes, which alone can be a keyword; otherwise empty. */
  public String word() {
    return kind == Kind.NAME ? text : "";
  }

  /** What the token means to the hardware; {@link Name#NONE} unless it is a plain name. */
  public Name meaning() {
    return kind == Kind.NAME ? name : Name.NONE;
  }

  public boolean isName() {
    return name != null;
  }

  public String spelling() {
    return kind == Kind.ATOM || kind == Kind.STRING || kind == Kind.QUOTED ? span.text() : text;
  }

  /** The spelling as messages show it. */
  public String shown() {
    return kind == Kind.END
        ? "the end of the line"
        : kind == Kind.QUOTED ? spelling() : "`" + spelling() + "`";
  }

  Token inScope(Frame owner) {
    return kind != Kind.LOCAL || scope != null
        ? this
        : new Token(kind, text, name, number, span, owner, spaced);
  }

  Token withSpacing(boolean blank) {
    return blank == spaced ? this : new Token(kind, text, name, number, span, scope, blank);
  }

  /** A token that the assembler puts in, at this one's place. */
  public Token standIn(Kind newKind, String newText, long newNumber) {
    return new Token(newKind, newText, null, newNumber, span, null, false);
  }
}
