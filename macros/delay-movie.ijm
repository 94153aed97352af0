// A movie of the replica as the pump arrives, and its intensity against the probe time.
// Without a screen: ./rtde imagej -batch macros/delay-movie.ijm FOLDER

folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder for the movie");
File.makeDirectory(folder);

// All probe times share one run, and become the frames of one stack.
run("RT-DE Spectrum...", "sites=20 tp=0:24:2 probewidth=2 emin=-9 emax=5");
map = getImageID();
saveAs("Tiff", folder + "/movie.tif");

run("RT-DE Delay Trace...", "emin=0.5 emax=4");
saveAs("Results", folder + "/replica-against-delay.csv");

// One labelled picture for each frame, all on the same scale.
selectImage(map);
Stack.getDimensions(width, height, channels, slices, frames);
for (frame = 1; frame <= frames; frame++) {
    selectImage(map);
    Stack.setFrame(frame);
    run("RT-DE Figure...", "min=0.001 max=3 emin=-9 emax=5");
    saveAs("PNG", folder + "/frame-" + IJ.pad(frame, 2) + ".png");
    close();
}
