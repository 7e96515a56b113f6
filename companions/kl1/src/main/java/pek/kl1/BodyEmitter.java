package pek.kl1;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import pek.terms.Int;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/**
 * Emits a clause's body. Unifications and built-ins are done at once where they can be. The other
 * goals are stacked to run from left to right, and the first is jumped to if it is in this module.
 */
final class BodyEmitter {
  /** A goal to be scheduled, with its arguments made. */
  private record Child(Goal goal, Predicate target, List<String> arguments) {}

  private final Context context;
  private final Predicate predicate;
  private final Scope scope;
  private final Code code;
  private final Clause clause;
  private final TermBuilder builder;

  BodyEmitter(Context context, Scope scope, Clause clause) {
    this.context = context;
    this.predicate = context.predicate();
    this.scope = scope;
    this.code = scope.code;
    this.clause = clause;
    this.builder = context.builder(scope, clause.span());
  }

  void emit() {
    commit();
    List<Goal> calls = new ArrayList<>();
    for (Goal goal : withoutAliases(clause.body())) {
      if (goal.is("=", 2)) {
        unify(goal);
      } else if (context.program().resolve(goal, predicate) != null) {
        calls.add(goal);
      } else {
        builtin(Builtins.canonical(goal), calls);
      }
    }
    List<Child> children = new ArrayList<>();
    for (Goal goal : calls) {
      Predicate target = context.program().resolve(goal, predicate);
      if (goal.priority() != null) {
        goal.variables().forEach(builder::build);
      }
      children.add(new Child(goal, target, builder.build(goal.args())));
    }
    schedule(children);
  }

  /** Counts the reduction, and takes what the body needs out of the argument registers. */
  private void commit() {
    if (predicate.counted) {
      StringBuilder call = new StringBuilder("KL1_COMMIT(" + clause.span().line() + ", ");
      call.append(context.symbols().number(predicate));
      for (int i = 0; i < predicate.arity; i++) {
        call.append(", a").append(i);
      }
      code.line(call + ");");
    }
    scope.forgetDemands();
    Set<Place> named = new HashSet<>();
    for (Goal goal : clause.body()) {
      for (Var variable : goal.variables()) {
        Place place = scope.placeOf(variable);
        if (scope.isDefined(variable) && named.add(place)) {
          scope.define(place, variable.name(), scope.read(place));
        }
      }
    }
  }

  /** Drops each {@code X = Y} in which a variable is new, by using the other in its stead. */
  private List<Goal> withoutAliases(List<Goal> body) {
    List<Goal> goals = new ArrayList<>(body);
    for (int i = goals.size() - 1; i >= 0; i--) {
      Goal goal = goals.get(i);
      if (goal.is("=", 2)
          && goal.arg(0) instanceof Var left
          && goal.arg(1) instanceof Var right
          && !(scope.isDefined(left) && scope.isDefined(right))) {
        Var dropped = scope.isDefined(left) ? right : left;
        Var kept = dropped == left ? right : left;
        goals.remove(i);
        goals.replaceAll(each -> each.substitute(v -> v == dropped ? kept : v));
      }
    }
    return goals;
  }

  private boolean isNew(Term term) {
    return term instanceof Var variable && !scope.isDefined(variable);
  }

  private void unify(Goal goal) {
    boolean swap = !(goal.arg(0) instanceof Var) || isNew(goal.arg(1));
    Term value = goal.arg(swap ? 0 : 1);
    boolean bound = !(value instanceof Var variable) || scope.isBound(scope.placeOf(variable));
    Term other = goal.arg(swap ? 1 : 0);
    String built = builder.build(value);
    boolean defines = isNew(other);
    assign(other, built, bound, goal.span());
    if (defines && bound) {
      scope.learn(scope.placeOf((Var) other), value instanceof Int ? "integer" : "bound");
    }
  }

  /** Unifies a term with the value of a C expression. */
  private void assign(Term term, String value, boolean bound, Span span) {
    if (isNew(term)) {
      scope.define(scope.placeOf((Var) term), ((Var) term).name(), value);
    } else {
      code.line(unification(builder.build(term), value, bound, span));
    }
  }

  private String unification(String term, String value, boolean bound, Span span) {
    return "%s(%s, %s, %s);"
        .formatted(bound ? "kl1_bind" : "kl1_unify", term, value, context.site(span));
  }

  /** A built-in runs as a guard would. It becomes a goal if its inputs are not there yet. */
  private void builtin(Goal goal, List<Goal> calls) {
    Builtins.Builtin builtin = builtinOf(goal);
    Map<Var, Term> results = new LinkedHashMap<>();
    List<Term> args = new ArrayList<>(goal.args());
    boolean premature = goal.priority() != null;
    for (int i = 0; i < args.size(); i++) {
      if (builtin.isResult(i)) {
        Var result = new Var("_");
        results.put(result, args.set(i, result));
      } else if (builtin.modes().charAt(i) == 'e') {
        premature |= Terms.variables(args.get(i)).stream().anyMatch(this::isNew);
      } else {
        premature |= builtin.modes().charAt(i) != '?' && isNew(args.get(i));
      }
    }
    Goal test = goal.withArgs(args).at(null);
    List<Goal> answers = new ArrayList<>();
    results.forEach((result, term) -> answers.add(Goal.unify(term, result, goal.span())));
    Goal later = derive(goal.at(null), test, answers);
    if (premature) {
      calls.add(later.at(goal.priority()));
    } else {
      compute(test, results, later);
    }
  }

  private Builtins.Builtin builtinOf(Goal goal) {
    Builtins.Builtin builtin = Builtins.find(goal, predicate);
    if (builtin == null) {
      throw context.program().undefined(goal);
    }
    if (!builtin.modes().contains("-")) {
      throw new SourceException(
          goal.span(), goal.indicator() + " is a test, so it belongs in the guard, before a |");
    }
    return builtin;
  }

