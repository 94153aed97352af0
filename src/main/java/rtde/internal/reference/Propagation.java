package rtde.internal.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import rtde.internal.model.Crystal;
import rtde.internal.numerics.ComplexMatrix;
import rtde.internal.numerics.HermitianEigen;
import rtde.internal.numerics.MatrixField;
import rtde.internal.numerics.Packing;
import rtde.internal.numerics.TimeGrid;
import rtde.internal.run.DivergenceException;
import rtde.internal.run.Execution;

/** Propagates a reference over a time grid. */
public final class Propagation {
  /** Occupations this far outside [0, 1] have blown up. */
  private static final double BLOW_UP = 0.5;

  /** The work on a mesh is offered to the checkpoints this many times. */
  private static final int CHECKPOINTS = 16;

  private final Crystal crystal;
  private final Switching switching;
  private final TimeGrid grid;
  private final int substeps;
  private final double energyZero;
  private final double timeUnit;

  /**
   * Prepares the run.
   *
   * @param grid it must begin before the switching and the pump
   * @param energyZero an absolute energy in the middle of the interacting bands
   * @param timeUnit scales the times in messages
   */
  public Propagation(
      Crystal crystal,
      Switching switching,
      TimeGrid grid,
      int substeps,
      double energyZero,
      double timeUnit) {
    this.crystal = crystal;
    this.switching = switching;
    this.grid = grid;
    this.substeps = substeps;
    this.energyZero = energyZero;
    this.timeUnit = timeUnit;
  }

  public Trajectory run(Equations equations, Execution execution) {
    double step = grid.step() / substeps;
    AdamsStepper stepper = new AdamsStepper(crystal, equations, shift(), grid.time(0), step);
    Progress progress = new Progress(stepper, !equations.memory().isEmpty());
    execution.checkpoints().load("state").ifPresent(progress::restore);
    for (int t = progress.states.size(); t < grid.count(); t++) {
      for (int substep = 1; substep <= substeps; substep++) {
        execution.monitor().checkCancelled();
        stepper.advance(grid.time(t - 1) + substep * step);
      }
      check(stepper.state(), grid.time(t), progress.collides);
      progress.states.add(stepper.state());
      progress.correlationEnergies.set(0, t, stepper.correlationEnergy(), 0);
      execution.monitor().progress("reference", (t + 1.0) / grid.count());
      if ((grid.count() - 1 - t) % (grid.count() / CHECKPOINTS + 1) == 0) {
        execution.checkpoints().save("state", () -> Packing.pack(progress.memory()));
      }
    }
    return new Trajectory(
        crystal, switching, grid, energyZero, progress.states, progress.correlationEnergies);
  }

  /** How far the occupations of a state's natural orbitals lie outside [0, 1]. */
  public static double excess(State state) {
    return Arrays.stream(new HermitianEigen(state.occupations()).values())
        .map(occupation -> Math.max(-occupation, occupation - 1))
        .max()
        .orElseThrow();
  }

  /** Follows the middle of the bands while the Hartree term lifts them. */
  private DoubleUnaryOperator shift() {
    DoubleSummaryStatistics bare = Arrays.stream(crystal.bareBands().values()).summaryStatistics();
    double centre = (bare.getMin() + bare.getMax()) / 2;
    HartreeFock meanField = new HartreeFock(crystal, switching);
    return time -> centre + meanField.strength(time) * (energyZero - centre);
  }

  private void check(State state, double time, boolean collides) {
    MatrixField defect = state.propagator().adjointTimes(state.propagator());
    defect.shift(-1);
    boolean unitary = defect.flat().squaredNorm() < 1e-6;
    if (collides
        && !(Double.isFinite(state.occupations().flat().squaredNorm())
            && excess(state) < BLOW_UP)) {
      throw new DivergenceException(
          String.format(
              Locale.ROOT,
              "The GKBA's occupations blew up at t = %.4g: the G1-G2 scheme is unstable here. Use a"
                  + " weaker interaction or pump, an earlier probe, or the hf or hsex reference.",
              time * timeUnit));
    }
    if (!unitary) {
      throw new DivergenceException(
          String.format(
              Locale.ROOT,
              "The reference diverged at t = %.4g: its mean field changes too fast for the step."
                  + " Raise the accuracy or the substeps; with hsex, the screening itself may be"
                  + " singular.",
              time * timeUnit));
    }
  }

  /** What a run has reached. */
  private final class Progress {
    private final AdamsStepper stepper;
    private final boolean collides;
    private final List<State> states = new ArrayList<>();
    private final ComplexMatrix correlationEnergies = new ComplexMatrix(1, grid.count());

    Progress(AdamsStepper stepper, boolean collides) {
      this.stepper = stepper;
      this.collides = collides;
      states.add(blankState());
    }

    List<ComplexMatrix> memory() {
      ComplexMatrix count = new ComplexMatrix(1, 1);
      count.set(0, 0, states.size(), 0);
      List<ComplexMatrix> memory = new ArrayList<>(List.of(count, correlationEnergies));
      memory.addAll(stepper.memory());
      for (State state : states) {
        state.propagators().forEach(u -> memory.add(u.flat()));
        if (collides) {
          memory.add(state.occupations().flat());
        }
      }
      return memory;
    }

    void restore(double[] saved) {
      while (states.size() < saved[0]) {
        states.add(blankState());
      }
      Packing.unpack(saved, memory());
    }

    /** A copy of the stepper's state that a checkpoint may overwrite. */
    private State blankState() {
      State state = stepper.state();
      return new State(
          state.propagators().stream().map(MatrixField::copy).toList(),
          collides ? state.occupations().copy() : state.occupations());
    }
  }
}
