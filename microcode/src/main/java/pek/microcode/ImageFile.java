package pek.microcode;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * An image as bytes. This class keeps the envelope: magic, versions, length and checksum. The
 * format is in {@code docs/microassembly.md}.
 */
public final class ImageFile {
  /** Changes when the file's structure does. */
  static final int FORMAT_VERSION = 1;

  /** Changes when a {@link Field} moves or an {@link Operation} gets another code. */
  static final int LAYOUT_VERSION = 1;

  /** As in PNG, a copy that drops high bits or changes line ends spoils these first. */
  private static final byte[] MAGIC = {(byte) 0x89, 'P', 'E', 'K', '\r', '\n', 0x1A, '\n'};

  private static final int HEADER_BYTES = MAGIC.length + 2 * Short.BYTES + Integer.BYTES;

  /** The largest body. A header that promises more is refused before anything is read. */
  private static final int MOST_BYTES = 1 << 30;

  private ImageFile() {}

  /** Writes the same bytes for the same image, and leaves the stream open. */
  public static void write(Image image, OutputStream out) throws IOException {
    byte[] body = ImageEncoder.encode(image);
    checkSize(body.length);
    ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).put(MAGIC);
    header.putShort((short) FORMAT_VERSION).putShort((short) LAYOUT_VERSION).putInt(body.length);
    out.write(header.array());
    out.write(body);
    out.write(checksum(header.array(), body));
  }

  /**
   * Reads an image that fills the stream, and leaves the stream open.
   *
   * @throws ImageFormatException if it is foreign, truncated, damaged or from another version
   */
  public static Image read(InputStream in) throws IOException {
    byte[] header = in.readNBytes(HEADER_BYTES);
    int compared = Math.min(header.length, MAGIC.length);
    if (header.length == 0 || !Arrays.equals(header, 0, compared, MAGIC, 0, compared)) {
      throw new ImageFormatException(
          "this is not a pek image" + (header.length == 0 ? ": the file is empty" : ""));
    } else if (header.length < HEADER_BYTES) {
      throw new ImageFormatException("the image is truncated: it ends inside its header");
    }
    ByteBuffer fields = ByteBuffer.wrap(header).position(MAGIC.length);
    checkVersion("format", fields.getChar(), FORMAT_VERSION);
    checkVersion("microword layout", fields.getChar(), LAYOUT_VERSION);
    int length = fields.getInt();
    if (length < 0) {
      throw ImageFormatException.damaged("its length is impossible");
    }
    checkSize(length);
    // This takes memory as the bytes arrive, not as the header promises them.
    byte[] body = in.readNBytes(length);
    byte[] checksum = in.readNBytes(Integer.BYTES);
    if (checksum.length < Integer.BYTES) {
      long found = (long) HEADER_BYTES + body.length + checksum.length;
      long promised = (long) HEADER_BYTES + length + Integer.BYTES;
      throw new ImageFormatException(
          "the image is truncated: it has " + found + " of " + promised + " bytes");
    } else if (!Arrays.equals(checksum, checksum(header, body))) {
      throw ImageFormatException.damaged("its checksum is wrong");
    } else if (in.read() >= 0) {
      throw ImageFormatException.damaged("more bytes follow its end");
    }
    return ImageDecoder.decode(body);
  }

  private static void checkSize(int length) throws ImageFormatException {
    if (length > MOST_BYTES) {
      throw new ImageFormatException(
          "the image is larger than the limit of " + (MOST_BYTES >> 30) + " GiB");
    }
  }

  private static void checkVersion(String of, int found, int known) throws ImageFormatException {
    if (found != known) {
      String cure = found > known ? "use a newer pek, or assemble" : "assemble";
      throw new ImageFormatException(
          "the image has "
              + of
              + " version "
              + found
              + ", but this pek reads version "
              + known
              + "; "
              + cure
              + " its source again");
    }
  }

  private static byte[] checksum(byte[] header, byte[] body) {
    CRC32 crc = new CRC32();
    crc.update(header);
    crc.update(body);
    return ByteBuffer.allocate(Integer.BYTES).putInt((int) crc.getValue()).array();
  }
}
