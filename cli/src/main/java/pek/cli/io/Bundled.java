package pek.cli.io;

import pek.terms.source.Resources;
import pek.terms.source.SourceFile;

/** The text files that the build puts into the jar. */
public final class Bundled {
  private Bundled() {}

  public static SourceFile file(String name) {
    return Resources.source(name, Bundled.class.getResourceAsStream("/pek/cli/" + name));
  }
}
