package pek.cli;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * A random pure program whose search is finite: a predicate calls only earlier ones and list
 * predicates that walk a proper list.
 */
final class PureProgram {
  private static final int PREDICATES = 5;
  private static final List<String> CONSTANTS = List.of("a", "b", "1", "[]");
  private static final List<String> TESTS = List.of("<", "=<", ">", ">=", "=:=", "=\\=");
  private static final String LISTS =
      """
      mem(X, [X|_]).
      mem(X, [_|Xs]) :- mem(X, Xs).
      app([], Ys, Ys).
      app([X|Xs], Ys, [X|Zs]) :- app(Xs, Ys, Zs).
      """;

  final String text;
  final String goal;

  private final Random random;
  private final int[] arities;
  private int numbers;

  PureProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    arities = random.ints(PREDICATES, 0, 5).toArray();
    StringBuilder out = new StringBuilder(LISTS);
    for (int predicate = 0; predicate < PREDICATES; predicate++) {
      for (int clauses = 1 + random.nextInt(3); clauses > 0; clauses--) {
        out.append(call(predicate, () -> term(2)));
        out.append(" :- ").append(body(predicate, random.nextInt(4))).append(".\n");
      }
    }
    text = out.toString();
    goal = call(PREDICATES - 1, this::variable) + ", " + body(PREDICATES - 1, random.nextInt(2));
  }

  private String body(int below, int length) {
    StringJoiner body = new StringJoiner(", ").setEmptyValue("true");
    for (int i = 0; i < length; i++) {
      body.add(literal(below));
    }
    return body.toString();
  }

  private String literal(int below) {
    return switch (random.nextInt(below == 0 ? 6 : 12)) {
      case 0 -> variable() + " = " + term(2);
      case 1 -> "mem(" + term(0) + ", " + list() + ")";
      case 2 -> "app(" + variable() + ", " + variable() + ", " + list() + ")";
      case 3 -> "(" + body(below, 1) + " ; " + body(below, 1) + ")";
      case 4 -> term(1) + pick(List.of(" \\= ", " \\== ")) + term(1);
      case 5 -> arithmetic();
      default -> call(random.nextInt(below), () -> term(random.nextInt(2)));
    };
  }

  private String arithmetic() {
    String number = "_N" + numbers++;
    String operator = pick(List.of(" + ", " - ", " * ", " // ", " mod "));
    return String.join(
        ", ",
        "mem(" + number + ", [-3, 2, 5])",
        number + " " + pick(TESTS) + " 2",
        variable() + " is 7" + operator + number);
  }

  private String call(int predicate, Supplier<String> argument) {
    StringJoiner call = new StringJoiner(", ", "(", ")").setEmptyValue("");
    Stream.generate(argument).limit(arities[predicate]).forEach(call::add);
    return "p" + predicate + call;
  }

  private String list() {
    return "[" + term(1) + ", " + term(1) + "]";
  }

  private String term(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 8)) {
      case 0 -> pick(CONSTANTS);
      case 1 -> "_";
      case 5 -> "f(" + term(depth - 1) + ")";
      case 6 -> "[" + term(depth - 1) + "|" + term(depth - 1) + "]";
      case 7 -> "g(" + term(depth - 1) + ", " + term(0) + ", " + term(depth - 1) + ")";
      default -> variable();
    };
  }

  private String variable() {
    return pick(List.of("A", "B", "C", "D", "E", "F", "G"));
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
