package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.junit.jupiter.api.Test;

/**
 * Gives every reader seeded mutations of good input. Any answer will do but an internal error, a
 * full heap or a hang. {@code PEK_FUZZ=N} in the environment runs N times as many cases.
 */
class FuzzTest extends InDirectory {
  private static final int SCALE = Integer.parseInt(System.getenv().getOrDefault("PEK_FUZZ", "1"));
  private static final Duration HANG = Duration.ofSeconds(60);
  private static final List<String> BOUNDED = Mutator.words("--max-steps 20000 --memory 8M");
  static final Path EVERYTHING = Pek.ROOT.resolve("cli/src/test/resources/fuzz/all.pl");
  private static final List<String> PROLOG =
      Mutator.words(
          "_ X [] [X|X] f(X) \"s\" ! true fail (a,b) (X;1) (a:-b) (X->Y) {X} -X 1/0 a/1 m:g call"
              + " is dynamic mode op 1.5 '$VAR'(1) end_of_file \\+X");
  private static final List<String> PEK_CODE =
      Mutator.words(
          "ARG1 ARG15 ARGS WK3 WK12 G0 G99 Y0 Y29 i_fail [] [G0|G1] f(G7) a/0 1.5 '$C2003' '$FFFFF'"
              + " '$80001' term(G0) proceed cut try trust neck call execute backtrack");
  private static final List<String> MICROASSEMBLY =
      Mutator.words(
          "WK1 ARG1 JR CP B GT HS FT1 RD1 RD2 WR2 AD1 AD2 flags goto call return halt host dispatch"
              + " start @next INT LIST STR GVAR RAW org space repeat macro end table compact");
  private static final List<String> JSON =
      Mutator.words("null true [] {} \"\" [[1]] {\"a\":{}} step host end header output 1e999");

  private interface Case {
    /** Writes any files, and returns the command line. */
    List<Object> make(Mutator mutator) throws IOException;
  }

  private void fuzz(int cases, Case maker) throws IOException {
    List<String> failures = new ArrayList<>();
    int accepted = 0;
    for (int seed = 0; seed < cases * SCALE && failures.size() < 20; seed++) {
      List<Object> line = maker.make(new Mutator(seed));
      try {
        Pek result =
            assertTimeoutPreemptively(
                HANG, () -> Pek.with("", OutputStream.nullOutputStream(), line));
        assertThat(result.err()).doesNotContain("Java heap", "the input is nested too deeply");
        assertThat(result.err().contains("cannot serve") && !isLowLevel(line))
            .as(result.err())
            .isFalse();
        assertThat(result.status() != 2 || result.err().contains("error: ")).isTrue();
        accepted += result.status() == 2 ? 0 : 1;
      } catch (AssertionError e) {
        failures.add("\nseed " + seed + ": " + keep(line) + e.getMessage());
      }
    }
    assertThat(failures).isEmpty();
    assertThat(accepted).as("cases that got past the reader").isPositive();
  }

  /** Prolog alone must never give the host a request that it cannot serve. */
  private static boolean isLowLevel(List<Object> line) {
    return line.get(1) instanceof Path path && !path.toString().endsWith(".pl");
  }

  /** The command line, with copies of its files that outlast the test. */
  private List<Object> keep(List<Object> line) throws IOException {
    List<Object> kept = new ArrayList<>();
    for (Object word : line) {
      if (word instanceof Path path && path.startsWith(dir) && Files.exists(path)) {
        Path target = Files.createDirectories(Pek.ROOT.resolve("cli/target/fuzz"));
        kept.add(
            Files.copy(path, Files.createTempDirectory(target, "").resolve(path.getFileName())));
      } else {
        kept.add(word);
      }
    }
    return kept;
  }

