package pek.assembler.word;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pek.assembler.syntax.Advice;
import pek.assembler.syntax.Cursor;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Name;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Phrase;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.assembler.value.ExpressionParser;
import pek.assembler.word.Transfer.Operand;
import pek.microcode.AluOp;
import pek.microcode.Base;
import pek.microcode.Destination;
import pek.microcode.FrameSelect;
import pek.microcode.Source;

/** Reads a transfer. */
final class TransferParser {
  private static final AluOp[] ALU_OPS = AluOp.values();

  private final Names names;
  private final ExpressionParser expressions;

  TransferParser(Names names, ExpressionParser expressions) {
    this.names = names;
    this.expressions = expressions;
  }

  Transfer parse(Cursor in, Phrase phrase) {
    Transfer transfer = new Transfer(phrase);
    do {
      destination(in, transfer);
    } while (in.accept(Kind.COMMA));
    in.expect(Kind.ARROW);
    if (in.at(Kind.NUMBER) && in.peek().number() == 0 && in.following() == Kind.COLON) {
      in.next();
      in.next();
      transfer.frame = FrameSelect.ZERO;
    } else if (in.peek().is("top") && in.following() == Kind.OPEN) {
      in.next();
      in.next();
      transfer.frame = FrameSelect.R_VALUE;
      transfer.frameSource = source(in);
      in.expect(Kind.CLOSE);
      in.expect(Kind.COLON);
    }
    computation(in, transfer);
    if (transfer.frame == null && transfer.op == AluOp.PASS_R && in.accept(Kind.COLON)) {
      transfer.frame = FrameSelect.R;
      transfer.frameSource = transfer.first;
      computation(in, transfer);
    }
    if (in.accept("as")) {
      transfer.asTerm = in.accept("term");
      transfer.tag = transfer.asTerm ? null : in.tag();
    }
    return transfer;
  }

  private void destination(Cursor in, Transfer transfer) {
    Token token = in.peek();
    Name name = token.meaning();
    if (in.accept("flags")) {
      transfer.flags = true;
    } else if (name.destination != null) {
      if (transfer.destination != Destination.NONE) {
        throw new Failure(
            token.span(),
            "`" + transfer.destination + "` and " + token.shown() + " both need the Y bus");
      }
      in.next();
      transfer.destination = name.destination;
      transfer.address = name.destination == Destination.PM ? processMemory(in, null) : null;
    } else if (token.is("register") || name.source != null && name.source.isRegister()) {
      Source register = source(in).source();
      if (transfer.register != Source.NONE) {
        throw new Failure(
            token.span(),
            "`"
                + transfer.register
                + "` and `"
                + register
                + "` both need the register file's write port");
      }
      transfer.register = register;
    } else if (name.source != null) {
      throw new Failure(token.span(), token.shown() + " can be read, but not written");
    } else {
      throw wrongName(in, false);
    }
  }

  private void computation(Cursor in, Transfer transfer) {
    AluOp function = in.peek().meaning().function;
    if (function != null) {
      in.next();
      in.expect(Kind.OPEN);
      transfer.op = function;
      transfer.first = source(in);
      if (function.readsS()) {
        in.expect(Kind.COMMA);
        transfer.second = source(in);
      }
      in.expect(Kind.CLOSE);
      return;
    }
    transfer.first = source(in);
    Token mark = in.peek();
    if (mark.kind().precedence > 0) {
      for (AluOp op : ALU_OPS) {
        if (Names.operator(op) == mark.kind()) {
          in.next();
          transfer.op = op;
          transfer.second = source(in);
          return;
        }
      }
      throw new Failure(
          mark.span(),
          "the ALU has no "
              + mark.shown()
              + "; it has +, -, &, | and ^, and a constant expression goes in `#(...)`");
    }
  }

  private Operand source(Cursor in) {
    Name name = in.peek().meaning();
    if (in.accept(Kind.HASH)) {
      return new Operand(Source.IMM, null, expressions.operand(in));
    } else if (name.source != null) {
      in.next();
      return name.source == Source.PM
          ? processMemory(in, Source.PM)
          : new Operand(name.source, null, null);
    } else if (in.accept("register")) {
      return new Operand(indexedRegister(in), null, null);
    } else if (name.destination != null || in.peek().is("flags")) {
      throw new Failure(in.peek().span(), in.peek().shown() + " can be written, but not read");
    }
    throw wrongName(in, true);
  }

  /** Reads the brackets after {@code register}. */
  Source indexedRegister(Cursor in) {
    in.expect(Kind.OPEN);
    int index = expressions.known(in, 0, Source.REGISTERS - 1, "a register's index");
    in.expect(Kind.CLOSE);
    return Source.register(index);
  }

  private Operand processMemory(Cursor in, Source source) {
    in.expect(Kind.OPEN_SQUARE);
    Base base = in.accept("E") ? Base.E : in.accept("B") ? Base.B : null;
    if (base == null) {
      throw in.expected("the base register `E` or `B`");
    }
    if (!in.at(Kind.MINUS) && !in.at(Kind.PLUS) && !in.at(Kind.CLOSE_SQUARE)) {
      throw in.expected("`-` and an offset, or `]`");
    }
    Expression offset = expressions.displacement(in);
    in.expect(Kind.CLOSE_SQUARE);
    return new Operand(source, base, offset);
  }

  private Failure wrongName(Cursor in, boolean reading) {
    List<String> registers = new ArrayList<>();
    List<String> others = new ArrayList<>();
    for (Name name : names.all()) {
      if (name.source != null && name.source.isRegister()) {
        registers.add(name.text);
      } else if (reading
          ? name.source != null
          : name.destination != null || name.text.equals("flags")) {
        others.add(name.text);
      } else if (reading && name.function != null && in.following() == Kind.OPEN) {
        registers.add(name.text);
      }
    }
    Collections.sort(others);
    registers.addAll(others);
    Token token = in.peek();
    boolean isValue =
        token.kind() == Kind.NUMBER
            || token.kind() == Kind.ATOM
            || token.kind() == Kind.LOCAL
            || token.meaning().tag != null
            || token.isName() && token.name().symbol != null;
    String advice =
        reading && isValue
            ? "; an immediate starts with `#`"
            : Advice.nearest(token.word(), registers);
    if (advice.isEmpty()) {
      advice =
          "; the choices are a register, "
              + String.join(", ", others)
              + (reading ? " and `#` with a value" : "");
    }
    return in.expected(reading ? "a source" : "a destination", advice);
  }
}
