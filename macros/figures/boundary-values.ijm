// Not a figure of the paper: boundary=full beside the default, against exact on four sites.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

methods = "methods=soa,soa boundary=full,gw-hf,gw-hf boundary=full,gw-hsex,gw-hsex boundary=full\n";
doped = "options=sites=4 filling=0.75 omega0=8 tp=40 mu=exact";
undoped = "options=sites=4 tp=40 mu=exact";

scan = " probewidth=3\nkey=e0\nvalues=0,0.45,0.15\nchannel=1\ncolumn=eps_rel\nx=E0\ny=relative error\ntop=1.3\n";
runMacro(parts + "scan.ijm", folder + methods + doped + scan + "title=(a) doped");
runMacro(parts + "scan.ijm", folder + methods + undoped + scan + "title=(b) undoped");

panel = " probewidth=5 e0=0.30\nspacing=12\nchannel=1\n";
runMacro(parts + "spectra.ijm", folder + methods + doped + panel + "limits=-9,13\nmagnify=0.5,5.8,10;5.8,13,3\ntitle=(c) doped, E0 = 0.30");
runMacro(parts + "spectra.ijm", folder + methods + undoped + panel + "limits=-11,6\nmagnify=-2.05,0.7,45;0.7,6,3\ntitle=(d) undoped, E0 = 0.30");

runMacro(parts + "sheet.ijm", folder + "name=boundary-values\ncolumns=2");
setBatchMode(false);
