package pek.assembler.pekcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.syntax.Quoting;
import pek.microcode.Tag;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;

/** Turns PEK code into microassembly by macro expansion alone, as the paper does. */
final class Expander {
  /** Up to here, trying each key in turn takes fewer steps on average than a binary search. */
  private static final int MOST_INLINE_KEYS = 16;

  /** An instruction's text in an image is cut to this length. */
  private static final int LONGEST_TEXT = 120;

  private final PekCode code;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder tables = new StringBuilder();
  private final Skeletons skeletons = new Skeletons();
  private final PekPrinter printer = new PekPrinter();
  private final Map<String, String> labels = new HashMap<>();
  private final Set<String> pushRoutines = new LinkedHashSet<>();
  private Indicator predicate = new Indicator("", 0);
  private boolean sourcesNamed;
  private boolean compacting;
  private int tableCount;

  Expander(PekCode code) {
    this.code = code;
  }

  /** The code, and a stand-in for each of these predicates. */
  String expand(List<Indicator> externals) {
    for (Statement statement : code.statements()) {
      if (statement instanceof Statement.Mark mark) {
        String name = mark.label().name();
        labels.put(name, isPlain(name) ? "@" + name : "@label_" + labels.size());
      }
    }
    line(".include \"runtime.uasm\"");
    int line = 0;
    for (Statement statement : code.statements()) {
      line += statement instanceof Statement.Mark ? 0 : 1;
      statement(statement, line);
    }
    pushRoutines();
    compact(List.of());
    standIns(externals);
    String data = skeletons.data() + tables;
    if (!data.isEmpty()) {
      out.append("\n        .data\n").append(data).append("        .end\n");
    }
    return out.toString();
  }

  /** Whether a label can keep its name: an identifier that none of ours can equal. */
  private static boolean isPlain(String name) {
    boolean plain = !name.isEmpty() && name.charAt(0) >= 'a' && name.charAt(0) <= 'z';
    for (int i = 1; plain && i < name.length(); i++) {
      char c = name.charAt(i);
      plain = c < 128 && (Character.isLetterOrDigit(c) || c == '_');
    }
    return plain
        && !name.startsWith("label_")
        && !name.startsWith("skeleton_")
        && !name.startsWith("table_");
  }

  private void statement(Statement statement, int printedLine) {
    if (statement instanceof Statement.Instruction instruction) {
      int line = instruction.line() > 0 ? instruction.line() : printedLine;
      String text = printer.text(instruction);
      if (text.codePointCount(0, text.length()) > LONGEST_TEXT) {
        text = text.substring(0, text.offsetByCodePoints(0, LONGEST_TEXT)) + "...";
      }
      origin(".instruction ", code.name(), line, text);
      instruction(instruction);
    } else if (statement instanceof Statement.Mark mark) {
      out.append(labels.get(mark.label().name())).append(":\n");
    } else if (statement instanceof Statement.Predicate entry) {
      predicate = entry.indicator();
      line(".clause");
      sourcesNamed = false;
      out.append(entry(predicate)).append(":\n");
    } else if (statement == Statement.Clause.NONE) {
      line(".clause");
    } else if (statement instanceof Statement.Clause clause) {
      origin(".clause ", clause.file(), clause.line(), Symbols.entry(predicate));
    } else if (statement instanceof Statement.Note note) {
      if (note.key().equals(Notes.SOURCE) && !sourcesNamed) {
        note(Notes.SOURCES, printer.indicator(predicate));
        sourcesNamed = true;
      }
      note(note.key(), note.value());
    } else if (statement instanceof Statement.Compact compact) {
      compact(compact.passes());
    } else if (statement instanceof Statement.Comment comment) {
      out.append(comment.text().isEmpty() ? "" : "% " + comment.text()).append('\n');
    }
  }

  /** Has the code from here on compacted with these passes. */
  private void compact(List<String> passes) {
    if (compacting) {
      line(".end");
    }
    compacting = !passes.isEmpty();
    if (compacting) {
      line(".compact " + String.join(", ", new LinkedHashSet<>(passes)));
    }
  }

  private void note(String key, String value) {
    line(".note " + string(key) + ", " + string(value));
  }

  private void origin(String directive, String file, int line, String text) {
    line(directive + string(file) + ", " + line + ", " + string(text));
  }