  /** The texts of a directory's files with this ending, without the comments. */
  private static List<String> examples(String directory, String ending) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(Pek.example(directory))) {
      for (Path path : files.filter(p -> p.toString().endsWith(ending)).sorted().toList()) {
        texts.add(Files.readString(path).replaceAll("%.*", ""));
      }
    }
    return texts;
  }

  private static String stage(String command, String level) {
    return Pek.run(command, level, EVERYTHING).ends(0).out();
  }

  @Test
  void prolog() throws IOException {
    String program = Files.readString(EVERYTHING);
    List<String> ways = List.of("-O0", "-O3", "--interpret");
    fuzz(
        30,
        m ->
            List.of(
                "run",
                file("m.pl", m.text(program, PROLOG)),
                m.oneOf(ways),
                "--model=" + m.oneOf(List.of("wide", "1984")),
                "--goal=main",
                BOUNDED));
  }

  @Test
  void goals() throws IOException {
    List<String> goals =
        List.of(
            "app(X, [Y|Z], [1, f(Y), 2.5]), \\+ X = [], (Z == [] -> N is 7 mod 2 ** 3 ; !)",
            "functor(T, f, 3), arg(2, T, a), T =.. L, copy_term(L, M), msort(M, S), length(S, 4)",
            "atom_codes(A, \"ab\"), sub_atom(A, 0, 1, _, S), atom_length(S, N), char_code(C, 97)",
            "format(\"~a~t~20|~2f~*c~n\", [a, 1.5, 3, 0'x]), write_term(f(X), [max_depth(2)])",
            "assertz((p(X) :- X > 1)), clause(p(_), B), retract((p(_) :- _)), abolish(p/1)",
            "setof(K-V, Z^member(K-V-Z, [1-a-b]), L), op(200, xfy, ^), number_codes(N, \"12\")");
    fuzz(40, m -> List.of("run", APPEND, "--goal=" + m.text(m.oneOf(goals), PROLOG), BOUNDED));
  }

  @Test
  void tinyMemories() throws IOException {
    fuzz(
        10,
        m ->
            List.of(
                "run",
                EVERYTHING,
                m.oneOf(List.of("-O0", "--interpret")),
                "--goal=main",
                "--memory=" + (1 + m.below(1 << 12 + m.below(8)))));
  }

  @Test
  void pekCode() throws IOException {
    List<String> texts = List.of(stage("compile", "-O0"), stage("compile", "-O3"));
    fuzz(
        30,
        m ->
            List.of("run", file("m.pek", m.text(m.oneOf(texts), PEK_CODE)), "-g", "main", BOUNDED));
  }

  @Test
  void microassembly() throws IOException {
    List<String> texts = examples("", ".uasm");
    fuzz(
        100,
        m -> {
          Path source = file("m.uasm", m.text(m.oneOf(texts), MICROASSEMBLY));
          return m.below(2) == 0
              ? List.of("trace", source, "--to", 50, BOUNDED)
              : List.of("asm", "--compact", source, "--listing", "-");
        });
  }

  @Test
  void expandedCode() throws IOException {
    List<String> texts = List.of(stage("expand", "-O0"), stage("expand", "-O3"));
    fuzz(
        10,
        m -> {
          Path source = file("m.uasm", m.text(m.oneOf(texts), MICROASSEMBLY));
          return List.of("run", source, "-g", "main", BOUNDED);
        });
  }

  @Test
  void imagesWithACorrectedChecksum() throws IOException {
    Path path = dir.resolve("m.img");
    Pek.run("asm", Pek.example("length.uasm"), "-o", path).ends(0);
    byte[] bare = Files.readAllBytes(path);
    Pek.run("asm", EVERYTHING, "-o", path).ends(0);
    byte[] whole = Files.readAllBytes(path);
    fuzz(
        80,
        m -> {
          boolean prolog = m.below(3) == 0;
          byte[] bytes = m.bytes(prolog ? whole : bare, 16);
          CRC32 crc = new CRC32();
          crc.update(bytes, 0, bytes.length - Integer.BYTES);
          ByteBuffer.wrap(bytes).putInt(bytes.length - Integer.BYTES, (int) crc.getValue());
          Files.write(path, bytes);
          List<String> goal = prolog ? List.of("-g", "main") : List.of();
          return m.below(4) == 0
              ? List.of("disasm", path)
              : List.of(m.oneOf(List.of("report", "trace", "view")), path, goal, BOUNDED);
        });
  }

  @Test
  void traces() throws IOException {
    List<String> texts =
        List.of(
            Pek.run("trace", "-g", "write(a)", "--cam").out(),
            Pek.run("trace", SUM, "--format", "json", "--to", 2).out(),
            Pek.run("trace", SUM, "--max-steps", 1).out(),
            Pek.run("run", SUM, "--stats", "-").out());
    Path packed = dir.resolve("m.jsonl.gz");
    Pek.run("trace", SUM, "-o", packed).ends(0);
    byte[] gzip = Files.readAllBytes(packed);
    fuzz(
        200,
        m ->
            List.of(
                "report",
                m.below(10) == 0
                    ? Files.write(packed, m.bytes(gzip, 0))
                    : file("m.json", m.text(m.oneOf(texts), JSON)),
                "--format=" + m.oneOf(List.of("text", "json", "csv"))));
  }

  @Test
  void comparedStatistics() throws IOException {
    String text = Pek.run("report", SUM, "--format", "json").ends(0).out();
    Path good = file("good.json", text);
    fuzz(100, m -> List.of("compare", file("m.json", m.text(text, JSON)), good));
  }

  @Test
  void camTerms() throws IOException {
    String term = "f(X, g(Y, [1, 2.5|Z]), 'a b', X, \"s\")";
    fuzz(
        100,
        m ->
            List.of(
                "cam",
                "--trace",
                "--format=" + m.oneOf(List.of("text", "json")),
                "--",
                m.text(term, PROLOG),
                m.below(2) == 0 ? term : m.text(term, PROLOG)));
  }

  @Test
  void grim() throws IOException {
    String program =
        String.join("", examples("grim", "queens.pl"))
            + "t(X, f(Y)) :- X is 7 mod 2 + 1.5, Y \\= X ; atom(a), Y = [X|Y].\n";
    List<String> goals = List.of("queens(4, Q)", "t(X, Y), t(Z, Y)");
    fuzz(
        60,
        m ->
            List.of(
                "grim",
                file("m.pl", m.below(4) == 0 ? program : m.text(program, PROLOG)),
                "--goal=" + (m.below(3) == 0 ? m.text(m.oneOf(goals), PROLOG) : m.oneOf(goals)),
                m.oneOf(List.of("--report=-", "--dot=-", "--trace=-")),
                "--max-steps=500"));
  }

  @Test
  void kl1() throws IOException {
    List<String> texts = examples("kl1", ".kl1");
    List<String> extras = new ArrayList<>(PROLOG);
    extras.addAll(Mutator.words("otherwise alternatively ~(X) (X|Y) X@priority(1) module {} X:=Y"));
    fuzz(100, m -> List.of("kl1", "emit", file("m.kl1", m.text(m.oneOf(texts), extras))));
  }

  @Test
  void notesWithNonsense() throws IOException {
    List<String> keys =
        Mutator.words(
            """
            op double_quotes file defines dynamic interpreted multifile clause directive \
            initialization main place sources source passes runtime""");
    List<String> values = new ArrayList<>(PROLOG);
    values.addAll(
        Mutator.words(
            "p/0 p/1 p/99999999 p/(-1) call/1 [p/1|x] op(0,xfx,',') op(9,a,b) p(1) ) 4294967296 p(4294967296)"));
    List<String> goals =
        List.of("p", "listing(p)", "clause(p(_), _)", "append(_, _, [])", "assertz(p(2))");
    fuzz(
        60,
        m -> {
          StringBuilder text = new StringBuilder();
          do {
            String value = m.oneOf(values).replace("\\", "\\\\").replace("'", "''");
            text.append("note(").append(m.oneOf(keys)).append(", '").append(value).append("').\n");
            text.append(text.indexOf("predicate") < 0 ? "predicate(p/1). proceed(0).\n" : "");
          } while (m.below(3) > 0);
          return List.of("run", file("m.pek", text.toString()), "-g", m.oneOf(goals), BOUNDED);
        });
  }

  /** Asks the host for a service with any words as the operands, and then may fail into garbage. */
  @Test
  void microcodeThatMisusesTheRuntime() throws IOException {
    List<String> requests =
        Mutator.words(
            """
            answer failure uncaught ball describe broken_mode evaluate_leaf evaluate order \
            compare_values nonsense write/1 throw/1 assertz/1 copy_term/2 sort/2 keysort/2 \
            atom_codes/2 atom_length/2 format/2 term_variables/2 ground/1 op/3 nb_setval/2 \
            $add_solution/1 $close_bag/2 $open_bag/1 $erase/1 $arg/3 $functor/3 $occurs/2 \
            $captured/2 $deliver/2 $directive_failed/0 $directive_raised/1 $next_directive/1 \
            $format/4 $global/3 $kind/2 $text/3 $statistic/2 $occurrence/4 $not_callable/1 \
            $cyclic_list/1 =../2 sort/4 acyclic_term/1 atomic_list_concat/3 write/99""");
    List<String> tags = Mutator.words("RAW INT LIT FLOAT GVAR LIST STR FUNCTOR EOS_GVAR EOS_LIT");
    List<String> values = Mutator.words("0 1 2 3 -1 100 9999 1000000 2147483647 junk mailbox");
    List<String> registers = Mutator.words("GT B CB CP ARG1 ARG2 WK1");
    fuzz(
        60,
        m -> {
          List<String> words = new ArrayList<>();
          for (int i = 0; i < 12; i++) {
            words.add(m.oneOf(tags) + "(" + m.oneOf(values) + ")");
          }
          String[] request = m.oneOf(requests).split("/");
          String name = "'" + request[0] + "'";
          String text =
              """
              .include "runtime.uasm"
              .data
              junk: .word %s
              .end
              `p/0`: AD2 <- #(mailbox + 12)
              WR2 <- #%s
              WR2 <- #%s
              WR2 <- #%s
              WR2 <- #%s
              %s <- #%s
              WK1 <- #%s
              goto host_request
              """
                  .formatted(
                      String.join(", ", words.subList(5, 12)),
                      words.get(0),
                      words.get(1),
                      words.get(2),
                      words.get(3),
                      m.below(2) == 0 ? m.oneOf(registers) : "WK3",
                      words.get(4),
                      request.length == 1 ? name : "functor(" + name + ", " + request[1] + ")");
          return List.of("trace", file("m.uasm", text), "-g", "catch(p, _, true), fail", BOUNDED);
        });
  }
}
