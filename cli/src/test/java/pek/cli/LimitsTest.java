package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Input just past the limits in {@code docs/limits.md}. The assembler's are tested with it. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class LimitsTest extends InDirectory {
  private static final String SHARED = "d(0, a) :- !.\nd(N, f(T, T)) :- M is N - 1, d(M, T).\n";

  @Test
  void bracketsAndBadClauses() throws IOException {
    Pek.run("compile", file("deep.pl", "[".repeat((1 << 20) + 1) + ".\na b.\n"))
        .ends(2, "deep.pl:1:1048577: error: brackets are nested more than 1048576", "deep.pl:2:3");
    Pek.run("compile", file("bad.pl", "a b.\n".repeat(5000))).ends(2, "and at least 800 more");
  }

  @Test
  void arityOnThe1984Model() throws IOException {
    String goal = "p(_X), functor(_X, _, N)";
    Path most = file("most.pl", "p(f(" + "a,".repeat(16_382) + "a)).\n");
    Pek.run("run", "--model", "1984", most, "-g", goal).prints("N = 16383\n");
    Path more = file("more.pl", "p(f(" + "a,".repeat(16_383) + "a)).\n");
    Pek.run("run", "--model", "1984", more, "-g", goal).ends(2, "more.pl:1:3:", "limit of 16383");
    Path image = dir.resolve("more.img");
    Pek.run("asm", more, "-o", image).ends(0);
    Pek.run("run", image, "-g", goal).prints("N = 16384\n");
    Pek.run("run", "--model", "1984", image, "-g", goal).ends(2, "16384 arguments", "has 16383");
  }

  @Test
  void includes() throws IOException {
    for (int i = 0; i < 257; i++) {
      file(i + ".pl", (":- include('" + (i + 1) + "').\n").repeat(i < 240 ? 1 : 2));
    }
    file("257.pl", "");
    Pek.run("compile", dir.resolve("0.pl")).ends(2, "256.pl:1:", "nested more than 256 deep");
    Pek.run("compile", dir.resolve("240.pl")).ends(2, "included more than 10000 times");
  }

  @Test
  void anImageThatPromisesTooMuch() throws IOException {
    Path image = dir.resolve("sum.img");
    Pek.run("asm", SUM, "-o", image).ends(0);
    Files.write(
        image, ByteBuffer.wrap(Files.readAllBytes(image)).putInt(12, (1 << 30) + 1).array());
    Pek.run("run", image).ends(2, "larger than the limit of 1 GiB");
  }

  @Test
  void tracesAndStatistics() throws IOException {
    String header = Pek.run("trace", SUM).out().lines().findFirst().orElseThrow() + "\n";
    StringBuilder members = new StringBuilder();
    for (int i = 0; i <= 10_000; i++) {
      members.append("\"m").append(i).append("\":1,");
    }
    Path deep = file("deep.json", "{\"a\":".repeat(99));
    Pek.run("compare", deep, deep).ends(2, "deep.json:1:", "more than 64 deep");
    String string = "\"" + "a".repeat((1 << 24) + 1) + "\"}\n";
    Pek.piped(header + "{\"a\":".repeat(99), "report", "-").ends(2, ":2:", "more than 64 deep");
    Pek.piped(header + "{" + members, "report", "-").ends(2, "more than 10000 members");
    Pek.piped(header + "{\"type\":" + string, "report", "-").ends(2, "string may have 16777216");
    Pek.piped(header + "{\"" + "k".repeat(50_001) + "\":1}\n", "report", "-").ends(2, "key 50000");
    Pek.piped(header + "{\"a\":" + "1".repeat(1001) + "}\n", "report", "-").ends(2, "number 1000");
    Pek.piped(header + "{\"type\":\"output\",\"text\":" + string, "report", "-").ends(0);
  }

  @Test
  void theSizeOfStatistics() throws IOException {
    String stats = Pek.run("report", SUM, "--format", "json").json().toString();
    Path good = file("good.json", stats);
    String many = "[" + "0,".repeat(500_000);
    Path values = file("values.json", stats.replace("\"predicates\":[", "\"predicates\":" + many));
    Pek.run("compare", good, values).ends(2, "values.json:1:", "more than 500000 values");
    Path words = file("words.json", stats.replace("\"microwords\":[", "\"microwords\":" + many));
    Pek.run("compare", good, words).ends(0);
    Path paths = file("paths.json", "{\"" + "a".repeat(40_000) + "\":" + many);
    Pek.run("compare", good, paths).ends(2, "more than 33554432 characters");
    String trace = Pek.run("trace", SUM).out();
    Pek.piped(trace.replace("\"stats\":{", "\"stats\":{\"a\":" + many), "report", "-")
        .ends(2, ":25:", "more than 500000 values");
  }

  @Test
  void kl1Terms() throws IOException {
    Pek.run("kl1", "emit", file("deep.kl1", "main :- X := " + "1 + ".repeat(1000) + "X.\n"))
        .ends(2, "nested more than 1000 deep");
    Pek.run("kl1", "emit", file("head.kl1", "main.\np([" + "a,".repeat(5000) + "a]).\n"))
        .ends(2, "head.kl1:2:1:", "more than 10000 subterms");
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 20; i++) {
      text.append(":- with((c%d = f(c%d, c%2$d))).\n".formatted(i + 1, i));
    }
    Pek.run("kl1", "emit", file("big.kl1", text + "main.\n")).ends(2, "1000000 subterms");
  }

  @Test
  void sharedPartsCannotKeepTheHostBusy() throws IOException {
    Path source = file("d.pl", SHARED);
    for (String use :
        List.of(
            "write(T)",
            "format('~q', [T])",
            "assertz(p(T))",
            "throw(T)",
            "term_singletons(T, _)")) {
      Pek.run("run", source, "-g", "d(200, T), " + use).ends(3, "resource_error(term_size)");
    }
    Pek.run("run", source, "-g", "d(200, T), write_term(T, [max_depth(1)])")
        .prints("f(...,...)\nT = f(...)\n");
    assertThat(Pek.run("run", source, "-q", "-g", "d(12, T), write(T)").out())
        .hasSize(5 * 4096 - 4);
  }

  @Test
  void aMemoryThatTheProgramJustOverflows() {
    for (int bytes = 72_000; bytes < 88_000; bytes += 2000) {
      Pek run = Pek.run("run", FuzzTest.EVERYTHING, "--interpret", "-g", "main", "--memory", bytes);
      assertThat(run.err()).contains("try a larger --memory");
    }
  }

  @Test
  void formatCounts() {
    Pek.run("run", "-g", "format('~*c', [16777217, 0'x])").ends(3, "above the limit of 16777216");
    Pek.run("run", "-q", "-g", "format('~2000000f', [0.5])").prints("0.5" + "0".repeat(1_999_999));
  }

  @Test
  void aRequestThatBreaksTheConventionsIsAFault() throws IOException {
    String text = ".include \"runtime.uasm\"\n`p/0`: WK1 <- #'describe'\ngoto host_request\n";
    String request = text.replace("WK1", "AD2 <- #(mailbox + MAILBOX_GT)\nWK1");
    Pek.run("run", file("bad.uasm", request), "-g", "p").ends(3, "cannot serve", "at step ");
  }

  @Test
  void aNoteThatIsNoTermIsAnError() throws IOException {
    Pek.run("run", file("n.pek", "note(directive, 'p(').\n"), "-g", "true")
        .ends(3, "the directive note 'p(' is no term");
  }

  @Test
  void theStepLimitEndsADirective() throws IOException {
    Pek.run(
            "run",
            file("d.pl", ":- repeat, atom_length(a, 0).\n"),
            "-g",
            "true",
            "--max-steps",
            999)
        .ends(3, "stopped after 999 steps", "in the directive");
  }

  @Test
  void aTableIsNotCompactedButItsNeighboursAre() throws IOException {
    StringBuilder table = new StringBuilder();
    for (int i = 0; i <= 2000; i++) {
      table.append("t(").append(i).append(").\n");
    }
    Path source = file("t.pl", "a :- t(7), z.\n" + table + "z :- t(2000).\n");
    Path code = dir.resolve("t.pek");
    Pek.run("compile", "-O3", source, "-o", code).ends(0);
    assertThat(Files.readAllLines(code))
        .filteredOn(line -> line.startsWith("compact(") || line.startsWith("predicate("))
        .map(line -> line.substring(0, 11))
        .containsExactly(
            "compact([pr",
            "predicate(a",
            "compact([])",
            "predicate(t",
            "compact([pr",
            "predicate(z");
    Pek.run("run", code, "-g", "a").ends(0);
  }
}
