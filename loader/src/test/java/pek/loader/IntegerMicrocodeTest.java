package pek.loader;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import pek.compiler.ir.Passes;
import pek.loader.common.Options;
import pek.microcode.Model;

/** The microcode's integer arithmetic against exact arithmetic, at the edges of both models. */
class IntegerMicrocodeTest {
  private static final List<String> EXPRESSIONS =
      List.of(
          "X+Y",
          "X-Y",
          "X*Y",
          "X//Y",
          "X div Y",
          "X mod Y",
          "X rem Y",
          "min(X,Y)",
          "max(X,Y)",
          "X/\\Y",
          "X\\/Y",
          "X xor Y",
          "X<<Y",
          "X>>Y",
          "X^Y",
          "gcd(X,Y)",
          "-X",
          "abs(X)",
          "sign(X)",
          "\\X",
          "msb(X)",
          "3*X",
          "-7//X");

  /** The exact value, or null where there is none or it is far out of range. */
  private static BigInteger exact(String expression, long x, long y) {
    BigInteger a = BigInteger.valueOf(x);
    BigInteger b = BigInteger.valueOf(y);
    return switch (expression) {
      case "X+Y" -> a.add(b);
      case "X-Y" -> a.subtract(b);
      case "X*Y" -> a.multiply(b);
      case "X//Y" -> y == 0 ? null : a.divide(b);
      case "X div Y" -> y == 0 ? null : BigInteger.valueOf(Math.floorDiv(x, y));
      case "X mod Y" -> y == 0 ? null : BigInteger.valueOf(Math.floorMod(x, y));
      case "X rem Y" -> y == 0 ? null : a.remainder(b);
      case "min(X,Y)" -> a.min(b);
      case "max(X,Y)" -> a.max(b);
      case "X/\\Y" -> a.and(b);
      case "X\\/Y" -> a.or(b);
      case "X xor Y" -> a.xor(b);
      case "X<<Y" -> a.shiftLeft((int) Math.max(-64, Math.min(64, y)));
      case "X>>Y" -> a.shiftRight((int) Math.max(-64, Math.min(64, y)));
      case "X^Y" ->
          y < 0 && Math.abs(x) != 1 ? null : a.pow((int) (y < 0 || y > 64 ? 64 + (y & 1) : y));
      case "gcd(X,Y)" -> a.gcd(b);
      case "-X" -> a.negate();
      case "abs(X)" -> a.abs();
      case "sign(X)" -> BigInteger.valueOf(a.signum());
      case "\\X" -> a.not();
      case "msb(X)" -> x <= 0 ? null : BigInteger.valueOf(a.bitLength() - 1);
      case "3*X" -> BigInteger.valueOf(3 * x);
      default -> x == 0 ? null : BigInteger.valueOf(-7 / x);
    };
  }

  private static List<Long> operands(Model model) {
    List<Long> values = new ArrayList<>(List.of(0L, 1L, -1L, 2L, -2L, 3L, 7L, -7L, 15L, 31L));
    long max = model.maxInteger();
    values.addAll(List.of(max, max - 1, -max, -max - 1, max / 2 + 1, -max / 2 - 1));
    Random random = new Random(1);
    for (int bits = 6; bits < model.valueBits(); bits += model.valueBits() / 4) {
      values.add((long) random.nextInt() >> 32 - bits);
    }
    return values;
  }

  @ParameterizedTest
  @CsvSource({"WIDE, 0, false", "PEK_1984, 0, false", "PEK_1984, 3, false", "WIDE, 0, true"})
  void everyOperationIsExactOrAnError(Model model, int level, boolean interpret) {
    List<Long> values = operands(model);
    StringBuilder program = new StringBuilder();
    List<String> expected = new ArrayList<>();
    values.forEach(value -> program.append("n(").append(value).append(").\n"));
    for (int i = 0; i < EXPRESSIONS.size(); i++) {
      String expression = EXPRESSIONS.get(i);
      program.append("e(" + i + "). f(" + i + ", X, Y, Z) :- Z is " + expression + ".\n");
      for (long x : values) {
        for (long y : values) {
          BigInteger value = exact(expression, x, y);
          boolean fits = value != null && value.bitLength() < model.valueBits();
          expected.add(List.of(i, x, y, fits ? value : "error").toString().replace(" ", ""));
        }
      }
    }
    Options options =
        Runs.OPTIONS.withModel(model).withPasses(Passes.level(level)).withInterpret(interpret);
    String goal =
        "e(I), n(X), n(Y), catch(f(I, X, Y, Z), error(_, _), Z = error), write([I,X,Y,Z]), nl, fail";
    Runs.Result result = Runs.run(program.toString(), goal, options);
    List<String> lines = result.output().lines().toList();
    assertThat(lines).hasSameSizeAs(expected);
    for (int i = 0; i < lines.size(); i++) {
      assertThat(lines.get(i)).isEqualTo(expected.get(i));
    }
  }
}
