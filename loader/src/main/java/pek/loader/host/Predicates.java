package pek.loader.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import pek.assembler.pekcode.PekCode;
import pek.assembler.pekcode.Symbols;
import pek.compiler.program.LibraryNames;
import pek.compiler.program.SourcePaths;
import pek.compiler.program.StandardPredicates;
import pek.loader.database.ClauseStore;
import pek.loader.memory.PrologError;
import pek.loader.memory.Store;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Struct;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Var;

/** What each predicate is: the program's own, the host's or the library's, in that order. */
public final class Predicates {
  /** What a predicate of the program's own can be. */
  public enum Kind {
    COMPILED,
    /** Static, and run by the interpreter. */
    INTERPRETED,
    DYNAMIC
  }

  private final Store store;
  private final Services services;
  private final Linker linker;
  private final ClauseStore clauses;
  private final Map<Indicator, Kind> own = new LinkedHashMap<>();
  private final Map<Indicator, Builtin> builtins = new HashMap<>();

  /** The text of compiled predicates' clauses, until clause/2 first asks for them. */
  private final Map<Indicator, List<String>> sources = new HashMap<>();

  Predicates(Store store, Services services) {
    this.store = store;
    this.services = services;
    linker = new Linker(store);
    clauses = new ClauseStore(store);
  }

  /** The kind of one of the program's predicates, or null for any other. */
  public Kind kind(Indicator name) {
    Kind kind = own.get(name);
    boolean microcode = kind == null && !name.name().startsWith("$") && linker.entry(name) >= 0;
    return microcode && !StandardPredicates.contains(name) ? Kind.COMPILED : kind;
  }

  /** The program's predicates that came from Prolog, in the order of their definition. */
  public List<Indicator> names() {
    return new ArrayList<>(own.keySet());
  }

  /** Every predicate that a program can call, but for the library's helpers. */
  public List<Indicator> callable() {
    List<Indicator> all = names();
    all.addAll(StandardPredicates.all());
    all.addAll(services.builtinsBeyondIso());
    for (Indicator name : linker.library().names()) {
      all.add(LibraryNames.publicName(name));
    }
    all.removeIf(name -> name.name().startsWith("$"));
    return all;
  }

  /** Whether the host, the library or the runtime has a predicate of this name. */
  public boolean isProvided(Indicator name) {
    return StandardPredicates.contains(name)
        || builtin(name) != null
        || linker.library().defines(name);
  }

  /** The host's code for a predicate, or null. */
  Builtin builtin(Indicator name) {
    Builtin builtin = builtins.get(name);
    if (builtin == null) {
      builtin = services.builtin(LibraryNames.publicName(name));
      builtins.put(name, builtin);
    }
    return builtin;
  }

  /** Loads compiled code, whose predicates replace any of the same names. Returns them. */
  List<Indicator> add(PekCode code) {
    List<Indicator> defined = linker.add(code);
    for (Indicator name : defined) {
      clauses.eraseAll(name);
      own.remove(name);
      sources.remove(name);
    }
    return defined;
  }

  /** Loads a goal's code, in the place of an earlier goal's where it can. */
  public void addGoal(PekCode code, Indicator name) {
    if (entry(name) < 0) {
      // Most runs have one goal, which is not worth more calls of the assembler.
      add(code);
    } else {
      linker.prepareGoal(code);
      link();
      store.texts().add(store.image().code().size(), code);
      store.goalArea().load(code.expansion(), Symbols.entry(name));
    }
  }

  /** Makes predicates of any kind undefined. */
  void remove(List<Indicator> names) {
    linker.remove(names);
    for (Indicator name : names) {
      sources.remove(name);
      abolish(name);
    }
  }

  /** The address of a predicate's own microcode, or -1. */
  public int entry(Indicator name) {
    return linker.entry(name);
  }

  /** Notes the text of a compiled predicate's next clause. */
  void addSource(Indicator name, String clause) {
    own.put(name, Kind.COMPILED);
    if (!sources.containsKey(name)) {
      sources.put(name, new ArrayList<>());
    }
    sources.get(name).add(clause);
  }

