package pek.microcode;

import java.util.Locale;

/** Builds microwords for tests. */
final class Words {
  private Words() {}

  /** A word from settings such as {@code r=GT y=R reset=1}, with the longest cycle unless given. */
  static Microword of(String settings) {
    Microword word = Microword.NOP.withCycleNs(Timing.LONGEST_CYCLE);
    for (String setting : settings.split(" +")) {
      String[] parts = setting.split("=");
      Field field = Field.valueOf(parts[0].toUpperCase(Locale.ROOT));
      int code = field.operations().stream().map(Operation::name).toList().indexOf(parts[1]);
      word = word.with(field, code >= 0 ? code : Integer.parseInt(parts[1]));
    }
    return word;
  }
}
