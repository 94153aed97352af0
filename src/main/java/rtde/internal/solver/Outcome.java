package rtde.internal.solver;

import java.util.List;
import rtde.internal.run.Warning;
import rtde.internal.spectrum.Spectra;

/**
 * What a method returns, before it is measured and checked.
 *
 * @param electrons for each probe, Σ_k ∫A^< dω over all energies, on the grid or not
 */
record Outcome(
    Spectra spectra, Dynamics dynamics, List<Double> electrons, List<Warning> warnings) {}
