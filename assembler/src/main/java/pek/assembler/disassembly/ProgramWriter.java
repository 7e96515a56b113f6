package pek.assembler.disassembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Quoting;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;
import pek.microcode.Rules;
import pek.microcode.Sequence;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Writes a whole image as microassembly. */
final class ProgramWriter {
  private static final int INDENT = 8;
  private static final int COMMENT_COLUMN = 64;
  private static final int VALUES_PER_LINE = 8;

  private final Image image;
  private final List<Microword> code;
  private final StringBuilder out = new StringBuilder();
  private final Vocabulary vocabulary;
  private final Disassembler words;
  private final BitSet matchTables = new BitSet();

  /** What the directives written so far say about the next word. */
  private Origin marks = Origin.UNKNOWN;

  /** A label that is short enough to stand in the next line's margin. */
  private String margin = "";

  ProgramWriter(Image image) {
    this.image = image;
    this.code = image.code();
    this.vocabulary = new Vocabulary(image);
    this.words = new Disassembler(vocabulary);
  }

  String text() {
    labelTargets();
    if (image.entry() != Image.NO_ENTRY) {
      line(".entry " + vocabulary.target(image.entry()));
    }
    for (Image.Note note : image.notes()) {
      line(".note " + string(note.key()) + ", " + string(note.value()));
    }
    intern(Tag.LIT, 1, image.atoms().size());
    intern(Tag.FUNCTOR, 0, image.functors().size());
    intern(Tag.FLOAT, 0, image.floats().size());
    for (int at = 0; at < code.size(); ) {
      at += codeAt(at);
    }
    mark(Origin.UNKNOWN);
    labelsBeyond(true, code.size());
    if (image.data().length > 0 || !vocabulary.labels(false).isEmpty()) {
      out.append('\n');
      line(".data");
      for (int at = 0; at < image.data().length; ) {
        at += dataAt(at);
      }
      labelsBeyond(false, image.data().length);
      line(".end");
    }
    return out.toString();
  }

  private void labelTargets() {
    vocabulary.ensureLabel(image.entry());
    for (Microword word : code) {
      if (word.target() >= 0
          && word.target() < code.size()
          && word.get(Field.SEQUENCE) < Field.SEQUENCE.operations().size()
          && word.sequence().hasTarget()) {
        vocabulary.ensureLabel(word.target());
        if (word.sequence() == Sequence.MATCH) {
          matchTables.set(word.target());
        }
      }
    }
  }

  private void intern(Tag tag, int from, int size) {
    List<String> values = new ArrayList<>();
    for (int i = from; i < size; i++) {
      values.add(vocabulary.value(Word.of(tag, i)));
      if (values.size() == VALUES_PER_LINE || i == size - 1) {
        line(".intern " + String.join(", ", values));
        values.clear();
      }
    }
  }

  /** Writes what starts at an address, and returns the number of words that it covers. */
  private int codeAt(int at) {
    Microword word = code.get(at);
    int room = unlabelledRun(true, at, code.size());
    if (word.isEmpty()) {
      int gap = 1;
      while (gap < room && code.get(at + gap).isEmpty()) {
        gap++;
      }
      line(".space " + gap, true, at);
      return gap;
    }
    Origin origin = image.origin(at);
    mark(origin);
    if (room >= Sequence.TABLE_WORDS && isTable(at)) {
      table(at);
      return Sequence.TABLE_WORDS;
    }
    if (origin.inference()) {
      line(".inference");
    }
    if (origin.table()) {
      line(".case");
    }
    String text = words.word(word);
    line(text.startsWith("(") ? ".error " + string(text) : text, true, at);
    return 1;
  }

  /** The number of words from an address up to the next label or the memory's end. */
  private int unlabelledRun(boolean inCode, int at, int end) {
    Integer next = vocabulary.labels(inCode).higherKey(at);
    return (next == null ? end : Math.min(next, end)) - at;
  }

  private void mark(Origin origin) {
    if (marks.unification() && !origin.unification()) {
      line(".end");
    }
    if (!Objects.equals(marks.clause(), origin.clause())) {
      out.append('\n');
      line(".clause" + operands(origin.clause()));
    }
    if (!Objects.equals(marks.instruction(), origin.instruction())) {
      line(".instruction" + operands(origin.instruction()));
    }
    if (origin.unification() && !marks.unification()) {
      line(".unification");
    }
    marks = origin;
  }

  private static String operands(Place place) {
    return place == null
        ? ""
        : " " + string(place.file()) + ", " + place.line() + ", " + string(place.text());
  }

  private boolean isTable(int start) {
    for (int at = start; at < start + Sequence.TABLE_WORDS; at++) {
      Origin origin = image.origin(at);
      boolean sameMarks =
          origin.table()
              && !origin.inference()
              && origin.unification() == marks.unification()
              && Objects.equals(origin.instruction(), marks.instruction())
              && Objects.equals(origin.clause(), marks.clause());
      if (!sameMarks || !Rules.problems(code.get(at)).isEmpty() || !code.get(at).leaves()) {
        return false;
      }
    }
    return true;
  }

  private void table(int start) {
    boolean match = matchTables.get(start);
    line(match ? ".table match" : ".table dispatch", true, start);
    int at = start;
    for (String name : Names.cases(match)) {
      line("case " + name + ": " + words.word(code.get(at++)));
    }
    line(".end");
  }

  /** Writes a run of zeros or a skeleton, and returns its length. */
  private int dataAt(int at) {
    long[] data = image.data();
    int room = unlabelledRun(false, at, data.length);

    int zeros = 0;
    while (zeros < room && data[at + zeros] == 0) {
      zeros++;
    }
    if (zeros > 1) {
      line(".space " + zeros, false, at);
      return zeros;
    }
    List<String> values = new ArrayList<>();
    for (int i = at; i < at + Math.min(room, VALUES_PER_LINE); i++) {
      values.add(vocabulary.value(data[i]));
      if (Word.tag(data[i]).isEos()) {
        break;
      }
    }
    line(".word " + String.join(", ", values), false, at);
    return values.size();
  }

  /** Labels that no word follows. An empty space holds each where it is. */
  private void labelsBeyond(boolean inCode, int end) {
    for (int address : vocabulary.labels(inCode).tailMap(end).keySet()) {
      if (address > end) {
        line(".org " + address);
      }
      line(".space 0", inCode, address);
    }
  }

  private boolean labels(boolean inCode, int address) {
    List<String> labels = vocabulary.labels(inCode).getOrDefault(address, List.of());
    for (String label : labels) {
      if (!margin.isEmpty()) {
        out.append(margin).append('\n');
      }
      margin = label + ":";
    }
    if (margin.length() >= INDENT) {
      out.append(margin).append('\n');
      margin = "";
    }
    return !labels.isEmpty();
  }

  /** A labelled line shows its address. */
  private void line(String text, boolean inCode, int address) {
    boolean labelled = labels(inCode, address);
    line(labelled ? Listing.padded(text, COMMENT_COLUMN - INDENT) + "% " + address : text);
  }

  private void line(String text) {
    out.append(Listing.padded(margin, INDENT)).append(text).append('\n');
    margin = "";
  }

  private static String string(String text) {
    return Quoting.quote(text, '"');
  }
}
