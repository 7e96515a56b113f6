package pek.loader.host;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.PekCode;
import pek.assembler.pekcode.Statement;
import pek.assembler.pekcode.Symbols;
import pek.compiler.Library;
import pek.compiler.ir.Passes;
import pek.compiler.program.LibraryNames;
import pek.emulator.ControlStore;
import pek.loader.common.SourceTexts;
import pek.loader.memory.Store;
import pek.microcode.Field;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Sequence;
import pek.terms.Indicator;
import pek.terms.source.SourceFile;

/**
 * Adds compiled code to a loaded program, and points its calls at their predicates.
 *
 * <p>A call of a predicate that its file does not define is assembled as a jump to a stand-in,
 * which asks the host. The linker changes the jumps' targets, so that a call into the library costs
 * what any call costs. The image keeps the words as they were assembled, so a call can be moved
 * again.
 */
final class Linker {
  private final Store store;
  private final ControlStore controlStore;
  private final Map<Indicator, Integer> standIns = new HashMap<>();

  /** The stand-ins that {@link #takeNewStandIns} has not yet reported. */
  private final Set<Indicator> fresh = new LinkedHashSet<>();

  /** For each predicate, the entries that it has had before its present one. */
  private final Map<Indicator, List<Integer>> formerEntries = new HashMap<>();

  private final Map<Integer, Integer> redirects = new HashMap<>();
  private int redirectedUpTo;
  private Library library;

  Linker(Store store) {
    this.store = store;
    this.controlStore = store.machine().controlStore();
    findStandIns(0);
  }

  private void findStandIns(int from) {
    for (Map.Entry<String, Image.Symbol> symbol : store.image().symbols().entrySet()) {
      int address = symbol.getValue().address();
      if (address >= from && Symbols.isExternal(symbol.getKey())) {
        Indicator name = store.functor(controlStore.read(address).immediate());
        if (name != null && store.find(Symbols.entry(name)) == address) {
          standIns.put(name, address);
          fresh.add(name);
        }
      }
    }
  }

  /** The predicates that code has come to call, and not define, since this was last asked. */
  List<Indicator> takeNewStandIns() {
    List<Indicator> names = new ArrayList<>(fresh);
    fresh.clear();
    return names;
  }

  /** The address of a predicate's own microcode, or -1. */
  int entry(Indicator name) {
    int address = store.find(Symbols.entry(name));
    return standIns.getOrDefault(name, -1) == address ? -1 : address;
  }

  /** Loads code. Its predicates replace any of the same names. Returns those predicates. */
  List<Indicator> add(PekCode code) {
    List<Indicator> defined = new ArrayList<>();
    List<String> symbols = new ArrayList<>();
    Map<Indicator, Integer> replaced = new HashMap<>();
    for (Statement statement : code.statements()) {
      if (statement instanceof Statement.Predicate predicate) {
        defined.add(predicate.indicator());
        symbols.add(Symbols.entry(predicate.indicator()));
        replaced.put(predicate.indicator(), entry(predicate.indicator()));
      }
    }
    int start = store.image().code().size();
    store.texts().add(start, code);
    store.extend(code.expansion(), symbols);
    findStandIns(start);
    for (Indicator name : defined) {
      retire(name, replaced.get(name));
      route(name, entry(name));
    }
    return defined;
  }

  private void retire(Indicator name, int entry) {
    if (entry >= 0) {
      formerEntries.putIfAbsent(name, new ArrayList<>());
      formerEntries.get(name).add(entry);
    }
  }

  /** Gives those of these predicates that have microcode a stand-in in its place. */
  void remove(List<Indicator> names) {
    List<Indicator> compiled = new ArrayList<>();
    for (Indicator name : names) {
      if (entry(name) >= 0) {
        compiled.add(name);
        retire(name, entry(name));
        retire(name, standIns.getOrDefault(name, -1));
      }
    }
    addStandIns(compiled);
  }

