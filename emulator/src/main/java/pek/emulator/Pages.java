package pek.emulator;

import java.lang.reflect.Array;
import java.util.Arrays;

/** A copy of a {@code long[]} or an {@code int[]} that shares unchanged pages with another copy. */
final class Pages {
  private static final int SIZE = 4096;
  private static final long[] NO_LONGS = new long[SIZE];
  private static final int[] NO_INTS = new int[SIZE];

  final int length;

  /** Null where all is zero. */
  private final Page[] pages;

  private static final class Page {
    Object elements;
    int bytes;
    int owners;
  }

  /** Copies the first elements of an array. {@code like} may be null. */
  Pages(Object array, int length, Pages like) {
    this.length = length;
    pages = new Page[(int) ((length + SIZE - 1L) / SIZE)];
    for (int index = 0; index < pages.length; index++) {
      int from = index * SIZE;
      int count = Math.min(SIZE, length - from);
      Page old = like != null && index < like.pages.length ? like.pages[index] : null;
      if (old != null
          && Array.getLength(old.elements) == count
          && same(array, from, old.elements, count)) {
        pages[index] = old;
      } else if (!same(array, from, zeros(array), count)) {
        Page page = new Page();
        page.elements = array instanceof long[] ? new long[count] : new int[count];
        page.bytes = count * (array instanceof long[] ? Long.BYTES : Integer.BYTES);
        System.arraycopy(array, from, page.elements, 0, count);
        pages[index] = page;
      }
    }
  }

  private static Object zeros(Object array) {
    return array instanceof long[] ? NO_LONGS : NO_INTS;
  }

  private static boolean same(Object array, int from, Object page, int count) {
    return array instanceof long[] longs
        ? Arrays.equals(longs, from, from + count, (long[]) page, 0, count)
        : Arrays.equals((int[]) array, from, from + count, (int[]) page, 0, count);
  }

  /** Fills an array that is long enough, with zeros beyond the copy. */
  void copyTo(Object array) {
    int end = Array.getLength(array);
    for (int index = 0; index * (long) SIZE < end; index++) {
      Page page = index < pages.length ? pages[index] : null;
      int from = index * SIZE;
      int count = page == null ? 0 : Array.getLength(page.elements);
      if (page != null) {
        System.arraycopy(page.elements, 0, array, from, count);
      }
      System.arraycopy(zeros(array), 0, array, from + count, Math.min(SIZE, end - from) - count);
    }
  }

  /** Adds an owner to each page, or with -1 takes one away. Returns the change in bytes owned. */
  long own(int change) {
    long bytes = 0;
    for (Page page : pages) {
      if (page != null) {
        bytes += page.owners == 0 || page.owners + change == 0 ? change * page.bytes : 0;
        page.owners += change;
      }
    }
    return bytes;
  }
}
