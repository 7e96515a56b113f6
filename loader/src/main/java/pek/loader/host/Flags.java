package pek.loader.host;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import pek.loader.memory.PrologError;
import pek.loader.memory.Store;
import pek.microcode.Model;
import pek.terms.Atom;
import pek.terms.DoubleQuotes;
import pek.terms.Indicator;
import pek.terms.Int;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.Var;

/** Prolog's flags, and the table of char_conversion/2. */
public final class Flags {
  private final Map<String, Term> values = new LinkedHashMap<>();

  /** The values that a flag may have. The first is its default. */
  private final Map<String, List<String>> choices = new HashMap<>();

  private final Set<String> fixed;
  private final Map<Integer, Integer> conversions = new LinkedHashMap<>();

  private final Store store;

  Flags(Store store) {
    this.store = store;
    Model model = store.machine().model();
    define("bounded", "true", "false");
    values.put("max_integer", new Int(model.maxInteger()));
    values.put("min_integer", new Int(model.minInteger()));
    values.put("max_arity", new Int(store.descriptors().maxArity()));
    define("integer_rounding_function", "toward_zero", "down");
    define("dialect", "pek");
    values.put("argv", Atom.NIL);
    fixed = Set.copyOf(values.keySet());
    define("char_conversion", "off", "on");
    define("debug", "off", "on", "false", "true");
    define("unknown", "error", "fail", "warning");
    define("double_quotes", "codes", "chars", "atom", "string");
    define("emulated_dialect", "iso", "swi");
    define("iso", "false", "true");
    // Programs for other systems set these, which change nothing here.
    define("optimise", "false", "true");
    define("verbose", "silent", "normal");
    define("singleton_warning", "on", "off");
  }

  private void define(String name, String... allowed) {
    choices.put(name, List.of(allowed));
    values.put(name, new Atom(allowed[0]));
  }

  /** Every flag with its value. */
  public Map<String, Term> all() {
    return Collections.unmodifiableMap(values);
  }

  /** The value of a flag whose values are atoms. */
  public String get(String name) {
    return ((Atom) values.get(name)).name();
  }

  /** Whether only what ISO allows is accepted. */
  public boolean isIso() {
    return get("iso").equals("true");
  }

  /** Whether SWI-Prolog is followed where it contradicts ISO. */
  public boolean isSwi() {
    return get("emulated_dialect").equals("swi");
  }

  public DoubleQuotes doubleQuotes() {
    return DoubleQuotes.valueOf(get("double_quotes").toUpperCase(Locale.ROOT));
  }

  public void setDoubleQuotes(DoubleQuotes value) {
    values.put("double_quotes", new Atom(value.name().toLowerCase(Locale.ROOT)));
  }

  /** The name of a flag that exists. */
  public String check(Term flag) {
    if (!(flag instanceof Atom name)) {
      throw flag instanceof Var ? PrologError.instantiation() : PrologError.type("atom", flag);
    } else if (!values.containsKey(name.name())) {
      throw PrologError.domain("prolog_flag", flag);
    } else {
      return name.name();
    }
  }

  /** Does the work of set_prolog_flag/2. */
  public void set(Term flag, Term value) {
    if (value instanceof Var) {
      throw PrologError.instantiation();
    }
    String name = check(flag);
    List<String> allowed = choices.get(name);
    if (allowed == null
        ? !(value instanceof Int)
        : !(value instanceof Atom atom && allowed.contains(atom.name()))) {
      throw PrologError.domain("flag_value", Struct.of("+", flag, value));
    } else if (fixed.contains(name)) {
      throw PrologError.permission("modify", "flag", flag);
    }
    values.put(name, value);
    if (name.equals("emulated_dialect")) {
      evaluateIntegers("/", 2, isSwi() ? "int_exact_divide" : "no_integer");
      evaluateIntegers("**", 2, isSwi() ? "int_power" : "no_integer");
      store.orderNumbersByValue(isSwi());
    } else if (name.equals("iso")) {
      for (String rounding : List.of("truncate", "round", "ceiling", "floor")) {
        evaluateIntegers(rounding, 1, isIso() ? "no_integer" : "int_plus");
      }
    }
  }

  /** Changes a row in the table of {@code evaluate.uasm}, so that a flag costs no steps. */
  private void evaluateIntegers(String name, int arity, String routine) {
    int row = store.address("evaluables") + store.functorNumber(new Indicator(name, arity));
    store.write(row, store.address(routine));
  }

  /** The characters that are read as others while the flag {@code char_conversion} is on. */
  public Map<Integer, Integer> conversions() {
    return conversions;
  }
}
