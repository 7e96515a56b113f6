package pek.kl1;

import java.util.Set;

/** Makes any text safe to stand in C. */
final class CText {
  private static final int LONGEST_NAME = 32;
  private static final int LONGEST_EXCERPT = 88;

  private CText() {}

  /** A literal for text that has one byte in each character. A ? could start a trigraph. */
  static String literal(String bytes) {
    StringBuilder out = new StringBuilder("\"");
    for (char c : bytes.toCharArray()) {
      if (c == '"' || c == '\\' || c == '?') {
        out.append('\\').append(c);
      } else if (c == '\n') {
        out.append("\\n");
      } else if (c < ' ' || c > '~') {
        out.append('\\').append(c >> 6).append(c >> 3 & 7).append(c & 7);
      } else {
        out.append(c);
      }
    }
    return out.append('"').toString();
  }

  /** The start of some source text, on one line. */
  static String excerpt(String text) {
    String line = text.replaceAll("[\\s\\p{Cntrl}]+", " ");
    return line.codePointCount(0, line.length()) <= LONGEST_EXCERPT
        ? line
        : line.substring(0, line.offsetByCodePoints(0, LONGEST_EXCERPT)) + "...";
  }

  static String comment(String text) {
    String ascii = excerpt(text).replaceAll("[^ -~]", "_");
    return "/* " + ascii.replaceAll("(?<=\\*)(?=/)|(?<=/)(?=\\*)|(?<=\\?)(?=\\?)", " ") + " */";
  }

  /** A name that resembles the text and is not yet taken. It is added to those that are. */
  static String identifier(String prefix, String text, Set<String> taken) {
    String plain = text.replaceAll("[^A-Za-z0-9_]+", "_");
    String stem = prefix + plain.substring(0, Math.min(plain.length(), LONGEST_NAME));
    String name = stem;
    // After a few tries, skip ahead: thousands of atoms may share a stem.
    for (int n = 2; !taken.add(name); n = Math.max(n + 1, n < 9 ? 0 : taken.size())) {
      name = stem + "_" + n;
    }
    return name;
  }
}
