package pek.terms.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticsTest {
  private static Span at(String text, String marker) {
    int start = text.indexOf(marker);
    return new Span(SourceFile.of("f.pl", text), start, start + marker.length());
  }

  private static String render(String text) {
    return new Diagnostic(Severity.ERROR, at(text, "?"), "bad", List.of()).render();
  }

  @Test
  void theCaretAllowsForTabsAndWideCharacters() {
    assertThat(render("a.\nb\t親?\nc.")).isEqualTo("f.pl:2:4: error: bad\nb       親?\n          ^");
  }

  @Test
  void longLinesAreClippedAroundTheCaret() {
    String[] lines = render("a".repeat(5000) + "?" + "b".repeat(5000)).split("\n");
    assertThat(lines[0]).isEqualTo("f.pl:1:5001: error: bad");
    assertThat(lines[1]).startsWith("...a").endsWith("b...").hasSizeLessThan(130);
    assertThat(lines[2].indexOf('^')).isEqualTo(lines[1].indexOf('?'));
  }

  @Test
  void controlCharactersAreNeverEchoed() {
    assertThat(render("\033[2J\u202E?")).endsWith("\n␛[2J\uFFFD?\n     ^");
  }

  @Test
  void warningsAloneDoNotThrow() {
    Diagnostics diagnostics = new Diagnostics();
    diagnostics.warning(null, "odd");
    diagnostics.throwIfErrors();
    assertThat(diagnostics.hasErrors()).isFalse();

    diagnostics.error(at("a b", "b"), "bad", List.of(new Note(at("m x", "m"), "called here")));
    assertThatThrownBy(diagnostics::throwIfErrors)
        .hasMessage(
            "warning: odd\nf.pl:1:3: error: bad\na b\n  ^\nf.pl:1:1: note: called here\nm x\n^");
  }

  @Test
  void aFloodOfWarningsDoesNotHideTheError() {
    Diagnostics diagnostics = new Diagnostics();
    for (int i = 0; i < 250; i++) {
      diagnostics.warning(null, "odd");
    }
    diagnostics.error(null, "bad");
    assertThatThrownBy(diagnostics::throwIfErrors)
        .hasMessageEndingWith("bad\n... and at least 50 more");
  }
}
