// The occupied spectrum of the doped four-site chain after a weak and a strong pump.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

panel = folder + "methods=hf,hsex,soa,gw-hf,gw-hsex,gw-gkba\nlimits=-9,13\nspacing=11\nchannel=1\nmagnify=0.5,5.8,10;5.8,13,3\n";
options = "options=sites=4 filling=0.75 omega0=8 tp=40 probewidth=5 mu=exact";
runMacro(parts + "spectra.ijm", panel + options + " e0=0.15\ntitle=(a) E0 = 0.15");
runMacro(parts + "spectra.ijm", panel + options + " e0=0.30\ntitle=(b) E0 = 0.30");

runMacro(parts + "sheet.ijm", folder + "name=driven-doped-spectra\ncolumns=2");
setBatchMode(false);
