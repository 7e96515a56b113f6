/** The 96-bit microword, data words, the machine models and the image format. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.microcode {
  exports pek.microcode to
      pek.assembler,
      pek.compiler,
      pek.emulator,
      pek.loader,
      pek.traces,
      pek.api,
      pek.cli;
}
