package pek.assembler.value;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.syntax.Advice;
import pek.assembler.syntax.Failure;
import pek.assembler.syntax.Fragment;
import pek.assembler.syntax.Frame;
import pek.assembler.syntax.Name;
import pek.assembler.syntax.Names;
import pek.assembler.syntax.Site;
import pek.assembler.syntax.Symbol;
import pek.assembler.syntax.Token;
import pek.assembler.syntax.Token.Kind;
import pek.microcode.Image;
import pek.terms.source.Note;

/** The labels and constants of one assembly, on top of the labels of the image that it extends. */
public final class Symbols {
  private final Names names;
  private final Map<String, Image.Symbol> inherited;
  private final List<Symbol> globalLabels = new ArrayList<>();

  public Symbols(Names names, Map<String, Image.Symbol> inherited) {
    this.names = names;
    this.inherited = inherited;
  }

  public static void refuseReserved(Token token, String use) {
    String role = token.meaning().reservedAs;
    if (role != null) {
      throw new Failure(token.span(), token.shown() + " is " + role + ", so it cannot name " + use);
    }
  }

  /** What a name means in a line of the given frame. */
  Symbol find(Token token, Frame frame) {
    Name name = token.name();
    if (token.kind() == Kind.LOCAL) {
      return (token.scope() == null ? frame : token.scope()).local(name);
    }
    if (name.symbol == null) {
      name.symbol = new Symbol(name.text, null);
      Image.Symbol old = inherited.get(name.text);
      if (old != null) {
        name.symbol.defined = true;
        name.symbol.fragment = new Fragment(old.inCode(), old.address());
      }
    }
    return name.symbol;
  }

  /** Defines a label, which the caller places. Returns null if a weak one gives way. */
  public Symbol defineLabel(Token token, Frame frame, boolean weak) {
    refuseReserved(token, "a label");
    Symbol symbol = find(token, frame);
    if (weak && symbol.defined && symbol.site == null) {
      return null;
    }
    if (!symbol.weak) {
      refuseDefined(token, symbol);
      if (symbol.scope == null) {
        globalLabels.add(symbol);
      }
    }
    symbol.defined = true;
    symbol.definition = token.span();
    symbol.weak = weak;
    symbol.fragment = null;
    return symbol;
  }

  /** Defines a constant, to which the caller gives an expression. */
  public Symbol defineConstant(Token token, Site site) {
    refuseReserved(token, "a constant");
    Symbol symbol = find(token, site.frame());
    refuseDefined(token, symbol);
    symbol.defined = true;
    symbol.definition = token.span();
    symbol.site = site;
    return symbol;
  }

  private static void refuseDefined(Token token, Symbol symbol) {
    if (!symbol.defined) {
      return;
    }
    String message = symbol.shown() + " is already defined";
    if (symbol.definition == null) {
      throw new Failure(token.span(), message + " in the image that this file extends");
    }
    if (symbol.definition == token.span()) {
      throw new Failure(token.span(), message + ", by an earlier use of this same line");
    }
    throw new Failure(token.span(), message, new Note(symbol.definition, "it is defined here"));
  }

  /** The end of the message about a name that has no definition. */
  String advice(Symbol missing) {
    List<String> candidates = new ArrayList<>();
    if (missing.scope != null) {
      for (Symbol local : missing.scope.locals()) {
        if (local.defined) {
          candidates.add(local.name);
        }
      }
      return (missing.scope.macro == null ? " in this file" : " in this macro")
          + Advice.nearest(missing.name, candidates);
    }
    candidates.addAll(inherited.keySet());
    for (Name name : names.all()) {
      if (name.symbol != null && name.symbol.defined) {
        candidates.add(name.text);
      }
    }
    return Advice.nearest(missing.name, candidates);
  }

  /** The image's table, once every label has its address. */
  public Map<String, Image.Symbol> table() {
    Map<String, Image.Symbol> table = new LinkedHashMap<>(inherited);
    for (Symbol label : globalLabels) {
      table.put(
          label.name, new Image.Symbol(label.fragment.inCode, label.fragment.base + label.offset));
    }
    return Collections.unmodifiableMap(table);
  }
}
