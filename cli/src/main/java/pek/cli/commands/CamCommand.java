package pek.cli.commands;

import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.SharedOptions;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.NamedStream;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.cli.io.TextOutput;
import pek.loader.cam.GraphLayout;
import pek.terms.DoubleQuotes;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.source.SourceFile;
import pek.traces.cam.CamReport;

/** {@code pek cam}. */
final class CamCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands(
            "[OPTION]... T1 T2",
            "T1 T2",
            "Two terms, each as text or as @FILE. A variable's name means the same in both."
                + " Put -- before a term that starts with a minus.")
        .flag("Show the term graph, and the FIFOs and the CAM after each clock.", "--trace")
        .option("text|json", "The form of the result and the trace (default: text).", "--format")
        .output("the result")
        .example("'f(X1, X2, a, X1)' 'f(a, g(Y1), Y2, Y2)' --trace")
        .exampleLine("echo 'f(X, g(X))' > term.pl")
        .example("@term.pl 'f(a, Y)' --format json");
    SharedOptions.encoding(syntax);
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    List<String> operands = arguments.operands();
    if (operands.size() != 2) {
      throw new UsageException("expected two terms, not " + operands.size());
    }
    CamReport.Format format = arguments.format(CamReport.Format.values());
    Charset encoding = arguments.charset("--encoding");
    Output output = outputs.claim(arguments.text("-o"));
    GraphLayout layout =
        new GraphLayout(
            read("<T1>", operands.get(0), encoding, outputs),
            read("<T2>", operands.get(1), encoding, outputs));
    boolean unifiable;
    if (arguments.has("--trace")) {
      try (NamedStream stream = output.stream();
          TextOutput out = new TextOutput(stream)) {
        unifiable = CamReport.write(layout, format, true, out);
      }
    } else {
      StringWriter result = new StringWriter();
      unifiable = CamReport.write(layout, format, false, result);
      output.write(result.toString());
    }
    return unifiable ? Status.SUCCESS : Status.FAILURE;
  }

  private static Term read(String name, String operand, Charset encoding, Outputs outputs) {
    if (!operand.startsWith("@")) {
      return TermReader.parse(name, operand, Operators.standard()).term();
    }
    Path path = Arguments.path(operand.substring(1));
    outputs.protect(List.of(path));
    SourceFile file = SourceFile.read(path, encoding);
    return TermReader.parse(file, Operators.standard(), DoubleQuotes.CODES).term();
  }
}
