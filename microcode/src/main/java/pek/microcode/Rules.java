package pek.microcode;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What makes 96 bits a word that the hardware can execute. */
public final class Rules {
  /** What {@code reset} claims. It is a bit, and so has no {@link Operation} to say that. */
  public static final List<Resource> RESET_CLAIMS =
      List.of(Resource.HARDWARE_STACK, Resource.RETURN_STACK);

  private static final List<Field> FIELDS = List.of(Field.values());

  /** The fields whose operations claim resources. */
  private static final List<Field> CLAIMANTS =
      List.of(Field.SEQUENCE, Field.RESET, Field.R, Field.S, Field.ALU, Field.DESTINATION);

  private Rules() {}

  /** Two fields whose operations need the same resource. */
  public record Conflict(Field first, Field second, Resource resource) {}

  /** Every reason why the word cannot be executed; empty if it can. */
  public static List<String> problems(Microword word) {
    List<String> problems = new ArrayList<>();
    for (Field field : FIELDS) {
      if (!field.operations().isEmpty() && word.get(field) >= field.operations().size()) {
        problems.add("the field " + field.label() + " has no code " + word.get(field));
      }
    }
    if (!problems.isEmpty()) {
      return problems;
    }
    if (word.sequence() == Sequence.EMPTY) {
      problems.add("the sequence field is empty");
    }
    if (word.coprocessor() != 0
        && (word.r() != Source.NONE || word.s() != Source.NONE || word.reset())) {
      problems.add("a word that starts the coprocessor cannot use a bus or reset");
    }
    for (Conflict conflict : conflicts(word)) {
      problems.add(
          setting(word, conflict.first())
              + " and "
              + setting(word, conflict.second())
              + " both need "
              + conflict.resource().label());
    }
    checkDatapath(word, problems);
    int shortest = Timing.shortestCycleNs(word);
    if (word.cycleNs() < shortest) {
      problems.add(
          "the step needs " + shortest + " ns, but its cycle is " + word.cycleNs() + " ns");
    }
    return problems;
  }

  /** The pairs of fields that need the same resource, each pair once. */
  public static List<Conflict> conflicts(Microword word) {
    List<Conflict> conflicts = new ArrayList<>();
    Map<Resource, Field> owners = new EnumMap<>(Resource.class);
    for (Field field : CLAIMANTS) {
      Field reported = null;
      for (Resource resource : claims(word, field)) {
        Field owner = owners.putIfAbsent(resource, field);
        if (owner != null && owner != reported) {
          conflicts.add(new Conflict(owner, field, resource));
          reported = owner;
        }
      }
    }
    return conflicts;
  }

  private static List<Resource> claims(Microword word, Field field) {
    if (field == Field.RESET) {
      return word.reset() ? RESET_CLAIMS : List.of();
    }
    return word.operation(field).claims();
  }

  private static String setting(Microword word, Field field) {
    return field == Field.RESET ? "reset" : field.label() + "=" + word.operation(field).name();
  }

  private static void checkDatapath(Microword word, List<String> problems) {
    boolean alu = word.alu() != AluOp.NONE;
    boolean aluReadsR =
        word.alu().readsR()
            || word.frame() == FrameSelect.R
            || word.frame() == FrameSelect.R_VALUE
            || word.tag() == TagSelect.R
            || word.tag() == TagSelect.R_TERM;
    boolean aluReadsS =
        word.alu().readsS() || word.frame() == FrameSelect.S || word.tag() == TagSelect.S;
    if (word.r() == Source.NONE && (alu && aluReadsR || word.y() == YSelect.R)) {
      problems.add("the R bus is read, but nothing drives it");
    }
    if (word.s() == Source.NONE && (alu && aluReadsS || word.y() == YSelect.S)) {
      problems.add("the S bus is read, but nothing drives it");
    }
    if (!alu && (word.register() != Source.NONE || word.flags() || word.y() == YSelect.ALU)) {
      problems.add("the ALU's result is used, but the ALU has no operation");
    }
    if (word.y() == YSelect.NONE && word.destination() != Destination.NONE) {
      problems.add("the Y bus is read, but nothing drives it");
    }
  }
}
