package rtde.internal.reference;

import java.util.List;
import rtde.internal.model.Channel;
import rtde.internal.model.Crystal;
import rtde.internal.numerics.LinearSystem;
import rtde.internal.numerics.MatrixField;
import rtde.internal.run.Workers;

/**
 * Hartree plus statically screened exchange: Σ^SEX_ij = -(1 - δ_ij) W_ij ρ_ij, with W rebuilt at
 * every step.
 *
 * <p>As published, W = (1 - Vχ)⁻¹ V, with the χ of h^HF[ρ] and ρ. As printed, χ belongs to a
 * separate Hartree-Fock trajectory, W is the mean of that expression over the charge and spin
 * channels, and the full Green's function follows h^HF[ρ]. Those take two more propagators.
 */
public final class ScreenedExchange implements Equations {
  private final Crystal crystal;
  private final HartreeFock hartreeFock;
  private final StaticPolarization polarization;
  private final boolean asPrinted;
  private final boolean ownFrame;
  private final MatrixField subtracted;

  /** Being correlated means that a self-energy will be put on top of this reference. */
  public ScreenedExchange(
      Crystal crystal,
      Switching switching,
      boolean asPrinted,
      boolean correlated,
      Workers workers) {
    ownFrame = asPrinted && correlated;
    this.crystal = crystal;
    this.asPrinted = asPrinted;
    hartreeFock = new HartreeFock(crystal, switching);
    polarization = new StaticPolarization(crystal, workers);
    MatrixField initial = crystal.initialDensity();
    subtracted =
        crystal.model().subtractEquilibrium()
            ? selfEnergy(1, initial, polarization.of(crystal.hamiltonian().atRest(), initial))
            : new MatrixField(crystal.wedge().size(), crystal.orbitals());
  }

  @Override
  public int propagators() {
    return asPrinted ? 3 : 1;
  }

  @Override
  public Rates rates(double time, State state) {
    MatrixField density = state.density(0);
    MatrixField screening = asPrinted ? state.density(1) : density;
    MatrixField screeningField = hartreeFock.hamiltonian(time, screening);
    double strength = hartreeFock.strength(time);
    MatrixField h = crystal.hamiltonian().at(time);
    h.add(strength, selfEnergy(strength, density, polarization.of(screeningField, screening)));
    h.add(-1, subtracted);
    return Rates.unitary(
        asPrinted
            ? List.of(h, screeningField, ownFrame ? hartreeFock.hamiltonian(time, density) : h)
            : List.of(h));
  }

  /** The self-energy over λ. */
  private MatrixField selfEnergy(double strength, MatrixField density, MatrixField chi) {
    List<MatrixField> interactions =
        asPrinted
            ? List.of(crystal.interaction(Channel.CHARGE), crystal.interaction(Channel.SPIN))
            : List.of(crystal.oppositeSpin());
    MatrixField screened = new MatrixField(chi.points(), chi.size());
    for (MatrixField bare : interactions) {
      MatrixField dielectric = bare.times(chi);
      dielectric.flat().scale(-strength);
      dielectric.shift(1);
      for (int q = 0; q < chi.points(); q++) {
        screened
            .at(q)
            .add(1.0 / interactions.size(), LinearSystem.solve(dielectric.at(q), bare.at(q)));
      }
    }
    MatrixField exchange = crystal.toCells().apply(screened);
    for (int a = 0; a < exchange.size(); a++) {
      exchange.at(0).set(a, a, 0, 0);
    }
    return hartreeFock.selfEnergy(density, exchange);
  }
}
