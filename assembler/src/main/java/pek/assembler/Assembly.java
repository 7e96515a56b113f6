package pek.assembler;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.compact.Pass;
import pek.assembler.layout.JumpTable;
import pek.assembler.layout.Program;
import pek.assembler.layout.Promise;
import pek.assembler.layout.Section;
import pek.assembler.syntax.Advice;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Directive;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Frame;
import pek.assembler.syntax.Limits;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Symbol;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.assembler.value.Evaluator;
import pek.assembler.value.ExpressionParser;
import pek.assembler.value.Relocations;
import pek.assembler.value.Symbols;
import pek.assembler.value.Tables;
import pek.assembler.word.Draft;
import pek.assembler.word.WordParser;
import pek.microcode.Image;
import pek.microcode.Origin.Place;
import pek.terms.source.SourceFile;

/** One run of the assembler: a single pass over the lines, then the forward references. */
final class Assembly {
  private final Errors errors = new Errors();
  private final Symbols symbols;
  private final Tables tables;
  private final ExpressionParser expressions;
  private final WordParser words;
  private final Program program;
  private final Relocations relocations;
  private final Context context;
  private final Preprocessor preprocessor;

  /** So that the many places in one file share its name. */
  private final Map<String, String> fileNames = new HashMap<>();

  Assembly(Image base, Includes includes) {
    Names names = new Names();
    symbols = new Symbols(names, base.symbols());
    tables = new Tables(base);
    relocations = new Relocations(base.code().size());
    Evaluator evaluator = new Evaluator(symbols, errors, relocations);
    expressions = new ExpressionParser(symbols, tables, evaluator);
    words = new WordParser(names, errors, expressions);
    program = new Program(base, evaluator, errors);
    context = new Context(program, errors);
    preprocessor = new Preprocessor(names, errors, context, expressions, includes);
  }

  /** Marks every line for these passes, as a {@code .compact} around the files would. */
  Assembly compacting(Collection<Pass> passes) {
    for (Pass pass : passes) {
      context.passes |= 1 << pass.ordinal();
    }
    return this;
  }

  Image run(List<SourceFile> files) {
    for (SourceFile file : files) {
      preprocessor.open(file, new Frame());
      for (Cursor in = preprocessor.next(); in != null; in = preprocessor.next()) {
        try {
          line(in);
        } catch (Failure e) {
          errors.report(in.site, e);
        }
      }
    }
    context.section.close(errors);
    return program.link(symbols, tables);
  }

  private void line(Cursor in) {
    // An error in a label must not hide a directive, or its block would lose its end.
    while (in.line.directive == null
        ? in.following() == Kind.COLON
        : in.peek().span() != in.line.span()) {
      try {
        if (!in.peek().isName() || in.following() != Kind.COLON) {
          throw in.expected("a label");
        }
        label(in, in.peek(), false);
      } catch (Failure e) {
        errors.report(in.site, e);
      }
      in.next();
      in.accept(Kind.COLON);
    }
    if (in.line.directive != null) {
      in.next();
      directive(in);
    } else if (in.at(Kind.DIRECTIVE)) {
      throw in.expected(
          "a directive", Advice.nearestOrAll(in.peek().text(), Directive.spellings()));
    } else if (!in.at(Kind.END)) {
      statement(in);
    }
  }

  private void statement(Cursor in) {
    if (context.table != null) {
      context.table.readCase(in, words, context.origin(in));
    } else if (in.peek().meaning().macro != null && in.following() != Kind.ASSIGN) {
      preprocessor.call(in);
    } else {
      word(in);
    }
  }

  private void label(Cursor in, Token name, boolean weak) {
    Symbol symbol = symbols.defineLabel(name, in.site.frame(), weak);
    if (symbol != null) {
      context.section.label(symbol);
    }
    if (context.table != null || context.rows != null) {
      throw new Failure(
          name.span(),
          "a label cannot stand inside `"
              + (context.table != null ? ".table" : ".sorted")
              + "`; put it before the block");
    }
  }

  private void word(Cursor in) {
    if (in.peek().is("case")) {
      throw new Failure(in.peek().span(), "`case` belongs inside `.table`");
    } else if (!context.section.isCode()) {
      words.parse(in);
      throw new Failure(in.site.span(), "a microword cannot stand inside `.data`");
    }
    Draft draft = Draft.PLACEHOLDER;
    try {
      draft = words.parse(in);
    } catch (Failure e) {
      errors.report(in.site, e);
    }
    program.addWord(context.section, draft, context.origin(in), in.site, context.passes);
  }

