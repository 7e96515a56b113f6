package pek.traces.cam;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import pek.emulator.cam.CamUnit;
import pek.emulator.cam.TermGraph;
import pek.loader.cam.GraphLayout;
import pek.loader.cam.Unifier;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermWriter;

/**
 * Runs the CAM unit alone, and writes what it does as it goes. {@code docs/cam.md} has the forms.
 */
public abstract sealed class CamReport permits CamText, CamJson {
  /** The formats. */
  public enum Format {
    TEXT,
    JSON
  }

  private final GraphLayout layout;
  final TermGraph graph;
  final CamUnit unit;
  private final TermWriter terms =
      TermWriter.write(Operators.standard()).numberVars(false).quoted(true);

  CamReport(GraphLayout layout) {
    this.layout = layout;
    graph = layout.graph();
    unit = new CamUnit(graph, layout.roots());
  }

  /**
   * Unifies the two terms, and returns whether they unify. With {@code trace} it shows each clock.
   */
  public static boolean write(GraphLayout layout, Format format, boolean trace, Writer out) {
    try {
      return (format == Format.TEXT ? new CamText(layout, out) : new CamJson(layout, out))
          .run(trace);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private boolean run(boolean trace) throws IOException {
    if (trace) {
      beginTrace();
      while (unit.tick()) {
        clock();
      }
      endTrace();
    }
    boolean unifiable = unit.finish();
    Map<String, String> bindings = new LinkedHashMap<>();
    if (unifiable) {
      TermWriter values = terms.priority(699);
      for (Map.Entry<String, Term> binding : Unifier.bindings(layout, unit).entrySet()) {
        bindings.put(binding.getKey(), values.text(binding.getValue()));
      }
    }
    result(unifiable, bindings);
    return unifiable;
  }

  final String type(int address) {
    return graph.type(address).name().toLowerCase(Locale.ROOT);
  }

  /** A word's information: a node's label, or the number in a pointer or an arity. */
  final String information(int address) {
    return graph.isNode(address)
        ? terms.text(layout.label(address))
        : Integer.toString(graph.information(address));
  }

  /** The words of the CAM that are not 0, by address. */
  final Map<Integer, Integer> camWords() {
    Map<Integer, Integer> words = new LinkedHashMap<>();
    for (int address = 1; address <= graph.size(); address++) {
      if (unit.word(address) != 0) {
        words.put(address, unit.word(address));
      }
    }
    return words;
  }

  /** Shows the term-graph memory. */
  abstract void beginTrace() throws IOException;

  /** Shows the clock that has just ended. */
  abstract void clock() throws IOException;

  abstract void endTrace() throws IOException;

  abstract void result(boolean unifiable, Map<String, String> bindings) throws IOException;
}
