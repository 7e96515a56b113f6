package pek.grim.machine;

import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Graph;
import pek.grim.graph.Numbers;
import pek.grim.graph.Tag;
import pek.grim.program.Program;

/** Graphs as text that a test can compare. */
final class Pictures {
  private Pictures() {}

  /** The nodes of some cells in alphabetical order, as {@code label(car,cdr)}; ? is elsewhere. */
  static String of(Program program, long[] cells) {
    CellMemory memory = new CellMemory();
    memory.load(new Graph(cells, new long[0], 0, false));
    return IntStream.range(0, memory.end())
        .mapToObj(cell -> label(program, memory, cell) + arcs(program, memory, cell))
        .sorted()
        .collect(Collectors.joining(" "));
  }

  private static String arcs(Program program, CellMemory memory, int cell) {
    StringJoiner arcs = new StringJoiner(",", "(", ")").setEmptyValue("");
    for (int side = CellMemory.CAR; side <= CellMemory.CDR; side++) {
      if (memory.arc(cell, side) != 0) {
        int target = memory.successor(cell, side);
        arcs.add(target == CellMemory.NONE ? "?" : label(program, memory, target));
      }
    }
    return arcs.toString();
  }

  private static String label(Program program, CellMemory memory, int cell) {
    if (memory.tag(cell).isNumber()) {
      return Numbers.at(memory, cell).toString();
    }
    return memory.tag(cell) == Tag.LINK ? "link" : program.labels().name(memory.label(cell)).name();
  }
}
