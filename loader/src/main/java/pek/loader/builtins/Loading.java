package pek.loader.builtins;

import java.nio.file.Path;
import pek.compiler.program.Grammar;
import pek.compiler.program.Libraries;
import pek.compiler.program.SourcePaths;
import pek.loader.host.Agenda;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.host.Environment;
import pek.loader.host.ErrorText;
import pek.loader.memory.PrologError;
import pek.loader.streams.Input;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Terms;
import pek.terms.Var;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** The host's part of {@code loading.pl}: compiling files, and translating grammar rules. */
final class Loading {
  private Loading() {}

  static Builtin find(String key) {
    return switch (key) {
      case "$files/2" -> call -> call.unify(1, Terms.list(SourcePaths.each(call.arg(0))));
      case "$begin_loading/2" -> Loading::begin;
      case "$next_directive/1" -> Loading::nextDirective;
      case "$directive_failed/0" -> Loading::failed;
      case "$directive_raised/1" -> Loading::raised;
      case "$grammar_clause/2" -> call -> translate(call, true);
      case "$grammar_goal/2" -> call -> translate(call, false);
      default -> null;
    };
  }

  /** '$begin_loading'(File, Again) fails if there is nothing to load. */
  private static boolean begin(Call call) {
    Environment environment = call.environment();
    Term file = call.arg(0);
    if (!Terms.isGround(file)) {
      throw PrologError.instantiation();
    }
    String name = SourcePaths.name(file);
    if (Libraries.name(file) != null) {
      return library(file);
    } else if (name == null) {
      throw PrologError.domain("source_sink", file);
    }
    Path path = environment.loads().find(name);
    if (path == null && !name.equals("user")) {
      throw PrologError.existence("source_sink", file);
    } else if (path != null
        && !call.arg(1).equals(Atom.TRUE)
        && environment.loads().isLoaded(path)) {
      return false;
    }
    try {
      environment
          .loads()
          .consult(name.equals("user") ? typed(environment) : environment.loads().read(path));
      return true;
    } catch (SourceException e) {
      environment.console().printError(e.getMessage() + "\n");
      throw PrologError.permission("load", "source_sink", file)
          .because("none of it was loaded, because of the errors above");
    }
  }

  private static boolean library(Term file) {
    if (!Libraries.covers(Libraries.name(file))) {
      throw PrologError.existence("source_sink", file).because("this library is not supported");
    }
    return false;
  }

  /** Standard input, up to its end or a line {@code end_of_file.} */
  private static SourceFile typed(Environment environment) {
    Input in = environment.streams().reading(new Atom("user_input"), false);
    StringBuilder text = new StringBuilder();
    int line = 0;
    for (int c = in.take(); c != Input.END; c = in.take()) {
      text.appendCodePoint(c);
      if (c == '\n' && text.substring(line).strip().equals("end_of_file.")) {
        break;
      }
      line = c == '\n' ? text.length() : line;
    }
    return SourceFile.of(environment.loads().nameForTyping(), text.toString());
  }

  private static boolean nextDirective(Call call) {
    Agenda.Goal goal = call.environment().loads().next();
    return goal != null && call.unify(0, goal.term());
  }

  private static Agenda running(Call call) {
    Agenda agenda = call.environment().loads().innermost();
    if (agenda.current() == null) {
      throw PrologError.existence("directive", Atom.NIL);
    }
    return agenda;
  }

  private static boolean failed(Call call) {
    running(call).warnOfFailure();
    return true;
  }

  private static boolean raised(Call call) {
    String error = ErrorText.of(call.arg(0), call.environment().operators());
    running(call).warn("ended with uncaught " + error);
    return true;
  }

  /** A rule becomes a clause, and a body becomes {@code goal(Goal, List, Rest)}. */
  private static boolean translate(Call call, boolean rule) {
    if (rule && !(call.arg(0) instanceof Struct arrow && arrow.is("-->", 2))) {
      throw Args.notA("grammar_rule", call.arg(0));
    }
    Var list = new Var("_");
    Var rest = new Var("_");
    try {
      return call.unify(
          1,
          rule
              ? Grammar.clause(call.arg(0))
              : Struct.of("goal", Grammar.goal(call.arg(0), list, rest), list, rest));
    } catch (Grammar.Mistake e) {
      Term tail = e.culprit();
      while (tail instanceof Struct cell && cell.isListCell() && e.type().equals("list")) {
        tail = cell.arg(1);
      }
      throw tail instanceof Var
          ? PrologError.instantiation()
          : PrologError.type(e.type(), e.culprit());
    }
  }
}
