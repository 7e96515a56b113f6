package pek.assembler;

import java.util.List;
import pek.assembler.layout.JumpTable;
import pek.assembler.layout.Program;
import pek.assembler.layout.Section;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Directive;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Site;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;

/** What the open blocks and the origin directives say about the next word. */
final class Context {
  /** A directive that awaits its {@code .end}, with the state to go back to. */
  static final class Block {
    final Directive directive;
    final Site site;
    boolean hadElse;
    private final Section section;
    private final JumpTable table;
    private final List<Program.Row> rows;
    private final boolean unification;
    private final boolean insideData;
    private final int passes;

    private Block(Directive directive, Site site, Context context) {
      this.directive = directive;
      this.site = site;
      section = context.section;
      table = context.table;
      rows = context.rows;
      unification = context.unification;
      insideData = context.insideData;
      passes = context.passes;
    }
  }

  Section section;

  /** The open {@code .table}, or null. */
  JumpTable table;

  /** The rows of the open {@code .sorted}, or null. */
  List<Program.Row> rows;

  /** The passes of the open {@code .compact}, a bit for each. */
  int passes;

  boolean unification;
  Place instruction;
  Place clause;

  private final Program program;
  private final Errors errors;
  private final Section mainData;
  private boolean insideData;

  Context(Program program, Errors errors) {
    this.program = program;
    this.errors = errors;
    section = new Section(program.code, program.code.at(program.code.floor()));
    mainData = new Section(program.data, program.data.at(program.data.floor()));
  }

  Block open(Directive directive, Site site) {
    return new Block(directive, site, this);
  }

  void enterAside() {
    enter(new Section(program.code, program.code.aside()));
  }

  /** Data inside data is set aside, so that the outer block's words stay consecutive. */
  void enterData() {
    enter(insideData ? new Section(program.data, program.data.aside()) : mainData);
    insideData = true;
  }

  private void enter(Section inner) {
    section = inner;
    table = null;
    rows = null;
  }

  void close(Block block) {
    if (table != block.table && table != null) {
      table.emit(program, section, passes, errors);
    }
    if (section != block.section) {
      section.close(errors);
    }
    section = block.section;
    table = block.table;
    rows = block.rows;
    unification = block.unification;
    insideData = block.insideData;
    passes = block.passes;
  }

  /** The origin of the line's word, which uses up the marks that awaited it. */
  Origin origin(Cursor in) {
    boolean inference = section.inference != null;
    boolean inTable = table != null || section.tableCase != null;
    section.inference = null;
    section.tableCase = null;
    return new Origin(
        in.line.place(),
        in.site.frame().caller,
        instruction,
        clause,
        unification,
        inference,
        inTable);
  }
}
