// The dispersions of the excitonic replica and of the shake-up satellite of the 40-site chain.
// Circles are the peaks. Solid lines are the driven valence band (mirrored for the satellite), moved
// to meet them at k = 0. Dotted lines are the equilibrium bands, moved to meet them at |k| >= 0.3 pi.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

var k;
reach = 0.5;

runMacro(parts + "map.ijm", folder + "options=sites=40 e0=0 method=hf");
equilibrium = track(-3.25);
close();
drawPanel("(a) E0 = 0.15", "0.15");
drawPanel("(b) E0 = 0.30", "0.30");

function drawPanel(title, e0) {
    Plot.create("panel " + title, "k / " + fromCharCode(0x3c0), fromCharCode(0x3c9, 0x2212, 0x3bc));
    Plot.setFrameSize(400, 480);
    Plot.setLimits(-reach, reach, -2.7, 2.7);
    methods = newArray("hf", "gw-hf");
    for (m = 0; m < methods.length; m++) {
        runMacro(parts + "map.ijm", folder + "options=sites=40 e0=" + e0 + " method=" + methods[m]);
        style = split(runMacro(parts + "style.ijm", methods[m]), ",");
        Plot.setColor(style[0], style[0]);
        Plot.addText(style[1], 0.44, 0.46 + 0.04 * m);
        band = track(-3.4);
        replica = track(2);
        drawBranch(title + ", " + style[1] + " replica", replica, band, 1);
        if (methods[m] == "gw-hf") {
            satellite = track(-2);
            drawBranch(title + ", " + style[1] + " satellite", satellite, band, -1);
        }
        close();
    }
    Plot.setColor("black");
    Plot.addText(title, 0, 0);
    Plot.show();
}

// Returns the branch that is nearest to an energy at k = 0, and leaves its momenta over pi in k.
function track(omega) {
    run("RT-DE Track Branch...", "k=0 omega=" + omega + " kmin=" + (-reach * PI - 0.01) + " kmax=" + (reach * PI + 0.01));
    k = Table.getColumn("k");
    for (i = 0; i < k.length; i++) k[i] /= PI;
    branch = Table.getColumn("omega");
    return branch;
}

// The sign is 1 for a copy of the valence band, and -1 for one of its mirror, the conduction band.
function drawBranch(name, branch, band, sign) {
    centre = (k.length - 1) / 2;
    wings = 0;
    count = 0;
    for (i = 0; i < k.length; i++) {
        if (abs(k[i]) > 0.299 && !isNaN(branch[i])) {
            wings += branch[i] - sign * equilibrium[i];
            count++;
        }
    }
    dilute = newArray(k.length);
    driven = newArray(k.length);
    worst = 0;
    for (i = 0; i < k.length; i++) {
        dilute[i] = sign * equilibrium[i] + wings / count;
        driven[i] = branch[centre] + sign * (band[i] - band[centre]);
        if (!isNaN(branch[i])) worst = maxOf(worst, abs(branch[i] - driven[i]));
    }
    Plot.add("circle", k, branch);
    Plot.add("line", k, driven);
    Plot.add("dots", Array.resample(k, 120), Array.resample(dilute, 120));
    print(name + ": at k = 0 " + d2s(branch[centre], 3) + ", from the equilibrium copy " + d2s(branch[centre] - dilute[centre], 3) + ", from the driven copy at most " + d2s(worst, 4));
}

runMacro(parts + "sheet.ijm", folder + "name=dispersions\ncolumns=2");
setBatchMode(false);
