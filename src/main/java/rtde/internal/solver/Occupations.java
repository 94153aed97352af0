package rtde.internal.solver;

import java.util.Arrays;
import rtde.internal.model.Model;
import rtde.internal.numerics.MatrixField;
import rtde.internal.spectrum.DensityHistory;

/**
 * The occupations of the equilibrium Hartree-Fock bands, per spin, and the energy, at a series of
 * times. Conduction bands are those that the electrons do not reach when bands fill in order.
 */
public final class Occupations {
  private final double[] times;
  private final double[] energies;
  private final double[][] values;
  private final int bands;
  private final int firstConductionBand;
  private final double initialConduction;
  private final double electrons;

  /** Projects a history on the eigenvectors of the bands, which are given on the whole mesh. */
  Occupations(
      DensityHistory history, MatrixField eigenvectors, Model model, double initialConduction) {
    bands = model.orbitals();
    firstConductionBand = firstConductionBand(model);
    electrons = model.electrons();
    this.initialConduction = initialConduction;
    times = new double[history.size()];
    energies = new double[times.length];
    values = new double[times.length][];
    for (int t = 0; t < times.length; t++) {
      times[t] = history.time(t);
      energies[t] = history.energy(t);
      values[t] = eigenvectors.adjointTimes(history.density(t)).times(eigenvectors).realDiagonals();
    }
  }

  static int firstConductionBand(Model model) {
    return (int) Math.ceil(model.electronsPerCell() / 2 - 1e-9);
  }

  /** The number of times. */
  public int size() {
    return times.length;
  }

  public double time(int index) {
    return times[index];
  }

  /** The energy of the whole sample, the coupling to the pump included. */
  public double energy(int index) {
    return energies[index];
  }

  public int bands() {
    return bands;
  }

  /** The number of wave vectors, which are in the mesh's order. */
  public int points() {
    return values[0].length / bands;
  }

  /** The occupation of a band, counted from the lowest. */
  public double band(int index, int k, int band) {
    return values[index][k * bands + band];
  }

  /** n_c(k, t): the occupation of all conduction bands. */
  public double conduction(int index, int k) {
    double sum = 0;
    for (int band = firstConductionBand; band < bands; band++) {
      sum += band(index, k, band);
    }
    return sum;
  }

  /**
   * n_exc: the electrons that the conduction bands gained since equilibrium, over all electrons.
   */
  public double excitedFraction(int index) {
    double sum = 0;
    for (int k = 0; k < points(); k++) {
      sum += conduction(index, k);
    }
    return electrons == 0 ? 0 : 2 * (sum - initialConduction) / electrons;
  }

  /** The number of electrons in the sample. */
  public double electrons(int index) {
    return 2 * Arrays.stream(values[index]).sum();
  }
}
