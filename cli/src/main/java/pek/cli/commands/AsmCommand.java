package pek.cli.commands;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import pek.assembler.disassembly.Listing;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.microcode.Image;
import pek.microcode.ImageFile;
import pek.terms.source.SourceException;

/** {@code pek asm}. */
final class AsmCommand implements Command {
  private enum Format {
    IMG,
    HEX
  }

  private interface View {
    void write(Image image, Appendable out) throws IOException;
  }

  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(
            "[OPTION]... FILE.uasm... -o FILE.img",
            "FILE.uasm",
            "Microassembly, or PEK code or Prolog to translate first.")
        .option("FILE", "Write the image or the hex here.", "-o", "--output")
        .option("img|hex", "An image (default), or the control store for $readmemh.", "--format")
        .option("FILE", "Write a listing, with sources and symbols.", "--listing")
        .option("FILE", "Write common memory for $readmemh.", "--data")
        .flag("Compact your microcode; --disable switches passes off.", "--compact")
        .example("examples/sum.uasm -o sum.img --listing sum.lst")
        .example("examples/length.uasm --format hex -o code.hex --data data.hex");
    SharedOptions.compiling(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    Sources sources =
        new Sources(arguments.someFiles(), SharedOptions.read(arguments), terminal, outputs);
    boolean hex = arguments.format(Format.values()) == Format.HEX;
    Output code = hex ? outputs.claim(arguments.text("-o")) : outputs.claimIfGiven(arguments, "-o");
    Output listing = outputs.claimIfGiven(arguments, "--listing");
    Output data = outputs.claimIfGiven(arguments, "--data");
    if (code == null && listing == null && data == null) {
      throw new UsageException("an image is not text: name its file with -o");
    }
    Image image =
        arguments.has("--compact")
            ? sources.compactedImage(SharedOptions.disabled(arguments))
            : sources.image();
    try {
      if (hex) {
        write(code, image, Listing::writeHex);
      } else if (code != null) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageFile.write(image, bytes);
        code.write(bytes.toByteArray());
      }
      write(listing, image, Listing::write);
      write(data, image, Listing::writeDataHex);
    } catch (IOException e) {
      throw new SourceException(null, e.getMessage()); // Only an image's size can be the cause.
    }
    return Status.SUCCESS;
  }

  private static void write(Output output, Image image, View view) throws IOException {
    if (output != null) {
      StringBuilder text = new StringBuilder();
      view.write(image, text);
      output.write(text.toString());
    }
  }
}
