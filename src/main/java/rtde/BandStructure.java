package rtde;

import org.jspecify.annotations.Nullable;
import rtde.SpectralMap.Metadata;

/**
 * The equilibrium bands along the k axis of the spectra, counted from the lowest.
 *
 * <p>The bare energies are those of the model as it is written. The others are measured from the
 * diagnostic {@code mu}, as the ω axis of a spectrum is.
 */
public final class BandStructure {

  /** The energy and the occupation of each band along the axis. */
  record Levels(double[][] energies, double[][] occupations) {}

  private final Axis k;
  private final String energyUnit;
  private final double[][] bare;
  private final Levels meanField;
  private final @Nullable Levels exact;
  private final Metadata metadata;

  BandStructure(
      Axis k,
      String energyUnit,
      double[][] bare,
      Levels meanField,
      @Nullable Levels exact,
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
    return meanField.energies()[band].clone();
  }

  /** The occupation of a Hartree-Fock band by one spin, from 0 to 1. */
  public double[] meanFieldOccupation(int band) {
    return meanField.occupations()[band].clone();
  }

  /** Whether the exact bands were computed. */
  public boolean hasExact() {
    return exact != null;
  }

  /** An exact quasiparticle band: the strongest pole of each state's removal or addition. */
  public double[] exact(int band) {
    return exactLevels().energies()[band].clone();
  }

  /** The occupation by one spin of the state behind an exact band, from 0 to 1. */
  public double[] exactOccupation(int band) {
    return exactLevels().occupations()[band].clone();
  }

  private Levels exactLevels() {
    if (exact == null) {
      throw new IllegalStateException("Exact bands need the option method=exact.");
    }
    return exact;
  }

  /** The settings, the diagnostics and the warnings. */
  public Metadata metadata() {
    return metadata;
  }
}
