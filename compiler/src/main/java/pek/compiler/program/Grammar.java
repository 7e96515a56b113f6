package pek.compiler.program;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Translates grammar rules to clauses. Only leading terminals go into the head, where the index
 * sees them. The rest of the list is unified after any cut, so that a rule is steadfast.
 */
public final class Grammar {
  /** A part of a rule is not of the type that belongs there. */
  public static final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String type;
    private final transient Term culprit;

    private Mistake(String type, Term culprit, String message) {
      super(message, null, false, false);
      this.type = type;
      this.culprit = culprit;
    }

    /** The type, as an error term names it. */
    public String type() {
      return type;
    }

    public Term culprit() {
      return culprit;
    }
  }

  private int lists;

  private Grammar() {}

  static boolean isRule(Term term) {
    return term instanceof Struct rule && rule.is("-->", 2);
  }

  /** The clause for a rule. Throws {@link Mistake}. */
  public static Term clause(Term rule) {
    return new Grammar().translate(((Struct) rule).arg(0), ((Struct) rule).arg(1));
  }

  /** The goal that says that a rule's body covers a list but for its rest. Throws likewise. */
  public static Term goal(Term body, Var list, Var rest) {
    return new Grammar().between(body, list, rest);
  }

  private Term translate(Term left, Term body) {
    Term head = left;
    Term pushback = null;
    if (left instanceof Struct pair && pair.is(",", 2)) {
      head = pair.arg(0);
      pushback = pair.arg(1);
    }
    head = Goals.unqualified(head);
    if (Indicator.of(head).isEmpty() || isList(head)) {
      throw new Mistake("callable", head, "a grammar rule's head must be an atom or a structure");
    }
    List<Term> parts = Terms.flatten(",", body);
    Var rest = new Var("S");
    boolean leads = isList(parts.get(0));
    Var start = leads && parts.size() == 1 && pushback == null ? rest : fresh();
    Term list = leads ? terminals(parts.get(0), start) : start;
    List<Term> goals = new ArrayList<>();
    Var end = pushback == null ? rest : fresh();
    sequence(parts.subList(leads ? 1 : 0, parts.size()), start, end, goals);
    if (pushback != null) {
      goals.add(Struct.of("=", rest, terminals(pushback, end)));
    }
    head = extended(head, list, rest);
    return goals.isEmpty() ? head : Struct.of(":-", head, Goals.conjunction(goals));
  }

  private Term between(Term body, Var list, Var rest) {
    List<Term> goals = new ArrayList<>();
    sequence(Terms.flatten(",", body), list, rest, goals);
    return Goals.conjunction(goals);
  }

  private void sequence(List<Term> parts, Var list, Var rest, List<Term> goals) {
    Var here = list;
    for (int i = 0; i < parts.size(); i++) {
      Term part = Goals.unqualified(parts.get(i));
      if (part instanceof Struct braces && braces.is("{}", 1)) {
        goals.addAll(Terms.flatten(",", braces.arg(0)));
      } else if (part instanceof Struct not && not.is("\\+", 1)) {
        goals.add(Struct.of("\\+", between(not.arg(0), here, new Var("_"))));
      } else if (part.equals(new Atom("!"))) {
        goals.add(part);
      } else if (!part.equals(Atom.NIL) && !part.equals(new Atom("{}"))) {
        Var next = i + 1 == parts.size() ? rest : fresh();
        goals.add(consuming(part, here, next));
        here = next;
      }
    }
    if (here != rest) {
      goals.add(Struct.of("=", here, rest));
    }
  }

  private Term consuming(Term part, Var list, Var rest) {
    if (part instanceof Var) {
      return Struct.of("phrase", part, list, rest);
    } else if (isList(part)) {
      return Struct.of("=", list, terminals(part, rest));
    } else if (part instanceof Struct and && and.is(",", 2)) {
      return between(and, list, rest); // It had a module qualifier.
    } else if (part instanceof Struct or && (or.is(";", 2) || or.is("|", 2))) {
      return Struct.of(";", between(or.arg(0), list, rest), between(or.arg(1), list, rest));
    } else if (part instanceof Struct when && (when.is("->", 2) || when.is("*->", 2))) {
      Var middle = fresh();
      return Struct.of(
          when.name(), between(when.arg(0), list, middle), between(when.arg(1), middle, rest));
    } else if (Indicator.of(part).isEmpty()) {
      throw new Mistake("callable", part, "a number cannot be part of a grammar rule's body");
    }
    return extended(part, list, rest);
  }

  private static boolean isList(Term term) {
    return term.equals(Atom.NIL) || term instanceof Struct cell && cell.isListCell();
  }

  private static Term terminals(Term list, Var rest) {
    List<Term> items = Terms.elements(list).orElse(null);
    if (items == null) {
      throw new Mistake("list", list, "terminals must be a string or a list that ends in []");
    }
    return Terms.list(items, rest);
  }

  private static Term extended(Term nonterminal, Term list, Term rest) {
    List<Term> args = new ArrayList<>(Terms.arguments(nonterminal));
    args.add(list);
    args.add(rest);
    return new Struct(Indicator.of(nonterminal).orElseThrow().name(), args);
  }

  private Var fresh() {
    return new Var("S" + lists++);
  }
}
