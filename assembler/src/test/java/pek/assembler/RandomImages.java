package pek.assembler;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;
import pek.microcode.Rules;
import pek.microcode.Source;
import pek.microcode.Tag;
import pek.microcode.Timing;
import pek.microcode.Word;

/** Random legal words and images, made without the assembler. */
final class RandomImages {
  private static final List<String> AWKWARD =
      List.of(
          "",
          "WK1",
          "halt",
          "@x",
          "a b",
          "it's",
          "\"",
          "`",
          "\\",
          "\n\t\r\0",
          "%",
          "app/3",
          "value",
          "top",
          "r",
          "\u3042",
          "\uD83D\uDE00",
          "\u2028",
          "\\u{41}",
          "\032");

  private RandomImages() {}

  /** Some words are sparse and some dense, so that both transfers and the fallback are met. */
  static Microword word(Random random) {
    while (true) {
      double density = 0.2 + 0.8 * random.nextDouble();
      Microword word = Microword.NOP;
      for (Field field : Field.values()) {
        if (field != Field.CYCLE && random.nextDouble() < density) {
          word = word.with(field, code(random, field));
        }
      }
      int shortest = Timing.shortestCycleNs(word);
      word =
          word.withCycleNs(
              random.nextInt(8) == 0 ? Math.max(shortest, 120 + 40 * random.nextInt(8)) : shortest);
      if (Rules.problems(word).isEmpty()) {
        return word;
      }
    }
  }

  private static int code(Random random, Field field) {
    if (field == Field.IMM_VALUE) {
      return value(random);
    } else if ((field == Field.R || field == Field.S) && random.nextInt(3) == 0) {
      return (random.nextBoolean() ? Source.IMM : Source.PM).ordinal();
    }
    return random.nextInt(
        field.operations().isEmpty() ? 1 << field.width() : field.operations().size());
  }

  private static int value(Random random) {
    return random.nextInt(4) == 0
        ? random.nextInt()
        : random.nextInt(random.nextBoolean() ? 6 : 70);
  }

  static Image image(Random random) {
    List<Microword> code = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (int n = random.nextInt(20); n > 0; n--) {
      Origin origin =
          new Origin(
              null,
              null,
              place(random),
              place(random),
              random.nextBoolean(),
              random.nextInt(4) == 0,
              random.nextInt(3) == 0);
      boolean gap = random.nextInt(6) == 0;
      boolean leaving = origin.table() && random.nextBoolean();
      for (int run = leaving ? 8 : 1 + random.nextInt(3); run > 0; run--) {
        Microword word = word(random);
        while (leaving && !word.leaves()) {
          word = word(random);
        }
        code.add(gap ? Microword.EMPTY : word);
        origins.add(gap ? Origin.UNKNOWN : origin);
      }
    }
    long[] data = new long[random.nextInt(40)];
    Arrays.setAll(
        data, i -> random.nextInt(3) == 0 ? 0 : Word.of(Tag.of(random.nextInt(16)), value(random)));
    Map<String, Image.Symbol> symbols = new LinkedHashMap<>();
    texts(random)
        .forEach(
            name -> symbols.put(name, new Image.Symbol(random.nextBoolean(), random.nextInt(60))));
    return new Image(
        code,
        origins,
        data,
        random.nextInt(60) - 1,
        symbols,
        Stream.concat(Stream.of("[]"), texts(random).stream()).toList(),
        texts(random).stream().map(name -> new Image.Functor(name, random.nextInt(4))).toList(),
        Stream.of(
                0.0,
                -0.0,
                Double.NaN,
                Double.NEGATIVE_INFINITY,
                Double.MIN_VALUE,
                random.nextGaussian() * 1e200)
            .filter(x -> random.nextBoolean())
            .toList(),
        texts(random).stream().map(key -> new Image.Note(key, text(random))).toList());
  }

  private static Place place(Random random) {
    return random.nextInt(3) == 0 ? null : new Place(text(random), random.nextInt(3), text(random));
  }

  private static List<String> texts(Random random) {
    return Stream.generate(() -> text(random)).limit(random.nextInt(14)).distinct().toList();
  }

  private static String text(Random random) {
    return random.nextBoolean()
        ? "n" + random.nextInt(30)
        : AWKWARD.get(random.nextInt(AWKWARD.size()));
  }
}
