package pek.microcode;

import java.util.List;
import java.util.Map;

/**
 * An assembled program, the same for both models.
 *
 * @param code the control store from address 0; gaps hold {@link Microword#EMPTY}
 * @param origins one for each word of {@code code}
 * @param data common memory from address 0, as words with frame 0; never changed
 * @param entry where a run without a goal starts, or {@link #NO_ENTRY}
 * @param symbols the labels, without the local ones, in the order of their definition
 * @param atoms the names of {@link Tag#LIT} values; the first is {@code []}
 * @param functors the meanings of {@link Tag#FUNCTOR} values
 * @param floats the meanings of {@link Tag#FLOAT} values
 * @param notes what the program tells the host, in order
 */
public record Image(
    List<Microword> code,
    List<Origin> origins,
    long[] data,
    int entry,
    Map<String, Symbol> symbols,
    List<String> atoms,
    List<Functor> functors,
    List<Double> floats,
    List<Note> notes) {

  /** The entry of an image that cannot run without a goal. */
  public static final int NO_ENTRY = -1;

  /** The image of a program with no lines. */
  public static final Image EMPTY =
      new Image(
          List.of(),
          List.of(),
          new long[0],
          NO_ENTRY,
          Map.of(),
          List.of("[]"),
          List.of(),
          List.of(),
          List.of());

  /** The origin of the word at an address, which may lie outside the image. */
  public Origin origin(int address) {
    return address >= 0 && address < origins.size() ? origins.get(address) : Origin.UNKNOWN;
  }

  /** A label's address, in the control store or else in common memory. */
  public record Symbol(boolean inCode, int address) {}

  /** A structure's name and number of arguments. */
  public record Functor(String name, int arity) {
    // Written out, because the generated ones are slow to link and every run has a table of these.
    @Override
    public boolean equals(Object other) {
      return other instanceof Functor that && arity == that.arity && name.equals(that.name);
    }

    @Override
    public int hashCode() {
      return 31 * name.hashCode() + arity;
    }
  }

  /** A fact for the host, such as an operator declaration or the runtime's version. */
  public record Note(String key, String value) {}
}
