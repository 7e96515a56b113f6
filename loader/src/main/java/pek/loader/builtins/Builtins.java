package pek.loader.builtins;

import java.util.List;
import pek.loader.host.Builtin;
import pek.terms.Indicator;

/** Finds the host's predicates. Each topic answers from a switch, and loads only what it runs. */
public final class Builtins {
  private Builtins() {}

  /** For completion: the host's predicates beyond ISO's that people type. A switch has no list. */
  public static List<String> everydayNames() {
    return List.of(
        """
        assert atom_number atomic_list_concat delete_file display downcase_atom exists_file \
        format msort name print split_string string_length upcase_atom writeln"""
            .split(" "));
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
