/** Prolog terms and their text; source files and diagnostics. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.terms {
  exports pek.terms to
      pek.assembler,
      pek.compiler,
      pek.loader,
      pek.traces,
      pek.api,
      pek.grim,
      pek.kl1,
      pek.cli;
  exports pek.terms.source to
      pek.assembler,
      pek.compiler,
      pek.loader,
      pek.traces,
      pek.api,
      pek.grim,
      pek.kl1,
      pek.cli;
}
