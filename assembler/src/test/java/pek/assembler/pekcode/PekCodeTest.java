package pek.assembler.pekcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.assembler.Assembler;
import pek.microcode.Image;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

class PekCodeTest {
  private static PekCode parse(String text) {
    return PekCode.parse(SourceFile.of("t.pek", text));
  }

  private static Image assemble(PekCode code) {
    return Assembler.assemble(List.of(code.expansion()), null);
  }

  private static List<String> samples(OperandKind kind) {
    return switch (kind) {
      case CONSTANT -> List.of("a", "-3", "2.5");
      case VARIABLE -> List.of("G1");
      case REGISTER -> List.of("ARG2", "WK3");
      case SLOT -> List.of("Y0", "Y29");
      case SKELETON -> List.of("[G0|b]", "f(g(G1),[])");
      case FUNCTOR -> List.of("f/2", "'.'/2");
      case LABEL -> List.of("start", "i_fail");
      case PREDICATE -> List.of("p/2", "q/20", "start");
      case COUNT -> List.of("0", "3");
      case HEAD_VALUE, VALUE -> List.of("ARG1", "G0", "a", "f(G0)", "Y1");
      case NUMBER -> List.of("WK8", "7");
      case CONSTANT_TABLE -> List.of("[a - start, (+) - i_fail]");
      case FUNCTOR_TABLE -> List.of("[f/1 - start]");
    };
  }

  /** Each operand takes each of its forms in turn. Whatever the parser accepts must assemble. */
  @Test
  void everyInstructionPrintsAsItWasReadAndAssembles() {
    StringBuilder text = new StringBuilder("predicate(p/2).\nstart:  neck(1).\n");
    int refused = 0;
    for (Opcode opcode : Opcode.values()) {
      List<OperandKind> kinds = opcode.operands();
      for (int varied = 0; varied < Math.max(1, kinds.size()); varied++) {
        for (String sample : kinds.isEmpty() ? List.of("") : samples(kinds.get(varied))) {
          StringBuilder line = new StringBuilder("        " + opcode.label());
          for (int i = 0; i < kinds.size(); i++) {
            line.append(i == 0 ? "(" : ", ")
                .append(i == varied ? sample : samples(kinds.get(i)).get(0));
          }
          line.append(kinds.isEmpty() ? ".\n" : ").\n");
          try {
            parse("start: " + line + "backtrack.");
            text.append(line);
          } catch (SourceException e) {
            assertThat(line.toString()).contains("save(Y1, Y0)");
            refused++;
          }
        }
      }
    }
    PekCode code = parse(text.append("        backtrack.\n").toString());
    assertThat(refused).isEqualTo(1);
    assertThat(code.text()).isEqualTo(text.toString());
    assertThat(assemble(code).symbols()).containsKeys("p/2", "external q/20");
  }

  @Test
  void externalsAreCalledAndNotDefined() {
    String text = "predicate(p/0). a: call(r/1). call(p/0). call(a). call(q/0). execute(r/1).";
    assertThat(parse(text).externals()).map(Object::toString).containsExactly("r/1", "q/0");
  }

  @Test
  void textThatLooksLikeTheNotationStaysText() {
    String text =
        """
                put_atom(term('$30000'), ARG1).
                put_skel(term(term(a)), ARG1).
                put_atom('it\\'s `x` % \\n', ARG1).
        'a b':  jump('a b').
        """;
    assertThat(assemble(parse(parse(text).text())).atoms()).contains("$30000", "it's `x` % \n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '"',
      textBlock =
          """
          procede(0).                       # 1:1: error: there is no instruction procede
          proceed.                          # 1:1: error: proceed takes 1 operand, not 0
          put_var(G0, WK1). backtrack.      # 1:13: error: operand 2 of put_var must be a register
          put_skel(f(X), ARG1). backtrack.  # 1:10: error: operand 1 of put_skel must be
          put_skel('$C0100', ARG1).         # 1:10: error: operand 1 of put_skel must be
          jump(nowhere).                    # 1:6: error: the label nowhere is not defined
          a: a: backtrack.                  # 1:4: error: the label a is defined twice
          neck(1).                          # 1:1: error: execution would run on past the end
          add(1, 2, WK8, i_fail).           # 1:1: error: one of the first two operands must be a register
          try_keeping(i_fail, 17).          # 1:1: error: the count must be at most 16
          enter(31).                        # 1:1: error: the count must be at most 30
          predicate(p).                     # 1:1: error: expected predicate(Name/Arity)
          switch_on_constant([a-b,1-b], b). # 1:20: error: operand 1 of switch_on_constant must be
          """)
  void errorsHaveTheirPositions(String text, String message) {
    assertThatThrownBy(() -> parse(text)).hasMessageContaining("t.pek:" + message);
  }

  @Test
  void theManualNamesEveryInstruction() throws IOException {
    String manual =
        Files.readString(Path.of(System.getProperty("pek.root"), "docs", "pek-code.md"));
    for (Opcode opcode : Opcode.values()) {
      assertThat(manual).containsPattern("`" + opcode.label() + "[(`]");
    }
  }
}
