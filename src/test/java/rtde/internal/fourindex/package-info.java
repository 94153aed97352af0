/**
 * The four-index equations of Schroedter, Joost, Bonitz and Vlcek, "Real-time Dyson expansion for
 * the nonequilibrium GW approximation: Correlated spectra and dependence on the reference
 * propagator", as an oracle for the fast solver.
 *
 * <p>They are written in real space and spin-orbitals, stepped by the classical Runge-Kutta rule,
 * and share no arithmetic with the solver: no momenta, no spin channels, no memory kernel.
 *
 * <p>Notation: ħ = 1, ρ_ij = ⟨c†_j c_i⟩, ρ̄ = 1 − ρ, G^&lt;(t,t) = iρ, G^&gt;(t,t) = −iρ̄, and
 * w_ijkl = v_ij δ_ik δ_jl. 𝒢 is the correlated part of the two-particle Green's function.
 */
package rtde.internal.fourindex;
