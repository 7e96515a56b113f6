package pek.cli.debug;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import pek.assembler.disassembly.Disassembler;
import pek.loader.debug.View;
import pek.microcode.Image;
import pek.microcode.Origin;
import pek.microcode.Origin.Place;

/** Where the instructions, clauses and lines of an image begin. */
final class Outline {
  /** How the names begin of the instructions that choose a clause, before the clause's own work. */
  private static final List<String> CHOOSING =
      List.of(
          "switch_on_",
          "look_at",
          "follow",
          "on_",
          "try",
          "retry",
          "trust",
          "resume_choice",
          "mark_trail",
          "undo_to",
          "jump");

  final Image image;
  final Disassembler disassembler;
  private final BitSet instructions = new BitSet();

  /** Where the interpreter starts on a goal. */
  private final BitSet goals = new BitSet();

  Outline(Image image) {
    this.image = image;
    disassembler = new Disassembler(image);
    Set<List<Place>> seen = new HashSet<>();
    for (int address = 0; address < image.code().size(); address++) {
      Origin origin = image.origin(address);
      Place instruction = origin.instruction();
      if (instruction != null) {
        Place clause = Objects.requireNonNullElse(origin.clause(), instruction);
        instructions.set(address, seen.add(List.of(instruction, clause)));
      }
    }
    for (String label : List.of("solve_clauses", "solve_atom_clauses")) {
      if (address(label) >= 0) {
        goals.set(address(label));
      }
    }
  }

  /** A label's address in the control store, or -1. */
  int address(String label) {
    Image.Symbol symbol = image.symbols().get(label);
    return symbol != null && symbol.inCode() ? symbol.address() : -1;
  }

  BitSet goals() {
    return (BitSet) goals.clone();
  }

  boolean hasPekCode() {
    return !instructions.isEmpty() || !goals.isEmpty();
  }

  /** Whether a PEK instruction or an interpreted goal starts, and not a loop inside of one. */
  boolean isAtInstruction(View view) {
    int pc = view.machine().pc();
    return pc >= 0 && (goals.get(pc) || instructions.get(pc) && !isLooping(view));
  }

  /** Whether the last step jumped back to follow a chain of variables, which starts nothing. */
  boolean isLooping(View view) {
    Origin before = image.origin(view.panel().previous());
    Place instruction = before.instruction();
    return instruction != null
        && !before.inference()
        && view.panel().previous() >= view.machine().pc()
        && (instruction.equals(image.origin(view.machine().pc()).instruction())
            || instruction.text().startsWith("follow"));
  }

  /** Where the recursive calls of the predicate at an entry go. Compaction lets them pass it. */
  BitSet recursionTargets(int entry) {
    BitSet targets = new BitSet();
    Place head = image.origin(entry).clause();
    for (int address = entry; head != null && address < image.code().size(); address++) {
      Origin origin = image.origin(address);
      if (origin.inference() && origin.clause() != null) {
        int target = image.code().get(address).target();
        Place reached = image.origin(target).clause();
        if (reached != null && reached.text().equals(head.text())) {
          targets.set(target);
        }
      }
    }
    return targets;
  }

  /** Whether the word at an address is written on this line of microassembly. */
  boolean isWrittenAt(int address, String file, int line) {
    return is(image.origin(address).assembly(), file, line);
  }

  /** The first words of a line at any level: one for each copy of the line's code. */
  BitSet starts(String file, int line) {
    BitSet starts = new BitSet();
    boolean called = false;
    Place clause = null;
    boolean awaited = false;
    for (int address = 0; address < image.code().size(); address++) {
      Origin origin = image.origin(address);
      boolean first = instructions.get(address);
      boolean calls = is(origin.caller(), file, line);
      if (isWrittenAt(address, file, line)
          || calls && (first || !called && origin.instruction() == null)
          || first && is(origin.instruction(), file, line)) {
        starts.set(address);
      }
      called |= calls;
      if (first) {
        String text = origin.instruction().text();
        awaited |= !Objects.equals(clause, origin.clause()) || text.startsWith("mark_trail");
        clause = origin.clause();
        if (awaited && CHOOSING.stream().noneMatch(text::startsWith)) {
          awaited = false;
          starts.set(address, starts.get(address) || is(clause, file, line));
        }
      }
    }
    return starts;
  }

  private static boolean is(Place place, String file, int line) {
    return place != null && place.line() == line && place.file().equals(file);
  }
}
