// The exact quasiparticle bands of the undoped and the doped four-site chain, with their pumps.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

Plot.create("panel bands", "k / " + fromCharCode(0x3c0), "energy");
Plot.setFrameSize(440, 440);
Plot.setLimits(-1.05, 1.05, -7, 19);
Plot.setFormatFlags("11000000001111");

k = Array.resample(newArray(-1, 1), 81);
for (sign = -1; sign <= 1; sign += 2) {
    bare = newArray(k.length);
    for (i = 0; i < k.length; i++) bare[i] = sign * (4 - 2 * cos(PI * k[i]));
    Plot.setColor("#a0a0a0");
    Plot.add("line", k, bare);
}
drawBands("undoped", 1, "#0055a0", 2, 5);
drawBands("doped", 0.75, "#d55e00", 3, 8);
Plot.setColor("#808080");
Plot.addText("no interaction", 0.4, 0.93);
Plot.setColor("black");
Plot.addText("Exact bands: filled circles are occupied, dotted lines are " + fromCharCode(0x3bc), 0, 0);
Plot.show();

// The pump's arrow starts on the valence band, in a row of the table.
function drawBands(name, filling, colour, pumpRow, photon) {
    run("RT-DE Model...", "sites=4 method=exact mu=exact plot=false filling=" + filling);
    mu = getResult("mu", 0);
    k = Array.resample(newArray(-1, 1), nResults + 1);
    for (band = 1; band <= 2; band++) {
        energy = newArray(k.length);
        for (i = 0; i < k.length; i++) energy[i] = mu + getResult("exact_" + band, i % nResults);
        Plot.setLineWidth(2);
        Plot.setColor(colour);
        Plot.add("line", k, energy);
        for (i = 0; i < k.length; i++) {
            inside = "white";
            if (getResult("n_exact_" + band, i % nResults) > 0.5) inside = colour;
            symbol = "setColor('" + colour + "'); fillOval(x - 6, y - 6, 12, 12);";
            symbol += "setColor('" + inside + "'); fillOval(x - 4, y - 4, 8, 8);";
            Plot.add("code: " + symbol, Array.slice(k, i, i + 1), Array.slice(energy, i, i + 1));
        }
    }
    Plot.setColor(colour);
    Plot.setLineWidth(1);
    Plot.add("dots", Array.resample(newArray(-1, 1), 90), Array.fill(newArray(90), mu));
    start = mu + getResult("exact_1", pumpRow);
    x = k[pumpRow];
    Plot.drawVectors(newArray(x, NaN), newArray(start, NaN), newArray(x, NaN), newArray(start + photon, NaN));
    Plot.addText(name, 0.03, (19 - mu) / 26 - 0.005);
    gap = getResult("exact_2", pumpRow) - getResult("exact_1", pumpRow);
    print(name + ": mu " + d2s(mu, 6) + ", gap at the pump " + d2s(gap, 4) + ", valence band at k = 0 " + d2s(getResult("exact_1", 2), 4));
}

runMacro(parts + "sheet.ijm", folder + "name=band-structure\ncolumns=1");
setBatchMode(false);
