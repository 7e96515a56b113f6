package pek.assembler;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import pek.assembler.syntax.Bindings;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Directive;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Frame;
import pek.assembler.syntax.Lexer;
import pek.assembler.syntax.Limits;
import pek.assembler.syntax.Line;
import pek.assembler.syntax.Macro;
import pek.assembler.syntax.Name;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Site;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.assembler.value.ExpressionParser;
import pek.assembler.value.Symbols;
import pek.microcode.Origin.Place;
import pek.terms.source.Note;
import pek.terms.source.SourceFile;

/**
 * Decides which lines are assembled: it follows includes, macro calls, {@code .repeat} and {@code
 * .if}, and matches each block with its {@code .end}. It keeps its own stack, not Java's.
 */
final class Preprocessor {
  private final Names names;
  private final Errors errors;
  private final Context context;
  private final ExpressionParser expressions;
  private final Includes includes;
  private final Set<SourceFile> seen = new HashSet<>();
  private Input input;
  private long order;
  private long allowance = Limits.TOKENS;
  private long spent;

  Preprocessor(
      Names names,
      Errors errors,
      Context context,
      ExpressionParser expressions,
      Includes includes) {
    this.names = names;
    this.errors = errors;
    this.context = context;
    this.expressions = expressions;
    this.includes = includes;
  }

  void open(SourceFile file, Frame frame) {
    if (!includes.isSpent(file)) {
      allowance += seen.add(file) ? Limits.TOKENS_PER_LINE * file.lineCount() : 0;
      input = new Input(input, frame, new Lexer(file, names));
      input.instruction = context.instruction;
      input.clause = context.clause;
    }
  }

  /** The next line to assemble, or null when the outermost file has ended. */
  Cursor next() {
    while (input != null) {
      Line line = read();
      if (line != null) {
        Site site = site(line);
        Token[] tokens = line.tokens;
        if (input.bindings != null) {
          long length = input.bindings.length(tokens);
          spend(length - tokens.length, line);
          tokens = input.bindings.substitute(tokens, (int) length);
        }
        return new Cursor(line, tokens, site);
      }
      leaveInput();
    }
    return null;
  }

  private Site site(Line line) {
    return new Site(line.span(), input.frame, order);
  }

  private Line read() {
    Line line = input.next();
    if (line != null) {
      order++;
      spend(line.tokens.length, line);
      if (input.lexer != null && input.lexer.failure() != null) {
        errors.report(site(line), input.lexer.failure());
      }
    }
    return line;
  }

  private void spend(long tokens, Line line) {
    spent += tokens;
    if (spent > allowance || tokens > Limits.TOKENS) {
      throw tooManyTokens(site(line), spent > allowance ? allowance : Limits.TOKENS);
    }
  }

  private RuntimeException tooManyTokens(Site site, long limit) {
    return errors.fatal(
        site, "macros, repeats and includes expand to more than the limit of " + limit + " tokens");
  }

  private void leaveInput() {
    while (!input.blocks.isEmpty()) {
      Context.Block block = input.blocks.remove(input.blocks.size() - 1);
      reportUnclosed(block.site, block.directive);
      context.close(block);
    }
    if (input.lexer != null) {
      context.instruction = input.instruction;
      context.clause = input.clause;
    }
    input = input.outer;
  }

  private void reportUnclosed(Site site, Directive directive) {
    errors.report(site, "this `" + directive.spelling + "` has no `.end`");
  }

  /** Opens the line's block. It comes before any check, so that an error leaves `.end` matched. */
  Context.Block openBlock(Cursor in) {
    Context.Block block = context.open(in.line.directive, in.site);
    input.blocks.add(block);
    return block;
  }

  void end(Cursor in) {
    if (input.blocks.isEmpty()) {
      throw new Failure(in.site.span(), "this `.end` has nothing to close");
    }
    context.close(input.blocks.remove(input.blocks.size() - 1));
    in.end();
  }

  /** Takes the lines up to the block's {@code .end}, without assembling them. */
  List<Line> body(Cursor opening) {
    List<Line> body = new ArrayList<>();
    Line last = pass(opening.site, opening.line.directive, body, false);
    if (last != null && last.labels() != null) {
      body.add(last.labels());
    }
    return body;
  }

