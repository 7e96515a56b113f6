package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;
import tools.jackson.databind.JsonNode;

/** The viewer's page and the HTML report, in a browser. */
class ViewTest extends InDirectory {
  private static final List<Object> APPENDING = List.of(APPEND, "-g", "app([1,2], [3], X)");
  private static final String HOSTILE = "'</script><b>'";

  /** Shared by the tests, since it takes seconds to start. */
  private static Browser browser;

  private int pages;

  @AfterEach
  void thePageDidNotComplain() {
    assertThat(browser == null ? List.<String>of() : browser.complaints()).isEmpty();
  }

  @AfterAll
  static void closeBrowser() {
    if (browser != null) {
      browser.close();
      browser = null;
    }
  }

  private Path open(String command, String fragment, Object... args) throws IOException {
    browser = browser == null ? new Browser() : browser;
    Path page = dir.resolve(++pages + ".html");
    Pek.run(command, List.of(args), "-o", page).ends(0);
    browser.open(page, fragment);
    return page;
  }

  private static JsonNode shown() {
    return browser.evaluate("shown()");
  }

  /** Clicks from the first step of the page to its last and back, and checks each. */
  private static void walk(TracedRun trace, int from, int to) {
    int number = from;
    for (JsonNode page : browser.evaluate("walk('forward', " + (to - from) + ")")) {
      trace.check(page, number++);
    }
    for (JsonNode page : browser.evaluate("walk('back', " + (to - from) + ")")) {
      trace.check(page, --number);
    }
    assertThat(trace.rowsChecked).isGreaterThan(10 * (to - from));
  }

  private static String meaning(JsonNode page, String register) {
    return page.at("/memories/registerFile").values().stream()
        .filter(row -> row.get("label").asString().equals(register))
        .findFirst()
        .orElseThrow()
        .get("meaning")
        .asString();
  }

  @Test
  void everyStepMatchesTheTraceBothWays() throws IOException {
    Path program = file("p.pl", "p(f(1), [a]).\np(f(-2), [b|_]).\n");
    String goal = "p(f(N), L), N < 0, L = [_|T], write(N), atom_length(abc, T)";
    List<Object> run = List.of(program, "-g", goal, "--model", "1984");
    TracedRun trace = new TracedRun(run);
    assertThat(trace.steps()).anyMatch(step -> step.get("asm").asString().contains("UNDO"));
    open("view", "", run);
    walk(trace, 1, trace.steps().size());
    assertThat(shown().get("log").asString()).isEmpty();
    browser.press(Keys.END);
    assertThat(shown().get("log").asString()).startsWith("-2").contains("N = -2, L = [b|3], T = 3");
  }

  @Test
  void aWindowHasWhatEarlierStepsWrote() throws IOException {
    List<Object> run = List.of(Pek.example("queens.pl"), "-g", "queens(5, Q)", "--to", 1540);
    open("view", "", run, "--from", 1500);
    walk(new TracedRun(run), 1500, 1540);
  }

  @Test
  void theCamIsDrawnWhenItIsAttached() throws IOException {
    Path program = file("p.pl", "p :- numlist(1, 40, A), length(B, 40), A = B.\n");
    List<Object> run = List.of(program, "-g", "p", "--cam");
    TracedRun trace = new TracedRun(run);
    JsonNode start = trace.steps().stream().filter(s -> s.has("coprocessor")).findFirst().get();
    int number = start.get("step").asInt();
    open("view", "", run, "--from", number - 6, "--to", number + 2);
    walk(trace, number - 6, number + 2);
    assertThat(browser.evaluate("collisions()")).isEmpty();
    open("view", "", APPENDING);
    assertThat(browser.evaluate("all('[data-block=cam]').length").asInt()).isZero();
  }

  @Test
  void keysLinksAndLinesChooseTheStep() throws IOException {
    TracedRun trace = new TracedRun(APPENDING);
    Path page = open("view", "#step=17", APPENDING);
    trace.check(shown(), 17);
    assertThat(shown().at("/terms/y").asString()).isEqualTo("[1|_G4]");
    browser.press(Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.ARROW_LEFT);
    trace.check(shown(), 18);
    browser.press(Keys.ARROW_UP, Keys.ARROW_UP, Keys.ARROW_DOWN);
    trace.check(shown(), 16);
    assertThat(browser.find("#link").getDomAttribute("href")).isEqualTo("#step=16");
    browser.evaluate("until(() => location.hash === '#step=16')");
    browser.press("s");
    assertThat(shown().at("/lines/assembly/text").asString()).contains("FT1 <- ");
    assertThat(shown().at("/lines/assembly/label").asInt())
        .isEqualTo(trace.steps().get(15).at("/source/assembly/line").asInt());
    browser.press("s");
    browser.find("#instruction .current").click();
    trace.check(shown(), 31);
    browser.find("#scrubber").click();
    assertThat(shown().get("step").asInt()).isBetween(24, 27);
    browser.open(page, "#step=999");
    browser.evaluate("until(() => shown().step > 31)");
    trace.check(shown(), trace.steps().size());
    browser.find("option[value='1000']").click();
    browser.find("#play").click();
    browser.evaluate("until(() => text('#play') === 'Play')");
    trace.check(shown(), trace.steps().size());
    browser.press(Keys.HOME, Keys.ARROW_LEFT);
    trace.check(shown(), 1);
    browser.press(Keys.SPACE);
    browser.evaluate("until(() => shown().step > 30)");
  }

