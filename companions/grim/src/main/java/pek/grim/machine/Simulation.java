package pek.grim.machine;

import java.util.function.Consumer;
import pek.grim.count.Cost;
import pek.grim.count.Origin;
import pek.grim.graph.Graph;
import pek.grim.program.Program;
import pek.grim.program.Solution;

/** One search for all solutions of a goal. Only {@link #interrupt} is for another thread. */
public final class Simulation {
  private final Machine machine;
  private volatile boolean interrupted;
  private boolean started;

  /** Builds the machine, with the program loaded. */
  public Simulation(Program program, Configuration configuration) {
    machine = new Machine(program, configuration);
  }

  /** Adds an observer, before the run. */
  public void observe(Observer observer) {
    machine.observers.add(observer);
  }

  /** Makes {@link #run} return soon. */
  public void interrupt() {
    interrupted = true;
  }

  /** Runs the search, and hands over each solution as the machine finds it. */
  public Statistics run(Consumer<Solution> solutions) {
    if (started) {
      throw new IllegalStateException("a simulation runs once");
    }
    started = true;
    Graph goal = machine.program.goal();
    machine.census.make(Origin.GOAL, goal.size());
    machine.census.changeActive(1);
    Scheduler scheduler = machine.scheduler;
    scheduler.send(Block.GDP, new Message.Goal(machine.newProcess(), 0, goal, null, null));
    Ring ring = new Ring(solutions);
    try {
      scheduler.run(ring);
    } catch (OutOfMemoryError e) {
      ring.stop = ring.outOfHeap;
    }
    scheduler.close(ring);
    Statistics statistics =
        new Statistics(
            machine.program.goalText(),
            machine.configuration,
            scheduler.end(),
            scheduler.criticalPath(),
            ring.found,
            machine.inferences,
            machine.steps.byKind(),
            scheduler.loads(),
            machine.census.population(),
            ring.stop);
    machine.observers.forEach(observer -> observer.end(statistics));
    return statistics;
  }

  /** The wiring of Figure 6.3. */
  private final class Ring implements Scheduler.Hardware {
    private final MatchingUnit mu = new MatchingUnit(machine);
    private final UnificationProcessor up = new UnificationProcessor(machine);
    private final GraphDivisionProcessor gdp = new GraphDivisionProcessor(machine);

    /** Made early, since there is no room to make it when it is needed. */
    private final Stop outOfHeap =
        new Stop(
            Stop.Reason.MEMORY_LIMIT,
            "stopped because the Java heap is full, short of the limit set by --memory",
            null);

    private final Consumer<Solution> solutions;
    private long found;
    private Stop stop;

    Ring(Consumer<Solution> solutions) {
      this.solutions = solutions;
    }

    @Override
    public void serve(Block block, int unit, Message message) {
      try {
        switch (block) {
          case GDP -> gdp.serve(unit, message);
          case NETWORK2 -> carry(message, Block.MU);
          case MU -> mu.serve(unit, (Message.Goal) message);
          case NETWORK3 -> carry(message, Block.UP);
          case UP -> up.serve(unit, (Message.Goal) message);
          case NETWORK1 -> carry(message, Block.GDP);
        }
      } catch (Machine.Halt halt) {
        stop = halt.stop;
      }
    }

    private void carry(Message message, Block to) {
      machine.meter.charge(Cost.MESSAGE, 1);
      machine.meter.charge(Cost.TRANSFER, message.cells());
      machine.scheduler.send(to, message);
    }

    @Override
    public void deliver(Solution solution) {
      solutions.accept(solution);
      found++;
      machine.observers.forEach(observer -> observer.solution(solution));
    }

    @Override
    public boolean isStopped() {
      if (interrupted && stop == null) {
        stop = new Stop(Stop.Reason.INTERRUPTED, "interrupted", null);
      }
      return stop != null;
    }
  }
}
