/** Prolog terms and their text; source files and diagnostics. */
module pek.terms {
  exports pek.terms;
  exports pek.terms.source;
}
