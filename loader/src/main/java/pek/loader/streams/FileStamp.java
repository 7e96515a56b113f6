package pek.loader.streams;

import java.io.File;

/** Enough about a regular file to tell later whether it has changed. */
record FileStamp(long length, long modified) {
  /** Null for anything but a regular file. */
  static FileStamp of(String name) {
    File file = name == null ? null : new File(name);
    return file != null && file.isFile() ? new FileStamp(file.length(), file.lastModified()) : null;
  }
}
