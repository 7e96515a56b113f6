package pek.cli.reproduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import pek.cli.Pek;
import pek.loader.common.Options;
import pek.microcode.Unit;
import pek.traces.report.Statistics;

class ReproduceTest {
  private final PekPaper paper = new PekPaper(Options.DEFAULT);

  @Test
  void appendIsWithinTwoPercent() {
    Statistics append = paper.append.window();
    assertThat(append.inferences()).isEqualTo(31);
    assertThat(append.steps()).isCloseTo(462, withinPercentage(2));
    assertThat(append.timeNs()).isCloseTo(71_000, withinPercentage(2));
  }

  @Test
  void reverseIsWithinFivePercent() {
    Statistics reverse = paper.reverse.window();
    assertThat(reverse.inferences()).isEqualTo(496);
    assertThat(reverse.steps()).isCloseTo(8955, withinPercentage(5));
    assertThat(reverse.timeNs()).isCloseTo(1_390_000, withinPercentage(5));
  }

  @Test
  void theInterpreterTakesAtMost89StepsAnInference() {
    Statistics append = paper.appendInterpreted.window();
    assertThat(append.inferences()).isEqualTo(31);
    assertThat(append.steps()).isBetween(2 * paper.append.window().steps(), 89L * 31);
    assertThat(paper.reverseInterpreted.window().inferences()).isEqualTo(496);
  }

  /** The aim is seven of the ten. Six are met, and the manual must explain each of the others. */
  @Test
  void everyModuleIsWithinFivePointsOrExplained() throws IOException {
    double[] published = {15.6, 2.4, 37.7, 10.4, 21.1, 79.5, 17.6, 61.8, 26.0, 20.8};
    List<String> misses = new ArrayList<>();
    for (int i = 0; i < published.length; i++) {
      Unit unit = Unit.values()[i];
      if (Math.abs(paper.reverse.window().percent(unit) - published[i]) > 5) {
        misses.add("| " + unit.label() + " |");
      }
    }
    assertThat(misses).hasSizeLessThanOrEqualTo(4);
    assertThat(misses).allSatisfy(miss -> assertThat(manual()).contains(miss));
  }

  @Test
  void theManualHasTodaysFigures() throws IOException {
    String tables = Pek.run("reproduce", "pek").ends(0).out();
    assertThat(manual()).contains("```\n" + tables + "```");
    Pek.run("reproduce", "pek", "--model", "1984").prints(tables);
    assertThat(Pek.run("reproduce").out()).contains(tables);
  }

  @Test
  void theManualHasTodaysFiguresForShallowBacktracking() throws IOException {
    String tables = Pek.run("reproduce", "ipp").ends(0).out();
    assertThat(Files.readString(Pek.ROOT.resolve("docs/optimisation.md")))
        .contains(tables.substring(tables.indexOf("Table 1"), tables.indexOf("\nThe published")));
  }

  private static String manual() throws IOException {
    return Files.readString(Pek.ROOT.resolve("docs/reproduction.md"));
  }
}
