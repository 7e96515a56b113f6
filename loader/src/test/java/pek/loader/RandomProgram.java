package pek.loader;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/**
 * A random program that ends, with cut, control constructs and exceptions, and goals for it.
 *
 * <p>It aims at what an optimiser can get wrong: heads that bind before their guards fail, repeated
 * variables, permuted arguments, unbound index arguments, guards that throw, and many registers.
 */
final class RandomProgram {
  /** Prints each solution of a goal, up to the names of its variables, and then how it ended. */
  static final String HARNESS =
      """
      try(Goal) :- catch(( Goal, show(Goal), fail ; true ), Ball, ended(Ball)), nl.
      ended(error(_, context(_, Why))) :- atom(Why), Why @> 'the call', Why @< 'the cam', !, write(broken_mode).
      ended(error(Formal, _)) :- !, functor(Formal, Name, _), write(Name).
      ended(Ball) :- show(Ball).
      show(Term) :- \\+ \\+ out(Term, 6, 0, _), write(;).
      out(T, _, N, M) :- var(T), !, T = v(N), M is N + 1, write(T).
      out(v(K), _, N, N) :- !, write(v(K)).
      out(T, _, N, N) :- atomic(T), !, write(T).
      out(_, 0, N, N) :- !.
      out(T, Depth, N, M) :-
          functor(T, F, A), ( T = [_|_] -> write(l) ; write(F) ), D is Depth - 1,
          write('('), args(1, A, T, D, N, M), write(')').
      args(I, A, _, _, N, N) :- I > A, !.
      args(I, A, T, D, N, M) :- arg(I, T, X), out(X, D, N, K), write(' '), J is I + 1, args(J, A, T, D, K, M).
      mem(X, [X|_]).
      mem(X, [_|Xs]) :- mem(X, Xs).
      """;

  private static final String[] COMPARISONS = {"<", "=<", ">", ">=", "=:=", "=\\="};
  private static final String[] TESTS = {
    "var", "nonvar", "integer", "number", "atomic", "compound", "float"
  };
  private static final String[] OPERATIONS = {"+", "-", "*", "//", "mod", "+", "-", "/\\"};
  private static final int PREDICATES = 5;

  private final Random random;
  private final String prefix;
  private final int[] arities = new int[PREDICATES];
  private final StringBuilder modes = new StringBuilder();
  private final StringBuilder clauses = new StringBuilder();
  private final List<String> goals = new ArrayList<>();

  /**
   * How likely a term is to be a number, in ten. Numeric programs get further with their guards.
   */
  private final int numeric;

  private int variables;
  private int caller;

  /** The predicates' names start with the seed, so that many programs can share a file. */
  RandomProgram(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
    prefix = "p" + seed + "_";
    numeric = random.nextInt(3) * 4 + 1;
    for (int i = 0; i < PREDICATES; i++) {
      arities[i] = one(20) ? 12 + random.nextInt(7) : random.nextInt(5);
    }
    for (caller = 0; caller < PREDICATES; caller++) {
      predicate();
    }
    for (int i = 0; i < 4 * PREDICATES; i++) {
      variables = 1 + random.nextInt(4);
      goals.add(call(i % PREDICATES, 1 + random.nextInt(6)));
    }
  }

  String modes() {
    return modes.toString();
  }

  String clauses() {
    return clauses.toString();
  }

  List<String> goals() {
    return goals;
  }

  private boolean one(int in) {
    return random.nextInt(in) == 0;
  }

