package pek.kl1;

import pek.terms.Int;
import pek.terms.Var;
import pek.terms.source.Span;

/** Emits the steps of a head or guard, one after another. */
final class StepEmitter {
  private final Context context;
  private final Scope scope;
  private final Code code;
  private final Span span;
  private final String onFailure;

  /** The code jumps to the label {@code onFailure} if a step fails or must wait. */
  StepEmitter(Context context, Scope scope, Span span, String onFailure) {
    this.context = context;
    this.scope = scope;
    this.code = scope.code;
    this.span = span;
    this.onFailure = onFailure;
  }

  /** The C condition under which a dereferenced term has a shape. */
  static String condition(String term, Shape shape, Symbols symbols) {
    if (shape instanceof Shape.Vector vector) {
      return "kl1_is_vector_of(" + term + ", " + vector.length() + ")";
    }
    return shape instanceof Shape.ListCell
        ? "kl1_is_list(" + term + ")"
        : selector(term, shape) + " == " + key(shape, symbols);
  }

  /** What a C switch over atomic terms, or over structures, looks at. */
  static String selector(String term, Shape shape) {
    return shape instanceof Shape.Atomic ? term : "kl1_header(" + term + ")";
  }

  /** The selector's value for a shape. */
  static String key(Shape shape, Symbols symbols) {
    return shape instanceof Shape.Structure structure
        ? symbols.functor(structure.name(), structure.arity())
        : symbols.atomic(((Shape.Atomic) shape).value());
  }

  void emit(Step step) {
    if (step instanceof Step.Match match) {
      String test = condition(scope.demand(match.place()), match.shape(), context.symbols());
      require(test.contains(" == ") ? "(" + test + ")" : test);
      scope.learn(match.place(), "bound");
    } else if (step instanceof Step.HasType type) {
      if (!scope.knows(type)) {
        require("kl1_is_" + type.type() + "(" + scope.demand(type.place()) + ")");
        scope.learn(type.place(), type.type());
      }
    } else if (step instanceof Step.Check check) {
      check.results().forEach(result -> code.line("term " + scope.name(result, "_") + ";"));
      require(fill(check.formula()));
    } else if (step instanceof Step.Compute compute) {
      scope.define(compute.place(), "_", fill(compute.formula()));
      scope.learn(compute.place(), compute.type());
    } else if (step instanceof Step.Build build) {
      scope.define(build.place(), "_", context.builder(scope, span).build(build.term()));
      if (!(build.term() instanceof Var)) {
        scope.learn(build.place(), build.term() instanceof Int ? "integer" : "bound");
      }
    }
  }

  private void require(String condition) {
    code.line("if (!" + condition + ") " + code.jump(onFailure));
  }

  private String fill(Step.Formula formula) {
    String[] pieces = formula.template().split("@", -1);
    StringBuilder text = new StringBuilder(pieces[0]);
    for (int i = 1; i < pieces.length; i++) {
      text.append(scope.read(formula.places().get(i - 1))).append(pieces[i]);
    }
    return text.toString();
  }
}
