package pek.assembler.syntax;

import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import pek.microcode.Origin.Place;

/** One reading of a file or one call of a macro. It owns the local names written in it. */
public final class Frame {
  /** The line that called or included it; null for a file that the assembler was given. */
  final Site from;

  /** Null for a file. */
  public final Macro macro;

  /** The outermost macro call that led here, or null. */
  public final Place caller;

  /** Whether it was reached by including a file of the built-in library. */
  public final boolean inLibrary;

  public final int macroDepth;
  public final int includeDepth;
  private Map<Name, Symbol> locals;

  /** A file that the assembler was given. */
  public Frame() {
    from = null;
    macro = null;
    caller = null;
    inLibrary = false;
    macroDepth = 0;
    includeDepth = 0;
  }

  /** A call of the macro, or an include if that is null. */
  public Frame(Cursor line, Macro macro, boolean ofLibrary) {
    Frame outer = line.site.frame();
    inLibrary = outer.inLibrary || ofLibrary;
    this.from = line.site;
    this.macro = macro;
    caller = outer.caller == null && macro != null ? line.line.place() : outer.caller;
    macroDepth = outer.macroDepth + (macro == null ? 0 : 1);
    includeDepth = outer.includeDepth + (macro == null ? 1 : 0);
  }

  public Symbol local(Name name) {
    if (locals == null) {
      locals = new HashMap<>(4);
    }
    Symbol symbol = locals.get(name);
    if (symbol == null) {
      symbol = new Symbol(name.text, this);
      locals.put(name, symbol);
    }
    return symbol;
  }

  public Collection<Symbol> locals() {
    return locals.values();
  }
}
