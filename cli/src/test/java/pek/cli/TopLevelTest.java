package pek.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import pek.loader.Dialogue;

class TopLevelTest extends InDirectory {
  @Test
  void aSemicolonAsksForMoreAndNoQueryIsLost() {
    Pek.piped("member(X, [1,2,3]).\n;\nX =\n 'a. b'. true. % done\n;\nfail.\n(X = 1 ; fail).\n;")
        .ends(0)
        .prints("X = 1\nX = 2\nX = 'a. b'\ntrue\nfalse\nX = 1\nfalse\n");
    Pek.piped("between(1, 2, X).", "--all", "-g", "X = 0").prints("X = 0\nX = 1\nX = 2\n");
  }

  @Test
  void errorsDoNotEndTheSessionButHaltDoes() {
    Pek.piped("nope.\nf(.\nrepeat, fail.\nX = 1.\nhalt(4).\nX = 2.\n", "--max-steps", 1000)
        .ends(4, "existence_error(procedure,nope/0)", "<goal>:1:3: error", "--max-steps")
        .prints("X = 1\n");
  }

  @Test
  void theProgramReadsTheSameInput() {
    Pek.piped("read(X). a.\nget_char(C).\nz\n[user].\np(1).\nend_of_file.\np(X).\nread(X).")
        .prints("X = a\nC = z\ntrue\nX = 1\nX = end_of_file\n");
  }

  @Test
  void eachQueryCostsWhatItDoesInRun() {
    String goal = "app([1,2], [3], X)";
    String summary = Pek.run("run", APPEND, "-g", goal).err();
    assertThat(Pek.piped((goal + ".\n").repeat(3), APPEND).err()).isEqualTo(summary.repeat(3));
  }

  @Test
  void moreCodeThanTheControlStoreHoldsPassesThrough() {
    String query = "_X = 1" + ", _X == 1".repeat(400) + ".\n";
    Pek.piped(query.repeat(30), "--model", "1984").ends(0).prints("true\n".repeat(30));
  }

  @Test
  void directivesRunFirstAndAMainGoalEndsTheSession() throws IOException {
    file("my file.pl", ":- write(loaded), nl.\n:- op(700, xfx, likes).\n太郎 likes 寿司.");
    Pek.piped("X likes _.", dir.resolve("my file")).prints("loaded\nX = 太郎\n");
    Path script =
        file("s.pl", "#!/usr/bin/env pek\n:- initialization(main, main).\nmain(A) :- print(A).");
    Pek.piped("X = 1.", script).ends(0).prints("[]");
    Pek.piped("X = 1.", file("t.pl", ":- initialization(throw(a), main).")).ends(3).prints("");
    Pek.piped("X = 1.", file("bad.pl", "p(.")).ends(2, "bad.pl:1:3: error").prints("");
  }

  @Test
  void typingGoesOnUntilTheFullStop() {
    assertThat(new String[] {"", "% a", "p.", "p. q(0'.).", "p. % it's"})
        .allMatch(Dialogue::isComplete);
    assertThat(new String[] {"p", "X = 'a.", "X = 1.5", "p. q", "X =.."})
        .noneMatch(Dialogue::isComplete);
  }
}
