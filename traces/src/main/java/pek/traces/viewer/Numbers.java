package pek.traces.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Arrays;

/** A growing array, which the page gets as it is: flat arrays parse much faster than objects. */
final class Numbers {
  private long[] items = new long[64];
  private int size;

  Numbers add(long number) {
    if (size == items.length) {
      items = Arrays.copyOf(items, 2 * size);
    }
    items[size++] = number;
    return this;
  }

  int size() {
    return size;
  }

  long get(int index) {
    return items[index];
  }

  void write(JsonGenerator json, String name) throws IOException {
    json.writeFieldName(name);
    json.writeArray(items, 0, size);
  }
}
