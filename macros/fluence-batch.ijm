// A batch over the pump's amplitude: one TIFF for each, and a table of n_exc and E_X.
// Without a screen: ./rtde imagej -batch macros/fluence-batch.ijm FOLDER

folder = getArgument();
if (folder == "") folder = getDirectory("Choose a folder for the maps");
File.makeDirectory(folder);

amplitudes = newArray(0.05, 0.15, 0.30);
excited = newArray(amplitudes.length);
offsets = newArray(amplitudes.length);
for (i = 0; i < amplitudes.length; i++) {
    run("RT-DE Spectrum...", "sites=20 e0=" + amplitudes[i]);
    excited[i] = Property.getNumber("n_exc");
    saveAs("Tiff", folder + "/e0-" + d2s(amplitudes[i], 2) + ".tif");
    run("RT-DE Branch Offset...", "k=0 upper=2");
    offsets[i] = getResult("E_X", nResults - 1);
    close();
}

run("Clear Results");
for (i = 0; i < amplitudes.length; i++) {
    setResult("e0", i, amplitudes[i]);
    setResult("n_exc", i, excited[i]);
    setResult("E_X", i, offsets[i]);
}
updateResults();
saveAs("Results", folder + "/fluence.csv");
