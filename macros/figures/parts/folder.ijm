// Returns the folder for the figures and their maps, and makes it if need be.
// The argument is the user's choice; without one it is rtde-figures in the temporary folder.

folder = getArgument();
if (folder == "") folder = getDirectory("temp") + "rtde-figures";
if (!endsWith(folder, "/") && !endsWith(folder, File.separator)) folder += "/";
File.makeDirectory(folder);
if (!File.isDirectory(folder)) exit("Cannot make the folder " + folder + "; give one whose parent exists.");
return folder;
