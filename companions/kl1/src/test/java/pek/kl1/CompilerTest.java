package pek.kl1;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

class CompilerTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          main :- p(1). p. ==> 1:9: error: undefined predicate p/1; there is main:p/0
          main :- m:p. ==> 1:9: error: undefined predicate m:p/0; none of the files holds the module m
          main :- X is 1. ==> KL1 evaluates with :=
          main :- 1 > 0, true. ==> 1:9: error: >/2 is a test, so it belongs in the guard
          main :- p | true. p. ==> 1:9: error: p/0 is not a built-in test
          main :- X > 0 | true. ==> 1:9: error: this guard would wait for ever: nothing can bind X
          main :- X := f(1). ==> f/1 cannot be part of an integer expression
          main :- X := 1.5. ==> floating-point arithmetic is written with $:=
          main :- X = 576460752303423488. ==> 1:13: error: this integer does not fit
          main :- X = #"ab". ==> 1:14: error: # needs exactly one character
          main :- X = predicate#(a:b/1). ==> undefined predicate a:b/1
          main :- main@soon. ==> 1:14: error: expected priority(N)
          main :- G. ==> 1:9: error: expected a predicate's name here, but this is the variable G
          main :- (a ; true -> b). ==> 1:10: error: expected Guard -> Body
          main :- '$exit'(1) | true. ==> is not a built-in test
          main :- klicio:'stream/1'([], 1). ==> undefined predicate
          main :- inline:"x" | true. ==> inline C is not supported
          main :- generic:new(timer, _, 1). ==> 1:9: error: generic:new makes float/3, merge/3
          main. otherwise. p. ==> 1:7: error: otherwise must stand between two clauses
          main. :- with(3). ==> 1:15: error: expected Name = Value
          main. :- module(A). ==> expected a module's name
          main. 3. ==> 1:7: error: expected a predicate's name
          p. ==> the program has no main:main/0
          """)
  void explainsAMistake(String source, String message) {
    assertThatThrownBy(() -> Executable.compile(SourceFile.of("t.kl1", source)))
        .isInstanceOf(SourceException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theGuardOfABranchHasTheLimitOfAnyOther() {
    String source = "main :- ( _ = [" + "a,".repeat(5000) + "a] -> true ; true ).";
    assertThatThrownBy(() -> Executable.compile(SourceFile.of("t.kl1", source)))
        .hasMessageContaining("1:11: error: a head or a guard has more than 10000 subterms");
  }

  @Test
  void aPredicateBelongsToOneFile() {
    assertThatThrownBy(
            () -> Executable.compile(SourceFile.of("a", "main."), SourceFile.of("b", "main.")))
        .hasMessageContaining("b:1:1: error: main:main/0 is already defined in another file");
  }

  @Test
  void clausesShareASwitchAndCallsAreJumps() {
    String source = "main :- p([a]). p([a]). p([b]). p([f(_)]). p([g(_)]).";
    assertThat(Executable.compile(SourceFile.of("t.kl1", source)))
        .containsOnlyOnce("static void module_")
        .containsOnlyOnce("kl1_is_list(a0)")
        .contains("case A_b:", "case KL1_FUNCTOR(A_g, 1):", "goto p_p_1;");
  }

  @Test
  void aMissingCCompilerIsNamed(@TempDir Path directory) {
    Map<String, String> environment = Map.of("CC", directory.resolve("none").toString());
    assertThatThrownBy(() -> new CCompiler(environment, process -> {}).build("", false, directory))
        .hasMessageContaining("no C compiler: cannot run '" + environment.get("CC"));
  }

  @Test
  void eachRuntimeFileCompilesByItself() throws IOException {
    Executable.requireCompiler();
    Path runtime = Executable.ROOT.resolve("companions/kl1/src/main/resources/pek/kl1/runtime");
    String script = "${CC:-cc} -std=c11 -fsyntax-only " + Executable.OPTIMIZED + " \"$0\"/*.c";
    Path directory = Executable.ROOT.resolve("companions/kl1/target");
    assertThat(Executable.run(directory, List.of("sh", "-c", script, runtime.toString())))
        .isEqualTo(new Executable.Result(0, "", ""));
  }
}
