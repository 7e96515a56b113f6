package pek.assembler.word;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Advice;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Name;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Phrase;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.assembler.value.ExpressionParser;
import pek.microcode.Condition;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Operation;
import pek.microcode.Sequence;
import pek.microcode.Source;
import pek.microcode.Timing;
import pek.terms.source.Span;

/** Reads the operations of one microword. */
public final class WordParser {
  private final Names names;
  private final Errors errors;
  private final ExpressionParser expressions;
  private final TransferParser transfers;
  private final LegalWords legal = new LegalWords();

  public WordParser(Names names, Errors errors, ExpressionParser expressions) {
    this.names = names;
    this.errors = errors;
    this.expressions = expressions;
    this.transfers = new TransferParser(names, expressions);
  }

  public Draft parse(Cursor in) {
    WordBuilder word = new WordBuilder();
    Span start = in.peek().span();
    do {
      operation(in, word);
    } while (in.accept(Kind.SEMICOLON));
    in.expect(Kind.END, "`;` or the end of the line");
    return word.build(start, legal);
  }

  private void operation(Cursor in, WordBuilder word) {
    Phrase phrase = in.phrase();
    Name name = in.peek().meaning();
    if (in.following() == Kind.ASSIGN) {
      setting(in, word, phrase);
    } else if (name.source != null
        || name.destination != null
        || in.peek().is("register")
        || in.following() == Kind.ARROW
        || in.following() == Kind.COMMA) {
      word.add(transfers.parse(in, phrase));
    } else if (in.accept("if")) {
      word.claim(Field.SEQUENCE, conditional(in, word, phrase).ordinal(), phrase);
    } else if (in.accept("reset")) {
      word.set(Field.RESET, 1, phrase);
    } else if (in.accept("cycle")) {
      word.set(Field.CYCLE, cycle(in), phrase);
    } else if (!in.accept("nop")) {
      Sequence sequence = sequence(in, word, phrase);
      if (sequence == null) {
        throw unknownOperation(in);
      }
      word.claim(Field.SEQUENCE, sequence.ordinal(), phrase);
    }
  }

  private Failure unknownOperation(Cursor in) {
    Token token = in.peek();
    if (token.meaning().macro != null) {
      return new Failure(
          token.span(), "a macro call cannot be part of a word; it needs a line of its own");
    } else if (token.kind() != Kind.NAME) {
      return in.expected("an operation");
    } else if (errors.lostDefinitions()
        && (in.following() == Kind.OPEN || in.following() == Kind.END)) {
      return Failure.alreadyReported();
    }
    List<String> choices = new ArrayList<>(Names.OPERATIONS);
    for (Name name : names.all()) {
      if (name.macro != null) {
        choices.add(name.text);
      }
    }
    return new Failure(
        token.span(),
        token.shown()
            + " is neither an operation nor a macro"
            + Advice.nearest(token.text(), choices));
  }

  private int cycle(Cursor in) {
    Span span = in.peek().span();
    int ns = expressions.known(in, Timing.SHORTEST_CYCLE, Timing.LONGEST_CYCLE, "a cycle");
    if ((ns - Timing.SHORTEST_CYCLE) % Timing.CYCLE_STEP != 0) {
      throw new Failure(
          span, "a cycle must be a multiple of " + Timing.CYCLE_STEP + " ns, not " + ns);
    }
    return Microword.EMPTY.withCycleNs(ns).get(Field.CYCLE);
  }

  private Sequence conditional(Cursor in, WordBuilder word, Phrase phrase) {
    int negate = 0;
    while (in.accept("not")) {
      negate ^= 1;
    }
    Condition condition = in.peek().meaning().condition;
    if (condition == null) {
      List<String> choices = new ArrayList<>();
      for (Condition choice : Condition.values()) {
        if (choice != Condition.ALWAYS) {
          choices.add(Names.lowerCase(choice));
        }
      }
      throw in.expectedOneOf("a condition", choices);
    }
    in.next();
    word.set(Field.NEGATE, negate, phrase);
    word.set(Field.CONDITION, condition.ordinal(), phrase);
    if (condition.readsImmediateTag()) {
      in.expect(Kind.OPEN);
      word.demandTag(in.tag(), phrase);
      in.expect(Kind.CLOSE);
    }
    Sequence sequence = sequence(in, word, phrase);
    if (sequence == null) {
      throw in.expectedOneOf(
          "a sequencer operation", Names.OPERATIONS.subList(0, Names.OPERATIONS.indexOf("if")));
    }
    return sequence;
  }

  /** Reads a sequencer operation, or nothing and returns null. */
  private Sequence sequence(Cursor in, WordBuilder word, Phrase phrase) {
    Sequence sequence =
        switch (in.peek().word()) {
          case "goto" -> Sequence.GOTO;
          case "call" -> Sequence.CALL;
          case "return" -> Sequence.RETURN;
          case "dispatch" -> Sequence.DISPATCH1;
          case "match" -> Sequence.MATCH;
          case "host" -> Sequence.HOST;
          case "halt" -> Sequence.HALT;
          default -> null;
        };
    if (sequence == null) {
      return null;
    }
    in.next();
    if (sequence == Sequence.GOTO && in.accept("JR")) {
      sequence = Sequence.GOTO_JR;
    } else if (sequence == Sequence.DISPATCH1) {
      if (in.accept("FT2")) {
        sequence = Sequence.DISPATCH2;
      } else if (!in.accept("FT1")) {
        throw in.expected("`FT1` or `FT2`");
      }
      in.expect(Kind.COMMA);
    }
    if (sequence.hasTarget()) {
      word.demand(Field.IMM_VALUE, Draft.Use.TARGET, expressions.parse(in), phrase);
    }
    return sequence;
  }

  private void setting(Cursor in, WordBuilder word, Phrase phrase) {
    Field field = in.peek().meaning().field;
    if (field == null) {
      List<String> choices = new ArrayList<>();
      for (Field choice : Field.values()) {
        choices.add(choice.label());
      }
      throw in.expectedOneOf("a field", choices);
    }
    in.next();
    in.next();
    if (!field.operations().isEmpty()) {
      word.set(field, code(in, field), phrase);
    } else if (field == Field.IMM_TAG && in.peek().meaning().tag != null) {
      word.demandTag(in.tag(), phrase);
    } else if (field == Field.IMM_VALUE) {
      word.demand(field, Draft.Use.VALUE, expressions.parse(in), phrase);
    } else if (field == Field.IMM_TAG || field == Field.OFFSET) {
      word.demand(field, Draft.Use.NUMBER, expressions.parse(in), phrase);
    } else {
      word.set(
          field,
          expressions.known(in, 0, (1 << field.width()) - 1, "the field " + field.label()),
          phrase);
    }
  }

  private int code(Cursor in, Field field) {
    if (field.operations().contains(Source.ARG1) && in.accept("register")) {
      return transfers.indexedRegister(in).ordinal();
    }
    for (Operation operation : field.operations()) {
      if (in.accept(operation.name())) {
        return operation.ordinal();
      }
    }
    throw in.expectedOneOf(
        "a value of the field " + field.label(), Advice.namesOf(field.operations()));
  }
}
