// The error of each method in the ground state of the doped four-site chain, against U.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

scan = folder + "options=sites=4 filling=0.75 e0=0 tp=15 probewidth=3 mu=exact\nkey=u\nvalues=0,4,0.25\n";
scan += "methods=hf,hsex,soa,gw-hf,gw-hsex,gw-gkba\ncolumn=eps_rel\nx=U\ny=relative error\ntop=1.7\n";
runMacro(parts + "scan.ijm", scan + "channel=1\ntitle=(a) occupied spectrum");
runMacro(parts + "scan.ijm", scan + "channel=2\ntitle=(b) unoccupied spectrum");

runMacro(parts + "sheet.ijm", folder + "name=interaction-scan\ncolumns=2");
setBatchMode(false);
