package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Code;
import pek.compiler.ir.Optimization;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/** Compiles unification, in a head or a body, as matching what is in the machine with a pattern. */
final class Matcher {
  /** Each level repeats the skeletons inside it for the case that it is unbound. */
  private static final int DEEPEST = 4;

  /** The most constants and functors in a pattern that gets instructions of its own. */
  private static final int LARGEST_PATTERN = 4;

  private final Path path;

  /** What is known or declared about a subject. Listed in the order in which to match them. */
  enum Expectation {
    /** The index has found it unbound, and nothing has been bound since. */
    UNBOUND,
    /** The index has found the pattern's own constant or functor. */
    KEY,
    IN,
    ANY,
    OUT
  }

  /**
   * A variable that has a place is to be unified with a pattern.
   *
   * @param position the argument's number, for the error of a broken mode
   */
  record Equation(Var subject, Term pattern, Expectation expectation, int position) {
    Equation(Var subject, Term pattern) {
      this(subject, pattern, Expectation.ANY, 0);
    }
  }

  Matcher(Path path) {
    this.path = path;
  }

  /** The variables of these equations and of {@code after}. */
  static Set<Var> live(List<Equation> equations, Set<Var> after) {
    Set<Var> live = new HashSet<>(after);
    for (Equation equation : equations) {
      live.add(equation.subject);
      live.addAll(Terms.variables(equation.pattern));
    }
    return live;
  }

  /** A goal {@code left = right}. */
  void unify(Term left, Term right, Set<Var> after) {
    if (isNewBeside(left, right)) {
      assign((Var) left, right, after);
    } else if (isNewBeside(right, left)) {
      assign((Var) right, left, after);
    } else if (left instanceof Var subject && !path.isNew(left)) {
      match(new Equation(subject, right), after);
    } else if (right instanceof Var subject && !path.isNew(right)) {
      match(new Equation(subject, left), after);
    } else {
      general(left, right);
    }
  }

  private boolean isNewBeside(Term term, Term other) {
    return path.isNew(term) && !Terms.variables(other).contains(term);
  }

  private void assign(Var variable, Term term, Set<Var> after) {
    if (!after.contains(variable)) {
      return;
    }
    Operand value = path.operand(term);
    if (term instanceof Var other) {
      path.places.put(variable, path.places.get(other));
    } else {
      path.keepOnly(after);
      path.define(variable, value);
    }
  }

  /** {@code after} are the variables that are needed afterwards. */
  void match(Equation equation, Set<Var> after) {
    match(equation, after, 0);
  }

  private void match(Equation equation, Set<Var> after, int depth) {
    Term pattern = equation.pattern;
    Expectation expectation = equation.expectation;
    boolean declaredBound =
        pattern instanceof Struct && !Terms.isGround(pattern) && expectation == Expectation.IN;
    if (path.isNew(pattern)) {
      assign((Var) pattern, equation.subject, after);
    } else if (pattern instanceof Var) {
      general(equation.subject, pattern);
    } else if (expectation == Expectation.UNBOUND) {
      path.beforeWrite();
      path.emit(Opcode.ASSIGN, path.operand(equation.subject), path.operand(pattern));
    } else if (expectation == Expectation.OUT) {
      output(equation);
    } else if (!(pattern instanceof Struct struct)) {
      if (expectation != Expectation.KEY) {
        constant(path.operand(equation.subject), path.operand(pattern));
      }
    } else if (isData(struct, expectation == Expectation.KEY || declaredBound)
        || depth >= (path.unit.has(Optimization.NESTED_HEADS) ? DEEPEST : 1)) {
      general(equation.subject, pattern);
    } else if (expectation == Expectation.KEY || declaredBound) {
      open(equation, struct);
      parts(struct, after, depth, true);
    } else {
      readOrBind(equation.subject, struct, after, depth);
    }
    path.keepOnly(after);
  }

  /** Whether general unification, which takes far less code, should have this pattern. */
  private static boolean isData(Struct struct, boolean surelyRead) {
    int size = 0;
    boolean ground = true;
    for (Term part : Terms.subterms(struct)) {
      ground &= !(part instanceof Var);
      size += part instanceof Var ? 0 : 1;
    }
    return size > LARGEST_PATTERN && (ground || !surelyRead);
  }

  private void constant(Operand subject, Operand constant) {
    if (path.retreat == null && subject instanceof Register) {
      path.emit(Opcode.U_ATOM0, constant, subject);
    } else {
      Label no = path.failure();
      path.beforeWrite();
      path.emit(Opcode.MATCH_ATOM, constant, subject, no);
    }
  }

