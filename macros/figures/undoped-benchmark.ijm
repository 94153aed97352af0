// The pumped undoped four-site chain: two scans of the amplitude, and the spectra at two amplitudes.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

options = "options=sites=4 tp=40 mu=exact";
approximations = "hf,hsex,gw-hf,gw-hsex,gw-gkba\n";
scan = folder + options + " probewidth=3\nkey=e0\nvalues=0,0.5,0.05\nchannel=1\nx=E0\n";
runMacro(parts + "scan.ijm", scan + "methods=exact," + approximations + "column=f_exc\ny=f_exc\ntop=0.35\ntitle=(a) excited spectral weight");
runMacro(parts + "scan.ijm", scan + "methods=" + approximations + "column=eps_rel\ny=relative error\ntop=1.6\ntitle=(b) error of the occupied spectrum");

panel = folder + "methods=" + approximations + "limits=-11,6\nspacing=12\nchannel=1\nmagnify=-2.05,0.7,45;0.7,6,3\n";
runMacro(parts + "spectra.ijm", panel + options + " probewidth=5 e0=0.15\ntitle=(c) E0 = 0.15");
runMacro(parts + "spectra.ijm", panel + options + " probewidth=5 e0=0.30\ntitle=(d) E0 = 0.30");

runMacro(parts + "sheet.ijm", folder + "name=undoped-benchmark\ncolumns=2");
setBatchMode(false);
