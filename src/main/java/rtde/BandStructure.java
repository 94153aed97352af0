package rtde;

import rtde.SpectralMap.Metadata;

/**
 * The equilibrium bands along the k axis of the spectra, counted from the lowest.
 *
 * <p>The bare energies are those of the model as it is written. The others are measured from the
 * diagnostic {@code mu}, as the ω axis of a spectrum is.
 */
public final class BandStructure {

  private final Axis k;
  private final String energyUnit;
  private final double[][] bare;
  private final double[][] meanField;
  private final double[][] exact;
  private final Metadata metadata;

  BandStructure(
      Axis k,
      String energyUnit,
      double[][] bare,
      double[][] meanField,
      double[][] exact,
      Metadata metadata) {
    this.k = k;
    this.energyUnit = energyUnit;
    this.bare = bare;
    this.meanField = meanField;
    this.exact = exact;
    this.metadata = metadata;
  }

  /** The wave vectors. */
  public Axis k() {
    return k;
  }

  /** The unit of the energies. */
  public String energyUnit() {
    return energyUnit;
  }

  /** The number of bands. */
  public int count() {
    return bare.length;
  }

  /** A band without the interaction. The diagnostic {@code bare_mu} is their chemical potential. */
  public double[] bare(int band) {
    return bare[band].clone();
  }

  /** A band in the Hartree-Fock ground state. */
  public double[] meanField(int band) {
    return meanField[band].clone();
  }

  /** Whether the exact bands were computed. */
  public boolean hasExact() {
    return exact.length > 0;
  }

  /** An exact quasiparticle band: the strongest pole of each state's removal or addition. */
  public double[] exact(int band) {
    if (!hasExact()) {
      throw new IllegalStateException("Exact bands need the option method=exact.");
    }
    return exact[band].clone();
  }

  /** The settings, the diagnostics and the warnings. */
  public Metadata metadata() {
    return metadata;
  }
}
