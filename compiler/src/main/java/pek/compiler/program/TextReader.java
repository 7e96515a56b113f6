package pek.compiler.program;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import pek.assembler.pekcode.Notes;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;
import pek.terms.source.Span;

/** Reads the text of one {@link Unit} term by term, and follows its directives to other files. */
final class TextReader implements Conditionals.Judge {
  private static final Atom END_OF_FILE = new Atom("end_of_file");

  private final ProgramReader whole;
  private final Diagnostics diagnostics;
  private final Unit unit;
  private final ClauseIntake clauses;

  TextReader(ProgramReader whole, Unit unit) {
    this.whole = whole;
    this.unit = unit;
    diagnostics = whole.diagnostics;
    clauses = new ClauseIntake(whole, unit);
  }

  void read(SourceFile file) {
    Conditionals conditionals = new Conditionals(this, diagnostics);
    TermReader reader = new TermReader(file, whole.operators, diagnostics);
    for (ReadTerm read = next(reader, false);
        read != null;
        read = next(reader, conditionals.isSkipping())) {
      Term directive = goalOf(read.term());
      if (directive != null && conditionals.obey(directive, read.span())
          || conditionals.isSkipping()) {
        continue;
      }
      if (read.term().equals(END_OF_FILE)) {
        break;
      } else if (directive instanceof Struct encoding && encoding.is("encoding", 1)) {
        reader = recoded(reader, encoding.arg(0), read.span());
      } else {
        if (directive == null && unit.checksSingletons) {
          clauses.checkSingletons(read);
        }
        if (unit.checksStrings) {
          clauses.checkStrings(read);
        }
        take(read);
      }
    }
    conditionals.end();
  }

  /** The goal of a directive, or null for any other term. */
  private static Term goalOf(Term term) {
    return term instanceof Struct struct && (struct.is(":-", 1) || struct.is("?-", 1))
        ? struct.arg(0)
        : null;
  }

  private void take(ReadTerm read) {
    Term written =
        unit.doubleQuotes == DoubleQuotes.STRING
            ? Terminals.in(read, clauses.isMatchingRule(read.term()))
            : read.term();
    for (Term term : expanded(written, read.span())) {
      if (goalOf(term) != null) {
        directive(goalOf(term), read);
      } else {
        clauses.take(term, read);
      }
    }
  }

  /** What the program's term_expansion/2, as far as it has been read, makes of a term. */
  private List<Term> expanded(Term term, Span span) {
    Term result = null;
    if (whole.program.defines(ClauseIntake.TERM_EXPANSION)) {
      try {
        result =
            whole.surroundings.expand(
                term, whole.program.sources(), whole.operators, unit.doubleQuotes);
      } catch (Surroundings.OutOfSteps e) {
        diagnostics.error(span, "term_expansion/2 " + e.getMessage());
      } catch (SourceException e) {
        diagnostics.warning(
            span, "term_expansion/2 leaves this as it is: " + e.diagnostics().get(0).message());
      }
    }
    return result == null ? List.of(term) : Terms.elements(result).orElse(List.of(result));
  }

  void endUnit() {
    clauses.end();
  }

  /** Text that is skipped may be in another system's syntax, so its errors do not count. */
  private ReadTerm next(TermReader reader, boolean skipping) {
    reader.setDoubleQuotes(unit.doubleQuotes);
    reader.setStrict(unit.strict);
    while (skipping) {
      try {
        return reader.nextOrThrow().orElse(null);
      } catch (SourceException e) {
        continue;
      }
    }
    return reader.next().orElse(null);
  }

  /** Obeys the declarations in a conjunction now, and leaves its other goals to the machine. */
  private void directive(Term directive, ReadTerm read) {
    Declarations declarations = new Declarations(whole, unit, read);
    List<Term> goals = new ArrayList<>();
    for (Term goal : Terms.flatten(",", new Goals().body(directive))) {
      if (goal instanceof Struct load && namesFiles(load) && Terms.isGround(load)) {
        if (Terms.isGround(Terms.list(goals))) {
          run(goals, read);
        }
        for (Term file : SourcePaths.each(load.isListCell() ? load : load.arg(0))) {
          load(load.name(), Goals.unqualified(file), read.spanOf(file));
        }
      } else if (!(goal instanceof Struct struct && declarations.obey(struct))) {
        goals.add(goal);
      }
    }
    run(goals, read);
  }

