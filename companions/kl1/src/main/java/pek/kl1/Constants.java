package pek.kl1;

import java.util.ArrayList;
import java.util.List;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.source.SourceException;
import pek.terms.source.Span;

/** The ground terms of the program, laid out in one C array that the collector leaves alone. */
final class Constants {
  private final Symbols symbols;
  private final Program program;
  private final StringBuilder text = new StringBuilder();
  private int size;

  Constants(Symbols symbols, Program program) {
    this.symbols = symbols;
    this.program = program;
  }

  /** The C expression for a ground term that was written at {@code span}. */
  String add(Term term, Span span) {
    if (Data.isAtomic(term)) {
      return symbols.atomic(term);
    }
    if (term instanceof Flt number) {
      String bits = "0x" + Long.toHexString(Double.doubleToLongBits(number.value()));
      return object(2, "KL1_HEADER(KL1_FLOAT, 0, 1), " + bits + " " + CText.comment("" + number));
    }
    List<Term> args = Terms.arguments(term);
    if (Data.isOpaque(term)) {
      return opaque((Struct) term, span);
    }
    List<String> cells = new ArrayList<>();
    args.forEach(arg -> cells.add(add(arg, span)));
    if (Data.isList(term)) {
      return "KL1_LIST(" + place(2, String.join(", ", cells)) + ")";
    }
    cells.add(0, header(term));
    String block = object(cells.size(), String.join(", ", cells));
    return Data.isVector(term) ? array("KL1_VECTOR", args.size(), block) : block;
  }

  /** The header of a structure, or of a vector's elements. */
  String header(Term term) {
    int parts = Terms.arguments(term).size();
    return Data.isVector(term)
        ? "KL1_HEADER(KL1_SLOTS, 0, " + parts + ")"
        : symbols.functor(Data.name(term), parts);
  }

  private String opaque(Struct term, Span span) {
    String first = Data.name(term.arg(0));
    if (term.name().equals(Data.STRING)) {
      String bytes = object(2, "KL1_HEADER(KL1_LITERAL, 0, 1), (term)" + CText.literal(first));
      return array("KL1_STRING", first.length(), bytes);
    }
    if (term.name().equals(Data.MODULE)) {
      return object(1, "KL1_HEADER(KL1_MODULE, " + symbols.atom(first) + " >> 4, 0)");
    }
    Indicator which = new Indicator(Data.name(term.arg(1)), (int) ((Int) term.arg(2)).value());
    Predicate predicate = program.find(first, which.name(), which.arity());
    if (predicate == null) {
      throw new SourceException(span, "undefined predicate " + term.arg(0) + ":" + which);
    }
    return object(1, "KL1_HEADER(KL1_PREDICATE, " + symbols.number(predicate) + ", 0)");
  }

  private String array(String kind, int length, String elements) {
    return object(5, "KL1_CONSTANT_ARRAY(" + kind + ", " + length + ", " + elements + ")");
  }

  private String object(int cells, String initializers) {
    return "KL1_OBJECT(" + place(cells, initializers) + ")";
  }

  private String place(int cells, String initializers) {
    text.append("  /* ").append(size).append(" */ ").append(initializers).append(",\n");
    size += cells;
    return "constants + " + (size - cells);
  }

  /** The array, with one more cell because C has no empty ones. */
  String definition() {
    return "static const term constants[" + (size + 1) + "] = {\n" + text + "  KL1_NIL\n};\n";
  }
}
