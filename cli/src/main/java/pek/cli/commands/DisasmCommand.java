package pek.cli.commands;

import java.nio.file.Path;
import java.util.List;
import pek.assembler.disassembly.Disassembler;
import pek.cli.args.Arguments;
import pek.cli.args.Syntax;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.loader.Toolchain;

/** {@code pek disasm}. */
final class DisasmCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands("[OPTION]... FILE.img", "FILE.img", "An image from pek asm.")
        .output("the microassembly")
        .exampleLine("pek asm examples/sum.uasm -o sum.img")
        .example("sum.img -o sum-again.uasm");
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Path file = arguments.oneFile();
    outputs.protect(List.of(file));
    outputs.claim(arguments.text("-o")).write(Disassembler.disassemble(Toolchain.readImage(file)));
    return Status.SUCCESS;
  }
}