  private void general(Term left, Term right) {
    Operand first = path.operand(left);
    Operand second = path.operand(right);
    path.beforeWrite();
    if (path.retreat == null) {
      path.emit(Opcode.MATCH, first, second);
    } else {
      path.emit(Opcode.MATCH_OR, first, second, path.failure());
    }
  }

  private void output(Equation equation) {
    Operand value = path.operand(equation.pattern);
    path.beforeWrite();
    if (path.retreat == null) {
      path.emit(Opcode.UOUT_GREF0, path.operand(equation.subject), value);
    } else {
      path.emit(Opcode.BIND_OR, path.operand(equation.subject), value, path.failure());
    }
  }

  /** Points port 1 at the parts of a subject that is known or declared not to be a variable. */
  void open(Equation equation, Struct struct) {
    Operand subject = path.operand(equation.subject);
    if (equation.expectation == Expectation.KEY) {
      path.emit(struct.isListCell() ? Opcode.OPEN_LIST : Opcode.OPEN_STRUCTURE, subject);
      return;
    }
    Label broken = path.code.label();
    expect(subject, struct, broken, path.failure());
    path.unit.cold.mark(broken);
    path.unit.cold.emit(Opcode.WRONG_MODE, new Operand.Count(equation.position));
  }

  private void expect(Operand subject, Struct struct, Label unbound, Label no) {
    if (struct.isListCell()) {
      path.emit(Opcode.EXPECT_LIST, subject, unbound, no);
    } else {
      path.emit(
          Opcode.EXPECT_STRUCTURE, new Operand.Name(struct.indicator()), subject, unbound, no);
    }
  }

  /** Reads a structure, or else binds a variable to it and leaves everything where reading does. */
  private void readOrBind(Var subject, Struct struct, Set<Var> after, int depth) {
    Label unbound = path.code.label();
    Label done = path.code.label();
    Label no = path.failure();
    path.beforeWrite();
    Code block = path.code.aside();
    Path binding = path.fork(block);
    expect(path.operand(subject), struct, unbound, no);
    parts(struct, after, depth, false);
    path.keepOnly(after);
    path.code.mark(done);

    List<Var> toLoad = new ArrayList<>();
    for (Var variable : path.variables()) {
      Place place = path.places.get(variable);
      if (!binding.isNew(variable)) {
        path.places.put(variable, binding.places.get(variable));
      } else if (place.isOnlyInCell()) {
        path.places.put(variable, Place.in(place.cell(), false));
        binding.places.put(variable, path.places.get(variable));
      } else {
        path.places.put(variable, Place.in(place.register()));
        toLoad.add(variable);
      }
    }
    binding.cells = path.cells;
    block.mark(unbound);
    block.emit(Opcode.BIND_FOUND, binding.operand(struct));
    for (Var variable : toLoad) {
      block.emit(Opcode.MOVE, binding.operand(variable), path.places.get(variable).register());
    }
    block.emit(Opcode.JUMP, done);
    path.unit.cold.append(block);
    path.cells = binding.cells;
  }

  /** Reads all parts that matter, and then matches those that are more than a new variable. */
  private void parts(Struct struct, Set<Var> after, int depth, boolean moded) {
    Set<Var> needed = new HashSet<>(after);
    needed.addAll(Terms.variables(struct));
    path.keepOnly(needed);
    int count = struct.arity();
    while (count > 0 && path.unit.usage.isVoid(struct.arg(count - 1))) {
      count--;
    }
    List<Equation> inner = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Term part = struct.arg(i);
      if (path.unit.usage.isVoid(part)) {
        path.emit(Opcode.READ, Register.SPARE);
      } else if (path.isNew(part)) {
        read((Var) part, struct.isListCell() && i == 1, moded);
      } else {
        inner.add(new Equation(new Var("Part"), part));
        read(inner.get(inner.size() - 1).subject, struct.isListCell() && i == 1, moded);
      }
    }
    while (!inner.isEmpty()) {
      match(inner.remove(0), live(inner, after), depth + 1);
    }
  }

  /** Reads the next part into a variable. A moded copy into a cell is the paper's. */
  private void read(Var variable, boolean rest, boolean moded) {
    Register register =
        path.unit.usage.isOnlyNested(variable) ? Register.SPARE : path.registerFor(variable);
    if (register == Register.SPARE && moded && !rest) {
      path.beforeWrite();
      path.emit(Opcode.READ_CELL, path.newCell(variable, true));
    } else {
      path.emit(rest ? Opcode.READ_REST : Opcode.READ_VALUE, register);
      path.loaded(variable, register);
    }
  }
}