  /** Points the calls in new code at the interpreter and the library, ahead of running it. */
  public void link() {
    for (List<Indicator> names = linker.takeNewStandIns();
        !names.isEmpty();
        names = linker.takeNewStandIns()) {
      List<Indicator> wanted = new ArrayList<>();
      for (Indicator name : names) {
        if (own.containsKey(name) && own.get(name) != Kind.COMPILED) {
          linker.routeToInterpreter(name);
        } else if (linker.entry(name) < 0
            && builtin(name) == null
            && linker.library().defines(name)) {
          wanted.add(name);
        }
      }
      if (!wanted.isEmpty()) {
        linker.linkFromLibrary(wanted);
      }
    }
    linker.finish();
  }

  /** The address of the library's code for a predicate, which is linked now; -1 if it has none. */
  int fromLibrary(Indicator name) {
    if (!linker.library().defines(name)) {
      return -1;
    }
    linker.linkFromLibrary(List.of(name));
    link();
    return linker.entry(LibraryNames.ownName(name));
  }

  /** Makes a predicate that is not compiled one for the interpreter. */
  public void declare(Indicator name, Kind kind) {
    Kind present = kind(name);
    if (present == Kind.COMPILED
        || present == Kind.INTERPRETED && kind == Kind.DYNAMIC
        || present == null
            && (StandardPredicates.contains(name)
                || name.equals(Indicator.LIST_CELL)
                || linker.entry(name) >= 0)) {
      throw PrologError.permission("modify", "static_procedure", name.toTerm());
    }
    if (present == null) {
      linker.routeToInterpreter(name);
      linker.finish();
      own.put(name, kind);
    }
  }

  /** The predicate of a clause's head. */
  public static Indicator of(Term head) {
    if (head instanceof Var) {
      throw PrologError.instantiation();
    }
    Indicator name = Indicator.of(head).orElse(null);
    if (name == null) {
      throw PrologError.type("callable", head);
    }
    return name;
  }

  /** Adds a clause. If its predicate is new, it gets this kind. Returns its address. */
  public int addClause(Term clause, Kind kind, boolean atFront) {
    Term head = head(clause);
    Indicator name = of(head);
    Term body = ClauseStore.body(clause);
    declare(name, kind);
    return clauses.add(name, head, body, atFront);
  }

  /** Adds a clause that comes from a file to a predicate that is dynamic or interpreted. */
  public void loadClause(Term clause, String file) {
    Kind kind = kind(of(head(clause))) == Kind.DYNAMIC ? Kind.DYNAMIC : Kind.INTERPRETED;
    clauses.setFile(addClause(clause, kind, false), file);
  }

  /** Erases a predicate's clauses, but for those from files other than the one of this identity. */
  void eraseForReload(Indicator name, String file) {
    Map<String, String> identities = new HashMap<>();
    clauses.eraseIf(
        name,
        from ->
            from == null || identities.computeIfAbsent(from, SourcePaths::identity).equals(file));
  }

  public static Term head(Term clause) {
    return clause instanceof Struct rule && rule.is(":-", 2) ? rule.arg(0) : clause;
  }

  /** Lets {@code '$clause'/3} find a compiled predicate's clauses. Returns whether it has text. */
  public boolean expose(Indicator name) {
    Operators standard = sources.containsKey(name) ? Operators.standard() : null;
    for (String text : sources.getOrDefault(name, List.of())) {
      Term clause = TermReader.parse("<source>", text, standard).term();
      clauses.add(of(head(clause)), head(clause), ClauseStore.body(clause), false);
    }
    sources.remove(name);
    return own.containsKey(name);
  }

  /** The stored clauses. Adding one goes through {@link #addClause}. */
  public ClauseStore clauses() {
    return clauses;
  }

  /** Makes an interpreted or dynamic predicate undefined. */
  public void abolish(Indicator name) {
    clauses.eraseAll(name);
    own.remove(name);
    linker.route(name, -1);
    linker.finish();
  }
}
