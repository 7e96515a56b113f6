package pek.loader.builtins;

import java.util.ArrayList;
import java.util.List;
import pek.loader.host.Builtin;
import pek.terms.Indicator;

/** Finds the host's predicates. Each topic answers from a switch, and loads only what it runs. */
public final class Builtins {
  private static final int MOST_ARGUMENTS = 5;

  private Builtins() {}

  /**
   * The host's predicates whose names are not ISO's. A switch has no list, so a test keeps this one
   * complete.
   */
  public static List<Indicator> beyondIso() {
    String names =
        """
        assert asserta assertz atom_number atomic_list_concat character_count cyclic_term \
        delete_file display downcase_atom duplicate_term exists_directory exists_file file_exists \
        format get0 is_stream line_count line_position msort name print read_term_from_atom \
        set_seed sort split_string string_length string_lower string_upper term_singletons \
        text_to_string tmp_file ttyflush upcase_atom writeln""";
    List<Indicator> all = new ArrayList<>();
    for (String name : names.split(" ")) {
      for (int arity = 0; arity <= MOST_ARGUMENTS; arity++) {
        if (find(new Indicator(name, arity)) != null) {
          all.add(new Indicator(name, arity));
        }
      }
    }
    return all;
  }

  /** The host's code for a predicate, or null. The topics that most programs need come first. */
  public static Builtin find(Indicator predicate) {
    String key = predicate.name() + "/" + predicate.arity();
    Builtin found = Writing.find(key);
    found = found != null ? found : Control.find(key);
    found = found != null ? found : Database.find(key);
    found = found != null ? found : Copying.find(key);
    found = found != null ? found : Inspection.find(key);
    found = found != null ? found : Sorting.find(key);
    found = found != null ? found : Atoms.find(key);
    found = found != null ? found : Strings.find(key);
    found = found != null ? found : Reading.find(key);
    found = found != null ? found : StreamControl.find(key);
    found = found != null ? found : Settings.find(key);
    found = found != null ? found : Loading.find(key);
    return found;
  }
}