  @Test
  void moleculesReadAsTheTermsThatTheyMean() throws IOException {
    String term = "f([1,-2.5|a],'A b',(a:-b,c;d),1-(2-3)- -4,x is y)";
    Path program = file("p.pl", "p(X) :- T = [1,-2.5|U], X = f(T, _, _, _, _), U = a.\nq(_, _).\n");
    open("view", "#step=9999", program, "-g", "p(X), X = " + term + ", _C = g(_C), q(X, _C)");
    assertThat(meaning(shown(), "ARG1")).isEqualTo(term);
    assertThat(meaning(shown(), "ARG2")).matches("(g\\(){40,}…");
  }

  @Test
  void aWindowOfALargeMemoryKeepsWhatItsStepsReach() throws IOException {
    Path program =
        file(
            "p.pl",
            """
            p :- numlist(1, 200000, L), skip(L).
            skip([H|T]) :- H < 50000, !, skip(T).
            skip(L) :- done(L).
            done(_).
            """);
    JsonNode stats = Pek.run("run", program, "-g", "p", "--stats", "-").json();
    Path page =
        open(
            "view",
            "#step=999999999",
            program,
            "-g",
            "p",
            "--from",
            stats.get("steps").asInt() - 20);
    assertThat(meaning(shown(), "ARG1")).startsWith("[50000,50001,50002,").doesNotContain("?");
    assertThat(Files.size(page)).isLessThan(4 * stats.at("/highWater/globalStack/used").asLong());
  }

  @Test
  void usersTextStaysText() throws IOException {
    String text = HOSTILE + "(X, '=1+1') :- write(X), X = '<!--<script>\"><b>日本語日本語日本語日本語'.\n";
    Path program = file("<b>.pl", text);
    String goal = HOSTILE + "(_, Y), write(" + HOSTILE + ")";
    open("view", "", program, "-g", goal);
    String everywhere = "Array.from({length: 60}, () => (click('forward'), collisions())).flat()";
    assertThat(browser.evaluate(everywhere)).isEmpty();
    browser.press(Keys.END);
    assertThat(shown().get("log").asString()).contains("</script><b>", "Y = '=1+1'");
    assertThat(browser.find("#title").getDomProperty("textContent")).endsWith(goal);
    assertThat(browser.evaluate("[all('b').length, all('script').length]")).hasToString("[0,2]");
    open("report", "", program, "-g", goal);
    assertThat(browser.find("main").getText()).contains(HOSTILE + "/2");
    assertThat(browser.evaluate("all('b, script').length").asInt()).isZero();
  }

  @Test
  void theReportsChartsAreToScale() throws IOException {
    open("report", "", Pek.example("reverse.pl"), "-g", "reverse30(R)");
    JsonNode stats =
        Pek.run("report", Pek.example("reverse.pl"), "-g", "reverse30(R)", "--format", "json")
            .json();
    String share = "all('%s').map(e => 100 * e.offsetWidth / e.parentNode.offsetWidth)[0]";
    assertThat(browser.evaluate(share.formatted(".bar div")).asDouble())
        .isCloseTo(stats.at("/modules/commonMemory/percent").asDouble(), within(1.0));
    assertThat(browser.evaluate(share.formatted("#flames li")).asDouble())
        .isCloseTo(
            100 * stats.at("/profile/predicates/0/timeNs").asDouble() / stats.get("timeNs").asInt(),
            within(1.0));
  }

  @Test
  void aRunThatDoesNotFitAPageAsksForAWindow() throws IOException {
    Path page = file("old.html", "old");
    List<Object> run = List.of("view", loop(), "-g", "loop", "-o", page, "--max-steps", 300_000);
    Pek.run(run).ends(3, "the run has 300,000 steps", "--from 1 --to 200000");
    Pek.run(run, "--to", 200_001).ends(2, "a page holds 200,000 steps");
    Pek.run(run, "--from", 300_001).ends(3, "ends before step 300,001");
    assertThat(page).hasContent("old");
    Pek.run(run, "--from", 299_990).ends(3, "--max-steps");
    assertThat(page).content().startsWith("<!DOCTYPE html>");
  }

  @Test
  void theScriptsPassTheLinterAndTheTypeChecker() throws IOException, InterruptedException {
    Tools.require(Files.isDirectory(Pek.ROOT.resolve("node_modules")), "npm ci has not been run");
    assertThat(Tools.run("npm", "run", "check", "--no-update-notifier")).contains("eslint", "tsc");
  }
}
