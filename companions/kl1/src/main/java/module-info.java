/** KL1 through C, after Sekita and Chikayama's Plan for a Portable Implementation of KL1. */
@SuppressWarnings("module") // The command line is built after this module.
module pek.kl1 {
  requires transitive pek.terms;

  exports pek.kl1 to
      pek.cli;
}
