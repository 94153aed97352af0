# The one-band Hubbard chain at U = 3 J, with 22 electrons on 30 sites, in equilibrium.
#
#   ./rtde spectrum --model sample-data/hubbard-chain.yaml --out out/hubbard
#
# The cosine band is sharp at the Fermi points and broadens away from them, with
# incoherent weight below it. Compare --method hf, which has the bare band alone.
# To drive a current with a short, slow pulse, add --e0 0.5.
version: 1
name: Hubbard chain

cell: [[1]]
orbitals: [s]
hoppings:
  - {between: [s, s], cell: [1], value: -1}
interaction:
  onsite: {intra: 3}

electrons: 22/30          # a closed shell: 11 k points of each spin
mesh: 30

pump:
  coupling: peierls
  pulses:
    - {e0: 0, omega0: 1, t0: 10, pumpwidth: 1.5}
probe: {tp: 36, probewidth: 4, emin: -9, emax: 9}
