package pek.kl1;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/** Translates the expressions of one goal to C. */
final class Arithmetic {
  private static final Map<String, String> INTEGER_FORMS =
      Map.ofEntries(
          Map.entry("+/1", "%s"),
          Map.entry("-/1", "kl1_sub(0, %s)"),
          Map.entry("\\/1", "kl1_xor(-1, %s)"),
          Map.entry("abs/1", "kl1_abs(%s)"),
          Map.entry("+/2", "kl1_add(%s, %s)"),
          Map.entry("-/2", "kl1_sub(%s, %s)"),
          Map.entry("*/2", "kl1_mul(%s, %s)"),
          Map.entry("//2", "kl1_div(%s, %s, %s)"),
          Map.entry("///2", "kl1_div(%s, %s, %s)"),
          Map.entry("mod/2", "kl1_mod(%s, %s, %s)"),
          Map.entry("/\\/2", "kl1_and(%s, %s)"),
          Map.entry("\\//2", "kl1_or(%s, %s)"),
          Map.entry("xor/2", "kl1_xor(%s, %s)"),
          Map.entry("<</2", "kl1_shl(%s, %s)"),
          Map.entry(">>/2", "kl1_shr(%s, %s)"),
          Map.entry("min/2", "kl1_min(%s, %s)"),
          Map.entry("max/2", "kl1_max(%s, %s)"),
          Map.entry("int/1", "kl1_truncate(%s, %s)"));

  private static final Set<String> FLOAT_FUNCTIONS =
      Set.of(
          "sin/1 cos/1 tan/1 asin/1 acos/1 atan/1 sinh/1 cosh/1 tanh/1 exp/1 log/1 sqrt/1 ceil/1 floor/1 pow/2"
              .split(" "));

  private final Function<Var, Place> places;
  private final List<Step> steps;
  private final String site;
  private final Span span;
  private final List<Place> operands = new ArrayList<>();

  /** The tests of the operands' types are added to {@code steps}. */
  Arithmetic(Function<Var, Place> places, List<Step> steps, String site, Span span) {
    this.places = places;
    this.steps = steps;
    this.site = site;
    this.span = span;
  }

  /** Completes C text that holds each translation so far, in order. */
  Step.Formula formula(String template) {
    return new Step.Formula(template, operands);
  }

  String integer(Term term) {
    if (term instanceof Var variable) {
      return operand(variable, "integer", "kl1_value(@)");
    }
    if (term instanceof Int || term.equals(Data.PRIORITY)) {
      return term instanceof Int ? term.toString() : "kl1.priority";
    }
    String form = INTEGER_FORMS.get(key(term));
    if (form == null) {
      throw term instanceof Flt || FLOAT_FUNCTIONS.contains(key(term))
          ? new SourceException(span, "floating-point arithmetic is written with $:=, $< and so on")
          : unknown(term, "an integer");
    }
    List<String> parts = new ArrayList<>();
    for (Term argument : Terms.arguments(term)) {
      parts.add(key(term).equals("int/1") ? real(argument) : integer(argument));
    }
    parts.add(site);
    return form.formatted(parts.toArray());
  }

  String real(Term term) {
    if (term instanceof Var variable) {
      return operand(variable, "float", "kl1_real(@)");
    }
    if (term instanceof Flt || term instanceof Int) {
      double value = term instanceof Flt number ? number.value() : ((Int) term).value();
      return Double.toString(value).replace("Infinity", "INFINITY").replace("NaN", "NAN");
    }
    List<Term> args = Terms.arguments(term);
    String name = Data.name(term);
    return switch (key(term)) {
      case "float/1" -> "(double)" + integer(args.get(0));
      case "+/1", "-/1" -> "(" + name + " " + real(args.get(0)) + ")";
      case "+/2", "-/2", "*/2", "//2" ->
          "(" + real(args.get(0)) + " " + name + " " + real(args.get(1)) + ")";
      default -> {
        if (!FLOAT_FUNCTIONS.contains(key(term))) {
          throw unknown(term, "a floating-point");
        }
        yield args.stream().map(this::real).collect(Collectors.joining(", ", name + "(", ")"));
      }
    };
  }

  private String operand(Var variable, String type, String template) {
    Place place = places.apply(variable);
    steps.add(new Step.HasType(place, type));
    operands.add(place);
    return template;
  }

  private static String key(Term term) {
    return Data.name(term) + "/" + Terms.arguments(term).size();
  }

  private SourceException unknown(Term term, String kind) {
    String what =
        Data.isOpaque(term) || Data.isVector(term) || Data.isList(term)
            ? "a list, string or other object"
            : Indicator.of(term).orElseThrow().toString();
    return new SourceException(span, what + " cannot be part of " + kind + " expression");
  }
}
