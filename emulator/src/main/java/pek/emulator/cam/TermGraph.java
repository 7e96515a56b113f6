package pek.emulator.cam;

import java.util.Arrays;

/**
 * The term-graph memory, in the format of the paper's Figure 4. Addresses start at 1, and a node's
 * number is its address. A function's word is followed by its arity and a word for each child.
 */
public final class TermGraph {
  /** A word's type, with its five tag bits. */
  public enum Type {
    /** The information is the host's number for its name. */
    VARIABLE("10000"),
    /** The information is the host's number for its label. */
    CONSTANT("10010"),
    /** As for a constant. A label has one arity. */
    FUNCTION("10011"),
    /** Stands for the node at the address in its information. */
    POINTER("10100"),
    ARITY("11000");

    private final String bits;

    Type(String bits) {
      this.bits = bits;
    }

    /** The tags as the paper prints them. */
    public String bits() {
      return bits;
    }
  }

  private Type[] types = new Type[16];
  private int[] information = new int[16];
  private int size;

  /** An empty memory. */
  public TermGraph() {}

  /** Adds words that are still to be {@link #set}, and returns the address of the first. */
  public int allocate(int words) {
    size += words;
    if (size >= types.length) {
      types = Arrays.copyOf(types, 2 * size);
      information = Arrays.copyOf(information, types.length);
    }
    return size - words + 1;
  }

  public void set(int address, Type type, int value) {
    types[address] = type;
    information[address] = value;
  }

  /** The number of words, which is the highest address. */
  public int size() {
    return size;
  }

  public Type type(int address) {
    return types[address];
  }

  public int information(int address) {
    return information[address];
  }

  /** Whether a word is a node, and not a pointer or an arity. */
  public boolean isNode(int address) {
    return types[address] != Type.POINTER && types[address] != Type.ARITY;
  }

  /** The node that a word is or points at. */
  public int node(int address) {
    return types[address] == Type.POINTER ? information[address] : address;
  }

  public int arity(int function) {
    return information[function + 1];
  }

  /** A function node's child, from 0. */
  public int child(int function, int index) {
    return node(function + 2 + index);
  }
}
