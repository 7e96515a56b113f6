package pek.assembler.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.compact.Compacted;
import pek.assembler.compact.Compactor;
import pek.assembler.compact.Conventions;
import pek.assembler.compact.Subject;
import pek.assembler.value.Relocations;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Tag;
import pek.microcode.Word;

/** Hands the marked words to the compactor, and follows them with every address. */
final class Compaction {
  private final Layout code;
  private final Relocations relocations;

  /** Each word's passes, by serial number. */
  private byte[] passes = new byte[256];

  private Compacted result;

  Compaction(Layout code, Relocations relocations) {
    this.code = code;
    this.relocations = relocations;
  }

  void mark(int serial, int wordPasses) {
    if (serial >= passes.length) {
      passes = Arrays.copyOf(passes, 2 * serial);
    }
    passes[serial] = (byte) wordPasses;
  }

  /** Compacts a linked control store, and corrects the new data words, which are the first. */
  Compacted run(
      Microword[] words,
      Origin[] origins,
      Map<String, Image.Symbol> symbols,
      int entry,
      long[] data,
      int dataCount,
      List<Promise> promises) {
    byte[] byAddress = new byte[words.length];
    BitSet addresses = new BitSet();
    for (int serial = 0; serial < code.count(); serial++) {
      int address = code.addressOf(serial);
      boolean movable = serial < passes.length && !relocations.rigid.get(address);
      byAddress[address] = movable ? passes[serial] : 0;
      addresses.set(address, relocations.inCode.get(serial));
    }
    BitSet stored = new BitSet();
    BitSet numbers = new BitSet();
    for (int i = 0; i < dataCount; i++) {
      int value = Word.value(data[i]);
      if (value >= 0 && value <= words.length) {
        if (relocations.inData.get(i)) {
          stored.set(value);
        } else if (Word.tag(data[i]) == Tag.RAW) {
          numbers.set(value);
        }
      }
    }
    result =
        Compactor.compact(
            new Subject(
                words,
                origins,
                code.floor(),
                byAddress,
                addresses,
                stored,
                numbers,
                symbols,
                entry,
                relocations.rigid.length() > words.length + 1
                    ? words.length
                    : relocations.lastPinned,
                conventions(promises)));
    for (int i = relocations.inData.nextSetBit(0); i >= 0; ) {
      data[i] = Word.of(Word.tag(data[i]), result.addressOf(Word.value(data[i])));
      i = relocations.inData.nextSetBit(i + 1);
    }
    return result;
  }

  private static Conventions conventions(List<Promise> promises) {
    Map<Integer, List<String>> dead = new HashMap<>();
    int trap = Conventions.NOWHERE;
    for (Promise promise : promises) {
      if (promise.dead == null) {
        trap = promise.address;
      } else {
        int address = promise.label == null ? Conventions.NOWHERE : promise.address;
        dead.putIfAbsent(address, new ArrayList<>());
        dead.get(address).addAll(promise.dead);
      }
    }
    return new Conventions(dead, trap);
  }

  /** The labels at their new addresses. */
  Map<String, Image.Symbol> moved(Map<String, Image.Symbol> symbols) {
    Map<String, Image.Symbol> table = new LinkedHashMap<>(symbols);
    for (Map.Entry<String, Image.Symbol> symbol : table.entrySet()) {
      if (symbol.getValue().inCode()) {
        symbol.setValue(new Image.Symbol(true, result.addressOf(symbol.getValue().address())));
      }
    }
    return table;
  }
}
