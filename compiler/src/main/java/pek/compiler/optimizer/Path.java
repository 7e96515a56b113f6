package pek.compiler.optimizer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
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

/**
 * One path through a clause: the code being written for it, and where each live variable is. A
 * variable without a place has not occurred yet. No cell is ever written twice on a path, because
 * undoing the second write would also clear the first.
 */
final class Path {
  final Unit unit;
  final Code code;
  final Map<Var, Place> places = new LinkedHashMap<>();

  /** Variables whose slots hold a reference to their own cells, and not yet their values. */
  final Set<Var> references = new HashSet<>();

  /** The registers in which the next call or join wants its variables. */
  Map<Var, Register> wanted = new HashMap<>();

  /** Registers from here on are not among the next call's arguments. */
  int firstSpare;

  /** The cells that the open frame has so far. */
  int cells;

  boolean hasEnvironment;

  /** Where failure goes; null for backtracking. */
  Retreat retreat;

  /** Stands for the choice point that a cut here goes back to, once that has a place. */
  Var cut = new Var("Cut");

  /** Until then: whether it is in CB, and not simply the newest choice point. */
  boolean cutInRegister;

  Path(Unit unit, Code code) {
    this.unit = unit;
    this.code = code;
  }

  /** A path that goes on from here separately, in other code or the same. */
  Path fork(Code into) {
    Path fork = new Path(unit, into);
    fork.places.putAll(places);
    fork.references.addAll(references);
    fork.wanted = wanted;
    fork.firstSpare = firstSpare;
    fork.cells = cells;
    fork.hasEnvironment = hasEnvironment;
    fork.retreat = retreat;
    fork.cut = cut;
    fork.cutInRegister = cutInRegister;
    return fork;
  }

  void emit(Opcode opcode, Operand... operands) {
    code.emit(opcode, operands);
  }

  Label failure() {
    return retreat == null ? Label.FAIL : retreat.target();
  }

  void beforeWrite() {
    if (retreat != null) {
      retreat.beforeWrite(code);
    }
  }

  boolean isNew(Term term) {
    return term instanceof Var variable && !places.containsKey(variable);
  }

  /** Forgets all variables but these, which frees their registers. */
  void keepOnly(Set<Var> live) {
    places.keySet().retainAll(live);
  }

  /** A bit for each register that holds one of these variables. */
  int registersOf(Set<Var> variables) {
    int bits = 0;
    for (Map.Entry<Var, Place> entry : places.entrySet()) {
      if (entry.getValue().register() != null && variables.contains(entry.getKey())) {
        bits |= 1 << entry.getValue().register().source().index();
      }
    }
    return bits;
  }

  /** A free register for a variable, the wanted one if possible; {@code SPARE} if there is none. */
  Register registerFor(Var variable) {
    int taken = registersOf(places.keySet());
    Register best = wanted.get(variable);
    if (best != null && isFree(best, taken)) {
      return best;
    }
    int count = unit.has(Optimization.REGISTERS) ? Register.DIRECT_ARGUMENTS : 0;
    for (int i = 0; i < count; i++) {
      Register register = Register.argument((firstSpare + i) % count);
      if (isFree(register, taken)) {
        return register;
      }
    }
    return Register.SPARE;
  }

  private boolean isFree(Register register, int taken) {
    return (taken >> register.source().index() & 1) == 0
        && (retreat == null || !retreat.keeps(register));
  }

  /** Notes that a register from {@link #registerFor} now has the variable's value. */
  void loaded(Var variable, Register register) {
    if (register == Register.SPARE) {
      store(variable, register);
    } else {
      places.put(variable, Place.in(register));
    }
  }

  /** Gives a new variable a value. */
  void define(Var variable, Operand value) {
    Register register = unit.usage.isOnlyNested(variable) ? Register.SPARE : registerFor(variable);
    if (register == Register.SPARE) {
      store(variable, value);
    } else {
      emit(Opcode.MOVE, value, register);
      loaded(variable, register);
    }
  }

  private void store(Var variable, Operand value) {
    beforeWrite();
    emit(Opcode.STORE, newCell(variable, true), value);
  }

