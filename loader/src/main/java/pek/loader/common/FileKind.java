package pek.loader.common;

import java.util.Locale;

/** The stages of the road from Prolog to an image, in order. A file's extension names its stage. */
public enum FileKind {
  PROLOG("Prolog"),
  PEK_CODE("PEK code"),
  MICROASSEMBLY("microassembly"),
  IMAGE("an image");

  private final String label;

  FileKind(String label) {
    this.label = label;
  }

  /** {@code .pek}, {@code .uasm}, {@code .img}, and Prolog for any other name. */
  public static FileKind of(String name) {
    return switch (name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
      case ".pek" -> PEK_CODE;
      case ".uasm" -> MICROASSEMBLY;
      case ".img" -> IMAGE;
      default -> PROLOG;
    };
  }

  /** What a message calls such a file. */
  public String label() {
    return label;
  }
}
