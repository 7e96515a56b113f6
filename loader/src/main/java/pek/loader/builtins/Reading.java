package pek.loader.builtins;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.host.Environment;
import pek.loader.host.Flags;
import pek.loader.memory.PrologError;
import pek.loader.streams.ClauseText;
import pek.loader.streams.Input;
import pek.loader.streams.Streams;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Int;
import pek.terms.ReadTerm;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** Reading terms, characters and bytes. {@code first} is 1 where the first argument is a stream. */
final class Reading {
  private static final Atom END_OF_FILE = new Atom("end_of_file");
  private static final String DOMAIN = "read_option";

  private enum Unit {
    CHAR,
    CODE,
    BYTE
  }

  private Reading() {}

  static Builtin find(String key) {
    int first = key.endsWith("/1") ? 0 : 1;
    boolean take = key.startsWith("get");
    return switch (key) {
      case "get_char/1", "get_char/2", "peek_char/1", "peek_char/2" ->
          call -> unit(call, first, Unit.CHAR, take);
      case "get_code/1", "get_code/2", "peek_code/1", "peek_code/2", "get0/1", "get0/2" ->
          call -> unit(call, first, Unit.CODE, take);
      case "get_byte/1", "get_byte/2", "peek_byte/1", "peek_byte/2" ->
          call -> unit(call, first, Unit.BYTE, take);
      case "read/1", "read/2" -> call -> read(call, first, List.of());
      case "read_term/2" -> call -> read(call, 0, options(call, 1));
      case "read_term/3" -> call -> read(call, 1, options(call, 2));
      case "read_term_from_atom/3" -> Reading::parse;
      case "$read_line/2" -> Reading::line;
      default -> null;
    };
  }

  private static boolean unit(Call call, int first, Unit unit, boolean take) {
    Input in = call.environment().streams().reading(Args.stream(call, first), unit == Unit.BYTE);
    if (!Args.isVar(call, first)) {
      checkExpected(call.arg(first), unit);
    }
    int next = take ? in.take() : in.peek();
    if (unit != Unit.CHAR) {
      return call.unify(first, new Int(next));
    }
    return call.unify(first, next == Input.END ? END_OF_FILE : Args.characterAtom(next));
  }

  private static void checkExpected(Term term, Unit unit) {
    if (unit == Unit.CHAR && !Args.isCharacter(term) && !term.equals(END_OF_FILE)) {
      throw PrologError.type("in_character", term);
    } else if (unit == Unit.BYTE
        && !(term instanceof Int octet && octet.value() >= Input.END && octet.value() <= 0xFF)) {
      throw PrologError.type("in_byte", term);
    } else if (unit == Unit.CODE
        && Args.integer(term) != Input.END
        && !Streams.isCharacter(Args.integer(term))) {
      throw PrologError.representation("in_character_code");
    }
  }

  /** '$read_line'(Stream, Line): an atom without the line's end, or -1 at the stream's. */
  private static boolean line(Call call) {
    Input in = call.environment().streams().reading(call.arg(0), false);
    if (in.peek() == Input.END) {
      return call.unify(1, new Int(in.take()));
    }
    StringBuilder line = new StringBuilder();
    while (in.peek() != Input.END) {
      int c = in.take();
      if (c == '\n') {
        break;
      } else if (c != '\r' || in.peek() != '\n') {
        line.appendCodePoint(c);
      }
    }
    return call.unify(1, new Atom(line.toString()));
  }

  private static List<Struct> options(Call call, int index) {
    List<Struct> options = Args.options(call, index, DOMAIN);
    for (Struct option : options) {
      switch (option.name()) {
        case "variables", "variable_names", "singletons" -> {}
        case "syntax_errors", "syntax_error" ->
            Args.choice(option, DOMAIN, "error", "fail", "quiet");
        case "double_quotes" -> Args.choice(option, DOMAIN, "codes", "chars", "atom", "string");
        default -> throw PrologError.domain(DOMAIN, option);
      }
    }
    return options;
  }

  private static boolean read(Call call, int first, List<Struct> options) {
    Input in = call.environment().streams().reading(Args.stream(call, first), false);
    Flags flags = call.environment().flags();
    boolean converting = flags.get("char_conversion").equals("on");
    long line = in.lines();
    String text = ClauseText.take(in, converting ? flags.conversions() : Map.of());
    String name = in.opening().file() != null ? in.opening().file() : "user_input";
    return deliver(call, first, SourceFile.of(name, text), line, options);
  }

  /** read_term_from_atom(Text, Term, Options). The full stop may be left out. */
  private static boolean parse(Call call) {
    return deliver(call, 1, SourceFile.of("", Texts.name(call.arg(0))), 0, options(call, 2));
  }

  /**
   * Parses text that comes after so many lines of its file, or from an atom if that has no name.
   */
  private static boolean deliver(
      Call call, int index, SourceFile text, long lines, List<Struct> options) {
    DoubleQuotes quotes = call.environment().flags().doubleQuotes();
    boolean quiet = false;
    for (Struct option : options) {
      if (option.name().equals("double_quotes")) {
        quotes = DoubleQuotes.valueOf(Args.atom(option.arg(0)).toUpperCase(Locale.ROOT));
      } else if (option.name().startsWith("syntax_error")) {
        quiet = !Args.atom(option.arg(0)).equals("error");
      }
    }
    ReadTerm read;
    try {
      read = parse(text, call.environment(), quotes);
    } catch (SourceException e) {
      if (quiet) {
        return false;
      }
      Diagnostic first = e.diagnostics().get(0);
      String place =
          text.name().isEmpty()
              ? "at column " + first.span().column() + " of the text"
              : "at " + text.name() + ":" + (lines + first.span().line());
      throw Texts.syntaxError(first.message(), place);
    }
    for (Struct option : options) {
      List<? extends Term> result = read == null ? List.of() : variables(read, option.name());
      if (option.name().startsWith("variable") || option.name().equals("singletons")) {
        call.unify(option.arg(0), Terms.list(result));
      }
    }
    return call.unify(index, read == null ? END_OF_FILE : read.term());
  }

  /** Null if there is only layout. */
  private static ReadTerm parse(SourceFile text, Environment environment, DoubleQuotes quotes) {
    TermReader reader = new TermReader(text, environment.operators(), new Diagnostics());
    reader.setDoubleQuotes(quotes);
    reader.setStrict(environment.flags().isIso());
    return text.name().isEmpty() && !text.text().isBlank()
        ? reader.only()
        : reader.nextOrThrow().orElse(null);
  }

  private static List<? extends Term> variables(ReadTerm read, String option) {
    if (option.equals("variables")) {
      return Terms.variables(read.term());
    }
    List<Term> pairs = new ArrayList<>();
    for (Var named : option.equals("singletons") ? read.singletons() : read.variables().values()) {
      pairs.add(Struct.of("=", new Atom(named.name()), named));
    }
    return pairs;
  }
}
