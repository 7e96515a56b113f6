package pek.terms;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.terms.source.Span;

/** A term as it was read, with the names of its variables and the places of its parts. */
public final class ReadTerm {
  private final Term term;
  private final Builder parts;

  /** Each subterm's index in {@link #parts}. Most clauses are never asked, so it is built late. */
  private Map<Term, Integer> index;

  private ReadTerm(Term term, Builder parts) {
    this.term = term;
    this.parts = parts;
  }

  /** The term itself. */
  public Term term() {
    return term;
  }

  /** The whole clause, with its full stop. */
  public Span span() {
    return parts.span;
  }

  /**
   * Where this very object was read: for a variable, its first occurrence. A term that was not read
   * here gets the span of the clause, so that rewritten code still has a place.
   */
  public synchronized Span spanOf(Term subterm) {
    if (index == null) {
      index = new IdentityHashMap<>(parts.subterms.size());
      for (int i = parts.subterms.size() - 1; i >= 0; i--) {
        index.put(parts.subterms.get(i), i);
      }
    }
    Integer i = index.get(subterm);
    return i == null
        ? span()
        : new Span(span().file(), parts.bounds[2 * i], parts.bounds[2 * i + 1]);
  }

  /** Whether this very object stood in round brackets, as the pair does in {@code {a,(b,c)}}. */
  public boolean isParenthesized(Struct subterm) {
    return parts.parenthesized.contains(subterm);
  }

  /** The variables by name, in order of first occurrence, without {@code _}. */
  public Map<String, Var> variables() {
    return Collections.unmodifiableMap(parts.variables);
  }

  /**
   * The named variables that occur once, in order. As in ISO's read option, names such as {@code
   * _Rest} are among them: a warning should pass over those.
   */
  public List<Var> singletons() {
    List<Var> singletons = new ArrayList<>(parts.variables.values());
    singletons.removeAll(parts.repeated);
    return singletons;
  }

  @Override
  public String toString() {
    return term.toString();
  }

  /** What the parser learns on the way to a term. */
  static final class Builder {
    private final Span span;
    private final Map<String, Var> variables = new LinkedHashMap<>();
    private final Set<Var> repeated = new HashSet<>();
    private final List<Term> subterms = new ArrayList<>();
    private final Set<Term> parenthesized = Collections.newSetFromMap(new IdentityHashMap<>(2));

    /** The start and the end of each of {@link #subterms}. */
    private int[] bounds = new int[16];

    Builder(Span span) {
      this.span = span;
    }

    /** Notes an occurrence of a name, and returns its variable. */
    Var variable(String name) {
      Var variable = variables.get(name);
      if (variable != null) {
        repeated.add(variable);
        return variable;
      }
      variable = new Var(name);
      if (!name.equals("_")) {
        variables.put(name, variable);
      }
      return variable;
    }

    void place(Term subterm, int start, int end) {
      int at = 2 * subterms.size();
      if (at == bounds.length) {
        bounds = Arrays.copyOf(bounds, 2 * at);
      }
      bounds[at] = start;
      bounds[at + 1] = end;
      subterms.add(subterm);
    }

    void parenthesize(Term subterm) {
      parenthesized.add(subterm);
    }

    ReadTerm build(Term term) {
      return new ReadTerm(term, this);
    }
  }
}
