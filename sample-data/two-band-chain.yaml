# The undoped two-band chain of the paper, pumped just below its exciton.
# It is the default preset written as a model file, and gives the same spectrum:
#
#   ./rtde spectrum --model sample-data/two-band-chain.yaml --out out/chain
#
# The map shows the valence band, its excitonic replica 5.26 above it, and the
# shake-up satellite as far below it. docs/models.md explains every key.
version: 1
name: Two-band chain
units: model              # energies in J, times in hbar/J, lengths in a

cell: [[1]]
orbitals:
  - {name: v, energy: -4}
  - {name: c, energy: 4}
hoppings:                 # each implies its Hermitian partner
  - {between: [v, v], cell: [1], value: 1}
  - {between: [c, c], cell: [1], value: -1}
dipoles:
  - {between: [v, c], value: 1}
interaction:
  onsite: {intra: 2.5, inter: 2.5}    # U
  coulomb: {strength: 1.25}           # gamma U / d, with gamma = 0.5

electrons: 2              # per cell; 1.5 gives the paper's doped chain
mesh: 40

pump:
  pulses:
    - {e0: 0.15, omega0: 5, t0: 10, pumpwidth: 2}
probe: {tp: 40, probewidth: 5}
