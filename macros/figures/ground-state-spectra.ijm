// The spectral function of the doped four-site chain in its ground state.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

panel = folder + "options=sites=4 filling=0.75 e0=0 tp=15 probewidth=5 mu=exact\n";
panel += "methods=hf,hsex,soa,gw-hf,gw-hsex,gw-gkba\nlimits=-9,15\nspacing=12\nchannel=3\n";
runMacro(parts + "spectra.ijm", panel + "title=Doped ground state; exact in grey (dark: occupied)");

runMacro(parts + "sheet.ijm", folder + "name=ground-state-spectra\ncolumns=1");
setBatchMode(false);