  private String pick(String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  private void predicate() {
    if (arities[caller] > 0 && one(3)) {
      StringJoiner mode = new StringJoiner(",", ":- mode(" + prefix + caller + "(", ")).\n");
      for (int i = 0; i < arities[caller]; i++) {
        mode.add(pick("+", "-", "-", "?"));
      }
      modes.append(mode);
    }
    variables = 2 + random.nextInt(4) + arities[caller] / 2;
    String head = call(caller, 7);
    String left = variable();
    String right = one(2) ? variable() : "1";
    boolean guarded = one(3);
    for (int count = 1 + random.nextInt(4); count > 0; count--) {
      head = one(guarded ? 4 : 1) ? call(caller, 6) : head;
      StringJoiner body = new StringJoiner(", ", " :- ", "").setEmptyValue("");
      if (guarded) {
        body.add(left + " " + pick(COMPARISONS) + " " + right);
      }
      while (one(3)) {
        body.add(inline());
      }
      if (one(3)) {
        body.add("!");
      }
      if (!one(4)) {
        body.add(conjunction(2));
      }
      clauses.append(head).append(body).append(".\n");
    }
  }

  private String variable() {
    return "V" + random.nextInt(variables);
  }

  private String call(int predicate, int variablesInTen) {
    StringJoiner args = new StringJoiner(",", "(", ")").setEmptyValue("");
    for (int i = 0; i < arities[predicate]; i++) {
      boolean many = arities[predicate] > 5 && !one(4);
      args.add(many ? pick(variable(), "_", "W" + i, "W" + (i + 1)) : term(2, variablesInTen));
    }
    return prefix + predicate + args;
  }

  private String term(int depth, int variablesInTen) {
    if (random.nextInt(10) < variablesInTen) {
      return one(8) ? "_" : variable();
    }
    if (random.nextInt(10) < numeric) {
      return one(12) ? "1.5" : Integer.toString(random.nextInt(3));
    }
    return switch (random.nextInt(depth > 0 ? 7 : 2)) {
      case 0 -> pick("a", "b");
      case 1 -> "[]";
      case 2 -> "f(" + term(depth - 1, 6) + ")";
      case 3 -> "g(" + term(depth - 1, 6) + "," + term(depth - 1, 6) + ")";
      case 4 -> "[" + term(depth - 1, 6) + "," + term(depth - 1, 6) + "]";
      case 5 -> one(2) ? "1+2" : "f(f(g(" + variable() + ",[a|f(" + variable() + ")])))";
      default -> "[" + term(depth - 1, 6) + "|" + term(depth - 1, 8) + "]";
    };
  }

  private String expression(int depth) {
    if (depth == 0 || one(2)) {
      return one(2) ? variable() : Integer.toString(random.nextInt(4));
    }
    if (one(8)) {
      return pick("-", "abs") + "(" + expression(depth - 1) + ")";
    }
    return "(" + expression(depth - 1) + " " + pick(OPERATIONS) + " " + expression(depth - 1) + ")";
  }

  private String inline() {
    return switch (random.nextInt(numeric > 4 ? 8 : 6)) {
      case 0, 1, 2 -> term(1, 8) + " = " + term(2, 4);
      case 3 -> pick(TESTS) + "(" + variable() + ")";
      case 4 -> variable() + pick(" == ", " \\== ", " \\= ") + term(1, 6);
      case 5, 6 -> term(0, 9) + " is " + expression(random.nextInt(4));
      default -> expression(1) + " " + pick(COMPARISONS) + " " + expression(1);
    };
  }

  private String conjunction(int depth) {
    StringJoiner goals = new StringJoiner(", ");
    for (int count = 1 + random.nextInt(3); count > 0; count--) {
      goals.add(goal(depth));
    }
    return goals.toString();
  }

  private String goal(int depth) {
    int kind = random.nextInt(depth > 0 ? 20 : 12);
    if (kind < 4 && caller + 1 < PREDICATES) {
      return call(caller + 1 + random.nextInt(PREDICATES - caller - 1), 8);
    }
    return switch (kind) {
      case 0, 1, 4 -> "mem(" + variable() + ", [" + term(1, 2) + "," + term(1, 2) + "])";
      case 5 -> pick("write(x)", "write(y)", "true");
      case 6 ->
          one(3) ? "!" : one(3) ? "fail" : one(4) ? "throw(ball(" + term(1, 6) + "))" : "true";
      case 12, 13 ->
          "( "
              + branch(depth)
              + " ; "
              + (one(3) ? branch(depth) + " ; " : "")
              + branch(depth)
              + " )";
      case 14, 15, 16 ->
          "( "
              + (one(2) ? inline() : branch(depth))
              + (one(6) ? " *-> " : " -> ")
              + branch(depth)
              + (one(6) ? "" : " ; " + branch(depth))
              + " )";
      case 17 -> "\\+ ( " + branch(depth) + " )";
      case 18 -> "call(( " + branch(depth) + " ))";
      case 19 ->
          "catch(( "
              + branch(depth)
              + " ), "
              + pick("ball(" + term(1, 7) + ")", "error(evaluation_error(_), _)")
              + ", ( "
              + branch(depth)
              + " ))";
      default -> inline();
    };
  }

  private String branch(int depth) {
    return (one(2) ? goal(depth - 1) : conjunction(depth - 1)) + (one(3) ? "" : ", true");
  }
}
