package pek.loader.streams;

import java.io.BufferedOutputStream;
import java.io.File;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import pek.loader.memory.PrologError;

/** Writes a file. */
final class FileOutput extends Output {
  private FileOutputStream file;
  private OutputStream buffered;
  private long offset;

  FileOutput(Opening opening) throws IOException {
    super(opening);
    boolean append = opening.mode().equals("append");
    file = new FileOutputStream(opening.file(), append);
    buffered = new BufferedOutputStream(file);
    offset = append ? new File(opening.file()).length() : 0;
  }

  @Override
  void send(String text) {
    boolean narrow = opening.binary() || opening.latin1();
    for (int i = 0; narrow && i < text.length(); i++) {
      if (text.charAt(i) > 0xFF) {
        throw PrologError.representation("character");
      }
    }
    byte[] bytes = text.getBytes(narrow ? StandardCharsets.ISO_8859_1 : StandardCharsets.UTF_8);
    try {
      buffered.write(bytes);
    } catch (IOException e) {
      throw failure(e);
    }
    offset += bytes.length;
  }

  @Override
  public void flush() {
    try {
      buffered.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  @Override
  long offset() {
    return offset;
  }

  @Override
  void seek(long to) throws IOException {
    buffered.flush();
    file.getChannel().position(to);
    offset = to;
  }

  @Override
  void close() throws IOException {
    buffered.close();
  }

  @Override
  void reopen() throws IOException {
    RandomAccessFile again = new RandomAccessFile(opening.file(), "rw");
    again.seek(offset);
    file = new FileOutputStream(again.getFD());
    buffered = new BufferedOutputStream(file);
  }
}
