package pek.assembler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import pek.microcode.Image;
import pek.terms.source.SourceFile;

class RuntimeImageTest {
  private static final SourceFile PROGRAM =
      SourceFile.of("p.uasm", "start: pek_uin_gvar1_l(0, ARG1)\n pek_proceed(1)\n");

  @Test
  void aProgramHasTheSameWordsOnTheBuiltImageAsAfterTheSource() {
    List<SourceFile> files = List.of(RuntimeImage.source(), PROGRAM);
    Image whole = Assembler.assemble(files, null);
    Image extended = Assembler.extend(RuntimeImage.load(), files, null);
    assertThat(extended.code()).isEqualTo(whole.code());
    assertThat(extended.data()).isEqualTo(whole.data());
    assertThat(extended.symbols()).isEqualTo(whole.symbols());
  }

  /** Stored PEK code may place its skeletons from there on, whatever the runtime has become. */
  @Test
  void theRuntimesDataEndsBelowTheAddressThatTheManualGives() {
    assertThat(RuntimeImage.load().data()).hasSizeLessThanOrEqualTo(0x1000);
  }
}
