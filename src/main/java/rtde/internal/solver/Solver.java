package rtde.internal.solver;

import rtde.internal.model.Model;
import rtde.internal.run.Cost;
import rtde.internal.run.Execution;

/** Solves problems. */
public final class Solver {
  private Solver() {}

  /** The spectra, with the dynamics and the diagnostics. */
  public static Solution solve(Problem problem, Execution execution) {
    throw new UnsupportedOperationException("The solver is not written yet.");
  }

  /** The time diagonal alone, which costs much less than the spectra. */
  public static Dynamics reference(Problem problem, Execution execution) {
    throw new UnsupportedOperationException("The solver is not written yet.");
  }

  /** The bands on the model's mesh, without the pump. */
  public static Bands bands(Model model) {
    throw new UnsupportedOperationException("The solver is not written yet.");
  }

  /** What {@link #solve} will take, found without any long work. */
  public static Cost estimate(Problem problem, int threads) {
    throw new UnsupportedOperationException("The solver is not written yet.");
  }
}
