package pek.assembler.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import pek.assembler.compact.Compacted;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Site;
import pek.assembler.syntax.Symbol;
import pek.assembler.value.Evaluator;
import pek.assembler.value.Symbols;
import pek.assembler.value.Tables;
import pek.assembler.word.Draft;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Word;
import pek.terms.source.Note;

/** The words and data so far. What names a later line is completed when it can be. */
public final class Program {
  /** A line of a {@code .sorted} block, by its words' serial numbers. */
  public record Row(int first, int length) {}

  /** A microword's draft or a data word's expression that has to wait. */
  private record Fixup(int serial, Draft draft, Expression expression, Site site) {}

  /** The serial number of a draft that is checked but not stored. */
  private static final int UNSTORED = -1;

  private static final int FIRST_RETRY = 1000;

  public final Layout code;
  public final Layout data;
  public final List<Promise> promises = new ArrayList<>();

  private final Image base;
  private final Evaluator evaluator;
  private final Errors errors;
  private final List<Microword> words = new ArrayList<>();
  private final List<Origin> origins = new ArrayList<>();
  private long[] values = new long[256];
  private final List<Symbol> constants = new ArrayList<>();
  private final List<Fixup> fixups = new ArrayList<>();
  private final List<List<Row>> sorted = new ArrayList<>();
  private int retryAt = FIRST_RETRY;
  private Expression entry;
  private Site entrySite;

  /** Null until a word is marked, so that other programs do not pay for it. */
  private Compaction compaction;

  public Program(Image base, Evaluator evaluator, Errors errors) {
    this.base = base;
    this.evaluator = evaluator;
    this.errors = errors;
    code = new Layout(true, base.code().size(), errors);
    data = new Layout(false, base.data().length, errors);
  }

  public void addWord(Section section, Draft draft, Origin origin, Site site, int passes) {
    int serial = section.add(site);
    if (passes != 0 && !site.frame().inLibrary) {
      compaction = compaction == null ? new Compaction(code, evaluator.relocations) : compaction;
      compaction.mark(serial, passes);
    }
    words.add(Microword.NOP);
    origins.add(origin);
    if (!complete(serial, draft, null, site)) {
      defer(new Fixup(serial, draft.detached(), null, site));
    }
  }

  /** Finds the errors of a word that may not be stored anywhere. */
  void check(Draft draft, Site site) {
    defer(new Fixup(UNSTORED, draft.detached(), null, site));
  }

  public void addData(Section section, Expression expression, Site site) {
    int serial = section.add(site);
    if (serial == values.length) {
      values = Arrays.copyOf(values, 2 * serial);
    }
    if (!complete(serial, null, expression, site)) {
      defer(new Fixup(serial, null, expression, site));
    }
  }

  /** Most labels come soon, and a fixup keeps its macro calls alive, so it is retried early. */
  private void defer(Fixup fixup) {
    fixups.add(fixup);
    if (fixups.size() >= retryAt) {
      retryFixups();
      retryAt = 2 * fixups.size() + FIRST_RETRY;
    }
  }

  private void retryFixups() {
    int waiting = 0;
    for (int i = 0; i < fixups.size(); i++) {
      Fixup fixup = fixups.get(i);
      if (!complete(fixup.serial, fixup.draft, fixup.expression, fixup.site)) {
        fixups.set(waiting++, fixup);
      }
    }
    fixups.subList(waiting, fixups.size()).clear();
  }

  /** Stores a word or reports its error. Returns false if it has to wait. */
  private boolean complete(int serial, Draft draft, Expression expression, Site site) {
    try {
      if (draft != null) {
        Microword word = draft.complete(evaluator);
        if (word != null && serial != UNSTORED) {
          words.set(serial, word);
          if (draft.holdsAddress(evaluator)) {
            evaluator.relocations.inCode.set(serial);
          }
        }
        return word != null;
      }
      Expression.Value value = evaluator.attempt(expression);
      if (value != null) {
        values[serial] = Evaluator.stored(value, expression.span());
        if (value.address()) {
          evaluator.relocations.inData.set(serial);
        }
      }
      return value != null;
    } catch (Failure e) {
      errors.report(site, e);
      return true;
    }
  }

