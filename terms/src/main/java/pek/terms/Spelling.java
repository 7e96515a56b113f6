package pek.terms;

/** Spells constants so that they read back as themselves. */
final class Spelling {
  private Spelling() {}

  /** The atom, in quotes if it needs them. */
  static String atom(String name) {
    return isBare(name) ? name : quote(name);
  }

  private static boolean isBare(String name) {
    return switch (name) {
      case "[]", "{}", "!", ";" -> true;
      case "", "." -> false;
      default -> !name.startsWith("/*") && isOneToken(name);
    };
  }

  private static boolean isOneToken(String name) {
    boolean word = Characters.startsAtom(name.codePointAt(0));
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      if (word ? !Characters.isAlphanumeric(c) : !Characters.isSymbol(c)) {
        return false;
      }
      i += Character.charCount(c);
    }
    return true;
  }

  private static String quote(String name) {
    StringBuilder out = new StringBuilder(name.length() + 2).append('\'');
    for (int i = 0; i < name.length(); ) {
      int c = name.codePointAt(i);
      int control = c - Characters.FIRST_CONTROL_ESCAPE;
      if (c == '\'' || c == '\\') {
        out.append((char) c).append((char) c);
      } else if (control >= 0 && control < Characters.CONTROL_ESCAPES.length()) {
        out.append('\\').append(Characters.CONTROL_ESCAPES.charAt(control));
      } else if (Character.isISOControl(c) || c == 0xFEFF) {
        out.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        out.appendCodePoint(c);
      }
      i += Character.charCount(c);
    }
    return out.append('\'').toString();
  }
}
