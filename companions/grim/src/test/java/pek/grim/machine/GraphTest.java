package pek.grim.machine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Tag;
import pek.grim.program.Program;

/** The paper's figures, node by node. */
class GraphTest {
  @Test
  void functionNodesAreSharedAndLongNodesAreLinked() {
    Program figure21 = Runs.program("", "f(a, g(_X, h(a,b), _Y), _Y, h(a,b))");
    assertThat(Pictures.of(figure21, figure21.goal().cells()))
        .isEqualTo("_X _Y a b f(a,link) g(_X,link) h(a,b) link(_Y,h) link(g,link) link(h,_Y)");
  }

  @Test
  void aGoalsVariableHasAnArcToItselfAndEqualLiteralsStayApart() {
    Program program = Runs.program("", "p(X), p(X)");
    assertThat(Pictures.of(program, program.goal().cells())).isEqualTo("X(X) p(X) p(X)");
  }

  @Test
  void unificationDerivesTheNewGoalAndDeletesTheRest() {
    assertThat(reductions(Runs.example("append.pl", "append([1], [2], R)")))
        .containsExactly(
            ".(1,Z) .(2,[]) 1 2 R(.) Z [] append([],link) link(.,Z)", ".(1,.) .(2,[]) 1 2 R(.) []");
  }

  @Test
  void replaceLeavesTheGoalsVariablePointingStraightAtItsValue() {
    Program figure31c = Runs.program("p(L) :- q(L). q(M) :- r(M). r(N) :- s(N). s(a).", "p(X)");
    assertThat(reductions(figure31c))
        .containsExactly("L X(L) q(L)", "M X(M) r(M)", "N X(N) s(N)", "X(a) a");
  }

  @Test
  void divisionMovesEachNodeToTheFirstPartThatItPointsInto() {
    Program program = Runs.example("cousin.pl", "cousin(A, B)");
    List<List<String>> divisions = new ArrayList<>();
    Runs.run(
        program,
        Runs.MACHINE,
        new Observer() {
          @Override
          public void divided(Taken taken, long[][] parts) {
            divisions.add(Arrays.stream(parts).map(part -> Pictures.of(program, part)).toList());
          }
        });
    assertThat(divisions.get(1))
        .containsExactly("A(X) F X father(F,X) sister(?,F)", "S mother(S,?)", "B(Y) Y", "");
  }

  @Test
  void theAuditorFindsEachKindOfFault() {
    CellMemory memory = new CellMemory();
    int first = memory.make(Tag.GLOBAL, 0);
    int second = memory.make(Tag.GLOBAL, 0);
    int value = memory.make(Tag.ATOM, 0);
    memory.connect(first, CellMemory.CAR, second);
    memory.connect(second, CellMemory.CAR, value);
    memory.hold(value);
    memory.make(Tag.ATOM, 0);
    assertThat(Auditor.faults(memory, List.of()))
        .containsExactly("a chain of variables", "a wrong in-degree", "garbage");
  }

  private static List<String> reductions(Program program) {
    List<String> graphs = new ArrayList<>();
    Runs.run(
        program,
        Runs.MACHINE.withStreams(false),
        new Observer() {
          @Override
          public void step(Taken taken) {
            if (taken.step() == Step.UNIFY && taken.success()) {
              graphs.add(Pictures.of(program, taken.memory().store(taken.literals()).cells()));
            }
          }
        });
    return graphs;
  }
}