  public void addConstant(Symbol constant) {
    if (evaluator.constant(constant, 0) == null) {
      constants.add(constant);
    }
  }

  /** Starts a {@code .sorted} block, and returns the list for its rows. */
  public List<Row> addSorted() {
    sorted.add(new ArrayList<>());
    return sorted.get(sorted.size() - 1);
  }

  public void setEntry(Expression expression, Site site) {
    if (entry != null) {
      throw new Failure(
          site.span(),
          "the program has an entry already",
          new Note(entrySite.span(), "it is given here"));
    }
    entry = expression;
    entrySite = site;
  }

  public Image link(Symbols symbols, Tables tables) {
    int codeLength = code.finish();
    int dataLength = data.finish();
    evaluator.link();
    for (Symbol constant : constants) {
      try {
        evaluator.attempt(new Expression.Reference(constant, constant.definition));
      } catch (Failure e) {
        errors.report(constant.site, e);
      }
    }
    retryFixups();
    int start = entry == null ? base.entry() : address(entry, entrySite);
    for (Promise promise : promises) {
      promise.address = promise.label == null ? 0 : address(promise.label, promise.site);
    }
    errors.throwIfAny();

    Microword[] store = arrange(base.code(), words, new Microword[codeLength], Microword.EMPTY);
    Origin[] places = arrange(base.origins(), origins, new Origin[codeLength], Origin.UNKNOWN);
    Map<String, Image.Symbol> labels = symbols.table();
    if (compaction != null) {
      Compacted result =
          compaction.run(store, places, labels, start, values, data.count(), promises);
      store = result.words();
      places = result.origins();
      start = result.addressOf(start);
      labels = Collections.unmodifiableMap(compaction.moved(labels));
    }
    for (List<Row> rows : sorted) {
      sort(rows);
    }
    long[] memory = Arrays.copyOf(base.data(), dataLength);
    for (int i = 0; i < data.count(); i++) {
      memory[data.addressOf(i)] = values[i];
    }
    return new Image(
        Collections.unmodifiableList(Arrays.asList(store)),
        Collections.unmodifiableList(Arrays.asList(places)),
        memory,
        start,
        labels,
        Collections.unmodifiableList(tables.atoms),
        Collections.unmodifiableList(tables.functors),
        Collections.unmodifiableList(tables.floats),
        Collections.unmodifiableList(tables.notes));
  }

  /** An address that a directive names. */
  private int address(Expression expression, Site site) {
    try {
      Expression.Value value = evaluator.require(expression);
      if (!value.address()) {
        evaluator.relocations.pin(value.number());
      }
      return Evaluator.target(expression, value);
    } catch (Failure e) {
      errors.report(site, e);
      return 0;
    }
  }

  private <T> T[] arrange(List<T> old, List<T> bySerial, T[] store, T gap) {
    old.toArray(store);
    Arrays.fill(store, old.size(), store.length, gap);
    for (int i = 0; i < bySerial.size(); i++) {
      store[code.addressOf(i)] = bySerial.get(i);
    }
    return store;
  }

  private void sort(List<Row> rows) {
    // A key above its row's index sorts as one number, and keeps equal rows in their order.
    long[] keys = new long[rows.size()];
    int length = 0;
    for (int i = 0; i < keys.length; i++) {
      keys[i] = (long) Word.value(values[rows.get(i).first]) << 32 | i;
      length += rows.get(i).length;
    }
    Arrays.sort(keys);
    long[] inOrder = new long[length];
    int at = 0;
    for (long key : keys) {
      Row row = rows.get((int) key);
      System.arraycopy(values, row.first, inOrder, at, row.length);
      at += row.length;
    }
    at = 0;
    for (Row row : rows) {
      System.arraycopy(inOrder, at, values, row.first, row.length);
      at += row.length;
    }
  }
}
