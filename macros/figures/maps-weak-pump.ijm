// The occupied spectrum of the 40-site chain at E0 = 0.15, by six methods.
// The argument, if any, is the folder to write to.

parts = File.getDirectory(getInfo("macro.filepath")) + "parts/";
folder = "folder=" + runMacro(parts + "folder.ijm", getArgument()) + "\n";
setBatchMode(true);

runMacro(parts + "six-maps.ijm", folder + "e0=0.15");

runMacro(parts + "sheet.ijm", folder + "name=maps-weak-pump\ncolumns=3");
setBatchMode(false);
