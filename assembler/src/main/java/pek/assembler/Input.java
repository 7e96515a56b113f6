package pek.assembler;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import pek.assembler.syntax.Bindings;
import pek.assembler.syntax.Frame;
import pek.assembler.syntax.Lexer;
import pek.assembler.syntax.Line;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Origin.Place;

/** Lines that are being assembled: a file, a macro's body or the body of a {@code .repeat}. */
final class Input {
  final Input outer;
  final Frame frame;

  /** Null unless this is a file. */
  final Lexer lexer;

  /** The blocks that were opened here and await their {@code .end}, the innermost last. */
  final List<Context.Block> blocks = new ArrayList<>();

  /** Null where nothing is substituted. */
  Bindings bindings;

  /** For a file: the origins that hold again after it. */
  Place instruction;

  Place clause;

  private final List<Line> body;
  private int next;
  private Token counter;
  private int repetitions = 1;
  private int repetition;

  Input(Input outer, Frame frame, Lexer lexer) {
    this.outer = outer;
    this.frame = frame;
    this.lexer = lexer;
    this.body = null;
  }

  Input(Input outer, Frame frame, List<Line> body, Bindings bindings) {
    this.outer = outer;
    this.frame = frame;
    this.lexer = null;
    this.body = body;
    this.bindings = bindings;
  }

  /** Gives a body, which has lines, one or more times. */
  static Input repeating(Input outer, List<Line> body, Token counter, int repetitions) {
    Input input = new Input(outer, outer.frame, body, null);
    input.counter = counter;
    input.repetitions = repetitions;
    input.bindCounter();
    return input;
  }

  private void bindCounter() {
    Token[] value = {counter.standIn(Kind.NUMBER, Integer.toString(repetition), repetition)};
    bindings =
        new Bindings(List.of(counter.name()), Collections.singletonList(value), outer.bindings);
  }

  /** The next line, or null at the end. */
  Line next() {
    if (lexer != null) {
      return lexer.next();
    }
    if (next == body.size() && repetition + 1 < repetitions) {
      repetition++;
      next = 0;
      bindCounter();
    }
    return next < body.size() ? body.get(next++) : null;
  }
}