  /** A call of a new predicate, which does the work of a goal when its guard lets it. */
  private Goal derive(Goal goal, Goal guard, List<Goal> body) {
    List<Term> variables = List.copyOf(goal.variables());
    Predicate derived = predicate.derive(goal.variables(), goal.span());
    derived.add(new Clause(variables, List.of(guard), body, goal.span()));
    return new Goal(null, derived.name, variables, goal.span(), null, derived);
  }

  private Matcher lower(Goal test) {
    Matcher matcher = context.matcher(test.span());
    test.variables().stream()
        .filter(scope::isDefined)
        .forEach(variable -> matcher.places.put(variable, scope.placeOf(variable)));
    matcher.guard(List.of(test));
    return matcher;
  }

  private boolean cannotFail(Matcher matcher) {
    return matcher.steps.stream()
        .allMatch(
            step ->
                step instanceof Step.Compute
                    || (step instanceof Step.HasType type && scope.knows(type)));
  }

  private void compute(Goal test, Map<Var, Term> results, Goal later) {
    test.variables().stream().filter(v -> !results.containsKey(v)).forEach(builder::build);
    Matcher matcher = lower(test);
    if (cannotFail(matcher)) {
      matcher.steps.forEach(new StepEmitter(context, scope, test.span(), null)::emit);
      results.forEach(
          (result, term) -> {
            Place place = matcher.places.get(result);
            if (isNew(term)) {
              scope.places.put((Var) term, place);
            } else {
              assign(term, scope.read(place), true, test.span());
            }
          });
      return;
    }
    // A result that goes to a new variable needs no cell, unless it has to be waited for.
    Map<Var, String> direct = new LinkedHashMap<>();
    Map<Var, String> others = new LinkedHashMap<>();
    results.forEach(
        (result, term) -> {
          if (isNew(term) && countWith(results.values(), (Var) term) == 1) {
            direct.put(result, scope.name(scope.placeOf((Var) term), ((Var) term).name()));
            code.line("term " + direct.get(result) + ";");
          } else {
            others.put(result, builder.build(term));
          }
        });
    attempt(
        matcher,
        later,
        inner -> {
          direct.forEach(
              (r, name) -> code.line(name + " = " + inner.read(matcher.places.get(r)) + ";"));
          others.forEach(
              (r, term) -> {
                Place place = matcher.places.get(r);
                code.line(unification(term, inner.read(place), inner.isBound(place), test.span()));
              });
        },
        direct.values());
  }

  private static long countWith(Collection<Term> terms, Var variable) {
    return terms.stream().filter(t -> Terms.variables(t).contains(variable)).count();
  }

  /** Emits steps and what follows from them, and defers a goal instead if they do not pass. */
  private void attempt(
      Matcher matcher, Goal later, Consumer<Scope> onSuccess, Collection<String> unassigned) {
    String slow = code.newLabel("slow");
    String done = code.newLabel("done");
    code.comment(later.span().text());
    code.open("");
    code.line("kl1.waits = 0;");
    Scope inner = scope.inner();
    matcher.steps.forEach(new StepEmitter(context, inner, later.span(), slow)::emit);
    onSuccess.accept(inner);
    code.line(code.jump(done));
    code.close();
    code.place(slow);
    unassigned.forEach(name -> code.line(name + " = " + code.newVariable() + ";"));
    record(later.target(), builder.build(later.args()), "kl1_defer(%s);", "KL1_NIL");
    code.place(done);
  }

  /** Makes a goal's record, and hands it to a statement in the place of its {@code %s}. */
  private void record(Predicate target, List<String> arguments, String statement, String next) {
    for (int i = 0; i < arguments.size(); i++) {
      code.line("hp[" + (i + 2) + "] = " + arguments.get(i) + ";");
    }
    String number = context.symbols().number(target);
    code.line(
        statement.formatted("kl1_goal(hp, " + number + ", " + target.arity + ", " + next + ")"));
    code.advance(arguments.size() + 2);
  }

  private void schedule(List<Child> children) {
    Child first = children.isEmpty() ? null : children.get(0);
    boolean jumps =
        first != null
            && first.goal().priority() == null
            && first.target().module.equals(predicate.module);
    for (int i = children.size() - 1; i >= (jumps ? 1 : 0); i--) {
      Child child = children.get(i);
      if (child.goal().priority() == null) {
        record(child.target(), child.arguments(), "goals = %s;", "goals");
      } else {
        spawn(child);
      }
    }
    for (int i = 0; jumps && i < first.arguments().size(); i++) {
      code.line("a" + i + " = " + first.arguments().get(i) + ";");
    }
    if (jumps) {
      code.successors.add(first.target());
    }
    code.line("goto " + (jumps ? context.symbols().label(first.target()) : "proceed") + ";");
  }

  private void spawn(Child child) {
    Goal goal = child.goal();
    Var level = new Var("_");
    Goal test = new Goal(":=", List.of(level, goal.priority()), goal.span());
    Matcher matcher = lower(test);
    Consumer<Scope> spawn =
        where -> {
          String priority = "kl1_value(" + where.read(matcher.places.get(level)) + ")";
          String statement = "goals = kl1_spawn(%s, " + priority + ", goals);";
          record(child.target(), child.arguments(), statement, "KL1_NIL");
        };
    if (cannotFail(matcher)) {
      matcher.steps.forEach(new StepEmitter(context, scope, goal.span(), null)::emit);
      spawn.accept(scope);
    } else {
      attempt(matcher, derive(goal, test, List.of(goal.at(level))), spawn, List.of());
    }
  }
}
