package pek.assembler;

import java.util.ArrayList;
import java.util.List;
import pek.terms.source.Span;

/** Where words are going: the main code, the main data, or a block that is set aside. */
final class Section {
  final Layout layout;

  /** Where an {@code .inference} or a {@code .case} awaits this section's next word, or null. */
  Site inference;

  Site tableCase;

  private Layout.Fragment fragment;

  /** The labels that await the next word, since an {@code .org} may still move it. */
  private final List<Symbol> waiting = new ArrayList<>();

  /** Their definitions: a weak label may have been defined again elsewhere in the meantime. */
  private final List<Span> definitions = new ArrayList<>();

  Section(Layout layout, Layout.Fragment fragment) {
    this.layout = layout;
    this.fragment = fragment;
  }

  boolean isCode() {
    return fragment.inCode;
  }

  boolean isAside() {
    return !fragment.isPlaced();
  }

  void label(Symbol symbol) {
    waiting.add(symbol);
    definitions.add(symbol.definition);
  }

  void moveTo(int address) {
    fragment = layout.at(address);
  }

  /** Takes the next word, and returns its serial number. */
  int add(Site site) {
    placeLabels();
    return layout.add(fragment, site);
  }

  void reserve(int count, Site site) {
    placeLabels();
    layout.reserve(fragment, count, site);
  }

  void flush(Site site) {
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
  void close(Errors errors) {
    placeLabels();
    if (inference != null || tableCase != null) {
      errors.report(inference != null ? inference : tableCase, "no word follows this mark");
    }
  }
}
