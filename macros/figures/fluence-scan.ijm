// The excitation of the doped four-site chain against the amplitude of the pump.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

scan = folder + "options=sites=4 filling=0.75 omega0=8 tp=40 probewidth=3 mu=exact\nkey=e0\nchannel=1\nx=E0\n";
approximations = "hf,hsex,soa,gw-hf,gw-hsex,gw-gkba\n";
runMacro(parts + "scan.ijm", scan + "values=0,0.5,0.05\nmethods=exact,hf,hsex,gkba\ncolumn=n_exc\ny=n_exc\ntop=0.5\ntitle=(a) excited carriers");
runMacro(parts + "scan.ijm", scan + "values=0,0.5,0.05\nmethods=exact," + approximations + "column=f_exc\ny=f_exc\ntop=0.6\ntitle=(b) excited spectral weight");
runMacro(parts + "scan.ijm", scan + "values=0.05,0.5,0.05\nmethods=" + approximations + "column=Delta_exc\ny=Delta_exc\ntop=3.2\ntitle=(c) error of its placement");

runMacro(parts + "sheet.ijm", folder + "name=fluence-scan\ncolumns=3");
setBatchMode(false);
