package pek.loader;

import java.util.Random;

/**
 * Writes a random microprogram that ends. Addresses of the control store get no further than CP, JR
 * and TV, which it clears before it halts, and a table at {@link #ADDRESS_TABLE}.
 */
final class RandomMicrocode {
  /** About the steps that fill the hardware stack before the random part. */
  static final int FIRST_STEPS = 120;

  private static final int ADDRESS_TABLE = 4000;
  private static final int ROUTINES = 3;
  private static final int DEEPEST = 2;
  private static final String[] TAGS = {"INT", "GVAR", "GVAR", "LIST", "LIT", "EOS_INT", "RAW"};

  private final Random random;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder addresses = new StringBuilder();

  /** Whether it has any of the jumps that freeze code, or that leave the compactor guessing. */
  private final boolean computesJumps;

  private int labels;
  private int routine;

  RandomMicrocode(long seed) {
    random = new Random(seed);
    computesJumps = random.nextInt(6) == 0;
  }

  String write() {
    line(".trap trap", pick("", ".instruction \"random.pek\", 1, \"so that the trap is known\""));
    line(".entry start", "start: E <- #40", "B <- #48", "TV <- #trap", "ARG15 <- #40");
    line("@fill: HS <- ARG15 & #7", "ARG15, flags <- dec(ARG15)", "if not zero goto @fill");
    block(0, 14);
    line("JR, CP <- #0", "TV <- #0", "halt");
    for (routine = 1; routine <= ROUTINES; routine++) {
      line("routine" + routine + ":");
      block(1, 4);
      line(word("return"));
    }
    line("trap:", word(null), word("return"), ".data", ".repeat n, 64");
    line(".word INT(n & 3), eos(GVAR(n & 7)), LIST(n)", ".end", ".org " + ADDRESS_TABLE);
    return out.append(addresses).append(".end\n").toString();
  }

