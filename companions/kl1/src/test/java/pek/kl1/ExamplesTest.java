package pek.kl1;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pek.terms.source.SourceFile;

class ExamplesTest {
  private static final String REVERSED =
      IntStream.range(0, 30)
          .mapToObj(i -> "" + (30 - i))
          .collect(Collectors.joining(",", "[", "]\n"));

  @TempDir Path directory;

  private Executable sanitized(String... names) throws IOException {
    SourceFile[] files = Stream.of(names).map(Executable::example).toArray(SourceFile[]::new);
    return Executable.build(directory, Executable.SANITIZED, files);
  }

  @Test
  void naiveReverseTakes496Reductions() throws IOException {
    String program = Executable.compile(Executable.example("nrev.kl1"));
    Path path = Executable.compiler(Executable.OPTIMIZED).build(program, true, directory);
    Executable.Result result = new Executable(path).run("--trace", "--profile", "--summary");
    assertThat(result.out()).isEqualTo(REVERSED);
    assertThat(result.err())
        .contains(":11: main:append([],[30],_1)\n")
        .contains(" 1  main:main/0\n", " 31  main:nrev/2\n", " 465  main:append/3\n")
        .contains("% 497 reductions, 0 suspensions")
        .hasLineCount(497 + 3 + 1);
  }

  @Test
  void theEmittedFileNeedsNothingElse() throws IOException {
    Executable.requireCompiler();
    String program = Executable.compile(Executable.example("nrev.kl1"));
    Files.writeString(directory.resolve("nrev.c"), RuntimeSources.standalone(program));
    String script = "${CC:-cc} -std=c11 " + Executable.OPTIMIZED + " nrev.c && ./a.out";
    assertThat(Executable.run(directory, List.of("sh", "-c", script)))
        .isEqualTo(new Executable.Result(0, REVERSED, ""));
  }

  @Test
  void sieve() throws IOException {
    Executable primes = sanitized("primes.kl1");
    primes.prints("[2,3,5,7,11,13,17,19,23,29,31,37,41,43,47,53,59,61,67,71,73,79,83,89,97]\n");
    assertThat(primes.run("--heap", "0", "--summary").err()).containsPattern("\\d{3} collections");
  }

  @Test
  void mergers() throws IOException {
    sanitized("merge.kl1").prints("[a,1,b,2,c,3]\n[a,1,b,2,c,3]\n");
  }

  @Test
  void queens() throws IOException {
    sanitized("queens.kl1").prints("first([5,7,2,6,3,1,4,8])\nsolutions(92)\n");
  }

  @Test
  void boundedBuffer() throws IOException {
    sanitized("buffer.kl1").prints("500500\n");
  }

  @Test
  void modules() throws IOException {
    sanitized("bank/main.kl1", "bank/account.kl1", "bank/statement.kl1")
        .prints("Statement\n 100+50\n 150+25\n refused(500)\n 175-87\n balance=88\n");
  }
}
