package pek.terms;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import pek.terms.Operator.Position;
import pek.terms.Token.Kind;
import pek.terms.source.SourceException;

/**
 * Parses the tokens of one clause by operator precedence. It alternates between wanting an operand
 * and having one, and keeps whatever is unfinished on a stack of its own, so that nesting needs no
 * room on Java's.
 */
final class Parser {
  /** Something that waits for the operand being read. */
  private sealed interface Unfinished permits Operation, Group {}

  /** An operator that lacks its right operand; {@code left} is null if it is a prefix. */
  private record Operation(Operator operator, Operand left, int start) implements Unfinished {}

  /** An open bracket and the items read inside it so far; only arguments have a functor. */
  private record Group(Enclosure enclosure, Token opener, Token functor, List<Operand> items)
      implements Unfinished {}

  /** A finished term with its extent, and its principal operator unless that is in brackets. */
  private record Operand(Term term, Operator operator, int start, int end) {}

  private final Tokens tokens;
  private final Operators operators;
  private final DoubleQuotes doubleQuotes;

  /** Whether what goes beyond ISO is an error. */
  private final boolean strict;

  private final SyntaxErrors errors;
  private final ReadTerm.Builder result;

  private final Deque<Unfinished> unfinished = new ArrayDeque<>();

  /** The groups among {@link #unfinished}, to find the innermost without a search. */
  private final Deque<Group> groups = new ArrayDeque<>();

  /** The term just read, or null while one is wanted. */
  private Operand operand;

  Parser(Tokens tokens, Operators operators, DoubleQuotes doubleQuotes, boolean strict) {
    this.strict = strict;
    this.tokens = tokens;
    this.operators = operators;
    this.doubleQuotes = doubleQuotes;
    this.errors = new SyntaxErrors(tokens, operators);
    this.result = new ReadTerm.Builder(tokens.span());
  }

  /** Parses the clause, or throws a {@link SourceException} at its first mistake. */
  ReadTerm parse(boolean needsFullStop) {
    if (strict) {
      tokens.checkStrictly();
    }
    open(Enclosure.CLAUSE, tokens.peek(0), null);
    while (operand == null || !tokens.peek(0).endsClause()) {
      if (operand == null) {
        beginOperand(tokens.take());
      } else {
        continueAfterOperand(tokens.take());
      }
    }
    Token last = tokens.take();
    if (groups.size() > 1 || (needsFullStop && last.kind() != Kind.FULL_STOP)) {
      throw unexpectedAfterOperand();
    }
    reduceBelow(Integer.MAX_VALUE);
    return result.build(operand.term());
  }

  private void beginOperand(Token token) {
    switch (token.kind()) {
      case NAME -> name(token);
      case VARIABLE -> leaf(result.variable(token.text()), token);
      case NUMBER -> number(token, token);
      case DOUBLE_QUOTED -> leaf(doubleQuotes.termFor(token.text()), token);
      case BACK_QUOTED -> leaf(Terms.codes(token.text()), token);
      case OPEN -> bracket(token);
      default -> throw errors.termExpected();
    }
  }

  private void name(Token name) {
    if (name.text().equals("-") && tokens.peek(0).kind() == Kind.NUMBER) {
      number(name, tokens.take());
      return;
    }
    Operator prefix = operators.precedesOperand(name.text());
    if (prefix != null && !tokens.isFunctor(-1) && takesOperand(prefix)) {
      if (unfinished.peek() instanceof Operation outer
          && prefix.priority() > outer.operator().rightPriority()) {
        throw errors.priorityClash(outer.operator(), prefix);
      }
      unfinished.push(new Operation(prefix, null, name.start()));
    } else {
      atomOrFunctor(name.text(), name);
    }
  }

  /** Whether the prefix operator just taken applies to what follows, or is a mere atom. */
  private boolean takesOperand(Operator prefix) {
    Token next = tokens.peek(0);
    Operator follower = operatorAt(0);
    if (follower == null) {
      return next.startsTerm();
    }
    if (operators.isDeclaration(prefix.name())) {
      // Only an indicator or a head can be declared: "dynamic mod/2" is one, "mode-fast" is not.
      Token after = tokens.peek(1);
      boolean slash = after.is(Kind.NAME, "/") || after.is(Kind.NAME, "//");
      return (slash && tokens.peek(2).kind() == Kind.NUMBER)
          || (tokens.isFunctor(0)
              && (Spelling.isWord(next.text()) || next.start() > tokens.peek(-1).end()));
    }
    // In "- = a" the "=" is infix. In "- = = a" it is the operand.
    return !mustBeInfix(0) || mustBeInfix(1);
  }

  /** Whether a token ahead has a term after it, and no way to start a longer term itself. */
  private boolean mustBeInfix(int ahead) {
    Operator operator = operatorAt(ahead);
    return operator != null
        && operator.type().position() == Position.INFIX
        && operators.precedesOperand(operator.name()) == null
        && !tokens.isFunctor(ahead)
        && tokens.peek(ahead + 1).startsTerm();
  }

  private Operator operatorAt(int ahead) {
    Token token = tokens.peek(ahead);
    return token.kind() == Kind.NAME ? operators.followsOperand(token.text()) : null;
  }

