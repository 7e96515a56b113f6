/** GRIM, the Graph Reduction Inference Machine of Kataoka, Itoh and others, as a simulator. */
@SuppressWarnings("module") // The command line is built after this module.
module pek.grim {
  requires transitive pek.terms;
  requires com.fasterxml.jackson.core;

  exports pek.grim.count to
      pek.cli;
  exports pek.grim.machine to
      pek.cli;
  exports pek.grim.program to
      pek.cli;
  exports pek.grim.report to
      pek.cli;
}
