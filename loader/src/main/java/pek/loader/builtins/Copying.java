package pek.loader.builtins;

import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.Copy;
import pek.loader.memory.Store;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Copies of terms: copy_term/2, the bags of findall/3, and global variables. */
final class Copying {
  private Copying() {}

  static Builtin find(String key) {
    return switch (key) {
      case "copy_term/2", "duplicate_term/2" -> call -> paste(call, 1, copy(call, 0));
      case "$open_bag/1" -> Copying::openBag;
      case "$add_solution/1" -> Copying::addSolution;
      case "$close_bag/2" -> Copying::closeBag;
      case "$global/3" -> new Globals();
      default -> null;
    };
  }

  static Copy copy(Call call, int index) {
    return Copy.of(call.environment().store(), call.word(index));
  }

  static boolean paste(Call call, int index, Copy copy) {
    return call.unify(index, Word.of(call.builder().paste(copy), Tag.GVAR, 0));
  }

  /** '$open_bag'(List): the solutions are to be unified with List in the end. */
  private static boolean openBag(Call call) {
    Args.partialList(call, 0);
    Store store = call.environment().store();
    store.copies().openBag(Word.value(store.machine().read(Source.B)));
    return true;
  }

  private static boolean addSolution(Call call) {
    call.environment().store().copies().addSolution(call.word(0));
    return false;
  }

  /** '$close_bag'(List, Tail). */
  private static boolean closeBag(Call call) {
    Copy solutions = call.environment().store().copies().closeBag();
    int base = call.builder().paste(solutions);
    return call.unify(1, Word.of(base + solutions.open(), Tag.GVAR, 0))
        && call.unify(0, Word.of(base, Tag.GVAR, 0));
  }
}
