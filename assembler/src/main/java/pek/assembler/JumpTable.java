package pek.assembler;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.Token.Kind;
import pek.microcode.Condition;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.PairClass;
import pek.microcode.Sequence;
import pek.microcode.TermClass;
import pek.terms.source.Span;

/** A {@code .table} block. Its words are held until its end, since cases come in any order. */
final class JumpTable {
  static final int SIZE = 8;

  private static final int ELSE = SIZE;

  private record Entry(Draft draft, Origin origin, Site site) {}

  private final Site site;
  private final List<String> cases;
  private final Entry[] entries = new Entry[SIZE + 1];

  /** Whether a line was not understood, so that cases may seem to be missing. */
  private boolean damaged;

  JumpTable(boolean match, Site site) {
    this.site = site;
    this.cases = cases(match);
    cases.add("else");
  }

  /** The names of a table's cases, in the order of its words. */
  static List<String> cases(boolean match) {
    List<String> names = new ArrayList<>();
    for (Enum<?> verdict : match ? PairClass.values() : TermClass.values()) {
      names.add(Names.lowerCase(verdict));
    }
    return names;
  }

  /** Whether the next case's word can never be reached from this one. */
  static boolean leaves(Microword word) {
    Sequence sequence = word.sequence();
    boolean goesOn =
        sequence == Sequence.NEXT || sequence == Sequence.CALL || sequence == Sequence.HOST;
    return !goesOn && word.condition() == Condition.ALWAYS && !word.negate();
  }

  void readCase(Cursor in, WordParser words, Origin origin) {
    boolean wasDamaged = damaged;
    damaged = true;
    if (!in.accept("case")) {
      throw in.expected("`case` or the table's `.end`");
    }
    List<Integer> named = new ArrayList<>();
    do {
      int index = cases.indexOf(in.peek().word());
      if (index < 0) {
        throw in.expectedOneOf("a case", cases);
      } else if (entries[index] != null || named.contains(index)) {
        throw new Failure(
            in.peek().span(), "the table has the case " + in.peek().shown() + " already");
      }
      named.add(index);
      in.next();
    } while (in.accept(Kind.COMMA));
    in.expect(Kind.COLON);
    Span start = in.peek().span();
    Draft draft = Draft.PLACEHOLDER;
    damaged = wasDamaged;
    try {
      draft = words.parse(in);
    } finally {
      for (int index : named) {
        entries[index] = new Entry(draft, origin, in.site);
      }
    }
    if (!leaves(draft.word())) {
      throw new Failure(
          start,
          "a table's word must leave it unconditionally, by goto, return, dispatch, match or halt");
    }
  }

  void emit(Program program, Section section, int passes, Errors errors) {
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      Entry entry = entries[i] != null ? entries[i] : entries[ELSE];
      if (entry == null) {
        missing.add(cases.get(i));
        entry = new Entry(Draft.PLACEHOLDER, Origin.UNKNOWN, site);
      }
      program.addWord(section, entry.draft, entry.origin, entry.site, passes);
    }
    if (!missing.isEmpty() && !damaged) {
      errors.report(
          site,
          "the table has no word for "
              + String.join(", ", missing)
              + "; name them or add `case else:`");
    }
    if (entries[ELSE] != null) {
      program.check(entries[ELSE].draft, entries[ELSE].site);
    }
  }
}
