package pek.compiler;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/**
 * The library's clauses, each parsed when its name is first asked for: most programs need a few.
 * Every clause starts a line, and no other line starts with anything but layout or a comment.
 */
final class LibraryText {
  private final Operators operators = Operators.standard();
  private final Map<String, List<Place>> unread = new HashMap<>();
  private final Map<Indicator, List<ReadTerm>> clauses = new HashMap<>();

  private record Place(SourceFile file, int offset) {}

  LibraryText(List<SourceFile> files) {
    for (SourceFile file : files) {
      for (int line = 1; line <= file.lineCount(); line++) {
        int start = file.startOf(line);
        if (start < file.text().length() && " \n%".indexOf(file.text().charAt(start)) < 0) {
          String name = nameAt(file.text(), start);
          unread.putIfAbsent(name, new ArrayList<>());
          unread.get(name).add(new Place(file, start));
        }
      }
    }
  }

  /** The word that a head starts with. It is empty if an operator may be the head's name. */
  private static String nameAt(String text, int start) {
    int first = text.charAt(start) == '\'' ? start + 1 : start;
    int end = first;
    for (char c = text.charAt(end);
        c >= 'a' && c <= 'z' || end > start && (c == '_' || c == '$' || c >= '0' && c <= '9');
        c = text.charAt(end)) {
      end++;
    }
    return text.substring(first, end);
  }

  /** A predicate's clauses, or null. */
  List<ReadTerm> clauses(Indicator predicate) {
    read(nameAt("'" + predicate.name() + "'", 0));
    read("");
    return clauses.get(predicate);
  }

  /** Every predicate. */
  Set<Indicator> predicates() {
    for (String name : new ArrayList<>(unread.keySet())) {
      read(name);
    }
    return clauses.keySet();
  }

  private void read(String name) {
    for (Place place : unread.getOrDefault(name, List.of())) {
      TermReader reader = new TermReader(place.file, operators, new Diagnostics());
      reader.seek(place.offset);
      ReadTerm read = reader.nextOrThrow().orElseThrow();
      Term head =
          read.term() instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : read.term();
      Indicator predicate = Indicator.of(head).orElseThrow();
      clauses.putIfAbsent(predicate, new ArrayList<>());
      clauses.get(predicate).add(read);
    }
    unread.remove(name);
  }
}
