/** Prolog to PEK code. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.compiler {
  requires transitive pek.assembler;

  exports pek.compiler to
      pek.loader;
  exports pek.compiler.ir to
      pek.loader,
      pek.api,
      pek.cli;
  exports pek.compiler.program to
      pek.loader,
      pek.cli;
}
