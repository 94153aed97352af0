package rtde;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import rtde.SpectralMap.Metadata;

/** The spectra of a run, with what happened on the way to them. */
public final class Result {

  private final SpectralMap spectrum;
  private final int volumeCount;
  private final IntFunction<SpectralMap> volumes;
  private final Evolution evolution;
  private final List<Map<String, Double>> probes;

  Result(
      SpectralMap spectrum,
      int volumeCount,
      IntFunction<SpectralMap> volumes,
      Evolution evolution,
      List<Map<String, Double>> probes) {
    this.spectrum = spectrum;
    this.volumeCount = volumeCount;
    this.volumes = volumes;
    this.evolution = evolution;
    this.probes = List.copyOf(probes);
  }

  /**
   * A^&lt;, A^&gt; and A over (k, ω), with a frame for each probe time. They are summed over
   * orbitals and spin, and over the whole mesh Σ_k ∫A^&lt; dω is the number of electrons. A mesh of
   * two or three dimensions is cut along a path.
   */
  public SpectralMap spectrum() {
    return spectrum;
  }

  /** The number of volumes: one for each probe time, or none if the mesh has no plane. */
  public int volumeCount() {
    return volumeCount;
  }

  /** The spectra over (kx, ky) at one probe time, with ω in the frames. Each call makes a map. */
  public SpectralMap volume(int probe) {
    return volumes.apply(Objects.checkIndex(probe, volumeCount));
  }

  /** The occupations n(k, t) and the energy over time. */
  public Evolution evolution() {
    return evolution;
  }

  /**
   * The numbers of the run by name, such as {@code mu}, {@code n_exc}, {@code sum_rule_error} and
   * {@code negative_weight}. Of several probe times, errors are the worst and the rest the latest.
   */
  public Map<String, Double> diagnostics() {
    return metadata().diagnostics();
  }

  /** The numbers that belong to one probe time, counted from 0; {@code tp} is that time. */
  public Map<String, Double> diagnostics(int probe) {
    return probes.get(probe);
  }

  /** Reasons to doubt the result. Each says what to do, and ends in a stable code in brackets. */
  public List<String> warnings() {
    return metadata().warnings();
  }

  /** The settings, the diagnostics and the warnings together. */
  public Metadata metadata() {
    return spectrum.metadata();
  }
}
