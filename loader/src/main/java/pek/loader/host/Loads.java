package pek.loader.host;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import pek.assembler.pekcode.Notes;
import pek.assembler.pekcode.PekCode;
import pek.compiler.program.SourcePaths;
import pek.loader.common.FileKind;
import pek.loader.host.Predicates.Kind;
import pek.microcode.Image;
import pek.terms.Indicator;
import pek.terms.Operators;
import pek.terms.Term;
import pek.terms.TermReader;
import pek.terms.Terms;
import pek.terms.source.Diagnostic;
import pek.terms.source.Diagnostics;
import pek.terms.source.SourceException;
import pek.terms.source.SourceFile;

/** The files in a machine, what each has defined, and those whose directives are still running. */
public final class Loads {
  private final Environment environment;
  private final Agenda first;
  private final Deque<Agenda> unfinished = new ArrayDeque<>();

  // Files go by their identity. Most runs load no more, so these are filled at the first need.
  private final Map<String, List<Indicator>> definitions = new HashMap<>();
  private final Map<Indicator, String> owners = new HashMap<>();
  private final Set<Indicator> multifile = new HashSet<>();
  private int notesSeen;
  private int typed;

  Loads(Environment environment) {
    this.environment = environment;
    first = new Agenda(environment.store().image().notes(), environment);
  }

  /** The agenda of the image that the machine started with. */
  public Agenda first() {
    return first;
  }

  public SourceFile read(Path file) {
    environment.reading(file);
    return SourceFile.read(file, environment.options().encoding());
  }

  /** The agenda of the file that is being loaded. */
  public Agenda innermost() {
    return unfinished.isEmpty() ? first : unfinished.peek();
  }

  /** The next goal of the file that {@link #consult} has begun, or null when it is loaded. */
  public Agenda.Goal next() {
    Agenda.Goal goal = null;
    try {
      goal = unfinished.isEmpty() ? null : unfinished.peek().next(false);
      return goal;
    } finally {
      if (goal == null) {
        unfinished.poll();
      }
    }
  }

  /** Gives up the files whose loading was cut short. */
  public void abandon() {
    unfinished.clear();
  }

  /** Finds a file from the directive that is running, if one is. Null if there is none. */
  public Path find(String name) {
    Agenda.Goal goal = innermost().current();
    return SourcePaths.find(name, goal == null ? "" : goal.file());
  }

  public boolean isLoaded(Path file) {
    catchUp();
    return definitions.containsKey(SourcePaths.identity(file.toString()));
  }

  /** Whether files add to a predicate, and do not replace it. */
  public boolean isOpen(Indicator name) {
    Kind kind = environment.predicates().kind(name);
    return kind == Kind.DYNAMIC || kind == Kind.INTERPRETED && multifile.contains(name);
  }

  /** A name for clauses that the user types, which differs each time so that none is a reload. */
  public String nameForTyping() {
    return ++typed == 1 ? "<user>" : "<user " + typed + ">";
  }

  /**
   * Compiles a file and loads its code. Its clauses and goals then come from {@link #next}.
   *
   * @throws SourceException if it has errors or does not fit, and then nothing has changed
   */
  public void consult(SourceFile file) {
    catchUp();
    PekCode code = compile(file);
    Predicates predicates = environment.predicates();
    Set<Indicator> compiled = new HashSet<>(predicates.add(code));
    List<Image.Note> notes = unseenNotes();
    Map<String, List<Indicator>> files = files(notes);
    for (String identity : files.keySet()) {
      unload(identity, compiled);
    }
    List<Indicator> replaced = new ArrayList<>(compiled);
    List<Indicator> stale = new ArrayList<>();
    for (Image.Note note : notes) {
      if (note.key().equals(Notes.DYNAMIC)
          || note.key().equals(Notes.INTERPRETED)
          || note.key().equals(Notes.MULTIFILE)) {
        Indicator name = names(note.value()).get(0);
        Kind kind = predicates.kind(name);
        boolean joins = note.key().equals(Notes.MULTIFILE) && isOpen(name);
        if (kind != null && kind != Kind.DYNAMIC && !joins) {
          stale.add(name);
        }
      }
    }
    predicates.remove(stale);
    replaced.addAll(stale);
    warnOfReplacing(replaced, file.name());
    catchUp();
    unfinished.push(new Agenda(notes, environment));
    predicates.link();
  }

  private PekCode compile(SourceFile file) {
    FileKind kind = FileKind.of(file.name());
    if (kind == FileKind.PEK_CODE) {
      return PekCode.parse(file);
    } else if (kind != FileKind.PROLOG) {
      throw new SourceException(
          null, file.name() + " is " + kind.label() + ", which only the command line can load");
    }
    Diagnostics diagnostics = new Diagnostics();
    PekCode code = environment.services().compile(file, environment, diagnostics);
    for (Diagnostic warning : diagnostics.all()) {
      environment.console().printError(warning.render() + "\n");
    }
    return code;
  }

  /** Takes away what a file defined when it was last loaded, but for what it has just compiled. */
  private void unload(String file, Set<Indicator> compiled) {
    List<Indicator> gone = new ArrayList<>();
    for (Indicator name : definitions.getOrDefault(file, List.of())) {
      if (isOpen(name)) {
        environment.predicates().eraseForReload(name, file);
      } else if (owners.remove(name, file) && !compiled.contains(name)) {
        gone.add(name);
      }
    }
    environment.predicates().remove(gone);
  }

  private void warnOfReplacing(List<Indicator> names, String file) {
    for (Indicator name : names) {
      String owner = owners.remove(name);
      if (owner != null) {
        environment
            .console()
            .printError(file + ": warning: " + name + " replaces the one in " + owner + "\n");
      }
    }
  }

  private List<Image.Note> unseenNotes() {
    List<Image.Note> all = environment.store().image().notes();
    return all.subList(notesSeen, all.size());
  }

  /** Takes account of the notes that the image has gained. */
  private void catchUp() {
    List<Image.Note> notes = unseenNotes();
    if (notes.isEmpty()) {
      return;
    }
    notesSeen += notes.size();
    for (Map.Entry<String, List<Indicator>> file : files(notes).entrySet()) {
      definitions.put(file.getKey(), file.getValue());
      for (Indicator name : file.getValue()) {
        owners.put(name, file.getKey());
      }
    }
    for (Image.Note note : notes) {
      if (note.key().equals(Notes.MULTIFILE)) {
        multifile.addAll(names(note.value()));
      }
    }
  }

  private static Map<String, List<Indicator>> files(List<Image.Note> notes) {
    Map<String, List<Indicator>> files = new LinkedHashMap<>();
    String file = "";
    for (Image.Note note : notes) {
      if (note.key().equals(Notes.FILE)) {
        file = note.value();
      } else if (note.key().equals(Notes.DEFINES)) {
        files.put(SourcePaths.identity(file), names(note.value()));
      }
    }
    return files;
  }

  /** The predicates in a note's list, or its one predicate. */
  private static List<Indicator> names(String note) {
    Term term = TermReader.parse("<note>", note, Operators.standard()).term();
    List<Indicator> names = new ArrayList<>();
    for (Term item : Terms.elements(term).orElse(List.of(term))) {
      Indicator name = Indicator.fromTerm(item).orElse(null);
      if (name == null) {
        throw new SourceException(null, "the program's note should name a predicate: " + note);
      }
      names.add(name);
    }
    return names;
  }
}
