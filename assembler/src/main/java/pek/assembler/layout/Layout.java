package pek.assembler.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Fragment;
import pek.assembler.syntax.Limits;
import pek.assembler.syntax.Site;

/**
 * Gives addresses to the words of one memory. A word is known by its serial number, which counts
 * the words in the order of assembly.
 */
public final class Layout {
  private final boolean inCode;
  private final Errors errors;

  /** The end of the image that is being extended. */
  private final int floor;

  private final BitSet taken = new BitSet();
  private final List<Fragment> aside = new ArrayList<>();
  private final List<Fragment> fragments = new ArrayList<>();
  private int[] offsets = new int[256];
  private int end;
  private int wordsAside;

  Layout(boolean inCode, int floor, Errors errors) {
    this.inCode = inCode;
    this.floor = floor;
    this.errors = errors;
    this.end = floor;
  }

  public int floor() {
    return floor;
  }

  public Fragment at(int address) {
    return new Fragment(inCode, address);
  }

  public Fragment aside() {
    Fragment fragment = at(Fragment.UNPLACED);
    aside.add(fragment);
    return fragment;
  }

  /** Lengthens a fragment by words that stay empty. */
  void reserve(Fragment fragment, int count, Site site) {
    int start = fragment.base + fragment.size;
    fragment.size += count;
    if (!fragment.isPlaced()) {
      wordsAside += count;
    } else if (count > 0) {
      end = Math.max(end, start + count);
    }
    if (end + wordsAside > Limits.WORDS) {
      throw errors.fatal(
          site,
          "the program outgrows the "
              + Limits.WORDS
              + " words of "
              + (inCode ? "the control store" : "common memory"));
    }
    if (fragment.isPlaced()) {
      int from = start - floor;
      int clash = taken.get(from, from + count).nextSetBit(0);
      taken.set(from, from + count);
      if (clash >= 0) {
        errors.report(site, "the address " + (start + clash) + " already holds a word");
      }
    }
  }

  /** Adds one word to a fragment, and returns its serial number. */
  int add(Fragment fragment, Site site) {
    int serial = fragments.size();
    if (serial == offsets.length) {
      offsets = Arrays.copyOf(offsets, 2 * serial);
    }
    fragments.add(fragment);
    offsets[serial] = fragment.size;
    reserve(fragment, 1, site);
    return serial;
  }

  /**
   * Places what has been set aside so far at the end of a fragment, which then goes on after it.
   */
  void flush(Fragment main, Site site) {
    for (Fragment fragment : aside) {
      fragment.base = main.base + main.size;
      wordsAside -= fragment.size;
      reserve(main, fragment.size, site);
    }
    aside.clear();
  }

  /** Places what was set aside after everything else, and returns the memory's length. */
  int finish() {
    for (Fragment fragment : aside) {
      fragment.base = end;
      end += fragment.size;
    }
    return end;
  }

  public int count() {
    return fragments.size();
  }

  int addressOf(int serial) {
    return fragments.get(serial).base + offsets[serial];
  }
}
