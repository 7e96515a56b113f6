package pek.grim.machine;

import pek.grim.count.Cost;
import pek.grim.count.Fate;
import pek.grim.count.Origin;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Graph;
import pek.grim.program.Site;
import pek.grim.reduction.Unifier;

/** The UP: unifies a process's first literal with a clause's head, which leaves the new goal. */
final class UnificationProcessor {
  private final Machine machine;
  private final CellMemory memory;
  private final Unifier unifier;

  UnificationProcessor(Machine machine) {
    this.machine = machine;
    memory = machine.memory;
    unifier = new Unifier(memory, machine.meter);
  }

  void serve(int unit, Message.Goal process) {
    machine.begin(Step.UNIFY);
    Activity at = new Activity(Block.UP, unit, process);
    Graph clause = process.clause().graph();
    memory.load(process.graph());
    long[] clauseLiterals = memory.instantiate(clause);
    machine.meter.charge(Cost.LOAD, process.cells());
    machine.meter.charge(Cost.FETCH, clause.size());
    machine.census.make(Origin.CLAUSE, clause.size());

    Site site = machine.program.site(memory, at.literals[0]);
    int before = memory.size();
    boolean success = unifier.unify(held(at.literals[0]), held(clauseLiterals[0]));
    if (success) {
      unifier.finish();
      at.resolve(clauseLiterals);
    }
    machine.deleted(before - memory.size());
    machine.report(Step.UNIFY, at, site, success);
    if (success) {
      machine.inferences++;
      machine.scheduler.send(Block.NETWORK1, at.store(memory));
    } else {
      machine.retire(Fate.FAILURE);
      machine.notice(at.continuation, -1);
    }
  }

  private int held(long node) {
    int cell = memory.find(node);
    memory.hold(cell);
    return cell;
  }
}
