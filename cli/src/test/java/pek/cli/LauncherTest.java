package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static pek.cli.Pek.finish;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** The launcher in a checkout of its own, with scripts for Maven and Java. */
@EnabledOnOs(OS.LINUX)
@Timeout(120)
class LauncherTest extends InDirectory {
  private Path source;

  @BeforeEach
  void layOut() throws IOException {
    Files.createDirectories(dir.resolve("check out/cli/src/main"));
    Files.createDirectories(dir.resolve("a jdk/bin"));
    script("check out/pek", Files.readString(Pek.ROOT.resolve("pek")));
    String shared = "cli/src/package/lib/start.sh";
    Files.createDirectories(dir.resolve("check out/" + shared).getParent());
    file("check out/" + shared, Files.readString(Pek.ROOT.resolve(shared)));
    source = file("check out/cli/src/main/Main.java", "");
    Files.createSymbolicLink(dir.resolve("first"), Path.of("check out/pek"));
    Files.createSymbolicLink(dir.resolve("a jdk/second"), Path.of("../first"));
    script("a jdk/bin/java", "#!/bin/sh\nprintf '%s\\n' \"$LC_ALL\" \"$@\"\ncat\nexit 7\n");
    maven("echo built >> ../builds; echo noise; cat; touch cli/target/pek.jar");
  }

  private void maven(String commands) throws IOException {
    script("a jdk/bin/mvn", "#!/bin/sh\n" + commands + "\n");
  }

  private void script(String name, String text) throws IOException {
    assertThat(file(name, text).toFile().setExecutable(true)).isTrue();
  }

  private Process start() throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "a jdk/second", "run", "a *", "");
    builder.directory(dir.toFile()).redirectInput(file("input", "typed\n").toFile());
    builder.environment().put("JAVA_HOME", dir.resolve("a jdk").toString());
    builder.environment().put("JAVA_OPTS", "-Xmx1g *");
    builder.environment().put("LC_ALL", "C");
    builder.environment().put("PATH", dir.resolve("a jdk/bin") + ":" + System.getenv("PATH"));
    return builder.start();
  }

  private int builds() throws IOException {
    return Files.readAllLines(dir.resolve("builds")).size();
  }

  @Test
  void buildsOnlyWhenStaleAndPassesEverythingOn() throws Exception {
    Pek first = finish(start()).ends(7, "noise");
    assertThat(first.out())
        .startsWith("C.UTF-8\n")
        .contains("\n-Xmx1g\n*\n")
        .endsWith("pek.cli.Main\nrun\na *\n\ntyped\n");
    assertThat(finish(start())).isEqualTo(new Pek(7, first.out(), ""));
    assertThat(builds()).isEqualTo(1);
    Files.setLastModifiedTime(source, FileTime.fromMillis(System.currentTimeMillis() + 5000));
    finish(start()).ends(7, "noise");
    assertThat(builds()).isEqualTo(2);
  }

  @Test
  void twoAtOnceBuildOnce() throws Exception {
    maven("echo built >> ../builds; sleep 1; touch cli/target/pek.jar");
    for (Process process : List.of(start(), start())) {
      finish(process).ends(7);
    }
    assertThat(builds()).isEqualTo(1);
  }

  @Test
  void aFailedOrKilledBuildBlocksNoLaterOne() throws Exception {
    maven("exit 1");
    Process failed = start();
    finish(failed).ends(2, "the build of pek failed").prints("");
    Files.createSymbolicLink(
        dir.resolve("check out/cli/target/launcher/lock"), Path.of(Long.toString(failed.pid())));
    maven("touch cli/target/pek.jar");
    finish(start()).ends(7);
  }
}
