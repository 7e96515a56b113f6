package pek.loader.debug;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Numbers of variable length, written once and read anywhere. All but the last go to a file. */
final class Tape implements AutoCloseable {
  private static final int TAIL_BYTES = 1 << 20;
  private static final int BLOCK_BYTES = 1 << 16;

  private final byte[] tail = new byte[TAIL_BYTES];
  private int used;
  private long spilled;
  private FileChannel file;

  /** Why bytes have been lost, or null. The run goes on without its past. */
  private String failure;

  long size() {
    return spilled + used;
  }

  /** Seven bits to a byte, the lowest first. */
  void write(long number) {
    long rest = number;
    do {
      if (used == TAIL_BYTES) {
        spill();
      }
      tail[used++] = (byte) (rest >>> 7 == 0 ? rest : rest | 0x80);
      rest >>>= 7;
    } while (rest != 0);
  }

  private void spill() {
    try {
      if (file == null && failure == null) {
        file =
            FileChannel.open(
                Files.createTempFile("pek-debug", ".log"),
                StandardOpenOption.READ,
                StandardOpenOption.WRITE,
                StandardOpenOption.DELETE_ON_CLOSE);
      }
      for (ByteBuffer bytes = ByteBuffer.wrap(tail); failure == null && bytes.hasRemaining(); ) {
        file.write(bytes);
      }
    } catch (IOException e) {
      failure = e.getMessage();
    }
    spilled += used;
    used = 0;
  }

  /** Refuses unless all that was written can be read. */
  void requireWhole() {
    if (failure != null) {
      throw new DebugException("the run's past is lost: its temporary file failed: " + failure);
    }
  }

  /** Whether another tape begins with all of this one. */
  boolean isStartOf(Tape other) {
    Head mine = new Head(0);
    Head theirs = other.new Head(0);
    while (!mine.atEnd()) {
      if (theirs.atEnd() || mine.read() != theirs.read()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public void close() {
    try {
      if (file != null) {
        file.close();
      }
    } catch (IOException e) {
      failure = e.getMessage();
    }
  }

  /** A place to read from. */
  final class Head {
    long position;
    private ByteBuffer block;
    private long blockStart = -BLOCK_BYTES;

    Head(long position) {
      this.position = position;
    }

    boolean atEnd() {
      return position == size();
    }

    long read() {
      long number = 0;
      for (int shift = 0; ; shift += 7) {
        byte next = position >= spilled ? tail[(int) (position - spilled)] : fromFile();
        position++;
        number |= (next & 0x7FL) << shift;
        if (next >= 0) {
          return number;
        }
      }
    }

    private byte fromFile() {
      if (position < blockStart || position >= blockStart + BLOCK_BYTES) {
        requireWhole();
        block = block == null ? ByteBuffer.allocate(BLOCK_BYTES) : block.clear();
        long start = position - position % BLOCK_BYTES;
        try {
          while (block.hasRemaining()) {
            if (file.read(block, start + block.position()) < 0) {
              throw new IOException("it has become shorter");
            }
          }
        } catch (IOException e) {
          failure = e.getMessage();
          requireWhole();
        }
        blockStart = start;
      }
      return block.get((int) (position - blockStart));
    }
  }
}
