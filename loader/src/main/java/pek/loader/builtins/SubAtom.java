package pek.loader.builtins;

import java.util.Arrays;
import pek.loader.host.Builtin;
import pek.loader.host.Call;
import pek.loader.memory.PrologError;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Int;

/** sub_atom/5 where it has one solution. Going through a long atom takes linear time. */
final class SubAtom implements Builtin {
  private String text = "";
  private int length;

  /** Where each character of the text starts; null if each is one {@code char}. */
  private int[] offsets;

  private void select(String next) {
    if (!next.equals(text)) {
      text = next;
      length = Texts.length(text);
      offsets = length == text.length() ? null : new int[length + 1];
      for (int i = 1; offsets != null && i <= length; i++) {
        offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
      }
    }
  }

  private int offset(long position) {
    return offsets == null ? (int) position : offsets[(int) position];
  }

  @Override
  public boolean call(Call call) {
    select(Texts.atom(call, 0));
    if (call.arg(4) instanceof Int || call.arg(4) instanceof Flt) {
      throw PrologError.type("atom", call.arg(4));
    }
    String part = Args.isVar(call, 4) ? null : Texts.atom(call, 4);
    long before = Args.naturalOrVar(call.arg(1));
    long size = Args.naturalOrVar(call.arg(2));
    long after = Args.naturalOrVar(call.arg(3));
    size = part != null ? Texts.length(part) : size;
    if (size < 0 ? before < 0 || after < 0 : before < 0 && after < 0) {
      return call.handOver("$sub_atom");
    }
    before = before >= 0 ? before : length - size - after;
    size = size >= 0 ? size : length - before - after;
    if (before < 0 || size < 0 || before + size > length) {
      return false;
    }
    String found = text.substring(offset(before), offset(before + size));
    return (part == null ? call.unify(4, new Atom(found)) : part.equals(found))
        && call.unify(1, new Int(before))
        && call.unify(2, new Int(size))
        && call.unify(3, new Int(length - before - size));
  }

  /** '$occurrence'(Atom, Part, From, At): the first place of Part that is not before From. */
  boolean occurrence(Call call) {
    select(Args.atom(call.arg(0)));
    long from = Args.natural(call.arg(2));
    int at = from > length ? -1 : text.indexOf(Args.atom(call.arg(1)), offset(from));
    return at >= 0
        && call.unify(3, new Int(offsets == null ? at : Arrays.binarySearch(offsets, at)));
  }
}
