package pek.traces.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import pek.assembler.disassembly.Disassembler;
import pek.emulator.Count;
import pek.emulator.Usage;
import pek.loader.Session;
import pek.microcode.Origin;

/**
 * Where the steps and the time went. All of it follows from a count for each microword, so a word
 * belongs to the code that it was made from, whoever called that.
 *
 * @param words the words that ran, those with the most time first
 */
public record Profile(List<Entry> words) {

  /** Puts the words in order. */
  public Profile {
    List<Entry> sorted = new ArrayList<>(words);
    sorted.sort(null);
    words = List.copyOf(sorted);
  }

  /** The goal's steps so far, from the machine's counters. */
  static Profile of(Session session) {
    Disassembler disassembler = new Disassembler(session.image());
    List<Entry> words = new ArrayList<>();
    for (Count count : session.machine().counts()) {
      Origin origin = session.image().origin(count.address());
      String asm = disassembler.word(count.word());
      Site site = Site.of(count.address(), count.word().hex(), asm, origin);
      words.add(new Entry(site, count.steps(), count.steps() * count.word().cycleNs()));
    }
    return new Profile(words);
  }

  /** The rows by predicate and by routine of the runtime, with the waits. */
  List<Row> predicates(Statistics statistics) {
    return rows(Site::predicate, statistics);
  }

  /** The same by the PEK instruction's name. */
  List<Row> instructions(Statistics statistics) {
    return rows(Site::instruction, statistics);
  }

  /** Sums the words that have one name. The rows add up to all steps and all time. */
  List<Row> rows(Function<Site, String> naming, Statistics statistics) {
    Map<String, Row> sums = new HashMap<>();
    for (Entry word : words) {
      String name = naming.apply(word.site);
      Row sum = sums.getOrDefault(name, new Row(name, 0, 0));
      sums.put(name, new Row(name, sum.steps + word.steps, sum.timeNs + word.timeNs));
    }
    List<Row> rows = new ArrayList<>(sums.values());
    Usage usage = statistics.coprocessor();
    long coprocessorNs = usage == null ? 0 : usage.count(Usage.TIME_NS);
    if (coprocessorNs > 0) {
      rows.add(new Row("(coprocessor)", 0, coprocessorNs));
    }
    if (statistics.waitNs() > coprocessorNs) {
      rows.add(new Row("(waits)", 0, statistics.waitNs() - coprocessorNs));
    }
    rows.sort(null);
    return rows;
  }

  /**
   * A word at its address, and what it counts towards.
   *
   * @param source its line of microassembly, or null
   * @param clause its clause's line, or null
   */
  public record Site(
      int address,
      String word,
      String asm,
      String source,
      String predicate,
      String clause,
      String instruction) {

    public static Site of(int address, String word, String asm, Origin origin) {
      Origin.Place clause = origin.clause();
      String instruction = origin.instruction() == null ? routine(origin) : opcode(origin);
      return new Site(
          address,
          word,
          asm,
          origin.assembly() == null ? null : origin.assembly().toString(),
          clause == null ? routine(origin) : clause.text(),
          clause == null ? null : clause.toString(),
          instruction);
    }

    private static String opcode(Origin origin) {
      String text = origin.instruction().text();
      return text.contains("(") ? text.substring(0, text.indexOf('(')) : text;
    }

    /** Names code outside any clause by its file. Each file of the runtime has one job. */
    private static String routine(Origin origin) {
      if (origin.instruction() != null) {
        boolean fails = opcode(origin).equals("backtrack");
        return "(" + (fails ? "backtrack" : origin.instruction().file()) + ")";
      }
      Origin.Place place = origin.caller() != null ? origin.caller() : origin.assembly();
      if (place == null) {
        return "(no source)";
      }
      String file = place.file();
      if (file.startsWith(Origin.Place.LIBRARY)) {
        return "(" + file.substring(file.lastIndexOf('/') + 1).replace(".uasm", "") + ")";
      }
      return file.startsWith("<") ? "(stand-ins)" : "(" + file + ")";
    }
  }

  /** A word's steps, and their cycles without waits. */
  public record Entry(Site site, long steps, long timeNs) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      if (timeNs != other.timeNs) {
        return Long.compare(other.timeNs, timeNs);
      }
      return site.address != other.site.address
          ? Integer.compare(site.address, other.site.address)
          : site.word.compareTo(other.site.word);
    }
  }

  /** A sum of words. Rows sort with the most time first. */
  record Row(String name, long steps, long timeNs) implements Comparable<Row> {
    @Override
    public int compareTo(Row other) {
      return timeNs != other.timeNs
          ? Long.compare(other.timeNs, timeNs)
          : name.compareTo(other.name);
    }
  }
}
