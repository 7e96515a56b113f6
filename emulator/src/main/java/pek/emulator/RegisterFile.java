package pek.emulator;

import pek.microcode.Source;

/** The ALU's 32 words. */
final class RegisterFile {
  final long[] words = new long[Source.REGISTERS];

  long read(Source register) {
    return words[register.index()];
  }

  void write(Source register, long word) {
    words[register.index()] = word;
  }
}
