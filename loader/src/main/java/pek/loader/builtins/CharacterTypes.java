package pek.loader.builtins;

import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;

/** The classes of char_type/2 and code_type/2. The library enumerates and converts. */
final class CharacterTypes {
  private CharacterTypes() {}

  /** '$char_type'(Code, Type). */
  static boolean test(Call call) {
    int c = (int) Args.integer(call.arg(0));
    Term type = call.arg(1);
    if (type instanceof Struct weighed && weighed.arity() == 1) {
      int value =
          switch (weighed.name()) {
            case "digit" -> c < 0x80 ? Character.digit(c, 10) : -1;
            case "xdigit" -> c < 0x80 ? Character.digit(c, 16) : -1;
            case "upper" -> Character.isUpperCase(c) ? Character.toLowerCase(c) : -1;
            case "lower" -> Character.isLowerCase(c) ? Character.toUpperCase(c) : -1;
            // As in SWI-Prolog, to_lower(X) holds for the lower case of X.
            case "to_lower" -> Character.toUpperCase(c);
            case "to_upper" -> Character.toLowerCase(c);
            default -> throw PrologError.domain("char_type", type);
          };
      return value >= 0 && call.unify(weighed.arg(0), new Int(value));
    }
    boolean space = Character.isWhitespace(c);
    boolean graphic = c >= 0 && !space && !Character.isISOControl(c);
    return switch (Args.atom(type)) {
      case "alnum" -> Character.isLetterOrDigit(c);
      case "alpha" -> Character.isLetter(c);
      case "csym" -> Character.isLetterOrDigit(c) || c == '_';
      case "csymf" -> Character.isLetter(c) || c == '_';
      case "digit" -> Character.isDigit(c);
      case "upper" -> Character.isUpperCase(c);
      case "lower" -> Character.isLowerCase(c);
      case "space" -> space;
      case "white" -> c == ' ' || c == '\t';
      case "graph" -> graphic;
      case "print" -> graphic || c == ' ';
      case "punct" -> graphic && !Character.isLetterOrDigit(c);
      case "cntrl" -> Character.isISOControl(c);
      case "ascii" -> c >= 0 && c < 0x80;
      case "end_of_line" -> c == '\n' || c == '\r';
      case "newline" -> c == '\n';
      case "end_of_file" -> c == -1;
      case "period" -> ".!?".indexOf(c) >= 0;
      case "quote" -> "'\"`".indexOf(c) >= 0;
      case "paren" -> "()[]{}".indexOf(c) >= 0;
      default -> throw PrologError.domain("char_type", type);
    };
  }
}
