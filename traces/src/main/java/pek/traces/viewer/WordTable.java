package pek.traces.viewer;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.loader.Session;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Indicator;
import pek.terms.Operator;
import pek.terms.TermWriter;

/**
 * Numbers a page's data words, and keeps the names of their atoms, floats and functors. The host
 * uses an atom's or a float's number again once it is dead, so a name holds from a step on.
 */
final class WordTable {
  private final Session session;
  private final Map<Long, Integer> numbers = new HashMap<>();
  private final Numbers words = new Numbers();
  private final Map<Long, List<Name>> names = new HashMap<>();

  /** The constants whose names have been looked up since the host last acted. */
  private Set<Long> current = new HashSet<>();

  private int step;

  private record Name(int step, String text) {}

  /** The zero word is number 0. */
  WordTable(Session session) {
    this.session = session;
    number(0);
  }

  /** The word's place in the table. Its name is what the host says now. */
  int number(long word) {
    learn(word);
    return numberOfLearnt(word);
  }

  /** The same for a word that was given to {@link #learn} in its time. */
  int numberOfLearnt(long word) {
    Integer known = numbers.putIfAbsent(word, words.size());
    if (known == null) {
      words.add(word);
    }
    return known == null ? words.size() - 1 : known;
  }

  int size() {
    return words.size();
  }

  long get(int number) {
    return words.get(number);
  }

  /** Names may have changed after this step of the window. */
  void hostActed(int after) {
    step = after;
    current = new HashSet<>();
  }

  /** Notes what an atom or a float is called now. */
  void learn(long word) {
    Tag tag = Word.tag(word).withoutEos();
    if ((tag == Tag.LIT || tag == Tag.FLOAT) && current.add(constant(word))) {
      List<Name> history = names.computeIfAbsent(constant(word), key -> new ArrayList<>());
      String text = session.describe(constant(word));
      if (history.isEmpty() || !history.get(history.size() - 1).text.equals(text)) {
        history.add(new Name(step, text));
      }
    }
  }

  private static long constant(long word) {
    return Word.of(Word.tag(word).withoutEos(), Word.value(word));
  }

  void write(JsonGenerator json) throws IOException {
    Numbers parts = new Numbers();
    Set<Long> constants = new LinkedHashSet<>();
    for (int i = 0; i < words.size(); i++) {
      long word = words.get(i);
      parts.add(Word.frame(word)).add(Word.tagCode(word));
      parts.add(session.machine().model().number(word));
      constants.add(constant(word));
    }
    parts.write(json, "words");
    json.writeObjectFieldStart("names");
    for (long constant : constants) {
      if (names.containsKey(constant)) {
        json.writeArrayFieldStart(Word.tag(constant) + " " + (constant & Word.VALUE_MASK));
        for (Name name : names.get(constant)) {
          json.writeStartObject();
          json.writeNumberField("step", name.step);
          json.writeStringField("text", name.text);
          json.writeEndObject();
        }
        json.writeEndArray();
      }
    }
    json.writeEndObject();
    json.writeObjectFieldStart("functors");
    for (long constant : constants) {
      Indicator functor = session.functor(constant);
      if (functor != null) {
        json.writeFieldName(Integer.toString(Word.value(constant)));
        functor(json, functor);
      }
    }
    json.writeEndObject();
  }

  private void functor(JsonGenerator json, Indicator functor) throws IOException {
    json.writeStartObject();
    json.writeStringField(
        "name", TermWriter.writeq(session.operators()).text(new Atom(functor.name())));
    json.writeNumberField("arity", functor.arity());
    Operator infix = session.operators().find(Operator.Position.INFIX, functor.name()).orElse(null);
    if (infix != null && functor.arity() == 2) {
      json.writeStringField("infix", infix.type().toString());
      json.writeNumberField("priority", infix.priority());
    }
    json.writeEndObject();
  }
}
