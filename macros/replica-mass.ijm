// From the paper's pumped 40-site chain to the energy and the mass of its excitonic replica.
// The last row of the Results table gets E_X = 5.26 and an inverse mass of -0.66.

run("RT-DE Spectrum...", "sites=40 e0=0.15");

// Follow the replica outward from its peak near k = 0, omega = 2. It appears on the overlay.
run("RT-DE Track Branch...", "k=0 omega=2 table=false");
run("RT-DE Branch Offset...", "k=0 upper=2");
offset = getResult("E_X", nResults - 1);
run("RT-DE Effective Mass...", "k=0 omega=2");
setResult("E_X", nResults - 1, offset);
updateResults();

print("E_X = " + d2s(offset, 2) + ", inverse mass = " + d2s(getResult("inverse_mass", nResults - 1), 2));
