package pek.assembler.disassembly;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import pek.assembler.syntax.Quoting;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;

/** An image for people to read, and for Verilog's {@code $readmemh}. */
public final class Listing {
  private static final int ADDRESS_WIDTH = 8;
  private static final int TEXT_WIDTH = 50;

  private final Image image;
  private final Appendable out;
  private final Vocabulary vocabulary;

  private Listing(Image image, Appendable out) {
    this.image = image;
    this.out = out;
    this.vocabulary = new Vocabulary(image);
  }

  /** Writes each word's address, bits, cycle, text and source; then the data and the symbols. */
  public static void write(Image image, Appendable out) throws IOException {
    Listing listing = new Listing(image, out);
    listing.code();
    listing.data();
    listing.symbols();
  }

  /** Writes the control store from address 0, as 24 hexadecimal digits on each line. */
  public static void writeHex(Image image, Appendable out) throws IOException {
    for (Microword word : image.code()) {
      out.append(word.hex()).append('\n');
    }
  }

  /** Writes common memory from address 0, as 9 digits on each line: the tag, then the value. */
  public static void writeDataHex(Image image, Appendable out) throws IOException {
    for (long word : image.data()) {
      out.append(hex(word)).append('\n');
    }
  }

  private static String hex(long word) {
    return HexFormat.of().toHexDigits(word, 9);
  }

  private void code() throws IOException {
    Disassembler words = new Disassembler(vocabulary);
    out.append("Control store\n\n address  ").append(padded("word", 27)).append("ns  ");
    out.append(padded("operations", TEXT_WIDTH)).append("source\n");
    Origin previous = Origin.UNKNOWN;
    for (int at = 0; at < image.code().size(); at++) {
      Microword word = image.code().get(at);
      labels(true, at);
      if (!word.isEmpty()) {
        Origin origin = image.origin(at);
        heading(origin.clause(), previous.clause());
        heading(origin.instruction(), previous.instruction());
        previous = origin;
        address(at)
            .append(word.hex())
            .append("  ")
            .append(Integer.toString(word.cycleNs()))
            .append("  ");
        String text = words.word(word);
        out.append(
            origin.assembly() == null ? text : padded(text, TEXT_WIDTH) + place(origin.assembly()));
        out.append(origin.caller() == null ? "\n" : ", from " + place(origin.caller()) + "\n");
      }
    }
  }

  private void heading(Place place, Place previous) throws IOException {
    if (place != null && !place.equals(previous)) {
      out.append("% ")
          .append(place(place))
          .append(": ")
          .append(Quoting.visible(place.text()))
          .append('\n');
    }
  }

  private static String place(Place place) {
    return Quoting.visible(place.toString());
  }

  private void data() throws IOException {
    long[] data = image.data();
    if (data.length > 0) {
      out.append("\nCommon memory\n\n address  word       value\n");
    }
    for (int at = 0; at < data.length; at++) {
      labels(false, at);
      int start = at;
      while (data[start] == 0
          && at + 1 < data.length
          && data[at + 1] == 0
          && !vocabulary.labels(false).containsKey(at + 1)) {
        at++;
      }
      address(start).append(hex(data[start])).append("  ").append(vocabulary.value(data[start]));
      out.append(at == start ? "\n" : " (" + (at - start + 1) + " words)\n");
    }
  }

  private void symbols() throws IOException {
    if (!image.symbols().isEmpty()) {
      out.append("\nSymbols\n\n address  in    name\n");
    }
    for (Map.Entry<String, Image.Symbol> entry : new TreeMap<>(image.symbols()).entrySet()) {
      Image.Symbol symbol = entry.getValue();
      address(symbol.address()).append(symbol.inCode() ? "code  " : "data  ");
      out.append(Quoting.visible(entry.getKey())).append('\n');
    }
  }

  private void labels(boolean inCode, int address) throws IOException {
    for (String label : vocabulary.labels(inCode).getOrDefault(address, List.of())) {
      out.append(label).append(":\n");
    }
  }

  private Appendable address(int address) throws IOException {
    String digits = Integer.toString(address);
    return out.append(" ".repeat(Math.max(0, ADDRESS_WIDTH - digits.length())))
        .append(digits)
        .append("  ");
  }

  /** The text and at least one space. */
  static String padded(String text, int width) {
    return text + " ".repeat(Math.max(1, width - text.length()));
  }
}