  /** Makes a new cell the variable's only place. */
  Operand.Variable newCell(Var variable, boolean bound) {
    Operand.Variable cell = new Operand.Variable(cells++);
    places.put(variable, Place.in(cell, bound));
    return cell;
  }

  /** The operand for a term. New variables get cells, and a skeleton's others are put in cells. */
  Operand operand(Term term) {
    if (term instanceof Struct struct) {
      Function<Var, Term> toCell = variable -> cell(variable).toTerm();
      return new Operand.Skeleton(Terms.substitute(struct, toCell));
    }
    if (!(term instanceof Var variable)) {
      return new Operand.Constant(term);
    }
    Place place = places.get(variable);
    if (place == null || place.isOnlyInCell()) {
      return cell(variable);
    }
    return place.register() != null ? place.register() : place.slot();
  }

  private Operand.Variable cell(Var variable) {
    Place place = places.get(variable);
    if (place == null) {
      return newCell(variable, false);
    }
    if (place.cell() == null) {
      beforeWrite();
      Operand.Variable copy = new Operand.Variable(cells++);
      emit(Opcode.STORE, copy, operand(variable));
      places.put(variable, place.with(copy));
    }
    return places.get(variable).cell();
  }

  /**
   * Whether the term is a variable that is only in a bound cell, whose content is better to use.
   */
  boolean needsFetch(Term term) {
    Place place = term instanceof Var variable ? places.get(variable) : null;
    return place != null && place.isOnlyInCell() && place.bound();
  }

  /** As {@link #operand}, but the content of a bound cell, by way of WK3. */
  Operand value(Term term) {
    if (needsFetch(term)) {
      emit(Opcode.FETCH, operand(term), Register.SPARE);
      return Register.SPARE;
    }
    return operand(term);
  }

  /** The operand in a form that does not depend on the frame, by way of a scratch register. */
  Operand frameless(Term term, Register scratch) {
    Operand operand = operand(term);
    if (operand instanceof Operand.Variable || operand instanceof Operand.Skeleton) {
      emit(needsFetch(term) ? Opcode.FETCH : Opcode.MOVE, operand, scratch);
      return scratch;
    }
    return operand;
  }

  /** Does as the paper's compiler does after a built-in, unless registers are to be kept. */
  void settle() {
    if (!unit.has(Optimization.REGISTERS) && code.isReachable()) {
      for (Var variable : variables()) {
        Place place = places.get(variable);
        if (place.register() != null) {
          Operand.Variable cell = place.slot() == null ? cell(variable) : place.cell();
          places.put(variable, new Place(null, place.slot(), cell, places.get(variable).bound()));
        }
      }
    }
  }

  /** The live variables, in a fixed order. */
  List<Var> variables() {
    return new ArrayList<>(places.keySet());
  }

  /** The size is filled in when the clause is complete. */
  void enter() {
    if (!hasEnvironment) {
      emit(Opcode.ENTER, new Operand.Count(0));
      hasEnvironment = true;
    }
  }

  /** Puts a variable in a slot, unless it is in one. */
  void save(Var variable) {
    if (isNew(variable) || places.get(variable).slot() == null) {
      Operand value = value(variable);
      if (value instanceof Operand.Variable) {
        references.add(variable);
      }
      emit(Opcode.SAVE, value, unit.slot(variable));
      places.put(variable, places.get(variable).with(unit.slot(variable)));
    }
  }

  /** Claims the open frame, after which only the slots of these variables are of use. */
  void closeFrame(Set<Var> live) {
    if (cells > 0) {
      emit(Opcode.NECK, new Operand.Count(cells));
    }
    cells = 0;
    keepOnly(live);
    for (Var variable : variables()) {
      places.put(variable, Place.in(places.get(variable).slot()));
    }
  }

  /** Gives the cut's choice point a place, before a call or a choice makes it hard to find. */
  void holdCut(Set<Var> live) {
    if (live.contains(cut) && isNew(cut)) {
      hold(cut, cutInRegister ? Opcode.MOVE_CUT : Opcode.MOVE_CHOICE);
    }
  }

  /** Defines a variable by an instruction that loads a register. */
  void hold(Var variable, Opcode load) {
    Register register = registerFor(variable);
    emit(load, register);
    loaded(variable, register);
  }
}
