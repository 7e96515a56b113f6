package pek.loader;

import java.util.List;
import java.util.function.LongFunction;
import pek.assembler.pekcode.Symbols;
import pek.compiler.program.LibraryNames;
import pek.emulator.Machine;
import pek.loader.host.Environment;
import pek.loader.memory.Store;
import pek.microcode.Image;
import pek.microcode.Microword;
import pek.microcode.Tag;
import pek.microcode.Word;
import pek.terms.Atom;
import pek.terms.Flt;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** What a debugger needs to know of the host. Nothing here changes the run. */
public final class Inspector {
  private final Store store;

  /** Null for a microprogram without the runtime. */
  private final Environment environment;

  /** Hears of each atom and float that gets a number while the program runs. */
  public interface Naming {
    /** {@code former} is what the word meant until now, or null. */
    void named(long word, Term constant, Term former);
  }

  Inspector(Store store, Environment environment) {
    this.store = store;
    this.environment = environment;
  }

  public Operators operators() {
    return environment == null ? Operators.standard() : environment.operators();
  }

  /** The atom or float that a word means now, or null. */
  public Term constant(long word) {
    String name = Word.tag(word) == Tag.LIT ? store.atoms().get(Word.value(word)) : null;
    Double value = Word.tag(word) == Tag.FLOAT ? store.floats().get(Word.value(word)) : null;
    return name != null ? new Atom(name) : value != null ? new Flt(value) : null;
  }

  /** An atom's number now, or -1. */
  public int atomNumber(String name) {
    return store.atoms().find(name);
  }

  /** The functor that a word names, or null. A functor never loses its number. */
  public Indicator functor(long word) {
    return store.functor(word);
  }

  /** A hash of all atoms and floats with their numbers. */
  public int hashOfConstants() {
    return List.of(store.atoms().entries(), store.floats().entries()).hashCode();
  }

  /** From now on, tells this listener of new atoms and floats. */
  public void listen(Naming naming) {
    store
        .atoms()
        .listen(
            (number, name, old) ->
                naming.named(
                    Word.of(Tag.LIT, number), new Atom(name), old == null ? null : new Atom(old)));
    store
        .floats()
        .listen(
            (number, value, old) ->
                naming.named(
                    Word.of(Tag.FLOAT, number), new Flt(value), old == null ? null : new Flt(old)));
  }

  /** Reads terms in a machine that runs this program, where constants have these meanings. */
  public TermView termsIn(Machine machine, LongFunction<Term> constants) {
    return new TermView(store, machine, constants);
  }

  /** The address of the microcode that runs a predicate of the program or the library, or -1. */
  public int entry(Indicator predicate) {
    if (environment == null) {
      return store.find(Symbols.entry(predicate));
    }
    int own = environment.predicates().entry(predicate);
    return own >= 0 ? own : environment.predicates().entry(LibraryNames.ownName(predicate));
  }

  /** The program's predicates that came from Prolog. */
  public List<Indicator> predicates() {
    return environment == null ? List.of() : environment.predicates().names();
  }

  /** Whether the program, the library or the host has a predicate now. */
  public boolean isDefined(Indicator predicate) {
    return environment != null
        && (environment.predicates().kind(predicate) != null
            || environment.predicates().isProvided(predicate));
  }

  /** Whether the program has opened a file for writing. */
  public boolean wroteFiles() {
    return environment != null && environment.streams().wroteFiles();
  }

  /**
   * One line of microassembly as a word, with the program's labels and constants.
   *
   * @throws SourceException if it is wrong, or is not one word
   */
  public Microword assemble(String line) {
    Image now = store.image();
    Image next = store.assemble(SourceFile.of("<word>", line), List.of(), store.allocator().end());
    if (next.code().size() != now.code().size() + 1) {
      throw new SourceException(null, "give exactly one microword");
    }
    Microword word = next.code().get(now.code().size());
    long immediate = Word.withTag(word.immediate(), word.immediateTag().withoutEos());
    boolean isNew =
        next.atoms().size() > store.atoms().entries().size()
            || next.floats().size() > store.floats().entries().size()
            || Word.tag(immediate) == Tag.FUNCTOR
                && next.functors().size() > Word.value(immediate)
                && store.functor(immediate) == null;
    if (isNew) {
      throw new SourceException(null, "the word names a constant that the program does not have");
    }
    return word;
  }
}
