package pek.assembler.pekcode;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import pek.assembler.compact.Pass;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Operators;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** Reads a {@code .pek} file, whose statements are Prolog terms, and reports all its errors. */
final class PekParser {
  private final SourceFile file;
  private final Diagnostics diagnostics = new Diagnostics();
  private final OperandReader operands = new OperandReader();
  private final Map<String, Opcode> opcodes = new HashMap<>();
  private final List<Statement> statements = new ArrayList<>();
  private final Set<Operand.Label> labels = new HashSet<>();
  private final Set<Indicator> predicates = new HashSet<>();
  private final List<Use> uses = new ArrayList<>();

  /** The last statement so far, if execution can run on past it. */
  private Span openEnd;

  private record Use(Operand.Label label, Span span) {}

  PekParser(SourceFile file) {
    this.file = file;
    for (Opcode opcode : Opcode.values()) {
      opcodes.put(opcode.label(), opcode);
    }
  }

  PekCode parse() {
    TermReader reader = new TermReader(file, Operators.standard(), diagnostics);
    for (Optional<ReadTerm> read = reader.next(); read.isPresent(); read = reader.next()) {
      statement(read.get());
    }
    // After another error, what is missing is most likely in the statement that was dropped.
    if (!diagnostics.hasErrors()) {
      checkEnd();
      for (Use use : uses) {
        if (!labels.contains(use.label()) && !use.label().equals(Operand.Label.FAIL)) {
          diagnostics.error(use.span(), "the label " + use.label().name() + " is not defined");
        }
      }
    }
    diagnostics.throwIfErrors();
    return new PekCode(file.name(), statements);
  }

  private void checkEnd() {
    if (openEnd != null) {
      diagnostics.error(
          openEnd,
          "execution would run on past the end of the code; end with an instruction such as"
              + " proceed or execute");
    }
  }

  private void statement(ReadTerm read) {
    Term term = read.term();
    while (term instanceof Struct pair && pair.is(":", 2) && pair.arg(0) instanceof Atom name) {
      Operand.Label label = new Operand.Label(name.name());
      if (!labels.add(label)) {
        diagnostics.error(read.spanOf(name), "the label " + name + " is defined twice");
      }
      statements.add(new Statement.Mark(label));
      openEnd = read.spanOf(name);
      term = pair.arg(1);
    }
    String name =
        term instanceof Struct struct
            ? struct.name()
            : term instanceof Atom atom ? atom.name() : "";
    Opcode opcode = opcodes.get(name);
    if (opcode != null) {
      instruction(opcode, term, read);
    } else {
      String problem = declaration(name, term, read.spanOf(term));
      if (problem != null) {
        diagnostics.error(read.spanOf(term), problem);
      }
    }
  }

  /** Returns what is wrong with the declaration, or null. */
  private String declaration(String name, Term term, Span span) {
    List<Term> args = Terms.arguments(term);
    Term first = args.isEmpty() ? null : args.get(0);
    Term second = args.size() == 2 ? args.get(1) : null;
    switch (name) {
      case "predicate" -> {
        Optional<Indicator> indicator =
            args.size() == 1 ? Indicator.fromTerm(first) : Optional.empty();
        if (indicator.isEmpty()) {
          return "expected predicate(Name/Arity)";
        }
        statements.add(new Statement.Predicate(indicator.get()));
        openEnd = span;
        return predicates.add(indicator.get()) ? null : indicator.get() + " is defined twice";
      }
      case "clause" -> {
        if (first instanceof Atom source
            && second instanceof Int line
            && line.value() > 0
            && line.value() <= Integer.MAX_VALUE) {
          statements.add(new Statement.Clause(source.name(), (int) line.value()));
          return null;
        }
        statements.add(Statement.Clause.NONE);
        return args.equals(List.of(new Atom("none")))
            ? null
            : "expected clause(File, Line) or clause(none)";
      }
      case "note" -> {
        if (first instanceof Atom key && second instanceof Atom value) {
          statements.add(new Statement.Note(key.name(), value.name()));
          return null;
        }
        return "expected note(Key, Value), with two atoms";
      }
      case "compact" -> {
        return compact(args.size() == 1 ? Terms.elements(first).orElse(null) : null)
            ? null
            : "expected compact([Pass, ...]), with passes among "
                + String.join(", ", Pass.labels());
      }
      case "skeleton" -> {
        return second != null && operands.place(first, second)
            ? null
            : "expected skeleton('$CAAAA', List) or skeleton('$EAAAA', Structure), with a new"
                + " address AAAA and variables such as G0";
      }
      default -> {
        return name.isEmpty() ? "expected an instruction" : "there is no instruction " + name;
      }
    }
  }

  private boolean compact(List<Term> names) {
    if (names == null) {
      return false;
    }
    List<String> passes = new ArrayList<>();
    for (Term name : names) {
      if (!(name instanceof Atom atom) || !Pass.labels().contains(atom.name())) {
        return false;
      }
      passes.add(atom.name());
    }
    return statements.add(new Statement.Compact(passes));
  }

  private void instruction(Opcode opcode, Term term, ReadTerm read) {
    List<Term> args = Terms.arguments(term);
    List<OperandKind> kinds = opcode.operands();
    Span span = read.spanOf(term);
    openEnd = opcode.fallsThrough() ? span : null;
    if (args.size() != kinds.size()) {
      String wanted = kinds.size() == 1 ? "1 operand" : kinds.size() + " operands";
      diagnostics.error(span, opcode.label() + " takes " + wanted + ", not " + args.size());
      return;
    }
    List<Operand> values = new ArrayList<>();
    for (int i = 0; i < args.size(); i++) {
      Operand value = operands.read(args.get(i), kinds.get(i));
      Span at = read.spanOf(args.get(i));
      if (value == null) {
        diagnostics.error(
            at,
            "operand "
                + (i + 1)
                + " of "
                + opcode.label()
                + " must be "
                + kinds.get(i).description());
      } else if (value instanceof Operand.Label label) {
        uses.add(new Use(label, at));
      } else if (value instanceof Operand.Table table) {
        for (Operand.Row row : table.rows()) {
          uses.add(new Use(row.target(), at));
        }
      }
      values.add(value);
    }
    String problem = beyondTheHardware(opcode, values);
    if (problem != null) {
      diagnostics.error(span, problem);
    }
    statements.add(new Statement.Instruction(opcode, values, span.line()));
  }

  /** What makes operands that are each right too much for the instruction's words, or null. */
  private static String beyondTheHardware(Opcode opcode, List<Operand> values) {
    if (opcode.operands().contains(OperandKind.NUMBER)
        && values.get(0) instanceof Operand.Constant
        && values.get(1) instanceof Operand.Constant) {
      return "one of the first two operands must be a register";
    } else if (opcode == Opcode.SAVE && values.get(0) instanceof Operand.Slot) {
      return "one slot cannot be copied to another in a step; move it to a register first";
    } else if (opcode == Opcode.ENTER || opcode == Opcode.TRY_KEEPING) {
      int most = opcode == Opcode.ENTER ? Operand.Slot.MOST : Operand.Register.DIRECT_ARGUMENTS + 1;
      boolean tooMany =
          values.get(values.size() - 1) instanceof Operand.Count count && count.number() > most;
      return tooMany ? "the count must be at most " + most : null;
    }
    return null;
  }
}
