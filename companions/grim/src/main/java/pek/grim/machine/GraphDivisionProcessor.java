package pek.grim.machine;

import pek.grim.count.Cost;
import pek.grim.count.Fate;
import pek.grim.count.Meter;
import pek.grim.count.Origin;
import pek.grim.graph.CellMemory;
import pek.grim.graph.Division;
import pek.grim.program.Site;
import pek.grim.reduction.Builtins;
import pek.grim.reduction.GoalError;

/**
 * The GDP: reduces built-in predicates, divides new goals, and runs the pipeline of section 5.2
 * from its process table.
 */
final class GraphDivisionProcessor {
  private final Machine machine;
  private final CellMemory memory;
  private final Meter meter;
  private final Builtins builtins;

  GraphDivisionProcessor(Machine machine) {
    this.machine = machine;
    memory = machine.memory;
    meter = machine.meter;
    builtins = new Builtins(memory, machine.program.labels(), meter, machine.census);
  }

  void serve(int unit, Message message) {
    if (message instanceof Message.Notice notice) {
      count(unit, new Continuation(notice.entry(), 0), notice.change());
      return;
    }
    Message.Goal process = (Message.Goal) message;
    memory.load(process.graph());
    meter.charge(Cost.LOAD, process.cells());
    advance(new Activity(Block.GDP, unit, process));
  }

  /** Takes a process as far as this unit can. */
  private void advance(Activity at) {
    // What a merge starts is a part already, and is not divided again.
    boolean divisible = machine.configuration.streams();
    while (true) {
      if (at.literals.length > 0) {
        Site site = machine.program.site(memory, at.literals[0]);
        if (site.builtin() == null) {
          machine.scheduler.send(Block.NETWORK2, divisible ? divide(at, site) : at.store(memory));
          return;
        }
        if (!reduce(at, site)) {
          machine.retire(Fate.FAILURE);
          count(at.unit, at.continuation, -1);
          return;
        }
      } else if (at.continuation == null) {
        machine.scheduler.deliver(machine.program.solution(memory, machine.scheduler.clock()));
        machine.retire(Fate.SOLUTION);
        return;
      } else if (at.continuation.entry().home != at.unit) {
        machine.scheduler.send(Block.NETWORK1, at.store(memory));
        return;
      } else {
        merge(at);
        divisible = false;
      }
    }
  }

  private boolean reduce(Activity at, Site site) {
    machine.begin(Step.BUILTIN);
    long elsewhere = machine.census.nodes() - memory.size();
    boolean success;
    try {
      success = builtins.reduce(site.builtin(), memory.find(at.literals[0]));
    } catch (GoalError e) {
      throw machine.raise(Step.BUILTIN, at, site, e);
    }
    machine.deleted(machine.census.nodes() - elsewhere - memory.size());
    at.dropFirst();
    machine.report(Step.BUILTIN, at, site, success);
    return success;
  }

  /** Rule I: G1 is the process to start, and the other parts wait. */
  private Message.Goal divide(Activity at, Site site) {
    machine.begin(Step.DIVIDE);
    meter.charge(Cost.DIVIDE, memory.size());
    long[][] parts = Division.divide(memory, at.literals);
    TableEntry entry = new TableEntry(at.unit, at.literals, parts, at.continuation);
    Continuation next = at.continuation;
    if (entry.waitingGraphs() > 0) {
      meter.charge(Cost.TABLE, 1);
      machine.census.changeWaiting(entry.waitingGraphs());
      next = new Continuation(entry, 1);
    }
    Observer.Taken taken = machine.report(Step.DIVIDE, at, site, true);
    machine.observers.forEach(observer -> observer.divided(taken, parts));
    return at.process.with(memory.graph(parts[0], new long[] {at.literals[0]}), next);
  }

  /** Rules II and III: a result and a copy of the next part make the next process. */
  private void merge(Activity at) {
    machine.begin(Step.MERGE);
    TableEntry entry = at.continuation.entry();
    int part = at.continuation.part();
    int cells = CellMemory.count(entry.parts[part]);
    memory.merge(entry.parts[part]);
    meter.charge(Cost.TABLE, 1);
    meter.charge(Cost.MERGE, cells);
    machine.census.make(Origin.MERGE, cells);
    Site site = null;
    if (part < entry.literals.length) {
      at.literals = new long[] {entry.literals[part]};
      site = machine.program.site(memory, at.literals[0]);
    }
    if (part + 1 < entry.parts.length) {
      at.continuation = new Continuation(entry, part + 1);
    } else {
      at.continuation = entry.caller;
      // The process now produces for the caller. If the entry goes, it takes the entry's place.
      if (--entry.producers == 0) {
        discard(entry);
      } else {
        count(at.unit, entry.caller, 1);
      }
    }
    machine.report(Step.MERGE, at, site, true);
  }

  /** Changes an entry's count of producers, and collects the entries that are left with none. */
  private void count(int unit, Continuation start, int change) {
    Continuation place = start;
    int by = change;
    while (place != null && place.entry().home == unit) {
      TableEntry entry = place.entry();
      meter.charge(Cost.TABLE, 1);
      entry.producers += by;
      if (entry.producers > 0) {
        return;
      }
      discard(entry);
      place = entry.caller;
      by = -1;
    }
    machine.notice(place, by);
  }

  private void discard(TableEntry entry) {
    machine.census.free(Fate.TABLE, entry.waitingCells());
    machine.census.changeWaiting(-entry.waitingGraphs());
  }
}