  private void line(String... lines) {
    for (String line : lines) {
      out.append(line).append('\n');
    }
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private String label() {
    return (random.nextInt(12) == 0 ? "named" : "@l") + labels++;
  }

  private void block(int depth, int most) {
    for (int n = random.nextInt(most + 1); n > 0; n--) {
      int kind = random.nextInt(depth > DEEPEST ? 9 : 22);
      if (kind < 8) {
        line(word(null));
      } else if (kind == 8) {
        line("FT1 <- #GVAR(" + random.nextInt(8) + ")", pick("BIND1", "GS1") + " <- " + register());
      } else {
        structure(kind - 9, depth + 1);
      }
    }
  }

  private void structure(int kind, int depth) {
    String there = label();
    String end = label();
    switch (kind) {
      case 0, 1 -> {
        line(word(condition() + "goto " + end));
        block(depth, 3);
      }
      case 2, 3 -> {
        line(word(condition() + "goto " + there));
        block(depth, 3);
        line(kind == 2 ? ".aside" : word("goto " + end), there + ":");
        block(depth, 3);
        line(kind == 2 ? word("goto " + end) + "\n.end" : "");
      }
      case 4, 5 -> loop(kind == 4, there, end, depth);
      case 6 -> table(there, end, depth);
      case 7, 8 -> {
        String when = random.nextBoolean() ? condition() : "";
        boolean calls = routine < ROUTINES && (kind == 7 || routine == 0);
        int callee = routine + 1 + random.nextInt(Math.max(1, ROUTINES - routine));
        line(word(calls ? when + "call routine" + callee : condition() + "return"));
      }
      case 9 -> line(".inference", "goto " + there, word(null), there + ":");
      case 10 -> line("JR <- #" + end, word(null), word(pick("", condition()) + "goto JR"));
      case 11 -> {
        line("CP <- UPC; goto " + there, ".aside", there + ":", word(null), "JR <- CP");
        line(word("goto JR"), ".end");
      }
      default -> computedJump(there, end);
    }
    line(end + ":");
  }

  private void loop(boolean testFirst, String head, String end, int depth) {
    String counter = "ARG" + (2 + 3 * routine + depth);
    line(counter + " <- #" + (2 + random.nextInt(2)), head + ":");
    if (testFirst) {
      line(counter + ", flags <- dec(" + counter + ")", word("if zero goto " + end));
    }
    block(depth, 4);
    if (!testFirst) {
      line(counter + ", flags <- dec(" + counter + ")");
    }
    line(word((testFirst ? "" : "if not zero ") + "goto " + head));
  }

  private void table(String table, String end, int depth) {
    boolean match = random.nextInt(3) == 0;
    String[] cases = {label(), label(), end};
    line(word((match ? "match " : pick("dispatch FT1, ", "dispatch FT2, ")) + table));
    line(table + ": .table " + (match ? "match" : "dispatch"));
    for (String name : (match ? "ref1 same unbound1 else" : "ref int list else").split(" ")) {
      line("case " + name + ": " + word("goto " + pick(cases)));
    }
    line(".end", cases[0] + ":");
    block(depth, 3);
    line(random.nextBoolean() ? word("goto " + end) : "", cases[1] + ":");
    block(depth, 3);
  }

  private void computedJump(String there, String end) {
    switch (random.nextInt(computesJumps ? 4 : 1)) {
      case 0 -> line(condition() + "goto " + end + " - 2");
      case 1 -> line("ARG1 <- " + register() + " & #1", "JR <- #" + there + " + ARG1", "goto JR");
      case 2 -> line("CP <- #" + there, "CP <- inc(CP)", "JR <- CP", "goto JR");
      default -> {
        addresses.append(there).append("_row: .word ").append(there).append('\n');
        line("AD2 <- #" + there + "_row", "JR <- RD2", "AD2 <- #0", "goto JR");
      }
    }
    line(there + ":", word(null), word(null), word(null));
  }

  private String condition() {
    return pick("if ", "if not ")
        + pick(
            "zero",
            "zero",
            "carry",
            "less",
            "eos",
            "tag(INT)",
            "tag1(GVAR)",
            "tag1(INT)",
            "tag2(LIST)",
            "ref1",
            "unbound2",
            "same",
            "older",
            "q_zero",
            "hs_empty")
        + " ";
  }

  private String register() {
    return pick("WK0", "WK1", "WK2", "ARG1", "ARG2");
  }

  /** A word with this sequencer operation, or with none. */
  private String word(String sequence) {
    if (sequence != null) {
      return random.nextBoolean() ? sequence : simple() + "; " + sequence;
    }
    String destination = pick("FT1", "FT1", "FT2", "AD1", "AD2", "Q");
    String memory = pick("GS1", "GS2", "WR1", "WR2", "HS", cell());
    String constant = "#" + pick(TAGS) + "(" + random.nextInt(4) + ")";
    String read = pick("RD1", "RD2", "RD1 as term", "GS1", "GS2", "HS", "TP", "Q", cell());
    return switch (random.nextInt(16)) {
      case 0, 1 -> pick(register(), destination, memory) + " <- " + constant;
      case 2, 3 -> register() + pick("", ", flags") + " <- " + read;
      case 4 -> pick(memory, "BIND1") + pick("", ", WK1") + " <- " + register();
      case 5 -> destination + " <- " + register() + "; " + register() + " <- inc(WK0)";
      case 6 -> pick(register(), "FT1") + " <- " + pick("top(WK2):", "WK1:", "0:") + constant;
      case 7 -> register() + " <- " + register() + pick(" & #3", " + #1 as INT", " ^ #2", " - #0");
      case 8 -> "flags <- " + register() + " - " + pick(register(), "#1", "RD2");
      case 9 ->
          pick(
              "E <- inc(E)",
              "B <- E; WK2 <- B",
              "UNDO <- " + register(),
              "WK1 <- mulstep(WK1, WK2)",
              "WK2, flags <- WK2 + #1",
              "FT1 <- WK1; WK1 <- FT1",
              "HS <- RD1; WK2 <- inc(RD1)",
              "nop; cycle 200");
      default -> simple();
    };
  }

  private String cell() {
    return "PM[" + pick("E", "B") + " - " + random.nextInt(2) + "]";
  }

  /** A transfer that can share a word with any sequencer operation. */
  private String simple() {
    String to = pick(register(), register(), "FT1", "FT2", "flags", "AD1, WK0", "FT1, flags");
    String from = pick(register(), "FT1", "FT2");
    return to + " <- " + pick(from, from, from, from + " as term", "inc(" + from + ")", "shr(WK2)");
  }
}
