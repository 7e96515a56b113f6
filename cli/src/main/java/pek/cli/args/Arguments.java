package pek.cli.args;

import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A parsed command line. A value that does not convert is a {@link UsageException}. */
public final class Arguments {
  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  public boolean has(String option) {
    return parsed.hasMatchedOption(option);
  }

  /** An option's value, or null. */
  public String text(String option) {
    return parsed.matchedOptionValue(option, null);
  }

  /** The long names of the options that were given. */
  public List<String> options() {
    List<String> names = new ArrayList<>();
    for (OptionSpec option : parsed.matchedOptions()) {
      names.add(option.longestName());
    }
    return names;
  }

  public List<String> operands() {
    return List.of(parsed.matchedPositionalValue(0, new String[0]));
  }

  /** How many of the operands come after a {@code --}. */
  public int afterOptions() {
    int mark = parsed.originalArgs().indexOf("--");
    return mark < 0 ? 0 : parsed.originalArgs().size() - mark - 1;
  }

  public List<Path> files() {
    List<Path> files = new ArrayList<>();
    for (String operand : operands()) {
      files.add(path(operand));
    }
    return files;
  }

  /** The operands of a command that needs at least one file. */
  public List<Path> someFiles() {
    if (operands().isEmpty()) {
      throw new UsageException("no input file");
    }
    return files();
  }

  /** The operand of a command that takes exactly one file. */
  public Path oneFile() {
    if (operands().size() > 1) {
      throw new UsageException("expected one input file, not " + operands().size());
    }
    return someFiles().get(0);
  }

  public static Path path(String name) {
    if (name.isEmpty()) {
      throw new UsageException("a file name is empty");
    }
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new UsageException("'" + name + "' cannot be a file name here: " + e.getReason());
    }
  }

  /** The place of an option's value among its possible values, or -1 if it is not given. */
  int choice(String option, List<String> values) {
    int place = has(option) ? values.indexOf(text(option)) : -1;
    if (has(option) && place < 0) {
      throw wrong(option, String.join(" or ", values));
    }
    return place;
  }

  /** The constant that an option names in lower case. */
  <E extends Enum<E>> E choice(String option, E[] constants, E otherwise) {
    return has(option) ? constants[choice(option, names(constants))] : otherwise;
  }

  /** The constants that the operands name in lower case. */
  public <E extends Enum<E>> List<E> named(E[] constants) {
    List<String> names = names(constants);
    List<E> named = new ArrayList<>();
    for (String operand : operands()) {
      if (!names.contains(operand)) {
        throw new UsageException(
            "expected " + String.join(" or ", names) + ", not '" + operand + "'");
      }
      named.add(constants[names.indexOf(operand)]);
    }
    return named;
  }

  private static List<String> names(Enum<?>[] constants) {
    List<String> names = new ArrayList<>();
    for (Enum<?> constant : constants) {
      names.add(constant.name().toLowerCase(Locale.ROOT));
    }
    return names;
  }

  /** The format that --format names, or else the one that the output's name ends in. */
  public <E extends Enum<E>> E format(E[] formats) {
    E implied = formats[0];
    for (E format : formats) {
      if (has("-o") && extension(text("-o")).equalsIgnoreCase(format.name())) {
        implied = format;
      }
    }
    return choice("--format", formats, implied);
  }

  public static boolean isCompressed(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".gz");
  }

  /** A file's extension in lower case, after any {@code .gz} is taken off. */
  public static String extension(String name) {
    String plain = isCompressed(name) ? name.substring(0, name.length() - 3) : name;
    int dot = plain.lastIndexOf('.');
    return dot < 0 ? "" : plain.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A whole number of at least {@code least}. */
  public long number(String option, long least, long otherwise) {
    return number(option, least, Long.MAX_VALUE, otherwise);
  }

  /** A whole number from {@code least} to {@code most}. */
  public long number(String option, long least, long most, long otherwise) {
    long value = has(option) ? digits(text(option)) : otherwise;
    if (value < least || value > most) {
      throw wrong(option, "a whole number from " + least + " to " + most);
    }
    return value;
  }

  /** A number of bytes, with K, M or G for a power of 1024. */
  public long size(String option, long otherwise) {
    if (!has(option)) {
      return otherwise;
    }
    String text = text(option).toUpperCase(Locale.ROOT);
    int end = text.length() - (text.endsWith("IB") ? 2 : text.endsWith("B") ? 1 : 0);
    int power = end == 0 ? 0 : "KMG".indexOf(text.charAt(end - 1)) + 1;
    long value = digits(text.substring(0, power == 0 ? end : end - 1));
    if (value <= 0 || value > Long.MAX_VALUE >> 10 * power) {
      throw wrong(option, "a size such as 512K, 64M or 2G");
    }
    return value << 10 * power;
  }

  /** A character set, or null. */
  public Charset charset(String option) {
    try {
      return has(option) ? Charset.forName(text(option)) : null;
    } catch (IllegalArgumentException e) {
      throw wrong(option, "an encoding such as UTF-8, ISO-8859-1, Shift_JIS or EUC-JP");
    }
  }

  /** Negative for text that is no number. */
  private static long digits(String text) {
    try {
      return Long.parseLong(text.replace("_", ""));
    } catch (NumberFormatException e) {
      return -1;
    }
  }

  private UsageException wrong(String option, String expected) {
    return new UsageException(option + " takes " + expected + ", not '" + text(option) + "'");
  }
}
