# The one-band Hubbard chain at U = 2 J, doped and warm, in equilibrium.
#
#   ./rtde spectrum --model sample-data/hubbard-chain.yaml --boundary full --out out/hubbard
#
# The cosine band is occupied up to the Fermi points, with incoherent weight below it.
# Without "--boundary full", the paper's boundary values also put some occupied weight far
# above the Fermi level. With --e0 0.5, a single-cycle pulse leaves a current behind.
version: 1
name: Hubbard chain

cell: [[1]]
orbitals: [s]
hoppings:
  - {between: [s, s], cell: [1], value: -1}
interaction:
  onsite: {intra: 2}

electrons: 0.75
temperature: 0.2          # at zero temperature and U = 3, the screening is unstable
mesh: 32

pump:
  coupling: peierls
  pulses:
    - {e0: 0, omega0: 1, t0: 10, pumpwidth: 1.5}
probe: {tp: 32, probewidth: 4}
