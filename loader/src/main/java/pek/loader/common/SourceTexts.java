package pek.loader.common;

import static pek.microcode.Origin.Place.LIBRARY;

import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import pek.assembler.Assembler;
import pek.assembler.pekcode.PekCode;
import pek.microcode.Origin;
import pek.terms.source.Resources;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/**
 * The texts that the origins of microwords point into: stages that exist only in memory, the
 * built-in library, and files. One name, such as {@code <library.pek>}, can stand for a new text
 * each time that code is added, so a text is found by its name and a word's address.
 */
public final class SourceTexts {
  private final Charset encoding;

  /** By name and first address: a {@link SourceFile}, or {@link PekCode} not yet printed. */
  private final Map<String, NavigableMap<Integer, Object>> kept = new HashMap<>();

  /** What has been looked for outside; null where there was nothing. */
  private final Map<String, SourceFile> outside = new HashMap<>();

  /** Takes the encoding of files, or null to tell by looking. */
  public SourceTexts(Charset encoding) {
    this.encoding = encoding;
  }

  /** Keeps a text whose words lie at this address and above. */
  public void add(int address, SourceFile file) {
    keep(file.name(), address, file);
  }

  /** The same for PEK code that the compiler made. A file of PEK code has its own text. */
  public void add(int address, PekCode code) {
    if (code.name().startsWith("<")) {
      keep(code.name(), address, code);
    }
  }

  /** Keeps what another has kept, such as the texts of the toolchain that made an image. */
  public void addAll(SourceTexts other) {
    for (Map.Entry<String, NavigableMap<Integer, Object>> named : other.kept.entrySet()) {
      for (Map.Entry<Integer, Object> text : named.getValue().entrySet()) {
        keep(named.getKey(), text.getKey(), text.getValue());
      }
    }
  }

  private void keep(String name, int address, Object text) {
    kept.putIfAbsent(name, new TreeMap<>());
    kept.get(name).put(address, text);
  }

  /**
   * The text that a place of the word at this address lies in; the same object each time. Null if
   * there is none that has the place's line, as for a stage of a saved image.
   */
  public SourceFile find(Origin.Place place, int address) {
    String name = place.file();
    Map.Entry<Integer, Object> entry =
        kept.containsKey(name) ? kept.get(name).floorEntry(address) : null;
    SourceFile file;
    if (entry == null) {
      if (!outside.containsKey(name)) {
        outside.put(name, read(name));
      }
      file = outside.get(name);
    } else if (entry.getValue() instanceof PekCode code) {
      file = SourceFile.of(name, code.text());
      add(entry.getKey(), file);
    } else {
      file = (SourceFile) entry.getValue();
    }
    return file != null && place.line() >= 1 && place.line() <= file.lineCount() ? file : null;
  }

  private SourceFile read(String name) {
    try {
      if (name.startsWith(LIBRARY)) {
        return library(name.replace(LIBRARY, ""));
      }
      Path path = Path.of(name);
      return Files.isRegularFile(path) ? SourceFile.read(path, encoding) : null;
    } catch (UncheckedIOException | InvalidPathException | SourceException e) {
      return null;
    }
  }

  /** A file of the built-in microcode or of the Prolog library, or null if there is none. */
  public static SourceFile library(String name) {
    boolean microcode = name.endsWith(".uasm");
    Class<?> owner = microcode ? Assembler.class : SourceTexts.class;
    String folder = microcode ? "library/" : "/pek/loader/library/";
    return Resources.source(LIBRARY + name, owner.getResourceAsStream(folder + name));
  }
}
