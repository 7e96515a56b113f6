/** The microassembler, the disassembler, the PEK-code expander and the runtime's microcode. */
@SuppressWarnings("module") // The modules named here are compiled after this one.
module pek.assembler {
  requires transitive pek.microcode;
  requires transitive pek.terms;

  exports pek.assembler to
      pek.loader,
      pek.cli;
  exports pek.assembler.disassembly to
      pek.traces,
      pek.api,
      pek.cli;
  exports pek.assembler.compact to
      pek.compiler,
      pek.loader,
      pek.cli;
  exports pek.assembler.pekcode to
      pek.compiler,
      pek.loader,
      pek.cli;
}
