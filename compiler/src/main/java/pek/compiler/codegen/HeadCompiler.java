package pek.compiler.codegen;

import java.util.List;
import pek.assembler.pekcode.Opcode;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Operand.Label;
import pek.assembler.pekcode.Operand.Register;
import pek.compiler.ir.Code;
import pek.compiler.ir.Mode;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Compiles the unification of a clause's head. Arguments and their direct parts get instructions of
 * their own; anything deeper is left to general unification.
 */
final class HeadCompiler {
  private final Code code;
  private final Code cold;
  private final Locations at;
  private final Frame frame;
  private final List<Term> args;

  /** The argument being compiled. It and the registers before it have been read. */
  private int current;

  HeadCompiler(Code code, Code cold, Locations at, List<Term> args) {
    this.code = code;
    this.cold = cold;
    this.at = at;
    this.frame = at.frame();
    this.args = args;
  }

  /**
   * Compiles each argument in turn.
   *
   * @param switched whether {@code switch_on_term} has looked at the first argument
   */
  void compile(List<Mode> modes, boolean switched) {
    for (current = 0; current < args.size(); current++) {
      Term arg = args.get(current);
      Register register = Register.argument(current);
      if (current == Register.DIRECT_ARGUMENTS) {
        code.emit(Opcode.UIN_ARGS);
        parts((Struct) arg, code, null);
      } else if (arg instanceof Var variable) {
        variable(variable, modes.get(current), register);
      } else if (arg instanceof Struct struct) {
        structure(struct, modes.get(current), register, switched && current == 0);
      } else {
        constant(at.operand(arg), modes.get(current), register);
      }
    }
  }

  private void variable(Var variable, Mode mode, Register register) {
    if (!at.isNew(variable)) {
      Operand earlier = at.operand(variable);
      boolean direct = mode == Mode.OUT && earlier instanceof Register;
      code.emit(direct ? Opcode.UOUT_GREF0 : Opcode.U_GREF0, register, earlier);
    } else if (!frame.isVoid(variable)) {
      if (frame.needsCell(variable)) {
        code.emit(Opcode.U_GVAR0, at.store(variable), register);
      }
      at.hold(variable, register);
    }
  }

  private void constant(Operand constant, Mode mode, Register register) {
    if (mode == Mode.IN && current == 0) {
      code.emit(Opcode.UIN_ATOM0_1, constant);
    } else if (mode == Mode.IN) {
      code.emit(Opcode.UIN_ATOM0, constant, register);
    } else {
      code.emit(mode == Mode.OUT ? Opcode.UOUT_ATOM0 : Opcode.U_ATOM0, constant, register);
    }
  }

  private void structure(Struct struct, Mode mode, Register register, boolean switched) {
    if (mode == Mode.OUT) {
      code.emit(Opcode.UOUT_SKEL0, at.skeleton(struct), register);
    } else if (Terms.isGround(struct)) {
      code.emit(Opcode.U_TERM0, at.skeleton(struct), register);
    } else if (mode == Mode.ANY) {
      readOrBind(struct, register);
    } else {
      if (switched && struct.isListCell()) {
        code.emit(Opcode.UIN_SKEL0_1);
      } else {
        code.emit(Opcode.UIN_SKEL0, new Operand.Name(struct.indicator()), register);
      }
      parts(struct, code, null);
    }
  }

  /** When the argument is bound to the skeleton, the registers that reading loads need loading. */
  private void readOrBind(Struct struct, Register register) {
    Code reading = code.aside();
    Code binding = code.aside();
    parts(struct, reading, binding);
    Label done = code.label();
    Label bound = binding.statements().isEmpty() ? done : code.label();
    code.emit(Opcode.U_SKEL0, at.skeleton(struct), register, bound);
    code.append(reading);
    code.mark(done);
    if (bound != done) {
      cold.mark(bound);
      cold.append(binding);
      cold.emit(Opcode.JUMP, done);
    }
  }

  /**
   * Compiles level 1.
   *
   * @param binding the code for an argument that was unbound, or null if it cannot have been
   */
  private void parts(Struct struct, Code reading, Code binding) {
    int wanted = struct.arity();
    while (wanted > 0 && struct.arg(wanted - 1) instanceof Var last && frame.isVoid(last)) {
      wanted--;
    }
    for (int i = 0; i < wanted; i++) {
      Term part = struct.arg(i);
      boolean rest = struct.isListCell() && i == 1;
      if (part instanceof Var variable && frame.isVoid(variable)) {
        reading.emit(Opcode.U_VOID1);
      } else if (part instanceof Var variable && at.isNew(variable)) {
        newVariable(variable, rest, reading, binding);
      } else if (part instanceof Var) {
        reading.emit(rest ? Opcode.U_GREF1_L : Opcode.U_GREF1, at.operand(part));
      } else if (part instanceof Struct) {
        reading.emit(rest ? Opcode.U_SKEL1_L : Opcode.U_SKEL1, at.operand(part));
      } else {
        reading.emit(rest ? Opcode.U_ATOM1_L : Opcode.U_ATOM1, at.operand(part));
      }
    }
  }

  private void newVariable(Var variable, boolean rest, Code reading, Code binding) {
    Register target = registerFor(variable);
    if (binding == null) {
      reading.emit(rest ? Opcode.UIN_GVAR1_L : Opcode.UIN_GVAR1, at.store(variable), target);
    } else {
      at.see(variable);
      reading.emit(rest ? Opcode.U_GVAR1_L : Opcode.U_GVAR1, frame.cell(variable), target);
    }
    if (target != Register.SPARE) {
      at.hold(variable, target);
      if (binding != null) {
        binding.emit(Opcode.U_VAR, frame.cell(variable), target);
      }
    }
  }

  /** The register in which the first call wants the variable, if it is free already. */
  private Register registerFor(Var variable) {
    int place = frame.placeInFirstCall(variable);
    boolean read = place >= 0 && (place <= current || place >= args.size());
    return read && at.release(Register.argument(place)) ? Register.argument(place) : Register.SPARE;
  }
}