  private void instruction(Statement.Instruction instruction) {
    Opcode opcode = instruction.opcode();
    List<Operand> operands = instruction.operands();
    if (!operands.isEmpty() && operands.get(0) instanceof Operand.Table table) {
      cases(table.rows(), label((Operand.Label) operands.get(1)));
      return;
    }
    List<String> args = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      args.add(argument(operands.get(i), opcode.operands().get(i)));
    }
    String variant = "";
    switch (opcode) {
      case TRY, TRY_ME_ELSE, TRY_LATE -> args.add(registers(predicate));
      case RETRY_LATE -> {
        pushRoutines.add(registers(predicate));
        args.add("@Push_" + registers(predicate));
      }
      case MULTIPLY, DIVIDE, MODULO, REMAINDER, SHIFT_LEFT, SHIFT_RIGHT ->
          args.add(operands.get(0) instanceof Operand.Constant ? "1" : "0");
      case U_SKEL0 -> {
        Struct struct = (Struct) ((Operand.Skeleton) operands.get(0)).term();
        variant = struct.isListCell() ? "_list" : "_structure";
        if (!struct.isListCell()) {
          args.add(0, Skeletons.functor(struct.indicator()));
        }
      }
      case UIN_SKEL0 -> {
        boolean list = ((Operand.Name) operands.get(0)).indicator().equals(Indicator.LIST_CELL);
        variant = list ? "_list" : "_structure";
        args.add(Integer.toString(((Operand.Register) operands.get(1)).source().index() + 1));
        if (list) {
          args.remove(0);
        }
      }
      default -> {}
    }
    macro(opcode.label() + variant, args.toArray(new String[0]));
  }

  private static String registers(Indicator predicate) {
    return Integer.toString(Math.min(predicate.arity(), Operand.Register.DIRECT_ARGUMENTS + 1));
  }

  private String argument(Operand operand, OperandKind kind) {
    boolean source =
        kind == OperandKind.VALUE || kind == OperandKind.HEAD_VALUE || kind == OperandKind.NUMBER;
    String frame = kind == OperandKind.HEAD_VALUE ? "top(GT):#" : "GT:#";
    if (operand instanceof Operand.Register register) {
      return register.source().name();
    } else if (operand instanceof Operand.Variable variable) {
      return source ? frame + "GVAR(" + variable.number() + ")" : "" + variable.number();
    } else if (operand instanceof Operand.Slot slot) {
      return "PM[E - (ENV_SLOTS + " + slot.number() + ")]";
    } else if (operand instanceof Operand.Constant constant) {
      return (source ? "#" : "") + skeletons.word(constant.term());
    } else if (operand instanceof Operand.Skeleton skeleton) {
      return (source ? frame : "") + skeletons.word(skeleton);
    } else if (operand instanceof Operand.Label label) {
      return label(label);
    } else if (operand instanceof Operand.Count count) {
      return Integer.toString(count.number());
    }
    Indicator name = ((Operand.Name) operand).indicator();
    return kind == OperandKind.PREDICATE ? entry(name) : Skeletons.functor(name);
  }

  private void cases(List<Operand.Row> rows, String otherwise) {
    Operand first = rows.get(0).key();
    if (first instanceof Operand.Name) {
      macro("fetch_functor");
    }
    if (rows.size() <= MOST_INLINE_KEYS) {
      for (Operand.Row row : rows) {
        String kind = first instanceof Operand.Name ? "case_functor" : "case_constant";
        macro(kind, argument(row.key(), OperandKind.CONSTANT), label(row.target()));
      }
      macro("jump", otherwise);
      return;
    }
    if (first instanceof Operand.Constant key) {
      Tag tag =
          key.term() instanceof Atom ? Tag.LIT : key.term() instanceof Int ? Tag.INT : Tag.FLOAT;
      macro("fetch_constant", tag.name(), otherwise);
    }
    String table = "@table_" + tableCount++;
    macro("search", table, Integer.toString(rows.size()), otherwise);
    tables.append(table).append(":\n        .sorted\n");
    for (Operand.Row row : rows) {
      tables.append("        .word ").append(argument(row.key(), OperandKind.CONSTANT));
      tables.append(", ").append(label(row.target())).append('\n');
    }
    tables.append("        .end\n");
  }

  private void pushRoutines() {
    for (String registers : pushRoutines) {
      line(".instruction");
      line(".clause");
      out.append("@Push_").append(registers).append(":\n");
      macro("push_late", registers);
    }
  }

  /** A stand-in gives way to any other file that has its predicate. */
  private void standIns(List<Indicator> externals) {
    if (!externals.isEmpty()) {
      out.append("\n% Predicates from elsewhere.\n");
      line(".instruction");
      line(".clause");
    }
    for (Indicator name : externals) {
      line(".if !defined(" + entry(name) + ")");
      line(".weak " + entry(name));
      out.append(Quoting.quote(Symbols.external(name), '`')).append(":\n");
      macro("external", Skeletons.functor(name), registers(name));
      line(".end");
    }
  }

  private String label(Operand.Label label) {
    return labels.getOrDefault(label.name(), label.name());
  }

  private static String entry(Indicator predicate) {
    return Quoting.quote(Symbols.entry(predicate), '`');
  }

  private static String string(String text) {
    return Quoting.quote(text, '"');
  }

  private void macro(String name, String... args) {
    line("pek_" + name + (args.length == 0 ? "" : "(" + String.join(", ", args) + ")"));
  }

  private void line(String text) {
    out.append("        ").append(text).append('\n');
  }
}
