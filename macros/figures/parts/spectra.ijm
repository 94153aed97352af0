// Draws a panel of k-summed spectra, a row for each method, with the exact one filled in behind each.
// Arguments, one a line: folder, options, methods, title, limits (of omega: from,to), spacing (of the
// rows), channel (1 for A^<, 3 for A), magnify (ranges as from,to,factor, with semicolons between them).

parts = File.getDirectory(getInfo("macro.filepath"));
List.setList(getArgument());
methods = split(List.get("methods"), ",");
limits = split(List.get("limits"), ",");
lowest = parseFloat(limits[0]);
highest = parseFloat(limits[1]);
ranges = split(List.get("magnify"), ";");
spacing = List.getValue("spacing");
channel = List.getValue("channel");
var omega;

exactLesser = spectrum("exact", 1);
exactShown = exactLesser;
if (channel != 1) exactShown = spectrum("exact", channel);
curves = newArray(0);
for (m = 0; m < methods.length; m++) {
    curve = spectrum(methods[m], channel);
    curves = Array.concat(curves, curve);
}

top = (methods.length + 0.15) * spacing;
Plot.create("panel " + List.get("title"), fromCharCode(0x3c9, 0x2212, 0x3bc), "spectrum summed over k, in offset rows");
Plot.setFrameSize(520, 90 * methods.length);
Plot.setLimits(lowest, highest, -0.15 * spacing, top);
Plot.setFormatFlags("11000000001111");
// ImageJ draws the first data set last.
Plot.add("line", newArray(0, 0), newArray(-spacing, top));
for (r = 0; r < ranges.length; r++) {
    range = split(ranges[r], ",");
    from = parseFloat(range[0]);
    to = parseFloat(range[1]);
    shade = "#fff6e8";
    if (parseFloat(range[2]) > 5) shade = "#ffe8c8";
    fill(newArray(from, to), newArray(top + spacing, top + spacing), -spacing, shade);
    Plot.setColor("black");
    Plot.addText("x" + range[2], (from - lowest) / (highest - lowest) + 0.01, 0.035);
}
for (m = 0; m < methods.length; m++) {
    base = (methods.length - 1 - m) * spacing;
    fill(omega, exactShown, base, "#dcdcdc");
    fill(omega, exactLesser, base, "#b4b4b4");
}
for (m = 0; m < methods.length; m++) {
    base = (methods.length - 1 - m) * spacing;
    style = split(runMacro(parts + "style.ijm", methods[m]), ",");
    Plot.setColor(style[0]);
    Plot.setLineWidth(2);
    curve = Array.slice(curves, m * omega.length, (m + 1) * omega.length);
    for (i = 0; i < curve.length; i++) curve[i] += base;
    Plot.add("line", omega, curve);
    Plot.setLineWidth(1);
    Plot.addText(style[1], 0.02, (top - base - 0.7 * spacing) / (top + 0.15 * spacing));
}
Plot.setColor("black");
Plot.addText(List.get("title"), 0, 0);
Plot.show();

// Returns a channel summed over k and magnified, and logs its peaks and its observables.
function spectrum(method, channel) {
    runMacro(parts + "map.ijm", "folder=" + List.get("folder") + "\noptions=" + List.get("options") + " method=" + method);
    run("RT-DE Observables...");
    line = method + ": weight " + d2s(getResult("weight", nResults - 1), 5);
    line += ", negative " + d2s(100 * getResult("summed_negative_weight", nResults - 1), 2) + "%";
    line += ", min/max " + d2s(getResult("min_over_max", nResults - 1), -2) + ", peaks";
    Stack.setChannel(channel);
    run("RT-DE Integrated Spectrum...", "table=true plot=false");
    omega = Table.getColumn("omega");
    values = Table.getColumn("A");
    close();
    peaks = Array.sort(Array.findMaxima(values, 0.002));
    for (p = 0; p < peaks.length; p++) line += " " + d2s(omega[peaks[p]], 2) + " (" + d2s(values[peaks[p]], 3) + ")";
    print(List.get("title") + ", " + line);
    for (r = 0; r < ranges.length; r++) {
        range = split(ranges[r], ",");
        for (i = 0; i < omega.length; i++)
            if (omega[i] >= parseFloat(range[0]) && omega[i] < parseFloat(range[1])) values[i] *= parseFloat(range[2]);
    }
    return values;
}

// Fills from a base line up by y. ImageJ's own fill always reaches down to zero.
function fill(x, y, base, colour) {
    Plot.setColor(colour);
    Array.getStatistics(x, left, right);
    columns = round(1500 * (right - left) / (highest - lowest));
    xs = Array.resample(x, columns);
    ys = Array.resample(y, columns);
    strokesX = newArray(2 * columns);
    strokesY = newArray(2 * columns);
    for (i = 0; i < 2 * columns; i++) {
        strokesX[i] = xs[floor(i / 2)];
        strokesY[i] = base + (i % 2) * ys[floor(i / 2)];
    }
    Plot.add("line", strokesX, strokesY);
}
