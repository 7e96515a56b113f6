package pek.kl1;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import pek.terms.Var;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/**
 * Emits one predicate, and indexes its clauses. Neighbours that all look at the shape of one term
 * share a switch on it, to any depth. No code is repeated, and of two clauses that could both be
 * chosen the earlier one is.
 */
final class PredicateEmitter {
  /** A clause with the steps that it has yet to pass. */
  private record Row(Clause clause, Map<Var, Place> places, List<Step> steps) {
    /** Null unless the row tests the shape at that place. */
    Step.Match matchAt(Place place) {
      for (Step step : steps) {
        if (step instanceof Step.Match match && match.place().equals(place)) {
          return match;
        }
      }
      return null;
    }

    Row without(Step done) {
      return new Row(clause, places, steps.stream().filter(step -> step != done).toList());
    }
  }

  private final Context context;
  private final Predicate predicate;
  private final Code code;
  private final Consumer<SourceException> errors;

  PredicateEmitter(Context context, Consumer<SourceException> errors) {
    this.context = context;
    this.predicate = context.predicate();
    this.code = new Code(context.symbols().label(predicate));
    this.errors = errors;
  }

  Code emit() {
    code.line("if (!kl1_begin(hp)) { " + context.symbols().setAside(predicate, true) + " }");
    String stuck = code.newLabel("stuck");
    code.open("");
    Scope scope = new Scope(code, predicate.arity);
    for (List<Clause> group : predicate.groups) {
      if (group != predicate.groups.get(0)) {
        code.comment("otherwise");
        code.line("if (kl1.waits > 0) " + code.jump(stuck));
      }
      select(rows(group), scope);
    }
    code.close();
    code.place(stuck);
    code.line(context.symbols().setAside(predicate, false));
    return code;
  }

  private List<Row> rows(List<Clause> clauses) {
    List<Row> rows = new ArrayList<>();
    for (Clause clause : clauses) {
      Matcher matcher = context.matcher(clause.span());
      try {
        for (int i = 0; i < predicate.arity; i++) {
          matcher.match(clause.head().get(i), new Place.Argument(i));
        }
        matcher.guard(clause.guard());
        rows.add(new Row(clause, matcher.places, matcher.steps));
      } catch (SourceException e) {
        errors.accept(e);
      }
    }
    return rows;
  }

  /** Emits code that commits to one of the rows, or else runs off its end. */
  private void select(List<Row> rows, Scope scope) {
    for (int start = 0, end; start < rows.size(); start = end) {
      List<Step> steps = rows.get(start).steps();
      Place place = !steps.isEmpty() && steps.get(0) instanceof Step.Match m ? m.place() : null;
      end = start + 1;
      while (place != null && end < rows.size() && rows.get(end).matchAt(place) != null) {
        end++;
      }
      if (end == start + 1) {
        clause(rows.get(start), scope.inner());
      } else {
        index(rows.subList(start, end), place, scope);
      }
    }
  }

  private void index(List<Row> rows, Place place, Scope scope) {
    String term = scope.demand(place);
    Map<Class<?>, Map<Shape, List<Row>>> kinds = new LinkedHashMap<>();
    for (Row row : rows) {
      Step.Match match = row.matchAt(place);
      kinds
          .computeIfAbsent(match.shape().getClass(), kind -> new LinkedHashMap<>())
          .computeIfAbsent(match.shape(), shape -> new ArrayList<>())
          .add(row.without(match));
    }
    // A list is nearly always longer than it is empty.
    Map<Shape, List<Row>> lists = kinds.remove(Shape.ListCell.class);
    if (lists != null) {
      branch(lists, term, place, scope);
    }
    kinds.values().forEach(cases -> branch(cases, term, place, scope));
  }

  private void branch(Map<Shape, List<Row>> cases, String term, Place place, Scope scope) {
    Shape first = cases.keySet().iterator().next();
    boolean switched = cases.size() > 1 && !(first instanceof Shape.Vector);
    if (switched) {
      code.open("switch (" + StepEmitter.selector(term, first) + ")");
    }
    cases.forEach(
        (shape, rows) -> {
          code.open(
              switched
                  ? "case " + StepEmitter.key(shape, context.symbols()) + ":"
                  : "if (" + StepEmitter.condition(term, shape, context.symbols()) + ")");
          Scope inner = scope.inner();
          inner.learn(place, "bound");
          select(rows, inner);
          if (switched) {
            code.line("break;");
          }
          code.close();
        });
    if (switched) {
      code.close();
    }
  }

  private void clause(Row row, Scope scope) {
    Span span = row.clause().span();
    String next = code.newLabel("next");
    code.comment(span.text());
    code.open("");
    scope.places.putAll(row.places());
    try {
      row.steps().forEach(new StepEmitter(context, scope, span, next)::emit);
      new BodyEmitter(context, scope, row.clause()).emit();
    } catch (SourceException e) {
      errors.accept(e);
    }
    code.close();
    code.place(next);
  }
}