  /** Drops the last goal's code, and adds the stand-ins for the next, which must outlive it. */
  void prepareGoal(PekCode goal) {
    store.goalArea().release();
    redirectedUpTo = Math.min(redirectedUpTo, store.image().code().size());
    List<Indicator> unknown = new ArrayList<>();
    for (Indicator name : goal.externals()) {
      if (store.find(Symbols.entry(name)) < 0) {
        unknown.add(name);
      }
    }
    addStandIns(unknown);
  }

  private void addStandIns(List<Indicator> names) {
    List<String> symbols = new ArrayList<>();
    for (Indicator name : names) {
      symbols.add(Symbols.entry(name));
      symbols.add(Symbols.external(name));
    }
    if (!names.isEmpty()) {
      int start = store.image().code().size();
      store.extend(PekCode.standIns(names), symbols);
      findStandIns(start);
    }
  }

  Library library() {
    if (library == null) {
      List<SourceFile> files = new ArrayList<>();
      for (String name : SourceTexts.library("index.txt").text().split("\n")) {
        files.add(SourceTexts.library(name));
      }
      library = new Library(files, store.machine().model(), passes());
    }
    return library;
  }

  /** The library is optimised as the program was, at whatever stage that was loaded. */
  private Passes passes() {
    for (Image.Note note : store.image().notes()) {
      if (note.key().equals(Notes.PASSES)) {
        return new Passes(List.of(note.value().split(",")));
      }
    }
    return Passes.NONE;
  }

  /**
   * Loads the library's definitions of these predicates and all that they reach, and calls them.
   */
  void linkFromLibrary(List<Indicator> names) {
    PekCode code = library().compile(names);
    if (!code.statements().isEmpty()) {
      library.loaded(add(code));
    }
    for (Indicator name : names) {
      route(name, entry(LibraryNames.ownName(name)));
    }
  }

  /** Sends all calls of a predicate to this address, or to the host if it is -1. */
  void route(Indicator name, int entry) {
    store.descriptors().setCompiled(name, entry);
    Integer standIn = standIns.get(name);
    if (standIn != null) {
      continueStandIn(standIn, entry);
    }
    redirectAll(name, entry >= 0 || standIn == null ? entry : standIn);
  }

  private void redirectAll(Indicator name, int target) {
    if (standIns.containsKey(name)) {
      redirect(standIns.get(name), target);
    }
    for (int former : formerEntries.getOrDefault(name, List.of())) {
      redirect(former, target);
    }
  }

  /** Sends all calls of a predicate that has no microcode to the interpreter. */
  void routeToInterpreter(Indicator name) {
    store.descriptors().setInterpreted(name);
    Integer standIn = standIns.get(name);
    if (standIn != null) {
      continueStandIn(standIn, store.address("call_interpreted"));
      redirectAll(name, standIn);
    }
  }

  /** After loading the functor, a stand-in jumps to the target, or else goes on as assembled. */
  private void continueStandIn(int standIn, int target) {
    List<Microword> code = store.image().code();
    write(
        standIn + 1,
        target < 0 ? code.get(standIn + 1) : code.get(standIn + 2).with(Field.IMM_VALUE, target));
  }

  private void redirect(int from, int to) {
    if (redirects.getOrDefault(from, from) != to) {
      redirects.put(from, to);
      redirectedUpTo = 0;
    }
  }

  /** Changes the calls that the routes so far have moved. */
  void finish() {
    Image image = store.image();
    for (; redirectedUpTo < image.code().size() && !redirects.isEmpty(); redirectedUpTo++) {
      Microword word = image.code().get(redirectedUpTo);
      if (image.origin(redirectedUpTo).inference() && word.sequence() == Sequence.GOTO) {
        write(
            redirectedUpTo,
            word.with(Field.IMM_VALUE, redirects.getOrDefault(word.target(), word.target())));
      }
    }
  }

  private void write(int address, Microword word) {
    if (!controlStore.read(address).equals(word)) {
      controlStore.write(address, word);
    }
  }
}
