package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import pek.cli.args.Syntax;
import pek.cli.commands.Commands;

/** The package, unpacked read-only in a path with spaces, and run through symbolic links. */
@EnabledOnOs(OS.LINUX)
@Timeout(300)
class PackageIT extends InDirectory {
  private static final String NAME = "pek-" + Commands.version();
  private static final String HOME = "my tools/" + NAME;

  /** All that the manual asks of a Java runtime. */
  private static final String BARE_JAVA = "--limit-modules=java.base";

  @BeforeEach
  void unpack() throws Exception {
    Path tools = Files.createDirectory(dir.resolve("my tools"));
    Path archive = Pek.ROOT.resolve("cli/target/" + NAME + ".tar.gz");
    run(Map.of(), "tar", "-xzf", archive, "-C", tools).ends(0);
    run(Map.of(), "chmod", "-R", "a-w", HOME).ends(0);
    Files.createSymbolicLink(dir.resolve("bin"), Path.of(HOME, "bin"));
    Files.createSymbolicLink(dir.resolve("link"), Path.of("bin/pek"));
  }

  @AfterEach
  void allowDeletion() throws Exception {
    run(Map.of(), "chmod", "-R", "u+w", HOME).ends(0);
  }

  private Pek run(Map<String, String> environment, Object... command) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(Pek.words(command)).directory(dir.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().putAll(environment);
    return Pek.finish(builder.redirectInput(file("input", "").toFile()).start());
  }

  private List<Path> filesUnder(String name) throws IOException {
    try (Stream<Path> files = Files.walk(dir.resolve(name))) {
      return files.sorted().toList();
    }
  }

  @Test
  void runsOnABareJavaWhereNothingCanBeCached() throws Exception {
    List<Path> before = filesUnder(HOME);
    var environment = Map.of("XDG_CACHE_HOME", file("no", "").toString(), "JAVA_OPTS", BARE_JAVA);
    String queens = HOME + "/examples/queens.pl";
    Pek pek =
        run(environment, "./link", "report", queens, "-g", "queens(8, Q)", "--format", "json");
    assertThat(pek.ends(0).json().get("outcome").asString()).isEqualTo("success");
    assertThat(pek.err().lines()).hasSize(2);
    run(environment, "bin/pek", "run", "-g", "write('é \"*\"'), fail")
        .ends(1)
        .prints("é \"*\"\nfalse\n");
    assertThat(filesUnder(HOME)).isEqualTo(before);
    assertThat(dir.resolve(HOME + "/docs/api.md")).exists();
    assertThat(dir.resolve(HOME + "/bin/pek.cmd")).content().startsWith("@echo off\r\n");
  }

  @Test
  void laterRunsStartFromAnArchive() throws Exception {
    String cache = Files.createDirectory(dir.resolve("cache")).toString();
    Pek first = run(Map.of("XDG_CACHE_HOME", cache), "./link", "--version");
    assertThat(first).isEqualTo(new Pek(0, "pek " + Commands.version() + "\n", ""));
    String finished = "set -- \"$0\"/pek/archives/*/pek.jsa*; [ $# = 1 ] && [ -f \"${1%.*}.jsa\" ]";
    while (run(Map.of(), "sh", "-c", finished, cache).status() != 0) {
      Thread.sleep(200);
    }
    var logged = Map.of("XDG_CACHE_HOME", cache, "JAVA_OPTS", "-Xlog:class+load");
    assertThat(run(logged, "bin/pek", "--version").ends(0).out())
        .contains("pek.cli.Main source: shared objects file");
  }

  @Test
  void theExamplesOfHelpRunAsTheyAreTyped() throws Exception {
    Tools.find("cc");
    String path = dir.resolve("bin") + File.pathSeparator + System.getenv("PATH");
    var environment = Map.of("PATH", path, "XDG_CACHE_HOME", file("no", "").toString());
    List<Syntax> commands = new ArrayList<>(Commands.syntaxes());
    commands.add(Commands.topLevelSyntax());
    for (Syntax command : commands) {
      Path scratch = Files.createDirectory(dir.resolve(ManPage.name(command)));
      Files.createSymbolicLink(scratch.resolve("examples"), dir.resolve(HOME + "/examples"));
      String script = "cd \"$0\"\n" + String.join("\n", command.examples());
      run(environment, "sh", "-exc", script, scratch).ends(0);
    }
  }

  @Test
  void theShellCompletesCommandsOptionsAndValues() throws Exception {
    for (Commands command : Commands.values()) {
      assertThat(complete(command.word() + " --hel")).containsExactly("--help");
    }
    assertThat(complete("rep")).containsExactlyInAnyOrder("report", "reproduce");
    assertThat(complete("run a.pl --engine f")).containsExactly("fast");
    assertThat(complete("kl1 b")).containsExactly("build");
    assertThat(complete("report a.pl --format fo")).containsExactly("folded");
    assertThat(complete("reproduce i")).containsExactly("ipp");
  }

  private List<String> complete(String line) throws Exception {
    String script =
        """
        . "$0"; COMP_LINE=$1; COMP_WORDS=($1); COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _complete_pek; printf '%s\\n' "${COMPREPLY[@]}"
        """;
    String file = HOME + "/share/bash-completion/completions/pek";
    return run(Map.of(), "bash", "-c", script, file, "pek " + line).out().lines().toList();
  }

  @Test
  void everyCommandHasAManPage() throws Exception {
    Tools.find("groff");
    String overview = manual("pek");
    for (Syntax command : Commands.syntaxes()) {
      assertThat(overview).contains(ManPage.name(command) + "(1)");
      assertThat(manual(ManPage.name(command)))
          .contains(command.examples())
          .contains(command.spec().optionsMap().keySet());
    }
  }

  private String manual(String name) throws Exception {
    String page = HOME + "/share/man/man1/" + name + ".1";
    Pek groff = run(Map.of(), "groff", "-man", "-ww", "-Tutf8", "-P-cbou", page).ends(0);
    assertThat(groff.err()).isEmpty();
    return groff.out();
  }
}
