# The Su-Schrieffer-Heeger chain at half filling, with a screened interaction, pumped
# through the Peierls phase just below its gap.
#
#   ./rtde spectrum --model sample-data/ssh-chain.yaml --out out/ssh
#
# The gap is at the zone boundary, where the pump leaves a replica of the valence band.
# The bond between cells is the stronger one, so this is the topological phase: with
# "ends: open", ./rtde bands --model sample-data/ssh-chain.yaml --kpoint 0,0,0 lists two
# edge states at zero energy.
version: 1
name: SSH chain

cell: [[1]]
orbitals:
  - {name: A, position: [0]}
  - {name: B, position: [1/2]}
hoppings:
  - {between: [A, B], cell: [0], value: -0.5}
  - {between: [B, A], cell: [1], value: -1.5}
interaction:
  onsite: {intra: 1}
  yukawa: {strength: 0.4, length: 4}

electrons: 2
mesh: 24
ends: periodic

pump:
  coupling: peierls
  pulses:
    - {e0: 0.1, omega0: 2.2, t0: 16, pumpwidth: 4}
probe: {tp: 54, probewidth: 6}