  private void directive(Cursor in) {
    switch (in.line.directive) {
      case INCLUDE -> preprocessor.include(in);
      case ONCE -> preprocessor.once(in);
      case MACRO -> preprocessor.define(in);
      case IF -> preprocessor.conditional(in);
      case ELSE -> preprocessor.otherwise(in);
      case REPEAT -> preprocessor.repeat(in);
      case END -> preprocessor.end(in);
      case TABLE -> table(in);
      case CONST -> constant(in);
      case ENTRY -> program.setEntry(expressions.parse(in), in.site);
      case ORG -> {
        int address = address(in);
        context.section.moveTo(address);
        if (context.section.isCode()) {
          relocations.pin(address);
        }
      }
      case SPACE -> {
        refuseInFixedBlock(in);
        context.section.reserve(
            expressions.known(in, 0, Limits.WORDS, "the number of words"), in.site);
      }
      case FLUSH -> {
        refuseInMovableBlock(in);
        sectionOf(in, true).flush(in.site);
      }
      case WORD -> data(in);
      case WEAK -> label(in, in.name(), true);
      case ERROR -> throw new Failure(in.site.span(), in.string("a message"));
      case NOTE -> {
        String key = in.string("a key");
        in.expect(Kind.COMMA);
        tables.notes.add(new Image.Note(key, in.string("a value")));
      }
      case INTERN -> {
        do {
          expressions.known(in);
        } while (in.accept(Kind.COMMA));
      }
      case INSTRUCTION -> context.instruction = place(in);
      case CLAUSE -> context.clause = place(in);
      case INFERENCE -> sectionOf(in, true).inference = in.site;
      case CASE -> sectionOf(in, true).tableCase = in.site;
      case COMPACT -> compact(in);
      case DEAD -> program.promises.add(Promise.readDead(in, expressions));
      case TRAP -> program.promises.add(Promise.readTrap(in, expressions));
      case ASIDE, DATA, SORTED, UNIFICATION, VERBATIM -> block(in);
    }
    in.end();
  }

  private void block(Cursor in) {
    preprocessor.openBlock(in);
    Directive directive = in.line.directive;
    if (directive == Directive.ASIDE) {
      context.enterAside();
    } else if (directive == Directive.DATA) {
      context.enterData();
    } else if (directive == Directive.UNIFICATION) {
      context.unification = true;
    } else if (directive == Directive.VERBATIM) {
      refuseInFixedBlock(in);
      context.passes = 0;
    } else {
      sectionOf(in, false);
      refuseInFixedBlock(in);
      context.rows = program.addSorted();
    }
  }

  private void compact(Cursor in) {
    preprocessor.openBlock(in);
    refuseInFixedBlock(in);
    List<String> labels = Pass.labels();
    context.passes = in.at(Kind.END) ? (1 << labels.size()) - 1 : 0;
    for (boolean more = !in.at(Kind.END); more; more = in.accept(Kind.COMMA)) {
      int pass = labels.indexOf(in.peek().word());
      if (pass < 0) {
        throw in.expectedOneOf("a pass", labels);
      }
      context.passes |= 1 << pass;
      in.next();
    }
  }

  private void table(Cursor in) {
    boolean match = in.accept("match");
    try {
      if (!match && !in.accept("dispatch")) {
        throw in.expected("`dispatch` or `match`");
      }
      sectionOf(in, true);
      refuseInFixedBlock(in);
    } catch (Failure e) {
      preprocessor.body(in);
      throw e;
    }
    preprocessor.openBlock(in);
    context.table = new JumpTable(match, in.site);
  }

  /** The current section, which the line's directive needs to be code, or to be data. */
  private Section sectionOf(Cursor in, boolean code) {
    if (context.section.isCode() != code) {
      throw misplaced(in, code ? "cannot stand inside `.data`" : "belongs inside `.data`");
    }
    return context.section;
  }

  private void refuseInFixedBlock(Cursor in) {
    if (context.table != null || context.rows != null) {
      throw misplaced(
          in, "cannot stand inside " + (context.table != null ? "`.table`" : "`.sorted`"));
    }
  }

  private static Failure misplaced(Cursor in, String rule) {
    return new Failure(in.site.span(), "`" + in.line.directive.spelling + "` " + rule);
  }

  private void refuseInMovableBlock(Cursor in) {
    refuseInFixedBlock(in);
    if (context.section.isAside()) {
      throw misplaced(in, "cannot stand in a block that is set aside");
    }
  }

  private int address(Cursor in) {
    refuseInMovableBlock(in);
    return expressions.known(in, context.section.layout.floor(), Limits.WORDS, "an address");
  }

  private void constant(Cursor in) {
    Symbol symbol = symbols.defineConstant(in.name(), in.site);
    try {
      in.expect(Kind.ASSIGN);
      symbol.expression = expressions.parse(in);
    } catch (Failure e) {
      symbol.broken = true;
      throw e;
    }
    program.addConstant(symbol);
  }

  private void data(Cursor in) {
    Section section = sectionOf(in, false);
    int first = program.data.count();
    do {
      program.addData(section, expressions.parse(in), in.site);
    } while (in.accept(Kind.COMMA));
    if (context.rows != null) {
      context.rows.add(new Program.Row(first, program.data.count() - first));
    }
  }

  private Place place(Cursor in) {
    if (in.at(Kind.END)) {
      return null;
    }
    String file = in.string("a file's name");
    String shared = fileNames.putIfAbsent(file, file);
    in.expect(Kind.COMMA);
    int line = expressions.known(in, 0, Integer.MAX_VALUE, "a line number");
    in.expect(Kind.COMMA);
    return new Place(shared == null ? file : shared, line, in.string("a text"));
  }
}
