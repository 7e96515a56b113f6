/** The hardware and the two engines that run it. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.emulator {
  requires transitive pek.microcode;
  requires org.objectweb.asm;

  exports pek.emulator to
      pek.loader,
      pek.traces,
      pek.api,
      pek.cli;
  exports pek.emulator.cam to
      pek.loader,
      pek.traces,
      pek.api,
      pek.cli;
}
