package pek.cli.commands;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import pek.cli.args.Arguments;
import pek.cli.args.Syntax;
import pek.cli.args.UsageException;
import pek.cli.io.Output;
import pek.cli.io.Outputs;
import pek.cli.io.PlacedException;
import pek.cli.io.Status;
import pek.cli.io.Terminal;
import pek.terms.source.SourceException;
import pek.traces.json.DamagedJsonException;
import pek.traces.report.Comparison;
import pek.traces.report.SavedStatistics;

/** {@code pek compare}. */
final class CompareCommand implements Command {
  @Override
  public void declare(Syntax syntax) {
    syntax
        .operands("A.json B.json [-o FILE]", "FILE", "Statistics, as --stats writes them.")
        .output("the comparison")
        .exampleLine("pek run examples/qsort.pl -g 'qsort50(_)' --stats before.json")
        .exampleLine("pek run examples/qsort.pl -g 'qsort50(_)' --stats after.json -O3")
        .example("before.json after.json");
  }

  @Override
  public int execute(Arguments arguments, Terminal terminal, Outputs outputs) {
    List<Path> files = arguments.files();
    if (files.size() != 2) {
      throw new UsageException("give two files of statistics, not " + files.size());
    }
    outputs.protect(files);
    Output output = outputs.claim(arguments.text("-o"));
    output.write(Comparison.render(read(files.get(0)), read(files.get(1))));
    return Status.SUCCESS;
  }

  private static SavedStatistics read(Path path) {
    try (InputStream in = Files.newInputStream(path)) {
      return SavedStatistics.read(path.toString(), in);
    } catch (DamagedJsonException e) {
      throw new PlacedException(path + ":" + e.position(), e.getMessage());
    } catch (IOException e) {
      throw SourceException.unreadable(path.toString(), e);
    }
  }
}
