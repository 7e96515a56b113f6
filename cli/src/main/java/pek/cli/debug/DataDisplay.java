package pek.cli.debug;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import pek.emulator.Machine;
import pek.emulator.Target;
import pek.loader.debug.DebugException;
import pek.loader.debug.View;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Shows registers, memories and the values of expressions. */
final class DataDisplay {
  private static final int PRINTED_SUBTERMS = 1000;
  private static final int MOST_LINES = 100_000;
  private static final int STACK_LINES = 4;

  private final Context context;
  private final Spelling spelling;

  DataDisplay(Context context) {
    this.context = context;
    spelling = new Spelling(context);
  }

  /** How many things to show. */
  static int count(String text, int otherwise) {
    long count = text.isEmpty() ? otherwise : ExpressionParser.number(text);
    if (count < 1 || count > MOST_LINES) {
      throw new DebugException("the count must be from 1 to " + MOST_LINES);
    }
    return (int) count;
  }

  private String line(Storage place, View view) {
    return "%-10s %s".formatted(place, spelling.content(place, place.read(view), view));
  }

  String registers() {
    View view = context.view();
    StringJoiner out = new StringJoiner("\n");
    List<String> zero = new ArrayList<>();
    for (Storage register : Storage.REGISTERS) {
      if (register.read(view) == 0 && register.target() != Target.PC) {
        zero.add(register.toString());
      } else {
        out.add(line(register, view));
      }
    }
    for (int from = 0; from < zero.size(); from += 12) {
      String names = String.join(" ", zero.subList(from, Math.min(zero.size(), from + 12)));
      out.add("%-10s %s".formatted(from == 0 ? "all zero:" : "", names));
    }
    return out.toString();
  }

  /** Without an address, shows a stack's top and the start of common memory. */
  String memory(String operands) {
    View view = context.view();
    ExpressionParser parser = context.parser(operands);
    Target memory = Storage.memory(parser.name());
    if (memory == null) {
      throw new DebugException(
          "the memories are GS, PM, CM, TRAIL, HS, RS and CX; 'code' shows WCS");
    } else if (parser.atEnd()) {
      return memory == Target.COMMON_MEMORY ? words(memory, 0, 16) : top(memory, 16);
    }
    boolean bracketed = operands.matches("\\w+\\s*\\[.*");
    long address = (bracketed ? parser.subscript() : parser.sum()).address(view);
    return words(memory, Storage.in(memory, address, view).at(), count(parser.rest(), 8));
  }

  private String words(Target memory, int first, int count) {
    View view = context.view();
    StringJoiner out = new StringJoiner("\n").setEmptyValue(Storage.name(memory) + " is empty");
    for (int at = first; at - first < count && at < view.panel().size(memory); at++) {
      out.add(line(new Storage(memory, at), view));
    }
    return out.toString();
  }

  /** A head fills its frame above the top of the global stack, so those cells are shown too. */
  private String top(Target memory, int count) {
    View view = context.view();
    int top = Storage.top(memory, view);
    int end = top;
    for (int at = top; memory == Target.GLOBAL_STACK && at - top < 64; at++) {
      end = view.machine().globalStack().read(at) == 0 ? end : at + 1;
    }
    return words(memory, Math.max(0, end - count), Math.min(end, count));
  }

  String stacks() {
    StringJoiner out = new StringJoiner("\n");
    for (Target memory : Storage.MEMORIES) {
      if (memory != Target.COMMON_MEMORY) {
        out.add(top(memory, STACK_LINES));
      }
    }
    return out.toString();
  }

  String print(String operands) {
    View view = context.view();
    ExpressionParser parser = context.parser(operands);
    Expression expression = parser.expression();
    parser.end();
    long bits = expression.bits(view);
    return switch (expression.type()) {
      case NUMBER -> Long.toString(bits);
      case TAG -> Tag.of((int) bits).name();
      case TRUTH -> Boolean.toString(bits != 0);
      case WORD -> spelling.meaning(bits, view, PRINTED_SUBTERMS);
    };
  }

  /** Words are written as in traces. No text of the user's gets in. */
  String state() {
    View view = context.view();
    Machine machine = view.machine();
    StringJoiner registers = new StringJoiner(",");
    for (Storage register : Storage.REGISTERS) {
      long word = register.read(view);
      registers.add(
          "\""
              + register
              + "\":{\"frame\":"
              + Word.frame(word)
              + ",\"tag\":\""
              + Word.tag(word)
              + "\",\"value\":"
              + machine.model().number(word)
              + "}");
    }
    StringJoiner tops = new StringJoiner(",");
    for (Target memory : Storage.MEMORIES) {
      if (memory != Target.COMMON_MEMORY) {
        tops.add("\"" + memory.key() + "\":" + Storage.top(memory, view));
      }
    }
    return ("{\"format\":\"pek-state\",\"version\":1,\"step\":%s,\"address\":%s,\"timeNs\":%s,"
            + "\"registers\":{%s},\"tops\":{%s}}")
        .formatted(machine.steps(), machine.read(Target.PC, 0), machine.timeNs(), registers, tops);
  }
}
