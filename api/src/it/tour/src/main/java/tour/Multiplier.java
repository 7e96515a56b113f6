package tour;

import java.util.List;
import pek.api.Bus;
import pek.api.Coprocessor;
import pek.api.Tag;
import pek.api.Word;

/** A hardware multiplier, which PEK lacked. */
final class Multiplier implements Coprocessor {
  @Override
  public String name() {
    return "multiplier";
  }

  @Override
  public List<String> counters() {
    return List.of("products");
  }

  @Override
  public boolean run(int function, List<Word> operands, Bus bus) {
    if (function != 1 || operands.size() != 2) {
      throw bus.refuse("it has only function 1, with two operands");
    }
    bus.result(Word.of(Tag.INT, operands.get(0).value() * operands.get(1).value()));
    bus.spend(200);
    bus.count("products", 1);
    return true;
  }
}
