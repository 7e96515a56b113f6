package pek.loader.streams;

import java.io.FileInputStream;
import java.io.IOException;
import pek.loader.memory.PrologError;

/** Reads a file. It decodes by itself, so that it knows the offset of each character. */
final class FileInput extends Input {
  private static final int BYTE_ORDER_MARK = 0xFEFF;

  /** The least code point that needs so many continuation bytes. */
  private static final int[] SHORTEST = {0, 0x80, 0x800, 0x10000};

  private FileInputStream file;
  private final byte[] buffer = new byte[8192];
  private int next;
  private int end;
  private long offset;
  private long startOfLast;

  FileInput(Opening opening) throws IOException {
    super(opening);
    file = new FileInputStream(opening.file());
  }

  private int nextByte() throws IOException {
    if (next == end) {
      next = 0;
      end = Math.max(0, file.read(buffer));
      if (end == 0) {
        return END;
      }
    }
    offset++;
    return buffer[next++] & 0xFF;
  }

  @Override
  int fetch() throws IOException {
    startOfLast = offset;
    int first = nextByte();
    if (first < 0x80 || opening.binary() || opening.latin1()) {
      return first;
    }
    int more = Integer.numberOfLeadingZeros(~first << 24) - 1;
    if (more < 1 || more >= SHORTEST.length) {
      throw malformed();
    }
    int code = first & 0x3F >> more;
    for (int i = 0; i < more; i++) {
      int part = nextByte();
      if ((part & 0xC0) != 0x80) {
        next -= part == END ? 0 : 1;
        offset -= part == END ? 0 : 1;
        throw malformed();
      }
      code = code << 6 | part & 0x3F;
    }
    if (code < SHORTEST[more] || !Streams.isCharacter(code)) {
      throw malformed();
    }
    return code == BYTE_ORDER_MARK && startOfLast == 0 ? fetch() : code;
  }

  private PrologError malformed() {
    String place = opening.file() + ":" + (lines + 1) + ":" + (column + 1);
    return PrologError.representation("character")
        .because(place + " is not UTF-8; open it with encoding(iso_latin_1) or type(binary)");
  }

  @Override
  long offset() {
    return isLookingAhead() ? startOfLast : offset;
  }

  @Override
  void seek(long to) throws IOException {
    file.getChannel().position(to);
    offset = to;
    next = end;
    reset();
  }

  @Override
  void close() throws IOException {
    file.close();
  }

  @Override
  void reopen() throws IOException {
    file = new FileInputStream(opening.file());
    file.getChannel().position(offset);
    next = end;
  }
}
