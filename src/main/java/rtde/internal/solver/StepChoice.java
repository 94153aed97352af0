package rtde.internal.solver;

import rtde.internal.model.Crystal;

/**
 * Chooses the discretization from a model's energy scales. The constants are fitted in the tests.
 */
final class StepChoice {
  private static final double SWITCHING_TIME = 25;
  private static final double GKBA_SWITCHING_TIME = 50;

  private StepChoice() {}

  /** How many times finer than normal the steps are. */
  static double refinement(Accuracy accuracy) {
    return switch (accuracy) {
      case DRAFT -> 0.8;
      case NORMAL -> 1;
      case HIGH -> 1.6;
    };
  }

  static Steps of(Problem problem, Crystal crystal, EnergyScales scales) {
    Numerics numerics = problem.numerics();
    Method method = problem.scheme().method();
    double refinement = refinement(numerics.accuracy());
    double resolution = 1 / problem.probe().width();
    double transitions = Math.max(scales.bandwidth(), scales.pumpFrequency()) + 2 * scales.drive();
    double fastest = transitions + scales.fluctuation() + 4 * resolution;
    double step =
        numerics.step().orElse((method == Method.GW_GKBA ? 0.9 : 1.5) / fastest / refinement);
    double substep = 0.5 / fastest / refinement;
    int substeps = numerics.substeps().orElse((int) Math.ceil(step / substep - 1e-9));
    int stride = numerics.stride().orElse(2);
    boolean collides = method == Method.GKBA || method == Method.GW_GKBA;
    double switchingTime =
        crystal.inert()
            ? 0
            : numerics.switchingTime().orElse(collides ? GKBA_SWITCHING_TIME : SWITCHING_TIME);
    return new Steps(
        step,
        substeps,
        problem.scheme().boundary() == Boundary.FULL ? 1 : stride,
        switchingTime,
        numerics.route());
  }
}
