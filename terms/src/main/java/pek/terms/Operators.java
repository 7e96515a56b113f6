package pek.terms;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pek.terms.Operator.Position;
import pek.terms.Operator.Type;

/** The operator table. Readers and writers that share one see each change at once. */
public final class Operators {
  private static final int DECLARATION_PRIORITY = 1150;
  private static final int LOWEST_BAR_PRIORITY = 1001;

  private final Map<String, Operator> prefix = new LinkedHashMap<>();
  private final Map<String, Operator> infix = new LinkedHashMap<>();
  private final Map<String, Operator> postfix = new LinkedHashMap<>();

  /** See {@link #isDeclaration}. */
  private final Set<String> declarations = new HashSet<>();

  private Operators() {}

  /** A new table with ISO's operators and those that everyday programs take for granted. */
  public static Operators standard() {
    Operators table = new Operators();
    table.add(1200, Type.XFX, ":-", "-->", "=>");
    table.add(1200, Type.FX, ":-", "?-");
    table.addDeclarations("dynamic", "discontiguous", "initialization", "multifile", "table");
    table.addDeclarations("mode", "public");
    table.addDeclarations("meta_predicate", "module_transparent", "thread_local", "volatile");
    table.add(1105, Type.XFY, "|");
    table.add(1100, Type.XFY, ";");
    table.add(1050, Type.XFY, "->", "*->");
    table.add(1000, Type.XFY, ",");
    table.add(900, Type.FY, "\\+");
    table.add(800, Type.XFX, ":=");
    table.add(700, Type.XFX, "=", "\\=", "==", "\\==", "=@=", "\\=@=", "=..", "as");
    table.add(700, Type.XFX, "@<", "@=<", "@>", "@>=", "is", "=:=", "=\\=", "<", "=<", ">", ">=");
    table.add(600, Type.XFY, ":");
    table.add(500, Type.YFX, "+", "-", "/\\", "\\/");
    table.add(400, Type.YFX, "*", "/", "//", "rem", "mod", "div", "rdiv", "xor", "<<", ">>");
    table.add(200, Type.XFX, "**");
    table.add(200, Type.XFY, "^");
    table.add(200, Type.FY, "+", "-", "\\");
    return table;
  }

  private void add(int priority, Type type, String... names) {
    for (String name : names) {
      at(type.position()).put(name, new Operator(priority, type, name));
    }
  }

  private void addDeclarations(String... names) {
    add(DECLARATION_PRIORITY, Type.FX, names);
    declarations.addAll(List.of(names));
  }

  /** A table that starts the same and changes by itself. */
  public Operators copy() {
    Operators copy = new Operators();
    copy.prefix.putAll(prefix);
    copy.infix.putAll(infix);
    copy.postfix.putAll(postfix);
    copy.declarations.addAll(declarations);
    return copy;
  }

  /**
   * Adds or replaces an operator, or with priority 0 removes it.
   *
   * @throws OperatorException if ISO forbids it
   */
  public void define(int priority, Type type, String name) {
    checkPriority(priority);
    checkPermission(priority, type, name);
    if (priority == 0) {
      at(type.position()).remove(name);
    } else {
      add(priority, type, name);
    }
    if (type.position() == Position.PREFIX) {
      declarations.remove(name);
    }
  }

  /**
   * Does the whole work of {@code op(Priority, Type, Names)}, for one name or a list of them.
   *
   * @throws OperatorException with the table unchanged, if ISO calls for an error
   */
  public void define(Term priority, Term type, Term names) {
    if (priority instanceof Var || type instanceof Var) {
      throw OperatorException.unbound();
    }
    List<String> list = namesIn(names);
    if (!(priority instanceof Int number)) {
      throw OperatorException.wrongType("integer", priority);
    }
    Type known = Type.of(nameOf(type)).orElse(null);
    int level = checkPriority(number.value());
    if (known == null) {
      throw OperatorException.outside(
          "operator_specifier", type, "an operator's type is fx, fy, xfx, xfy, yfx, xf or yf");
    }
    for (String name : list) {
      checkPermission(level, known, name);
    }
    for (String name : list) {
      define(level, known, name);
    }
  }

  private static List<String> namesIn(Term names) {
    if (names instanceof Atom atom) {
      return List.of(atom.name());
    }
    List<String> list = new ArrayList<>();
    Term rest = names;
    while (rest instanceof Struct cell && cell.isListCell()) {
      list.add(nameOf(cell.arg(0)));
      rest = cell.arg(1);
    }
    if (rest.equals(Atom.NIL)) {
      return list;
    }
    throw rest instanceof Var
        ? OperatorException.unbound()
        : OperatorException.wrongType("list", names);
  }

  private static String nameOf(Term term) {
    if (term instanceof Atom atom) {
      return atom.name();
    }
    throw term instanceof Var
        ? OperatorException.unbound()
        : OperatorException.wrongType("atom", term);
  }

  private static int checkPriority(long priority) {
    if (priority < 0 || priority > Operator.MAX_PRIORITY) {
      throw OperatorException.outside(
          "operator_priority", new Int(priority), "an operator's priority is from 0 to 1200");
    }
    return (int) priority;
  }

  private void checkPermission(int priority, Type type, String name) {
    Position position = type.position();
    if (name.equals(",")) {
      throw OperatorException.forbidden("modify", name, "its meaning is fixed");
    }
    if (name.equals("[]") || name.equals("{}")) {
      throw OperatorException.forbidden("create", name, "brackets cannot be operators");
    }
    if (name.equals("|")
        && (position != Position.INFIX || (priority > 0 && priority < LOWEST_BAR_PRIORITY))) {
      throw OperatorException.forbidden("create", name, "it must be infix, above priority 1000");
    }
    if (priority > 0
        && position != Position.PREFIX
        && (position == Position.INFIX ? postfix : infix).containsKey(name)) {
      throw OperatorException.forbidden("create", name, "it cannot be both infix and postfix");
    }
  }

  /** The definition of a name in one position. */
  public Optional<Operator> find(Position position, String name) {
    return Optional.ofNullable(at(position).get(name));
  }

  /** Whether the name has any definition. */
  public boolean isOperator(String name) {
    return prefix.containsKey(name) || followsOperand(name) != null;
  }

  /** A snapshot of every definition, for current_op/3. */
  public List<Operator> all() {
    List<Operator> all = new ArrayList<>(prefix.values());
    all.addAll(infix.values());
    all.addAll(postfix.values());
    return all;
  }

  /** The prefix definition, or null. */
  Operator precedesOperand(String name) {
    return prefix.get(name);
  }

  /** The infix or postfix definition, which exclude each other, or null. */
  Operator followsOperand(String name) {
    Operator operator = infix.get(name);
    return operator != null ? operator : postfix.get(name);
  }

  /**
   * Whether this is a word such as {@code dynamic} or {@code mode}, which is an operator in some
   * Prologs and a plain atom in others. To suit programs from both, it is read as an operator only
   * where an atom would make no sense, and never written as one, until a program defines it itself.
   */
  boolean isDeclaration(String name) {
    return declarations.contains(name);
  }

  private Map<String, Operator> at(Position position) {
    return position == Position.PREFIX ? prefix : position == Position.INFIX ? infix : postfix;
  }
}
