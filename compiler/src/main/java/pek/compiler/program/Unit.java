package pek.compiler.program;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.source.Span;

/** A file that is being loaded, with those that it includes: the scope of flags and styles. */
final class Unit {
  /** A goal to run when the file has been loaded, or as the main program. */
  record Initialization(Term goal, Span span, boolean main) {}

  final String name;
  final Set<Indicator> defined = new LinkedHashSet<>();
  final List<Initialization> initializations = new ArrayList<>();

  /** Whether another file has asked for this one. */
  final boolean nested;

  DoubleQuotes doubleQuotes;
  boolean isModule;

  /** Whether the flag {@code iso} has been set, so that syntax beyond ISO's is an error. */
  boolean strict;

  boolean checksSingletons = true;
  boolean checksContiguity = true;
  boolean checksStrings;

  /** The predicate of the last clause. */
  Indicator latest;

  Unit(String name, boolean nested, DoubleQuotes doubleQuotes) {
    this.name = name;
    this.nested = nested;
    this.doubleQuotes = doubleQuotes;
    checksStrings = doubleQuotes == DoubleQuotes.CODES;
  }
}
