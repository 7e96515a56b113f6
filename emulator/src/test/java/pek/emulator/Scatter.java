package pek.emulator;

import java.util.List;
import pek.microcode.Word;

/**
 * A coprocessor that uses all of the interface. Function 1 copies the common-memory word at each
 * operand's value to the cell of that number, and gives the cell's old word as a result.
 */
final class Scatter implements Coprocessor {
  static final int START_NS = 300;

  @Override
  public String name() {
    return "scatter";
  }

  @Override
  public List<String> counters() {
    return List.of("words");
  }

  @Override
  public boolean run(int function, long[] operands, CoprocessorBus bus) {
    if (function != 1) {
      throw bus.refuse("no such function");
    }
    bus.spend(START_NS);
    for (long operand : operands) {
      long address = operand & Word.VALUE_MASK;
      bus.assign(address, bus.readCommon(address));
      bus.result(bus.readCell(address));
      bus.count("words", 1);
    }
    return operands.length % 2 == 0;
  }
}
