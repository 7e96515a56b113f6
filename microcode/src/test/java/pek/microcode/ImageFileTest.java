package pek.microcode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImageFileTest {
  private static final List<Microword> WORDS =
      List.of(
          Microword.EMPTY,
          Microword.NOP,
          Words.of("sequence=HALT"),
          Words.of("r=IMM y=R destination=FT1 imm_tag=15"));

  private static Image image(Random random) {
    List<Microword> code = new ArrayList<>();
    List<Origin> origins = new ArrayList<>();
    for (int n = random.nextInt(12); n > 0; n--) {
      Microword word = WORDS.get(random.nextInt(WORDS.size()));
      code.add(word.isEmpty() ? word : word.with(Field.IMM_VALUE, value(random)));
      origins.add(
          new Origin(
              place(random),
              place(random),
              place(random),
              place(random),
              random.nextBoolean(),
              random.nextBoolean(),
              random.nextBoolean()));
    }
    Map<String, Image.Symbol> symbols = new LinkedHashMap<>();
    texts(random)
        .forEach(
            name ->
                symbols.put(name, new Image.Symbol(random.nextBoolean(), random.nextInt(1 << 24))));
    return new Image(
        code,
        origins,
        random
            .ints(random.nextInt(12), 0, 16)
            .mapToLong(tag -> Word.of(Tag.of(tag), value(random)))
            .toArray(),
        random.nextInt(5) - 1,
        symbols,
        Stream.concat(Stream.of("[]"), texts(random)).toList(),
        texts(random).map(name -> new Image.Functor(name, random.nextInt(300))).toList(),
        random.longs(random.nextInt(4)).mapToObj(Double::longBitsToDouble).distinct().toList(),
        texts(random).map(key -> new Image.Note(key, text(random))).toList());
  }

  private static int value(Random random) {
    return random.nextInt() >> random.nextInt(32);
  }

  private static Origin.Place place(Random random) {
    return random.nextBoolean()
        ? null
        : new Origin.Place(text(random), random.nextInt(2) * 1000, "");
  }

  private static Stream<String> texts(Random random) {
    return Stream.generate(() -> text(random)).limit(random.nextInt(6)).distinct();
  }

  private static String text(Random random) {
    return List.of("", "a", "app/3", "\0\n", "\u3042\uD83D\uDE00", "x".repeat(200))
        .get(random.nextInt(6));
  }

  private static byte[] bytes(Image image) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ImageFile.write(image, out);
    return out.toByteArray();
  }

  private static Image read(byte[] bytes) throws IOException {
    return ImageFile.read(new ByteArrayInputStream(bytes));
  }

  private static List<Object> contents(Image image) {
    return List.of(
        image.code(),
        image.origins(),
        Arrays.toString(image.data()),
        image.entry(),
        List.copyOf(image.symbols().entrySet()),
        image.atoms(),
        image.functors(),
        image.floats(),
        image.notes());
  }

  /** A file around any body, with a right length and checksum. */
  private static byte[] sealed(byte[] body) {
    ByteBuffer file = ByteBuffer.allocate(body.length + 20);
    file.put(HexFormat.of().parseHex("8950454b0d0a1a0a00010001")).putInt(body.length).put(body);
    CRC32 crc = new CRC32();
    crc.update(file.array(), 0, file.position());
    return file.putInt((int) crc.getValue()).array();
  }

  private static byte[] sealed(String hex) {
    return sealed(HexFormat.of().parseHex(hex.replace(" ", "")));
  }

  private static void assertRefused(byte[] bytes, String message) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(ImageFormatException.class)
        .hasMessageContaining(message);
  }

  @Property(tries = 200, seed = "4")
  void whatIsWrittenIsReadBack(@ForAll Random random) throws IOException {
    Image image = image(random);
    Image again = read(bytes(image));
    assertThat(contents(again)).isEqualTo(contents(image));
    assertThat(bytes(again)).isEqualTo(bytes(image));
  }

  @Test
  void theBytesAreThoseThatTheManualDescribes() throws IOException {
    Image image =
        new Image(
            List.of(Microword.NOP, Microword.NOP.with(Field.IMM_VALUE, -1)),
            List.of(
                new Origin(new Origin.Place("f", 300, ""), null, null, null, false, true, false),
                Origin.UNKNOWN),
            new long[] {Word.of(Tag.LIT, 1)},
            0,
            Map.of("f", new Image.Symbol(false, 3)),
            List.of("[]"),
            List.of(new Image.Functor("f", 2)),
            List.of(1.0),
            List.of(new Image.Note("f", "")));
    assertThat(bytes(image))
        .isEqualTo(
            sealed(
                "01 02 00 1000000000000000 00 0a 00 000166 ac02 0000 01 01 08 01"
                    + " 01 23  01 01 07  01 00025b5d  01 01 02  01 3ff0000000000000  01 01 02"));
  }

  @Test
  void foreignAndNewerFilesAreToldApart() throws IOException {
    assertRefused(new byte[0], "this is not a pek image: the file is empty");
    assertRefused("halt\n".getBytes(StandardCharsets.UTF_8), "this is not a pek image");
    byte[] bytes = bytes(image(new Random(5)));
    assertRefused(Arrays.copyOf(bytes, bytes.length + 1), "more bytes follow its end");
    bytes[11] = 2;
    assertRefused(
        bytes, "microword layout version 2, but this pek reads version 1; use a newer pek");
    bytes[9] = 7;
    assertRefused(bytes, "format version 7");
  }

  @Test
  void everyTruncationAndEveryFlippedBitIsNoticed() throws IOException {
    byte[] bytes = bytes(image(new Random(6)));
    for (int at = 1; at < bytes.length; at++) {
      assertRefused(Arrays.copyOf(bytes, at), "the image is truncated");
      byte[] flipped = bytes.clone();
      flipped[at] ^= (byte) (1 << at % 8);
      assertRefused(flipped, at < 16 ? "image" : "its checksum is wrong");
    }
  }

  @Test
  void aLyingLengthIsNotBelieved() {
    byte[] bytes = sealed("00");
    ByteBuffer.wrap(bytes).putInt(12, 1 << 30);
    assertRefused(bytes, "it has 21 of 1073741844 bytes");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      00 ffffff07                                   | cannot hold the 16777215 microwords
      00 00 00 00 01 00 ffffffff07                  | cannot hold the 2147483647 bytes of text
      ffffffffffffffffffff01                        | the entry is out of range
      00 01 05 00 00                                | a microword's number is out of range
      00 01 00 f000000000000000 00 00               | the word at 0 is illegal: the field sequence has no code 15
      00 01 00 0000000000000000 02 00               | the word at 0 is illegal: the sequence field is empty
      00 00 00 00 00 00 00 00                       | its first atom is not []
      00 00 00 00 02 00025b5d 01                    | an atom is in its table twice
      00 00 00 00 01 00025b5d 02 01 01 01 01        | a functor is in its table twice
      00 00 00 00 01 0001ff                         | a string is not UTF-8
      00 00 00 00 01 00025b5d 00 00                 | its contents end too soon
      00 00 00 00 01 00025b5d 00 00 00 00           | bytes are left over
      """)
  void aRightChecksumDoesNotExcuseNonsense(String body, String message) {
    assertRefused(sealed(body), message);
  }

  @Property(tries = 3000, seed = "7")
  void aMutatedBodyIsRefusedOrIsASoundImage(@ForAll Random random) throws IOException {
    byte[] body = ImageEncoder.encode(image(random));
    for (int n = 1 + random.nextInt(3); n > 0; n--) {
      body[random.nextInt(body.length)] = (byte) (random.nextInt() >> random.nextInt(32));
    }
    Image image;
    try {
      image = read(sealed(body));
    } catch (ImageFormatException e) {
      assertThat(e).hasMessageStartingWith("the image is damaged: ");
      return;
    }
    assertThat(image.code()).allMatch(word -> word.isEmpty() || Rules.problems(word).isEmpty());
    assertThat(contents(read(bytes(image)))).isEqualTo(contents(image));
  }
}
