package pek.cli.debug;

import java.util.StringJoiner;
import pek.emulator.Target;
import pek.emulator.Write;
import pek.loader.debug.View;
import pek.microcode.Origin;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Indicator;
import pek.terms.Term;
import pek.terms.TermWriter;

/** Writes words and addresses for a person, as expressions would give them. */
final class Spelling {
  /** The subterms of a term that shares its line with other things. */
  private static final int BRIEF = 24;

  private static final String[] FLAGS = {"zero", "negative", "carry", "overflow"};

  private final Context context;

  Spelling(Context context) {
    this.context = context;
  }

  /** An address in the control store, and the label before it. */
  String address(long address) {
    String label = label(address);
    return address + (label.isEmpty() ? "" : " (" + label + ")");
  }

  /** Empty where there is none. */
  String label(long address) {
    String label = context.outline().disassembler.address((int) address);
    return label.matches("-?\\d+") ? "" : label;
  }

  /** The same, and the clause that the word there belongs to. */
  String continuation(long word) {
    Origin.Place clause = context.outline().image.origin(Word.value(word)).clause();
    return address(word & Word.VALUE_MASK) + (clause == null ? "" : ", " + clause);
  }

  /** Its parts, such as {@code 12:GVAR(3)}. */
  String word(long word) {
    Tag tag = Word.tag(word);
    long value = Expression.valueOf(word, context.session().machine().model());
    return (Word.frame(word) == 0 ? "" : Word.frame(word) + ":")
        + (tag == Tag.RAW ? Long.toString(value) : tag + "(" + value + ")");
  }

  /** Its parts and, where they do not say it all, the beginning of what it means. */
  String meaning(long word, View view) {
    return meaning(word, view, BRIEF);
  }

  String meaning(long word, View view, int subterms) {
    Tag tag = Word.tag(word).withoutEos();
    Indicator functor = context.session().inspector().functor(word);
    if (functor != null) {
      return word(word) + " = " + functor;
    } else if (tag == Tag.RAW || tag == Tag.INT) {
      return word(word);
    }
    TermWriter writer = TermWriter.writeq(context.session().inspector().operators());
    Term term = view.terms().term(word, subterms);
    return word(word) + (term == null ? "" : " = " + writer.numberVars(false).text(term));
  }

  /** What a place holds, in the way that suits the place. A null view leaves terms out. */
  String content(Storage place, long word, View view) {
    Target target = place.target();
    boolean isCode =
        target == Target.PC
            || target == Target.JR
            || target == Target.TV
            || target == Target.RETURN_STACK
            || place.equals(new Storage(Target.REGISTER, Source.CP.index()))
                && Word.tag(word) == Tag.RAW
                && word > 0;
    if (isCode) {
      return address(word & Word.VALUE_MASK);
    } else if (target == Target.FLAGS) {
      return flags(word);
    } else if (target == Target.GLOBAL_STACK && word == 0) {
      return "unbound";
    } else if (place.holdsNumber() || target == Target.AD1 || target == Target.AD2) {
      return (Word.frame(word) == 0 ? "" : Word.frame(word) + ":") + (word & Word.VALUE_MASK);
    }
    if (view == null) {
      return word(word);
    }
    return target == Target.COMMON_MEMORY ? unframed(word, view) : meaning(word, view);
  }

  /** An immediate or a word of a skeleton. Its variables mean nothing without a frame. */
  String unframed(long word, View view) {
    Tag tag = Word.tag(word).withoutEos();
    return tag == Tag.GVAR || tag == Tag.LIST || tag == Tag.STR ? word(word) : meaning(word, view);
  }

  private static String flags(long word) {
    StringJoiner text = new StringJoiner(" ").add(Word.tag(word).name());
    for (int bit = 0; bit < FLAGS.length; bit++) {
      if ((word >> bit & 1) != 0) {
        text.add(FLAGS[bit]);
      }
    }
    return text.toString();
  }

  /** A write. The view, unless it is null, is of the state after it. */
  String write(Write write, View view) {
    Storage place = new Storage(write.target(), write.at());
    String old = content(place, write.oldValue(), null);
    return switch (write.action()) {
      case SET -> place + ": " + old + " -> " + content(place, write.newValue(), view);
      case PUSH -> place + ": push " + content(place, write.newValue(), view);
      case POP -> place + ": pop " + old;
    };
  }
}
