package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pek.assembler.pekcode.PekCode;
import pek.assembler.pekcode.Statement;
import pek.emulator.Write;
import pek.microcode.Origin;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.source.SourceFile;

/** Append against the paper's Figures 4 and 5. */
class Figure4Test {
  /** One execution of a PEK instruction, with the runtime's steps that follow it. */
  private record Executed(String name, List<Long> ns, List<String> moves) {}

  private static SourceFile example(String name) {
    return SourceFile.read(Runs.EXAMPLES.resolve(name), null);
  }

  /** The instructions as text, without the one difference: Figure 4 calls a label. */
  private static List<String> instructions(PekCode code) {
    List<Statement> kept = new ArrayList<>();
    for (Statement statement : code.statements()) {
      if (statement instanceof Statement.Instruction
          || statement instanceof Statement.Mark mark && !mark.label().name().equals("append")) {
        kept.add(statement);
      }
    }
    return new PekCode("", kept).text().replace("(append)", "(app/3)").lines().toList();
  }

  @Test
  void figure3CompilesToFigure4() {
    PekCode compiled = new Toolchain(Runs.OPTIONS).compile(List.of(example("append.pl")));
    assertThat(instructions(compiled))
        .hasSize(14)
        .isEqualTo(instructions(PekCode.parse(example("figure4.pek"))));
  }

  private static List<Executed> execute(String goal) {
    Session session =
        new Session(Runs.example("figure4.pek", Runs.OPTIONS), Runs.OPTIONS, new StringWriter());
    List<Executed> executed = new ArrayList<>();
    Origin.Place[] last = new Origin.Place[1];
    session.start(
        goal,
        step -> {
          Origin.Place place = session.image().origin(step.address()).instruction();
          if (place != null && !place.equals(last[0])) {
            String name = place.text().split("\\(")[0];
            executed.add(new Executed(name, new ArrayList<>(), new ArrayList<>()));
            last[0] = place;
          }
          if (place != null || !session.image().origin(step.address()).unification()) {
            executed.get(executed.size() - 1).ns().add(step.ns());
            executed.get(executed.size() - 1).moves().add(moves(step.writes()));
          }
        });
    session.next();
    return executed;
  }

  private static String moves(List<Write> writes) {
    List<String> moves = new ArrayList<>();
    for (Write write : writes) {
      long word = write.newValue();
      String place = write.name() + (write.target().isMemory() ? "[" + write.at() + "]" : "");
      String value = Word.tag(word) == Tag.LIST ? "" : " " + Word.value(word);
      if (write.action() == Write.Action.POP) {
        moves.add("pop " + place);
      } else if (List.of("AD1", "flags").contains(place)) {
        moves.add(place);
      } else {
        moves.add(place + "=" + Word.frame(word) + ":" + Word.tag(word) + value);
      }
    }
    Collections.sort(moves);
    return String.join(", ", moves);
  }

  private static Executed first(List<Executed> executed, String name) {
    return executed.stream().filter(e -> e.name().equals(name)).findFirst().orElseThrow();
  }

  /** As in Figure 5, the goal's frame is 0 and the clause's is 1. */
  @Test
  void unificationMovesDataAsInFigure5() {
    List<Executed> executed = execute("app([1,2], [], Q)");
    assertThat(first(executed, "uin_skel0_1"))
        .isEqualTo(new Executed("uin_skel0_1", List.of(160L), List.of("AD1, WK0=0:LIST")));
    assertThat(first(executed, "uin_gvar1").ns()).containsExactly(160L, 160L, 160L);
    assertThat(first(executed, "uin_gvar1").moves())
        .containsExactly(
            "FT1=1:GVAR 0",
            "AD1, WK3=0:INT 1, globalStack[1]=0:INT 1, trailStack[0]=0:RAW 1",
            "WK0=0:LIST");
    assertThat(first(executed, "uin_gvar1_l").ns()).containsExactly(160L, 160L, 160L);
    assertThat(first(executed, "uin_gvar1_l").moves())
        .containsExactly(
            "AD1, WK1=0:INT 2, flags, hardwareStack[0]=0:GVAR 1",
            "FT1=1:GVAR 1, pop hardwareStack[0]",
            "ARG1=0:LIST, globalStack[2]=0:LIST, trailStack[1]=0:RAW 2");
    assertThat(first(executed, "uout_skel0").ns()).containsExactly(120L, 160L);
    assertThat(first(executed, "uout_skel0").moves())
        .containsExactly(
            "FT1=0:GVAR 0", "WK1=1:LIST, globalStack[0]=1:LIST, trailStack[2]=0:RAW 0");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 30, 500})
  void eachElementTakesFifteenSteps(int length) {
    assertThat(steps(length) - steps(0)).isEqualTo(15L * length);
  }

  private static long steps(int length) {
    String goal = "app([" + String.join(",", Collections.nCopies(length, "a")) + "], [], _Q)";
    return execute(goal).stream().mapToLong(e -> e.ns().size()).sum();
  }

  @Test
  void noInstructionTakesMoreCyclesThanInFigure4() {
    List<Executed> executed = execute("app([1], [], Q)");
    executed.addAll(execute("app(X, [], Q), fail"));
    executed.addAll(execute("app(1, [], Q)"));
    Map.of(
            "switch_on_term",
            3,
            "try_me_else",
            17,
            "uin_atom0_1",
            3,
            "uout_gref0",
            2,
            "neck",
            1,
            "put_var",
            1,
            "execute",
            1,
            "trust_me_else_fail",
            2,
            "backtrack",
            15)
        .forEach(
            (name, cycles) ->
                assertThat(first(executed, name).ns()).as(name).hasSizeBetween(1, cycles));
    // The goal's own return is followed by the runtime's request, so take one inside a clause.
    assertThat(first(execute("app([], [], Q), app([], [], _)"), "proceed").ns())
        .hasSizeBetween(1, 3);
  }
}
