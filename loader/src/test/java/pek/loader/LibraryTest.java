package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import pek.assembler.pekcode.Operand;
import pek.assembler.pekcode.Statement;
import pek.assembler.pekcode.Symbols;
import pek.compiler.Library;
import pek.compiler.ir.Passes;
import pek.compiler.program.LibraryNames;
import pek.compiler.program.StandardPredicates;
import pek.loader.builtins.Builtins;
import pek.microcode.Image;
import pek.microcode.Model;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceFile;

/** The library as a whole: nothing in it is missing, shadowed or defined twice. */
class LibraryTest {
  private static final Path DIRECTORY =
      Path.of(System.getProperty("pek.root"), "loader/src/main/resources/pek/loader/library");

  private final Image runtime = Runs.prolog("", Runs.OPTIONS);
  private final List<SourceFile> files = new ArrayList<>();
  private final Library library;

  LibraryTest() throws IOException {
    for (String name : Files.readAllLines(DIRECTORY.resolve("index.txt"))) {
      files.add(SourceFile.read(DIRECTORY.resolve(name), null));
    }
    library = new Library(files, Model.PEK_1984, Passes.NONE);
  }

  private int definitions(Indicator name) {
    return (library.defines(name) ? 1 : 0)
        + (Builtins.find(LibraryNames.publicName(name)) != null ? 1 : 0)
        + (runtime.symbols().containsKey(Symbols.entry(name)) ? 1 : 0);
  }

  @Test
  void everyPredicateCompilesAndCallsOnlyWhatIsDefinedOnce() {
    Set<Indicator> names = new HashSet<>(library.names());
    for (Statement statement : library.compile(List.copyOf(names)).statements()) {
      if (statement instanceof Statement.Instruction call
          && call.opcode().name().matches(".*CALL|EXECUTE")) {
        names.add(((Operand.Name) call.operands().get(0)).indicator());
      }
    }
    assertThat(names).contains(new Indicator("$add_solution", 1));
    assertThat(names).filteredOn(name -> definitions(name) != 1).isEmpty();
  }

  @Test
  void everyStandardPredicateIsDefinedOnce() {
    assertThat(StandardPredicates.all()).filteredOn(name -> definitions(name) != 1).isEmpty();
  }

  /** A switch has no list of its cases, so they are found in the sources. */
  static Set<Indicator> predicatesOfTheHost() throws IOException {
    Set<Indicator> served = new TreeSet<>(Comparator.comparing(Indicator::toString));
    Path sources =
        Path.of(System.getProperty("pek.root"), "loader/src/main/java/pek/loader/builtins");
    try (var topics = Files.newDirectoryStream(sources)) {
      for (Path topic : topics) {
        Pattern.compile("\"([$\\w=.]+)/(\\d+)\"")
            .matcher(Files.readString(topic))
            .results()
            .map(key -> new Indicator(key.group(1), Integer.parseInt(key.group(2))))
            .filter(name -> Builtins.find(name) != null)
            .forEach(served::add);
      }
    }
    return served;
  }

  @Test
  void completionKnowsEveryPredicateOfTheHost() throws IOException {
    Set<Indicator> known = new HashSet<>(Builtins.beyondIso());
    known.addAll(StandardPredicates.all());
    assertThat(predicatesOfTheHost())
        .filteredOn(name -> !name.name().startsWith("$"))
        .contains(new Indicator("writeln", 2))
        .isSubsetOf(known);
  }

  /** Helpers share one name space, so two files could mix their clauses by accident. */
  @Test
  void eachClauseStartsALineAndStandsWithTheOthersOfItsPredicate() {
    Set<Indicator> seen = new HashSet<>();
    for (SourceFile file : files) {
      TermReader reader = new TermReader(file, Operators.standard(), new Diagnostics());
      Indicator last = null;
      for (var read = reader.nextOrThrow(); read.isPresent(); read = reader.nextOrThrow()) {
        Indicator name = Indicator.of(Terms.flatten(":-", read.get().term()).get(0)).orElseThrow();
        assertThat(read.get().span().column()).as("%s", read.get().span()).isOne();
        assertThat(name.equals(last) || seen.add(name)).as("%s", read.get().span()).isTrue();
        assertThat(library.defines(name)).as("%s", name).isTrue();
        last = name;
      }
    }
  }

  @Test
  void theProgramsOwnDefinitionsDoNotHarmIt() {
    String program =
        "append(_, _, _) :- fail. length(_, mine). between(_, _, mine). ignore(_) :- fail.";
    assertThat(
            Runs.answers(
                program,
                "length([], N), setof(_X, member(_X-Y, [b-1, a-1]), L), list_to_set([a, a], S)"))
        .isEqualTo("N = mine, Y = 1, L = [a,b], S = [a]");
  }
}
