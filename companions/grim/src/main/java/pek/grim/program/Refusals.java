package pek.grim.program;

import java.util.List;
import java.util.Set;
import pek.terms.Indicator;

/** The parts of Prolog that GRIM cannot run, each with the reason. */
final class Refusals {
  private static final String CUT =
      "all clauses of a predicate run at once, so there is no later one to cut away";
  private static final String NEGATION =
      "it has to wait until every branch has failed, and GRIM's branches never wait for each other";

  private record Group(String kind, String reason, Set<String> predicates) {
    Group(String kind, String reason, String predicates) {
      this(kind, reason, Set.of(predicates.split(" ")));
    }
  }

  private static final List<Group> GROUPS =
      List.of(
          new Group("a cut", CUT, "!/0"),
          new Group("a cut in disguise", CUT, "->/2 once/1 ignore/1 memberchk/2"),
          new Group("negation", NEGATION, "\\+/1 not/1 *->/2 forall/2"),
          new Group(
              "a side effect",
              "branches run in no fixed order, so input and output would have none",
              "write/1 write/2 writeln/1 writeln/2 writeq/1 writeq/2 print/1 print/2 display/1"
                  + " write_canonical/1 write_canonical/2 write_term/2 write_term/3 nl/0 nl/1"
                  + " tab/1 tab/2 put/1 put_char/1 put_char/2 put_code/1 put_code/2 put_byte/1"
                  + " put_byte/2 format/1 format/2 format/3 portray_clause/1 listing/0 listing/1"
                  + " read/1 read/2 read_term/2 read_term/3 get/1 get0/1 get_char/1 get_char/2"
                  + " get_code/1 get_code/2 get_byte/1 get_byte/2 peek_char/1 peek_char/2 open/3"
                  + " open/4 close/1 close/2 see/1 seen/0 tell/1 told/0 set_input/1 set_output/1"
                  + " flush_output/0 flush_output/1"),
          new Group(
              "a side effect",
              "branches run at once and share no state that one of them could change",
              "assert/1 asserta/1 assertz/1 retract/1 retractall/1 abolish/1 abolish/2 consult/1"
                  + " recorda/2 recorda/3 recordz/2 recordz/3 erase/1 flag/3 nb_setval/2"
                  + " nb_getval/2 b_setval/2 b_getval/2 setarg/3 op/3 set_prolog_flag/2 halt/0"
                  + " halt/1 random/1 random_between/3 statistics/2"),
          new Group(
              "an all-solutions predicate",
              "branches never meet again; GRIM prints all solutions of the goal anyway",
              "findall/3 findall/4 bagof/3 setof/3 aggregate_all/3"),
          new Group(
              "exception handling", "it abandons other branches, as a cut does", "catch/3 throw/1"),
          new Group(
              "a meta-call",
              "a literal's predicate node is made when the program is loaded",
              "call/1 call/2 call/3 call/4 call/5 call/6 call/7 call/8 maplist/2 maplist/3"
                  + " maplist/4 foldl/4 phrase/2 phrase/3 clause/2"),
          new Group(
              "a built-in that the paper lacks",
              "GRIM's built-ins are arithmetic, comparison, unification and type tests",
              "functor/3 arg/3 =../2 copy_term/2 compare/3 @</2 @>/2 @=</2 @>=/2 sort/2 msort/2"
                  + " keysort/2 name/2 atom_codes/2 atom_chars/2 atom_length/2 atom_concat/3"
                  + " sub_atom/5 char_code/2 number_codes/2 number_chars/2 ground/1"
                  + " unify_with_occurs_check/2"));

  private static final Set<String> CONTROL =
      Set.of(",/2", ";/2", "|/2", "->/2", "*->/2", "\\+/1", "!/0");

  private Refusals() {}

  /** Whether the name is a control construct, which no program may define. */
  static boolean isControl(Indicator predicate) {
    return CONTROL.contains(key(predicate));
  }

  /** Why GRIM cannot run a predicate of Prolog's, or null for a name that is not one of them. */
  static String of(Indicator predicate) {
    for (Group group : GROUPS) {
      if (group.predicates().contains(key(predicate))) {
        return "GRIM cannot run " + key(predicate) + ", " + group.kind() + ": " + group.reason();
      }
    }
    return null;
  }

  private static String key(Indicator predicate) {
    return predicate.name() + "/" + predicate.arity();
  }
}
