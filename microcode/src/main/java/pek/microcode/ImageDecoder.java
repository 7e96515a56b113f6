package pek.microcode;

import static pek.microcode.ImageFormatException.damaged;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads an image's body and trusts none of it, since a right checksum proves only that the bytes
 * are those that were written. No count may exceed the bytes that are left.
 */
final class ImageDecoder {
  private static final int ADDRESSES = Model.WIDE.controlStoreWords();

  private final ByteBuffer in;
  private final List<String> strings = new ArrayList<>();
  private final List<Origin.Place> places = new ArrayList<>();
  private final List<Microword> controls = new ArrayList<>();
  private final Origin.Place[] current = new Origin.Place[ImageEncoder.PLACES];

  private ImageDecoder(byte[] body) {
    in = ByteBuffer.wrap(body);
    places.add(null);
  }

  static Image decode(byte[] body) throws ImageFormatException {
    ImageDecoder decoder = new ImageDecoder(body);
    Image image = decoder.image();
    if (decoder.in.hasRemaining()) {
      throw damaged("bytes are left over after its tables");
    }
    return image;
  }

  private Image image() throws ImageFormatException {
    int entry = (int) number(ADDRESSES, "the entry") - 1;
    Microword[] code = new Microword[count(ADDRESSES, "microwords")];
    Origin[] origins = new Origin[code.length];
    for (int at = 0; at < code.length; at++) {
      code[at] = word(at);
      origins[at] = origin();
    }
    long[] data = new long[count(ADDRESSES, "data words")];
    for (int at = 0; at < data.length; at++) {
      long packed = number(Word.TERM_MASK, "a data word");
      data[at] = Word.of(Tag.of((int) packed & 15), unzigzag(packed >>> 4));
    }
    return new Image(
        List.of(code),
        List.of(origins),
        data,
        entry,
        symbols(),
        atoms(),
        functors(),
        floats(),
        notes());
  }

  private Microword word(int address) throws ImageFormatException {
    int index = reference(controls, "a microword's number");
    if (index == controls.size()) {
      long bits = fixed();
      controls.add(new Microword((int) (bits >>> 32), bits << 32));
      // No rule looks at the immediate's value, so this check holds for every later use.
      List<String> problems = bits == 0 ? List.of() : Rules.problems(controls.get(index));
      if (!problems.isEmpty()) {
        throw illegal(address, problems);
      }
    }
    Microword control = controls.get(index);
    int value = unzigzag(number(Word.VALUE_MASK, "an immediate"));
    Microword word = value == 0 ? control : control.with(Field.IMM_VALUE, value);
    if (control.isEmpty() && value != 0) {
      throw illegal(address, Rules.problems(word));
    }
    return word;
  }

  private static ImageFormatException illegal(int address, List<String> problems) {
    return damaged("the word at " + address + " is illegal: " + String.join("; ", problems));
  }

  private Origin origin() throws ImageFormatException {
    long bits = number((ImageEncoder.FIRST_PLACE << current.length) - 1, "an origin");
    for (int i = 0; i < current.length; i++) {
      if ((bits & ImageEncoder.FIRST_PLACE << i) != 0) {
        int index = reference(places, "a place's number");
        if (index == places.size()) {
          places.add(
              new Origin.Place(string(), (int) number(Integer.MAX_VALUE, "a line"), string()));
        }
        current[i] = places.get(index);
      }
    }
    return new Origin(
        current[0],
        current[1],
        current[2],
        current[3],
        (bits & ImageEncoder.UNIFICATION) != 0,
        (bits & ImageEncoder.INFERENCE) != 0,
        (bits & ImageEncoder.TABLE) != 0);
  }

  private Map<String, Image.Symbol> symbols() throws ImageFormatException {
    Map<String, Image.Symbol> symbols = new LinkedHashMap<>();
    for (int n = count(Integer.MAX_VALUE, "symbols"); n > 0; n--) {
      String name = string();
      int packed = (int) number(2L * ADDRESSES + 1, "a symbol's address");
      requireNew(
          symbols.put(name, new Image.Symbol(packed % 2 == 0, packed / 2)) == null, "a symbol");
    }
    return Collections.unmodifiableMap(symbols);
  }

  private List<String> atoms() throws ImageFormatException {
    Set<String> atoms = new LinkedHashSet<>();
    for (int n = count(Integer.MAX_VALUE, "atoms"); n > 0; n--) {
      requireNew(atoms.add(string()), "an atom");
    }
    if (atoms.isEmpty() || !atoms.iterator().next().equals("[]")) {
      throw damaged("its first atom is not []");
    }
    return List.copyOf(atoms);
  }

  private List<Image.Functor> functors() throws ImageFormatException {
    Set<Image.Functor> functors = new LinkedHashSet<>();
    for (int n = count(Integer.MAX_VALUE, "functors"); n > 0; n--) {
      Image.Functor functor =
          new Image.Functor(string(), (int) number(Integer.MAX_VALUE, "an arity"));
      requireNew(functors.add(functor), "a functor");
    }
    return List.copyOf(functors);
  }

  private List<Double> floats() throws ImageFormatException {
    Set<Double> floats = new LinkedHashSet<>();
    for (int n = count(Integer.MAX_VALUE, "floats"); n > 0; n--) {
      requireNew(floats.add(Double.longBitsToDouble(fixed())), "a float");
    }
    return List.copyOf(floats);
  }

  private List<Image.Note> notes() throws ImageFormatException {
    List<Image.Note> notes = new ArrayList<>();
    for (int n = count(Integer.MAX_VALUE, "notes"); n > 0; n--) {
      notes.add(new Image.Note(string(), string()));
    }
    return List.copyOf(notes);
  }

  private static void requireNew(boolean isNew, String entry) throws ImageFormatException {
    if (!isNew) {
      throw damaged(entry + " is in its table twice");
    }
  }

  private String string() throws ImageFormatException {
    int index = reference(strings, "a string's number");
    if (index == strings.size()) {
      byte[] bytes = new byte[count(Integer.MAX_VALUE, "bytes of text")];
      in.get(bytes);
      String text = new String(bytes, StandardCharsets.UTF_8);
      if (!Arrays.equals(text.getBytes(StandardCharsets.UTF_8), bytes)) {
        throw damaged("a string is not UTF-8");
      }
      strings.add(text);
    }
    return strings.get(index);
  }

  /** An index into the items seen so far; their number if a new one follows. */
  private int reference(List<?> seen, String what) throws ImageFormatException {
    int number = (int) number(seen.size(), what);
    return number == 0 ? seen.size() : number - 1;
  }

  private int count(int max, String of) throws ImageFormatException {
    long count = number(Long.MAX_VALUE, "a count");
    if (count > Math.min(max, in.remaining())) {
      throw damaged("it cannot hold the " + count + " " + of + " that it announces");
    }
    return (int) count;
  }

  private long number(long max, String what) throws ImageFormatException {
    long value = 0;
    for (int shift = 0; shift < Long.SIZE - 1; shift += 7) {
      need(1);
      byte next = in.get();
      value |= (next & 0x7FL) << shift;
      if (next >= 0 && value <= max) {
        return value;
      } else if (next >= 0) {
        break;
      }
    }
    throw damaged(what + " is out of range");
  }

  private long fixed() throws ImageFormatException {
    need(Long.BYTES);
    return in.getLong();
  }

  private void need(int bytes) throws ImageFormatException {
    if (in.remaining() < bytes) {
      throw damaged("its contents end too soon");
    }
  }

  private static int unzigzag(long bits) {
    return (int) (bits >>> 1) ^ -(int) (bits & 1);
  }
}
