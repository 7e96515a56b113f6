/** The host computer: loads programs, lays out and reads back terms, and serves host calls. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.loader {
  requires transitive pek.compiler;
  requires transitive pek.emulator;

  exports pek.loader to
      pek.traces,
      pek.api,
      pek.cli;
  exports pek.loader.debug to
      pek.cli;
  exports pek.loader.cam to
      pek.traces,
      pek.cli;
  exports pek.loader.common to
      pek.traces,
      pek.api,
      pek.cli;
}
