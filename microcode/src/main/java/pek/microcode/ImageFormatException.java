package pek.microcode;

import java.io.IOException;

/** Bytes that are not an image that this version can read. The message does not name the file. */
public final class ImageFormatException extends IOException {
  private static final long serialVersionUID = 1L;

  ImageFormatException(String message) {
    super(message);
  }

  static ImageFormatException damaged(String evidence) {
    return new ImageFormatException("the image is damaged: " + evidence);
  }
}
