package pek.grim.machine;

import pek.grim.count.Cost;
import pek.grim.count.Fate;
import pek.grim.count.Origin;
import pek.grim.graph.Graph;
import pek.grim.program.Clause;
import pek.grim.program.Site;
import pek.grim.reduction.GoalError;
import pek.terms.Atom;
import pek.terms.Struct;
import pek.terms.Term;

/** The MU: makes the OR branches, a copy of the process for each clause of its first literal. */
final class MatchingUnit {
  private final Machine machine;

  MatchingUnit(Machine machine) {
    this.machine = machine;
  }

  void serve(int unit, Message.Goal process) {
    machine.begin(Step.MATCH);
    Activity at = new Activity(Block.MU, unit, process);
    Graph graph = process.graph();
    machine.memory.load(graph);
    Site site = machine.program.site(machine.memory, at.literals[0]);
    machine.meter.charge(Cost.LOOKUP, 1);
    if (site.clauses() == null) {
      Term error = Struct.of("existence_error", new Atom("procedure"), site.predicate().toTerm());
      throw machine.raise(Step.MATCH, at, site, new GoalError(error));
    }
    int more = site.clauses().size() - 1;
    machine.notice(at.continuation, more);
    if (more < 0) {
      machine.retire(Fate.FAILURE);
    } else {
      machine.census.make(Origin.BRANCH, (long) more * graph.size());
      machine.census.changeActive(more);
    }
    for (Clause clause : site.clauses()) {
      machine.meter.charge(Cost.COPY, graph.size());
      machine.scheduler.send(
          Block.NETWORK3,
          new Message.Goal(machine.newProcess(), process.id(), graph, at.continuation, clause));
    }
    machine.report(Step.MATCH, at, site, more >= 0);
  }
}