  /** Reads to the matching {@code .end}, or {@code .else} if asked, and returns it or null. */
  private Line pass(Site site, Directive opening, List<Line> into, boolean stopAtElse) {
    int depth = 0;
    for (Line line = read(); line != null; line = read()) {
      Directive directive = line.directive;
      if (depth == 0 && (directive == Directive.END || stopAtElse && directive == Directive.ELSE)) {
        Token last = line.tokens[line.tokens.length - 2];
        if (last.span() != line.span() && last.kind() != Kind.BAD) {
          errors.report(site(line), "nothing may follow `" + directive.spelling + "` on its line");
        }
        return line;
      }
      depth += directive == Directive.END ? -1 : directive != null && directive.opensBlock ? 1 : 0;
      if (into != null) {
        into.add(line);
      }
    }
    reportUnclosed(site, opening);
    errors.loseDefinitions();
    return null;
  }

  /** Passes over a block whose first line has an error, and gives that error back. */
  Failure abandon(Cursor opening, Failure failure) {
    pass(opening.site, opening.line.directive, null, false);
    errors.loseDefinitions();
    return failure;
  }

  void conditional(Cursor in) {
    boolean holds;
    try {
      holds = expressions.known(in).number() != 0;
      in.end();
    } catch (Failure e) {
      throw abandon(in, e);
    }
    if (holds) {
      openBlock(in);
      return;
    }
    Line last = pass(in.site, Directive.IF, null, true);
    if (last != null && last.directive == Directive.ELSE) {
      openBlock(in).hadElse = true;
    }
  }

  /** Meets an {@code .else} at the end of lines that were assembled. */
  void otherwise(Cursor in) {
    Context.Block block = input.blocks.isEmpty() ? null : input.blocks.get(input.blocks.size() - 1);
    if (block == null || block.directive != Directive.IF) {
      throw new Failure(in.site.span(), "this `.else` has no `.if`");
    }
    Site second = in.site;
    if (!block.hadElse) {
      input.blocks.remove(input.blocks.size() - 1);
      Line last = pass(block.site, Directive.IF, null, true);
      if (last == null || last.directive == Directive.END) {
        in.end();
        return;
      }
      second = site(last);
      pass(block.site, Directive.IF, null, false);
    }
    errors.report(second, "this `.if` has an `.else` already");
  }

  void repeat(Cursor in) {
    Token counter;
    int count;
    try {
      counter = in.expect(Kind.NAME, "the counter's name");
      in.expect(Kind.COMMA);
      count = expressions.known(in, 0, Limits.REPETITIONS, "the number of repetitions");
      in.end();
    } catch (Failure e) {
      throw abandon(in, e);
    }
    List<Line> body = body(in);
    // Each repetition reads the whole body, so a runaway is known before it fills the memory.
    long tokens = 0;
    for (Line line : body) {
      tokens += line.tokens.length;
    }
    if (spent + count * tokens > allowance) {
      throw tooManyTokens(in.site, allowance);
    }
    if (count > 0 && !body.isEmpty()) {
      input = Input.repeating(input, body, counter, count);
    }
  }

  void define(Cursor in) {
    List<Line> body = body(in);
    if (in.site.frame().macro != null) {
      errors.loseDefinitions();
      throw new Failure(in.site.span(), "a macro cannot be defined inside a macro");
    }
    Token token = in.expect(Kind.NAME, "the macro's name");
    Name name = token.name();
    Symbols.refuseReserved(token, "a macro");
    if (name.macro != null) {
      throw new Failure(
          token.span(),
          "the macro " + token.shown() + " is already defined",
          new Note(name.macro.name().span(), "it is defined here"));
    }
    name.macro = new Macro(token, null, body);
    name.macro = new Macro(token, Macro.parameters(in), body);
  }

  void call(Cursor in) {
    Macro macro = in.peek().name().macro;
    Bindings bindings = macro.bind(in);
    Frame frame = new Frame(in, macro, false);
    if (frame.macroDepth > Limits.MACRO_DEPTH) {
      throw errors.fatal(
          in.site, "macro calls nest deeper than the limit of " + Limits.MACRO_DEPTH);
    }
    input = new Input(input, frame, macro.body(), bindings.names().isEmpty() ? null : bindings);
  }

  void include(Cursor in) {
    SourceFile file;
    try {
      Token request = in.expect(Kind.STRING, "a file's name in double quotes");
      in.end();
      file = includes.find(request, request.span().file());
    } catch (Failure e) {
      errors.loseDefinitions();
      throw e;
    }
    Frame frame = new Frame(in, null, file.name().startsWith(Place.LIBRARY));
    if (frame.includeDepth > Limits.INCLUDE_DEPTH) {
      throw errors.fatal(
          in.site,
          "includes nest deeper than the limit of "
              + Limits.INCLUDE_DEPTH
              + "; a file that includes itself needs `.once`");
    }
    open(file, frame);
  }

  void once(Cursor in) {
    includes.markOnce(in.site.span().file());
    in.end();
  }
}