  private void atomOrFunctor(String name, Token first) {
    if (tokens.isFunctor(-1)) {
      Token functor = Token.of(Kind.NAME, name, first.start(), tokens.peek(-1).end());
      open(Enclosure.ARGUMENTS, tokens.take(), functor);
    } else if (strict
        && operators.isOperator(name)
        && !operators.isDeclaration(name)
        && !standsAlone()) {
      throw errors.atCulprit("ISO wants parentheses around an operator that is an operand");
    } else {
      leaf(new Atom(name), first);
    }
  }

  /** Whether the atom just taken has an operator on neither side. */
  private boolean standsAlone() {
    Token next = tokens.peek(0);
    return unfinished.peek() instanceof Group group
        && (next.endsClause() || next.kind() == Kind.CLOSE || group.enclosure().hasSeparator(next));
  }

  private void number(Token first, Token digits) {
    Term value = digits.value(first != digits);
    if (value == null) {
      throw errors.atCulprit(NumberScanner.TOO_BIG);
    }
    leaf(value, first);
  }

  private void bracket(Token opener) {
    Enclosure enclosure = Enclosure.openedBy(opener);
    if (enclosure != Enclosure.PARENTHESES && enclosure.isClosedBy(tokens.peek(0))) {
      atomOrFunctor(opener.text() + tokens.take().text(), opener);
    } else {
      open(enclosure, opener, null);
    }
  }

  private void open(Enclosure enclosure, Token opener, Token functor) {
    enter(new Group(enclosure, opener, functor, new ArrayList<>()));
  }

  private void enter(Group group) {
    unfinished.push(group);
    groups.push(group);
  }

  private Group leave() {
    unfinished.pop();
    return groups.pop();
  }

  private void continueAfterOperand(Token token) {
    Enclosure enclosure = groups.peek().enclosure();
    if (enclosure.isClosedBy(token)) {
      endItem();
      close(leave(), token.end());
    } else if (!enclosure.hasSeparator(token)) {
      infixOrPostfix(token);
    } else if (enclosure == Enclosure.TAIL) {
      throw unexpectedAfterOperand();
    } else {
      endItem();
      if (token.kind() == Kind.BAR) {
        Group list = leave();
        enter(new Group(Enclosure.TAIL, list.opener(), null, list.items()));
      }
    }
  }

  private void infixOrPostfix(Token token) {
    boolean named =
        token.kind() == Kind.NAME || token.kind() == Kind.COMMA || token.kind() == Kind.BAR;
    Operator operator = named ? operators.followsOperand(token.text()) : null;
    if (operator == null) {
      throw unexpectedAfterOperand();
    }
    reduceBelow(operator.priority());
    if (operand.operator() != null && operand.operator().priority() > operator.leftPriority()) {
      throw errors.priorityClash(operand.operator(), operator);
    }
    if (operator.type().position() == Position.INFIX) {
      unfinished.push(new Operation(operator, operand, operand.start()));
      operand = null;
    } else {
      finish(Struct.of(operator.name(), operand.term()), operator, operand.start(), token.end());
    }
  }

  /** Completes each waiting operator whose right operand cannot have the given priority. */
  private void reduceBelow(int priority) {
    while (unfinished.peek() instanceof Operation waiting
        && waiting.operator().rightPriority() < priority) {
      unfinished.pop();
      List<Term> args =
          waiting.left() == null
              ? List.of(operand.term())
              : List.of(waiting.left().term(), operand.term());
      Operator operator = waiting.operator();
      finish(new Struct(operator.name(), args), operator, waiting.start(), operand.end());
    }
  }

  private void endItem() {
    reduceBelow(Integer.MAX_VALUE);
    if (strict
        && groups.peek().enclosure().hasItems()
        && operand.operator() != null
        && operand.operator().priority() > Operator.ARGUMENT_PRIORITY) {
      throw new SourceException(
          tokens.span(operand.start(), operand.end()),
          "ISO wants parentheses around an argument or a list item above priority 999");
    }
    groups.peek().items().add(operand);
    operand = null;
  }

  private void close(Group group, int end) {
    List<Operand> items = group.items();
    int start = group.opener().start();
    switch (group.enclosure()) {
      case ARGUMENTS -> {
        Term[] args = new Term[items.size()];
        for (int i = 0; i < args.length; i++) {
          args[i] = items.get(i).term();
        }
        finish(Struct.of(group.functor().text(), args), null, group.functor().start(), end);
      }
      case LIST -> list(items, Atom.NIL, start, end);
      case TAIL -> list(items, items.remove(items.size() - 1).term(), start, end);
      case BRACES -> finish(Struct.of("{}", items.get(0).term()), null, start, end);
      default -> {
        result.parenthesize(items.get(0).term());
        operand = new Operand(items.get(0).term(), null, start, end);
      }
    }
  }

  private void list(List<Operand> items, Term tail, int start, int end) {
    Term rest = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      Operand item = items.get(i);
      rest = Terms.cons(item.term(), rest);
      finish(rest, null, i == 0 ? start : item.start(), end);
    }
  }

  /** Finishes a term that runs from {@code first} to the token just taken. */
  private void leaf(Term term, Token first) {
    finish(term, null, first.start(), tokens.peek(-1).end());
  }

  private void finish(Term term, Operator operator, int start, int end) {
    result.place(term, start, end);
    operand = new Operand(term, operator, start, end);
  }

  private SourceException unexpectedAfterOperand() {
    return errors.unexpectedAfterTerm(groups.peek().enclosure(), groups.peek().opener());
  }
}
