package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.Writer;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import pek.loader.common.Options;
import pek.loader.common.Outcome;
import pek.loader.common.SourceTexts;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.terms.source.SourceFile;

class SourceTextsTest {
  @Test
  void everyWordHasItsTextsThoughNamesRepeat() {
    Toolchain toolchain = new Toolchain(Options.DEFAULT);
    Image program = toolchain.build(List.of(SourceFile.of("p.pl", "p(L) :- length(L, 2).\n")));
    Session session = new Session(program, Options.DEFAULT, Writer.nullWriter());
    SourceTexts texts = session.texts();
    texts.addAll(toolchain.texts());
    for (String goal : List.of("p(L)", "last([1], X), p(_)")) {
      session.start(goal, null);
      assertThat(session.next()).isInstanceOf(Outcome.Answer.class);
    }
    Set<SourceFile> libraries = new HashSet<>();
    for (int address = 0; address < session.image().code().size(); address++) {
      Origin origin = session.image().origin(address);
      for (Origin.Place place : new Origin.Place[] {origin.assembly(), origin.clause()}) {
        assertThat(place == null || texts.find(place, address) != null).as("%s", place).isTrue();
      }
      Origin.Place instruction = origin.instruction();
      if (instruction != null) {
        SourceFile file = texts.find(instruction, address);
        assertThat(file.line(instruction.line())).contains(instruction.text().split("\\(")[0]);
        if (file.name().equals("<library.pek>")) {
          libraries.add(file);
        }
      }
    }
    assertThat(libraries).hasSizeGreaterThan(1);
    assertThat(texts.find(new Origin.Place("<other.pek>", 1, ""), 0)).isNull();
    assertThat(texts.find(new Origin.Place("p.pl", 9, ""), 0)).isNull();
  }
}
