package pek.assembler.word;

import java.util.List;
import pek.assembler.syntax.Expression;
import pek.assembler.syntax.Phrase;
import pek.assembler.value.Evaluator;
import pek.microcode.Field;
import pek.microcode.Microword;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.source.Span;

/**
 * A legal word that lacks only its immediate and its offset, which may name later lines. Two
 * operations can share such a field if their values turn out to be equal.
 */
public record Draft(Microword word, List<Demand> demands) {
  /** Stands in for a word with an error, so that the later addresses stay right. */
  public static final Draft PLACEHOLDER = new Draft(Microword.NOP, List.of());

  /** How a value becomes a field's bits. */
  enum Use {
    NUMBER,
    TARGET,
    VALUE,
    TAG,
    /** The tag of an immediate whose tag nothing reads. A plain number leaves the field free. */
    TAG_IF_ANY
  }

  /** The phrase is null where it cannot be needed for a message. */
  record Demand(Field field, Use use, Expression expression, Phrase phrase) {}

  /** The finished word, or null if a value is not known yet. */
  public Microword complete(Evaluator evaluator) {
    Microword result = word;
    Demand[] owners = new Demand[demands.size()];
    for (int i = 0; i < owners.length; i++) {
      Demand demand = demands.get(i);
      Expression.Value value = evaluator.attempt(demand.expression);
      if (value == null) {
        return null;
      }
      if (demand.use != Use.TAG_IF_ANY || value.tag() != Tag.RAW) {
        int code = code(demand, value);
        for (Demand owner : owners) {
          if (owner != null && owner.field == demand.field && result.get(demand.field) != code) {
            throw Phrase.conflict(owner.phrase, demand.phrase, WordBuilder.hardware(demand.field));
          }
        }
        owners[i] = demand;
        result = result.get(demand.field) == code ? result : result.with(demand.field, code);
      }
    }
    return result;
  }

  /** Whether the completed word's immediate is an address. Any other use of one pins it. */
  public boolean holdsAddress(Evaluator evaluator) {
    boolean address = false;
    boolean number = false;
    for (int i = 0; i < demands.size(); i++) {
      Demand demand = demands.get(i);
      if (demand.field == Field.IMM_VALUE || demand.use == Use.NUMBER) {
        Expression.Value value = evaluator.attempt(demand.expression);
        if (demand.use == Use.NUMBER) {
          evaluator.relocations.pinIfAddress(value);
        } else if (value.address() ? number : address) {
          evaluator.relocations.pin(value.number());
        } else {
          address = value.address();
          number = !address;
        }
      }
    }
    return address;
  }

  private static int code(Demand demand, Expression.Value value) {
    Span span = demand.expression.span();
    if (demand.use == Use.TARGET) {
      return Evaluator.target(demand.expression, value);
    } else if (demand.use == Use.VALUE) {
      return Word.value(Evaluator.stored(value, span));
    } else if (demand.use == Use.NUMBER) {
      String what =
          demand.field == Field.OFFSET ? "the offset below the base register" : "a tag's code";
      return Evaluator.within(value.number(), 0, (1 << demand.field.width()) - 1, what, span);
    }
    return value.tag().ordinal();
  }

  /** The same draft without its line's tokens, to be kept until the end. */
  public Draft detached() {
    Demand[] kept = new Demand[demands.size()];
    for (int i = 0; i < kept.length; i++) {
      Demand demand = demands.get(i);
      kept[i] = new Demand(demand.field, demand.use, demand.expression, null);
      for (Demand other : demands) {
        if (other != demand && other.field == demand.field) {
          demand.phrase.shown();
          kept[i] = demand;
          break;
        }
      }
    }
    return new Draft(word, List.of(kept));
  }
}
