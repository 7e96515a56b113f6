package pek.grim.reduction;

import pek.grim.count.Census;
import pek.grim.count.Cost;
import pek.grim.count.Meter;
import pek.grim.count.Origin;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Labels;
import pek.grim.graph.Numbers;
import pek.grim.graph.Tag;
import pek.grim.program.Builtin;
import pek.terms.Term;

/** The built-in predicates as operations on a graph (section 4.2). */
public final class Builtins {
  private final CellMemory memory;
  private final Meter meter;
  private final Census census;
  private final Unifier unifier;
  private final Evaluator evaluator;

  public Builtins(CellMemory memory, Labels labels, Meter meter, Census census) {
    this.memory = memory;
    this.meter = meter;
    this.census = census;
    unifier = new Unifier(memory, meter);
    evaluator = new Evaluator(memory, labels, meter);
  }

  /**
   * Reduces a literal. If it succeeds it is gone from the memory, with all that only it used.
   *
   * @throws GoalError if its arithmetic has no result
   */
  public boolean reduce(Builtin builtin, int literal) {
    meter.charge(Cost.BUILTIN, 1);
    int left = memory.successor(literal, CellMemory.CAR);
    int right = memory.successor(literal, CellMemory.CDR);
    boolean success =
        switch (builtin) {
          case TRUE -> true;
          case FAIL, FALSE -> false;
          case IS -> assign(literal, evaluator.evaluate(right));
          case LESS -> compare(left, right) < 0;
          case LESS_EQUAL -> compare(left, right) <= 0;
          case GREATER -> compare(left, right) > 0;
          case GREATER_EQUAL -> compare(left, right) >= 0;
          case EQUAL -> compare(left, right) == 0;
          case NOT_EQUAL -> compare(left, right) != 0;
          case UNIFY -> unifier.unify(first(literal), second(literal));
          case IDENTICAL -> unifier.identical(first(literal), second(literal));
          case NOT_UNIFIABLE, NOT_IDENTICAL -> differ(literal, builtin == Builtin.NOT_UNIFIABLE);
          case VAR -> memory.tag(left).isVariable();
          case NONVAR -> !memory.tag(left).isVariable();
          case ATOM -> memory.tag(left) == Tag.ATOM;
          case INTEGER -> memory.tag(left) == Tag.INTEGER;
          case FLOAT -> memory.tag(left) == Tag.FLOAT;
          case NUMBER -> memory.tag(left).isNumber();
          case ATOMIC -> memory.tag(left).isNumber() || memory.tag(left) == Tag.ATOM;
          case COMPOUND -> memory.tag(left) == Tag.FUNCTION;
          case CALLABLE -> memory.tag(left) == Tag.FUNCTION || memory.tag(left) == Tag.ATOM;
        };
    if (success) {
      memory.deleteTerm(literal);
      unifier.finish();
    }
    return success;
  }

  private int first(int literal) {
    return memory.take(literal, CellMemory.CAR);
  }

  private int second(int literal) {
    return memory.take(literal, CellMemory.CDR);
  }

  private int compare(int left, int right) {
    int order = Arithmetic.compare(evaluator.evaluate(left), evaluator.evaluate(right));
    meter.charge(Cost.COMPARE, 1);
    return order;
  }

  /**
   * The paper turns the operator's node into the result. We make a new node, since the old one may
   * be shared with a literal that means the term and not its value.
   */
  private boolean assign(int literal, Term value) {
    int result = memory.make(Numbers.tag(value), Numbers.label(value));
    census.make(Origin.ARITHMETIC, 1);
    memory.hold(result);
    return unifier.unify(first(literal), result);
  }

  /** Tries the opposite on a copy, since a unification cannot be undone. */
  private boolean differ(int literal, boolean mayBind) {
    CellMemory copy = new CellMemory();
    copy.load(memory.store(new long[0]));
    meter.charge(Cost.LOAD, mayBind ? copy.size() : 0);
    int cell = copy.find(memory.node(literal));
    int left = copy.take(cell, CellMemory.CAR);
    int right = copy.take(cell, CellMemory.CDR);
    Unifier trial = new Unifier(copy, meter);
    return !(mayBind ? trial.unify(left, right) : trial.identical(left, right));
  }
}
