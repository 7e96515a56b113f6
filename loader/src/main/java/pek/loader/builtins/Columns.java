package pek.loader.builtins;

import java.util.ArrayList;
import java.util.List;
import pek.loader.streams.Stream;

/** The text of a format, padded to its column stops. */
final class Columns {
  private final StringBuilder text = new StringBuilder();

  /** The places since the last stop that may take padding. */
  private final List<Fill> fills = new ArrayList<>();

  private int column;
  private int lastStop;

  private record Fill(int offset, int character) {}

  Columns(int column) {
    this.column = column;
  }

  int column() {
    return column;
  }

  String text() {
    return text.toString();
  }

  void append(String more) {
    text.append(more);
    for (int i = 0; i < more.length(); i = more.offsetByCodePoints(i, 1)) {
      column = Stream.columnAfter(column, more.charAt(i));
      if (column == 0) {
        lastStop = 0;
        fills.clear();
      }
    }
  }

  void fill(int character) {
    fills.add(new Fill(text.length(), character));
  }

  void stopAfter(int width) {
    stopAt(lastStop + width);
  }

  /** Shares the padding among the fills. What is left over goes to the last ones. */
  void stopAt(int stop) {
    if (fills.isEmpty()) {
      fill(' ');
    }
    int padding = Math.max(0, stop - column);
    column += padding;
    for (int left = fills.size(); left > 0; left--) {
      Fill fill = fills.remove(left - 1);
      int share = (padding + left - 1) / left;
      text.insert(fill.offset, Character.toString(fill.character).repeat(share));
      padding -= share;
    }
    lastStop = column;
  }
}
