package pek.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * Small random changes to good input. Most keep its syntax, so that they reach the later stages.
 */
final class Mutator {
  private static final Pattern TOKEN = Pattern.compile("\\w+|\\s+|[-+*/\\\\<>=:]+|.");
  private static final List<String> NUMBERS =
      words(
          "0 1 -1 2 15 16 255 256 32767 65536 1.5 1.0e308 2147483647 -2147483648 4294967296"
              + " 9223372036854775807 -9223372036854775808 99999999999999999999");
  private static final List<String> ODDITIES =
      words("( ) [ ] { } , | . ' \" ` \\ % /* 0' _ [] {} '' ! ; : :- -> - é 語 \uD83D\uDE00 \0 \n");

  private final Random random;

  Mutator(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  static List<String> words(String text) {
    return List.of(text.strip().split(" +"));
  }

  int below(int bound) {
    return random.nextInt(bound);
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(below(choices.size()));
  }

  /** The text with a few tokens or lines changed. New tokens come from it or from the extras. */
  String text(String text, List<String> extras) {
    String changed = text;
    do {
      changed = below(5) == 0 ? line(changed) : token(changed, extras);
    } while (below(3) == 0);
    return changed;
  }

  private String line(String text) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
    String line = below(2) == 0 ? oneOf(lines) : lines.remove(below(lines.size()));
    if (below(3) > 0) {
      lines.add(below(lines.size() + 1), line);
    }
    return String.join("\n", lines);
  }

  private String token(String text, List<String> extras) {
    List<MatchResult> tokens =
        TOKEN.matcher(text).results().filter(token -> !token.group().isBlank()).toList();
    if (tokens.isEmpty()) {
      return oneOf(ODDITIES);
    }
    MatchResult token = oneOf(tokens);
    int how = below(10);
    for (int tries = 0; how > 2 && tries < 9 && kind(token) == 0; tries++) {
      token = oneOf(tokens);
    }
    String other =
        switch (how) {
          case 0 -> "";
          case 1 -> oneOf(ODDITIES);
          case 2 -> token.group() + " " + oneOf(tokens).group();
          case 3, 4, 5 -> kind(token) == 1 ? oneOf(NUMBERS) : oneOf(extras);
          case 6 -> oneOf(below(2) == 0 ? NUMBERS : extras);
          default -> like(token, tokens);
        };
    return text.substring(0, token.start()) + other + text.substring(token.end());
  }

  private String like(MatchResult token, List<MatchResult> tokens) {
    return oneOf(tokens.stream().filter(other -> kind(other) == kind(token)).toList()).group();
  }

  /** 0 for punctuation; numbers, names and variables follow. */
  private static int kind(MatchResult token) {
    char first = token.group().charAt(0);
    if (Character.isLetter(first)) {
      return Character.isLowerCase(first) ? 2 : 3;
    }
    return Character.isDigit(first) ? 1 : 0;
  }

  /** A copy with a few bytes changed, none of them before {@code from}. */
  byte[] bytes(byte[] bytes, int from) {
    byte[] changed = Arrays.copyOf(bytes, bytes.length);
    do {
      int at = from + below(bytes.length - from);
      changed[at] = (byte) (below(3) == 0 ? below(256) : changed[at] ^ 1 << below(8));
    } while (below(4) > 0);
    return changed;
  }
}
