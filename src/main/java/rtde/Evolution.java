package rtde;

import rtde.SpectralMap.Metadata;

/** What happens on the time diagonal, from before the pump until the last probe is over. */
public final class Evolution {

  /** The channel of n_c(k, t), the occupation of all conduction bands. */
  public static final String CONDUCTION = "n_c";

  private final SpectralMap occupations;
  private final double[] energy;
  private final double[] excitedFraction;
  private final String energyUnit;

  Evolution(SpectralMap occupations, double[] energy, double[] excitedFraction, String energyUnit) {
    this.occupations = occupations;
    this.energy = energy;
    this.excitedFraction = excitedFraction;
    this.energyUnit = energyUnit;
  }

  /**
   * The occupations of one spin over (k, t). The first channel is {@link #CONDUCTION}; the others,
   * "n_1", "n_2" and so on, are the equilibrium Hartree-Fock bands from the lowest.
   */
  public SpectralMap occupations() {
    return occupations;
  }

  /** The times. */
  public Axis time() {
    return occupations.y();
  }

  /** The energy of the whole sample at each time, the coupling to the pump included. */
  public double[] energy() {
    return energy.clone();
  }

  /** The unit of the energy. */
  public String energyUnit() {
    return energyUnit;
  }

  /** n_exc at each time: the electrons that the conduction bands gained, over all electrons. */
  public double[] excitedFraction() {
    return excitedFraction.clone();
  }

  /** The settings, the diagnostics and the warnings. */
  public Metadata metadata() {
    return occupations.metadata();
  }
}
