package pek.assembler.disassembly;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.Assembler;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Rules;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** Turns an image, or single words, back into microassembly. One instance serves one thread. */
public final class Disassembler {
  private final Vocabulary vocabulary;
  private final Vocabulary numbersOnly = new Vocabulary(Image.EMPTY);

  /** Whether transfers give a word's exact bits. The immediate's value has no say in that. */
  private final Map<Microword, Boolean> exactWithTransfers = new HashMap<>();

  /** Takes the names of labels, atoms, functors and floats from the image. */
  public Disassembler(Image image) {
    this(new Vocabulary(image));
  }

  Disassembler(Vocabulary vocabulary) {
    this.vocabulary = vocabulary;
  }

  /**
   * Text that assembles to the same image, apart from the lines of microassembly that its origins
   * name and the order of its symbols. An illegal word becomes an {@code .error}.
   */
  public static String disassemble(Image image) {
    return new ProgramWriter(image).text();
  }

  /** Any 96 bits as one line. An empty or illegal word is described in brackets. */
  public String word(Microword word) {
    if (word.isEmpty()) {
      return "(empty word)";
    }
    Microword shape = word.with(Field.IMM_VALUE, 0);
    Boolean exact = exactWithTransfers.get(shape);
    if (exact == null) {
      List<String> problems = Rules.problems(word);
      if (!problems.isEmpty()) {
        return "(illegal word " + word.hex() + ": " + String.join("; ", problems) + ")";
      }
      exact = assemblesTo(WordWriter.write(shape, numbersOnly, true), shape);
      exactWithTransfers.put(shape, exact);
    }
    return WordWriter.write(word, vocabulary, exact);
  }

  /** A control-store address by its nearest label, such as {@code backtrack+3}, or as a number. */
  public String address(int address) {
    return vocabulary.target(address);
  }

  /** Asks the assembler itself, so that its choice of buses is written down once. */
  private static boolean assemblesTo(String text, Microword word) {
    try {
      return Assembler.assemble(List.of(SourceFile.of("<word>", text)), null)
          .code()
          .get(0)
          .equals(word);
    } catch (SourceException e) {
      return false;
    }
  }
}
