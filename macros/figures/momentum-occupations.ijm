// The conduction occupation of the doped four-site chain over time, at k = 0 and k = pi/2.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

methods = newArray("exact", "hf", "hsex", "gkba");
drawPanel("(a) k = 0, E0 = 0.15", 0, 0.15, 0.15);
drawPanel("(b) k = 0, E0 = 0.30", 0, 0.30, 0.5);
drawPanel("(c) k = pi/2, E0 = 0.15", PI / 2, 0.15, 0.15);
drawPanel("(d) k = pi/2, E0 = 0.30", PI / 2, 0.30, 0.5);

function drawPanel(title, k, e0, top) {
    Plot.create("panel " + title, "t", "conduction occupation");
    Plot.setFrameSize(400, 220);
    Plot.setLimits(0, 50, -0.03 * top, top);
    legend = "";
    for (m = 0; m < methods.length; m++) {
        run("RT-DE Reference...", "sites=4 filling=0.75 omega0=8 tp=40 plot=false e0=" + e0 + " method=" + methods[m]);
        t = Table.getColumn("t");
        run("RT-DE EDC...", "table=true plot=false k=" + k);
        occupation = Table.getColumn("A");
        close();
        style = split(runMacro(parts + "style.ijm", methods[m]), ",");
        Plot.setColor(style[0]);
        Plot.setLineWidth(2);
        Plot.add("line", t, occupation);
        legend += style[1] + "\n";
    }
    Plot.setLineWidth(1);
    Plot.setColor("#808080");
    Plot.drawLine(10, -top, 10, top);
    Plot.setColor("black");
    Plot.addText(title, 0, 0);
    Plot.setLegend(legend, "top-left transparent");
    Plot.show();
}

runMacro(parts + "sheet.ijm", folder + "name=momentum-occupations\ncolumns=2");
setBatchMode(false);
