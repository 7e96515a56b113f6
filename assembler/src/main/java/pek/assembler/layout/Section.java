package pek.assembler.layout;

import java.util.ArrayList;
import java.util.List;
import pek.assembler.syntax.Errors;
import pek.assembler.syntax.Fragment;
import pek.assembler.syntax.Site;
import pek.assembler.syntax.Symbol;
import pek.terms.source.Span;

/** Where words are going: the main code, the main data, or a block that is set aside. */
public final class Section {
  public final Layout layout;

  /** Where an {@code .inference} or a {@code .case} awaits this section's next word, or null. */
  public Site inference;

  public Site tableCase;

  private Fragment fragment;

  /** The labels that await the next word, since an {@code .org} may still move it. */
  private final List<Symbol> waiting = new ArrayList<>();

  /** Their definitions: a weak label may have been defined again elsewhere in the meantime. */
  private final List<Span> definitions = new ArrayList<>();

  public Section(Layout layout, Fragment fragment) {
    this.layout = layout;
    this.fragment = fragment;
  }

  public boolean isCode() {
    return fragment.inCode;
  }

  public boolean isAside() {
    return !fragment.isPlaced();
  }

  public void label(Symbol symbol) {
    waiting.add(symbol);
    definitions.add(symbol.definition);
  }

  public void moveTo(int address) {
    fragment = layout.at(address);
  }

  /** Takes the next word, and returns its serial number. */
  int add(Site site) {
    placeLabels();
    return layout.add(fragment, site);
  }

  public void reserve(int count, Site site) {
    placeLabels();
    layout.reserve(fragment, count, site);
  }

  public void flush(Site site) {
    layout.flush(fragment, site);
  }

  void placeLabels() {
    for (int i = 0; i < waiting.size(); i++) {
      Symbol symbol = waiting.get(i);
      if (symbol.definition == definitions.get(i)) {
        symbol.fragment = fragment;
        symbol.offset = fragment.size;
      }
    }
    waiting.clear();
    definitions.clear();
  }

  /** Ends the section, or one {@code .data} block of it. */
  public void close(Errors errors) {
    placeLabels();
    if (inference != null || tableCase != null) {
      errors.report(inference != null ? inference : tableCase, "no word follows this mark");
    }
  }
}
