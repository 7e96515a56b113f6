package pek.emulator.cam;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CamTest {
  private static final int WORDS = 40;

  @Property(tries = 50, seed = "1987")
  void itBehavesAsAnArrayThatIsScanned(@ForAll Random random) {
    Cam cam = new Cam();
    int[] plain = new int[WORDS];
    for (int round = 0; round < 200; round++) {
      int word = random.nextInt(16);
      if (random.nextInt(4) > 0) {
        int address = random.nextInt(WORDS);
        cam.write(address, word);
        plain[address] = word;
      } else {
        int key = random.nextInt(16);
        int mask = new int[] {0, 0, 0, 0, 1, 6, Cam.MASK_ALL}[random.nextInt(7)];
        cam.loadKey(key, mask);
        cam.search();
        cam.writeMatches(word);
        for (int address = 0; address < WORDS; address++) {
          plain[address] = (plain[address] | mask) == (key | mask) ? word : plain[address];
        }
      }
      assertThat(IntStream.range(0, WORDS).map(cam::read).toArray()).isEqualTo(plain);
    }
  }
}
