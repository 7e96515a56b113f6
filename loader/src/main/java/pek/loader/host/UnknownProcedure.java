package pek.loader.host;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import pek.assembler.pekcode.Notes;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Suggestions;

/** What there is to say about the call of a predicate that does not exist. */
record UnknownProcedure(Indicator name, Environment environment) {
  private static final int MOST_CALLERS = 3;

  String describe() {
    return name
        + switch (name.name() + "/" + name.arity()) {
          case "setarg/3", "nb_setarg/3" ->
              " is not supported; b_setval/2 and nb_setval/2 keep values that change";
          case "freeze/2", "when/2", "put_attr/3", "label/1", "labeling/2", "fd_domain/3" ->
              " is not defined, and constraints are not supported";
          default -> " is not defined" + suggestion();
        };
  }

  /** The same name with other arities, or else a near name: the program's own before ours. */
  private String suggestion() {
    if (isAsserted()) {
      return " yet; to call it before it is asserted, declare :- dynamic(" + name + ").";
    }
    List<Indicator> own = environment.predicates().names();
    List<Indicator> all = environment.predicates().callable();
    String others = named(name.name(), all);
    if (!others.isEmpty()) {
      return ", but there is " + others;
    }
    String near = nearest(own);
    near = near != null ? near : nearest(all);
    return near == null ? "" : "; did you mean " + named(near, all) + "?";
  }

  private String nearest(List<Indicator> predicates) {
    List<String> names = new ArrayList<>();
    for (Indicator predicate : predicates) {
      names.add(predicate.name());
    }
    return Suggestions.closest(name.name(), names);
  }

  private static String named(String wanted, List<Indicator> predicates) {
    Set<String> found = new TreeSet<>();
    for (Indicator predicate : predicates) {
      if (predicate.name().equals(wanted)) {
        found.add(predicate.toString());
      }
    }
    return String.join(" or ", found);
  }

  /**
   * A last call leaves no trace of its clause in the machine, so the program is searched: its code,
   * and the text of its clauses, for those that are interpreted or pass the goal on.
   */
  String callers() {
    Image image = environment.store().image();
    Set<String> callers = new LinkedHashSet<>();
    Set<String> placed = new HashSet<>();
    String operand = "(" + name + ")";
    for (Origin origin : image.origins()) {
      if (origin.inference()
          && origin.clause() != null
          && origin.instruction() != null
          && origin.instruction().text().endsWith(operand)) {
        callers.add(origin.clause() + ": " + origin.clause().text());
        placed.add(origin.clause().text());
      }
    }
    for (Struct rule : rulesWithIt()) {
      String caller = Predicates.of(rule.arg(0)).toString();
      if (!placed.contains(caller)) {
        callers.add(caller);
      }
    }
    StringBuilder lines = new StringBuilder();
    for (String caller : List.copyOf(callers).subList(0, Math.min(MOST_CALLERS, callers.size()))) {
      lines.append("  it is used in ").append(caller).append('\n');
    }
    return lines.toString();
  }

  /** The program's rules that have the goal anywhere in their bodies. */
  private List<Struct> rulesWithIt() {
    List<Struct> rules = new ArrayList<>();
    Operators standard = Operators.standard();
    for (Image.Note note : environment.store().image().notes()) {
      if ((note.key().equals(Notes.CLAUSE) || note.key().equals(Notes.SOURCE))
          && note.value().contains(name.name())
          && TermReader.parse("<note>", note.value(), standard).term() instanceof Struct rule
          && rule.is(":-", 2)
          && isIn(rule.arg(1))) {
        rules.add(rule);
      }
    }
    return rules;
  }

  private boolean isAsserted() {
    for (Struct rule : rulesWithIt()) {
      for (Term part : Terms.subterms(rule.arg(1))) {
        if (part instanceof Struct goal
            && goal.name().startsWith("assert")
            && name.equals(Indicator.of(goal.arg(0)).orElse(null))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isIn(Term body) {
    for (Term part : Terms.subterms(body)) {
      if (name.equals(Indicator.of(part).orElse(null))) {
        return true;
      }
    }
    return false;
  }
}