  private void run(List<Term> goals, ReadTerm read) {
    if (!goals.isEmpty()) {
      whole.program.goal(Notes.DIRECTIVE, Goals.conjunction(goals), read.span());
      goals.clear();
    }
  }

  private static boolean namesFiles(Struct goal) {
    return switch (goal.name() + "/" + goal.arity()) {
      case "./2", "consult/1", "reconsult/1", "include/1", "ensure_loaded/1", "load_files/2" ->
          true;
      case "use_module/1", "use_module/2", "reexport/1", "reexport/2" -> true;
      case "autoload/1", "autoload/2" -> true;
      default -> false;
    };
  }

  private void load(String how, Term file, Span span) {
    if (Libraries.name(file) != null) {
      Libraries.load(Libraries.name(file), whole.operators, span, diagnostics);
      return;
    }
    String name = SourcePaths.name(file);
    Path path = name == null ? null : SourcePaths.find(name, span.file().name());
    boolean again = how.equals(".") || how.endsWith("consult") || how.equals("load_files");
    if (again && "user".equals(name)) {
      whole.program.goal(Notes.DIRECTIVE, Terms.list(List.of(file)), span);
    } else if (name == null) {
      diagnostics.error(span, "expected the name of a file, or library(Name)");
    } else if (path == null) {
      diagnostics.error(span, "cannot find " + name + ", with or without .pl");
    } else if (how.equals("include") || again || !whole.surroundings.isLoaded(path)) {
      open(path, how.equals("include"), span);
    }
  }

  private void open(Path path, boolean included, Span span) {
    try {
      whole.checkRoom();
      SourceFile text = whole.surroundings.read(path);
      if (included) {
        whole.include(text, this, span);
      } else {
        whole.load(text, true, unit.doubleQuotes);
      }
    } catch (SourceException e) {
      diagnostics.error(span, e.diagnostics().get(0).message());
    }
  }

  /** A reader that goes on after the directive, in the encoding which it names. */
  private TermReader recoded(TermReader reader, Term name, Span directive) {
    Charset charset = charset(name);
    SourceFile before = directive.file();
    if (charset == null) {
      diagnostics.error(directive, "expected an encoding such as utf8, iso_latin_1 or 'Shift_JIS'");
      return reader;
    }
    // UTF-16 has been detected if we got this far, and a pipe cannot be read again.
    if (charset.name().startsWith("UTF-") || !new File(before.name()).isFile()) {
      return reader;
    }
    SourceFile after = SourceFile.read(Path.of(before.name()), charset);
    int line = before.lineOf(reader.offset());
    if (after.lineCount() != before.lineCount()) {
      diagnostics.error(directive, "this file is not in " + charset.name());
      return reader;
    }
    int column = Math.min(reader.offset() - before.startOf(line), after.line(line).length());
    TermReader recoded = new TermReader(after, whole.operators, diagnostics);
    recoded.seek(after.startOf(line) + column);
    return recoded;
  }

  private static Charset charset(Term encoding) {
    String name = encoding instanceof Atom atom ? atom.name() : "?";
    return switch (name) {
      case "utf8", "text", "ascii", "default" -> StandardCharsets.UTF_8;
      case "iso_latin_1", "octet" -> StandardCharsets.ISO_8859_1;
      case "utf16be", "utf16le", "unicode_be", "unicode_le" -> StandardCharsets.UTF_16;
      default -> {
        try {
          yield Charset.forName(name);
        } catch (IllegalArgumentException e) {
          yield null;
        }
      }
    };
  }

  @Override
  public boolean holds(Term condition, Span span) {
    Goals files =
        new Goals() {
          @Override
          Term leaf(Term goal) {
            return goal instanceof Struct test && test.is("exists_source", 1)
                ? new Atom(exists(test.arg(0), span) ? "true" : "fail")
                : super.leaf(goal);
          }
        };
    try {
      return whole.surroundings.holds(
          files.body(condition), whole.program.sources(), whole.operators, unit.doubleQuotes);
    } catch (Surroundings.OutOfSteps e) {
      diagnostics.error(span, "the condition " + e.getMessage());
      return false;
    } catch (SourceException e) {
      diagnostics.warning(
          span, "the condition counts as false: " + e.diagnostics().get(0).message());
      return false;
    }
  }

  private static boolean exists(Term file, Span span) {
    if (Libraries.name(file) != null) {
      return Libraries.covers(Libraries.name(file));
    }
    String name = SourcePaths.name(file);
    return name != null && SourcePaths.find(name, span.file().name()) != null;
  }
}
