package pek.assembler.disassembly;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pek.assembler.syntax.Lexer;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Quoting;
import pek.microcode.Image;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Spells addresses and data words with the names that an image has for them. */
final class Vocabulary {
  private final Image image;
  private final Names reserved = new Names();
  private final NavigableMap<Integer, List<String>> codeLabels = new TreeMap<>();
  private final NavigableMap<Integer, List<String>> dataLabels = new TreeMap<>();

  Vocabulary(Image image) {
    this.image = image;
    for (Map.Entry<String, Image.Symbol> entry : image.symbols().entrySet()) {
      Image.Symbol symbol = entry.getValue();
      labels(symbol.inCode())
          .computeIfAbsent(symbol.address(), address -> new ArrayList<>(1))
          .add(name(entry.getKey()));
    }
  }

  /** The labels of a memory by address, as they are written. */
  NavigableMap<Integer, List<String>> labels(boolean inCode) {
    return inCode ? codeLabels : dataLabels;
  }

  /** Gives a local label to an address in the code that has no label. */
  void ensureLabel(int address) {
    if (address >= 0 && address < image.code().size()) {
      codeLabels.putIfAbsent(address, List.of("@L" + address));
    }
  }

  private String name(String name) {
    boolean plain = !name.isEmpty() && Lexer.startsName(name.charAt(0));
    for (int i = 1; plain && i < name.length(); i++) {
      plain = Lexer.continuesName(name.charAt(i));
    }
    return plain && !reserved.isReserved(name) ? name : Quoting.quote(name, '`');
  }

  /** A control-store address as the nearest label at or before it, plus any distance. */
  String target(int address) {
    Map.Entry<Integer, List<String>> nearest = codeLabels.floorEntry(address);
    int distance = nearest == null ? 0 : address - nearest.getKey();
    if (nearest == null || distance > 0 && address >= image.code().size()) {
      return Integer.toString(address);
    }
    return nearest.getValue().get(0) + (distance == 0 ? "" : "+" + distance);
  }

  /** A data word as an operand, which may follow {@code #}. */
  String value(long word) {
    Tag tag = Word.tag(word);
    String term = term(tag.withoutEos(), Word.value(word));
    return tag.isEos() ? "eos(" + term + ")" : term;
  }

  private String term(Tag tag, int value) {
    if (tag == Tag.RAW) {
      return Integer.toString(value);
    } else if (tag == Tag.LIT && isIn(image.atoms(), value)) {
      return Quoting.quote(image.atoms().get(value), '\'');
    } else if (tag == Tag.FLOAT && isIn(image.floats(), value)) {
      return "float(\"" + image.floats().get(value) + "\")";
    } else if (tag == Tag.FUNCTOR && isIn(image.functors(), value)) {
      Image.Functor functor = image.functors().get(value);
      return "functor(" + Quoting.quote(functor.name(), '\'') + ", " + functor.arity() + ")";
    }
    List<String> labels = tag == Tag.LIST || tag == Tag.STR ? dataLabels.get(value) : null;
    return tag + "(" + (labels == null ? Integer.toString(value) : labels.get(0)) + ")";
  }

  private static boolean isIn(List<?> table, int index) {
    return index >= 0 && index < table.size();
  }
}
