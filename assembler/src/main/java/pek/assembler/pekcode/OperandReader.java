package pek.assembler.pekcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;

/**
 * Turns the terms in an instruction into operands. Beside the symbolic forms it reads the paper's
 * {@code '$TVVVV'}: a tag and a value in hexadecimal.
 */
final class OperandReader {
  /** {@code term(T)} is T itself, whatever it looks like. */
  static final String ESCAPE = "term";

  private final Map<Integer, Operand.Skeleton> placed = new HashMap<>();

  /** Whether a term would be taken for something else if it stood alone as an operand. */
  static boolean needsEscape(Term term) {
    return code(term) >= 0 || term instanceof Struct struct && struct.is(ESCAPE, 1);
  }

  /** The twenty bits of a {@code '$TVVVV'}, or -1. */
  private static int code(Term term) {
    if (!(term instanceof Atom atom) || atom.name().length() != 6 || atom.name().charAt(0) != '$') {
      return -1;
    }
    for (int i = 1; i < 6; i++) {
      if (!HexFormat.isHexDigit(atom.name().charAt(i))) {
        return -1;
      }
    }
    return HexFormat.fromHexDigits(atom.name(), 1, 6);
  }

  /** Serves {@code skeleton(Word, Term)}. Returns whether the two fit each other and are new. */
  boolean place(Term word, Term term) {
    int code = code(word);
    return code >= 0
        && term instanceof Struct struct
        && isSkeleton(term)
        && Tag.of(code >> 16) == Skeletons.tagOf(struct)
        && placed.putIfAbsent(code, new Operand.Skeleton(term, code & 0xFFFF)) == null;
  }

  /** The operand, or null if the term is not of this kind. */
  Operand read(Term term, OperandKind kind) {
    return switch (kind) {
      case LABEL -> label(term);
      case FUNCTOR -> functor(term);
      case PREDICATE -> term instanceof Atom ? label(term) : name(term);
      case COUNT -> count(term);
      case CONSTANT_TABLE, FUNCTOR_TABLE -> table(term, kind);
      default -> {
        Operand value = value(term);
        yield fits(value, kind) ? value : null;
      }
    };
  }

  private static boolean fits(Operand value, OperandKind kind) {
    return switch (kind) {
      case CONSTANT -> value instanceof Operand.Constant;
      case VARIABLE -> value instanceof Operand.Variable;
      case REGISTER -> value instanceof Operand.Register;
      case SLOT -> value instanceof Operand.Slot;
      case SKELETON -> value instanceof Operand.Skeleton;
      case NUMBER ->
          value instanceof Operand.Register
              || value instanceof Operand.Constant constant && constant.term() instanceof Int;
      default -> true;
    };
  }

  private Operand value(Term written) {
    if (written instanceof Var variable) {
      int slot = Operand.Variable.numberAfter('Y', variable.name());
      if (slot >= 0) {
        return slot < Operand.Slot.MOST ? new Operand.Slot(slot) : null;
      }
      int number = Operand.Variable.numberOf(variable);
      return number >= 0 ? new Operand.Variable(number) : register(variable.name());
    }
    int code = code(written);
    if (code >= 0) {
      return switch (Tag.of(code >> 16)) {
        case INT -> new Operand.Constant(new Int((short) code));
        case LIT -> (short) code == 0 ? new Operand.Constant(Atom.NIL) : null;
        case GVAR -> new Operand.Variable(code & 0xFFFF);
        default -> placed.get(code);
      };
    }
    Term term = needsEscape(written) ? ((Struct) written).arg(0) : written;
    if (term instanceof Var || !isSkeleton(term)) {
      return null;
    }
    return term instanceof Struct ? new Operand.Skeleton(term) : new Operand.Constant(term);
  }

  private static boolean isSkeleton(Term term) {
    for (Term part : Terms.subterms(term)) {
      if (part instanceof Var variable && Operand.Variable.numberOf(variable) < 0
          || part instanceof Int integer && integer.value() != (int) integer.value()) {
        return false;
      }
    }
    return true;
  }

  /** The other registers belong to the runtime, and any instruction may change them. */
  private static Operand register(String name) {
    for (int index = 0; index < Source.REGISTERS; index++) {
      Source source = Source.register(index);
      if (source.name().equals(name)) {
        boolean free =
            source.compareTo(Source.ARGS) <= 0
                || source == Source.WK3
                || source.compareTo(Source.WK8) >= 0;
        return free ? new Operand.Register(source) : null;
      }
    }
    return null;
  }

  private static Operand.Label label(Term term) {
    return term instanceof Atom atom ? new Operand.Label(atom.name()) : null;
  }

  private static Operand.Name name(Term term) {
    return Indicator.fromTerm(term).map(Operand.Name::new).orElse(null);
  }

  private static Operand functor(Term term) {
    Operand.Name name = name(term);
    return name != null && name.indicator().arity() > 0 ? name : null;
  }

  private static Operand count(Term term) {
    long cells = term instanceof Int integer ? integer.value() : code(term);
    long limit = term instanceof Int ? 1 << 27 : 1 << 16;
    return cells >= 0 && cells < limit ? new Operand.Count((int) cells) : null;
  }

  private Operand table(Term term, OperandKind kind) {
    List<Term> pairs = Terms.elements(term).orElse(List.of());
    List<Operand.Row> rows = new ArrayList<>();
    Set<Operand> keys = new HashSet<>();
    Set<Class<?>> types = new HashSet<>();
    for (Term item : pairs) {
      if (!(item instanceof Struct pair) || !pair.is("-", 2) || label(pair.arg(1)) == null) {
        return null;
      }
      Operand key =
          kind == OperandKind.FUNCTOR_TABLE
              ? functor(pair.arg(0))
              : read(pair.arg(0), OperandKind.CONSTANT);
      if (key == null || !keys.add(key)) {
        return null;
      }
      if (key instanceof Operand.Constant constant) {
        types.add(constant.term().getClass());
      }
      rows.add(new Operand.Row(key, label(pair.arg(1))));
    }
    return rows.isEmpty() || types.size() > 1 ? null : new Operand.Table(rows);
  }
}
