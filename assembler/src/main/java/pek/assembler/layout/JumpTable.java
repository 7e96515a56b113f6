package pek.assembler.layout;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Site;
import pek.assembler.syntax.Token.Kind;
import pek.assembler.word.Draft;
import pek.assembler.word.WordParser;
import pek.microcode.Origin;
import pek.microcode.Sequence;
import pek.terms.source.Span;

/** A {@code .table} block. Its words are held until its end, since cases come in any order. */
public final class JumpTable {
  private static final int ELSE = Sequence.TABLE_WORDS;

  private record Entry(Draft draft, Origin origin, Site site) {}

  private final Site site;
  private final List<String> cases;
  private final Entry[] entries = new Entry[Sequence.TABLE_WORDS + 1];

  /** Whether a line was not understood, so that cases may seem to be missing. */
  private boolean damaged;

  public JumpTable(boolean match, Site site) {
    this.site = site;
    this.cases = Names.cases(match);
    cases.add("else");
  }

  public void readCase(Cursor in, WordParser words, Origin origin) {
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
    if (!draft.word().leaves()) {
      throw new Failure(
          start,
          "a table's word must leave it unconditionally, by goto, return, dispatch, match or halt");
    }
  }

  public void emit(Program program, Section section, int passes, Errors errors) {
    List<String> missing = new ArrayList<>();
    for (int i = 0; i < Sequence.TABLE_WORDS; i++) {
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
