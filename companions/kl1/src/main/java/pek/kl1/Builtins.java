package pek.kl1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import pek.terms.Struct;
import pek.terms.Term;

/** The goals that compile to tests in line. Those with a result may stand in a body too. */
final class Builtins {
  static final String NO_INLINE = "inline C is not supported";

  enum Kind {
    /** A test of one term's type. */
    TYPE,
    /** A comparison of integer expressions. */
    COMPARE,
    /** A comparison of floating-point expressions. */
    COMPARE_FLOATS,
    /** A comparison in the standard order. */
    ORDER,
    EVALUATE,
    EVALUATE_FLOAT,
    /** A function of the runtime. */
    CALL,
    /** A function of the runtime that unifies, and so must be told where it is called from. */
    CALL_WITH_SITE
  }

  /**
   * A built-in predicate.
   *
   * @param operation the C function without its prefix, or a C operator
   * @param modes for each argument: + to wait for it, v or s to wait for a vector or string, ? to
   *     take it as it is, e for an expression, and - for a result
   */
  record Builtin(Kind kind, String operation, String modes) {
    boolean isResult(int argument) {
      return modes.charAt(argument) == '-';
    }
  }

  /** Each entry is a name, its modes and its operation. */
  private static final Map<Kind, String> ENTRIES =
      Map.of(
          Kind.TYPE,
          """
          wait + bound, integer + integer, atom + atom, atomic + atomic, list + list,
          float + float, vector + vector, string + string, compound + compound,
          generic:float + float, generic:module + module, generic:predicate + predicate""",
          Kind.COMPARE,
          """
          < ee lt, =< ee le, =:= ee eq, =\\= ee ne, >= ee ge, > ee gt,
          less_than ee lt, not_greater_than ee le, equal ee eq, not_equal ee ne,
          not_less_than ee ge, greater_than ee gt""",
          Kind.COMPARE_FLOATS,
          "$< ee <, $=< ee <=, $=:= ee ==, $=\\= ee !=, $>= ee >=, $> ee >",
          Kind.ORDER,
          """
          @< ?? lt, @=< ?? le, @>= ?? ge, @> ?? gt, == ?? eq, \\== ?? ne,
          string_less_than ss lt, string_not_less_than ss ge,
          generic:less_than ++ lt, generic:not_less_than ++ ge""",
          Kind.EVALUATE,
          ":= -e integer",
          Kind.EVALUATE_FLOAT,
          "$:= -e float",
          Kind.CALL,
          """
          \\= ++ differ, diff ++ differ, compare ??- compare, hash ?- hash, unbound ?- unbound,
          display_console ? display, current_priority - current_priority,
          current_node -- current_node, functor +-- functor, arg ++- arg,
          new_functor -++ new_functor, setarg ++?- setarg, setarg ++-?- swap_arg,
          vector v- size, vector_element v+- element, set_vector_element v+?- set_element,
          set_vector_element v+-?- swap_element, string s-- string_size,
          string_element s+- element, set_string_element s++- set_element,
          search_character s+++- search_character, generic:vector v- size,
          generic:string s-- string_size, generic:size +- size,
          generic:element_size s- element_size, generic:element ++- element,
          generic:set_element ++?- set_element, generic:set_element ++-?- swap_element,
          generic:split ++-- split, generic:join ++- join,
          generic:search_character s+++- search_character, generic:name +- code_name,
          generic:arity +- code_arity, generic:module +- code_module""",
          Kind.CALL_WITH_SITE,
          "$merger_send +? merger_send, $merger_replace ++ merger_replace");

  /** The library's own functions: each {@code name modes} is called as {@code '$name'}. */
  private static final String PRIVATE =
      """
      pending +-, compose +v-, new_vector +-, new_string +-, new_merger ?-, make_atom +-,
      atom_string +-, atom_number +-, find_module +-, find_predicate +++-, apply ++,
      standard_file +-, open ++-, close +-, flush +-, put_term +?+, put_byte ++, put_string ++-,
      get_byte +-, unget_byte ++, get_string ++-, at_end +-, line_count +-, seek +++-, tell +-,
      arguments --, environment +-, times ----, exit +, get_term +-, wanted ?""";

  /** The predicates that are other spellings of {@code :=}, and their operators. */
  private static final String FUNCTIONS =
      """
      add/3 +, subtract/3 -, multiply/3 *, divide/3 /, modulo/3 mod, and/3 /\\, or/3 \\/,
      exclusive_or/3 xor, shift_left/3 <<, shift_right/3 >>, complement/2 \\, minus/2 -, plus/2 +""";

  private static final Map<String, Builtin> TABLE = table();

  private static final Map<String, String> OPERATORS =
      entries(FUNCTIONS).collect(Collectors.toUnmodifiableMap(e -> e[0], e -> e[1]));

  private Builtins() {}

  private static Stream<String[]> entries(String text) {
    return Stream.of(text.split(",\\s")).map(entry -> entry.split(" "));
  }

  private static Map<String, Builtin> table() {
    Map<String, Builtin> table = new HashMap<>();
    ENTRIES.forEach((kind, text) -> entries(text).forEach(e -> add(table, kind, e[0], e[1], e[2])));
    entries(PRIVATE).forEach(e -> add(table, Kind.CALL, "$" + e[0], e[1], e[0]));
    return Map.copyOf(table);
  }

  private static void add(
      Map<String, Builtin> table, Kind kind, String name, String modes, String operation) {
    table.put(name + "/" + modes.length(), new Builtin(kind, operation, modes));
  }

  private static String key(Goal goal) {
    String module = goal.isBuiltinModule() ? "" : goal.module() + ":";
    return module + goal.name() + "/" + goal.args().size();
  }

  /** Rewrites {@code add(X, Y, Z)} and its kin as {@code Z := X + Y}. */
  static Goal canonical(Goal goal) {
    String operator = OPERATORS.get(key(goal));
    if (operator == null) {
      return goal;
    }
    int last = goal.args().size() - 1;
    Term value = new Struct(operator, goal.args().subList(0, last));
    return new Goal(":=", List.of(goal.arg(last), value), goal.span()).at(goal.priority());
  }

  /** What a canonical goal calls, or null. */
  static Builtin find(Goal goal, Predicate caller) {
    Builtin found = TABLE.get(key(goal));
    boolean hidden = goal.name().matches("\\$\\w+") && !caller.library;
    return hidden ? null : found;
  }
}
