package pek.loader.builtins;

import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.terms.TermWriter;

/** Writing. */
final class Output {
  private Output() {}

  static Builtin find(String key) {
    return switch (key) {
      case "write/1" ->
          call ->
              print(
                  call,
                  TermWriter.write(call.environment().operators())
                      .text(call.readback().term(call.word(0))));
      case "nl/0" -> call -> print(call, "\n");
      default -> null;
    };
  }

  private static boolean print(Call call, String text) {
    call.environment().console().print(text);
    return true;
  }
}
