package rtde.internal.cli;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import rtde.BandStructure;
import rtde.Evolution;
import rtde.Result;
import rtde.Settings;
import rtde.Simulation;
import rtde.SpectralMap.Metadata;
import rtde.internal.io.Csv;
import rtde.internal.io.OutputFolder;
import rtde.internal.plot.Figure;
import rtde.internal.settings.Option;
import rtde.internal.settings.Task;

/** One run from the command line: checks, progress, files and a summary. */
final class Job {

  private static final List<String> SUMMARIZED =
      List.of("mu", "n_exc", "sum_rule_error", "negative_weight", "estimated_error");

  /** What Java holds beside the solver's arrays: classes, compiled code and young objects. */
  private static final double JAVA_BYTES = 150e6;

  /** Starting Java, compiling the hot loops, and writing the files. */
  private static final double JAVA_SECONDS = 1;

  private final long start = System.nanoTime();
  private final Simulation simulation;
  private final Settings settings;
  private final Console console;

  Job(Settings given, Console console) {
    this.simulation = Simulation.of(given);
    this.settings = simulation.settings();
    this.console = console;
  }

  void run(Task task) {
    if (Boolean.parseBoolean(settings.get(Option.DRY_RUN.key()))) {
      printEstimate();
      return;
    }
    OutputFolder folder = OutputFolder.prepare(Path.of(settings.get(Option.OUT.key())));
    if (drawsFigures()) {
      // Fonts take a while to load, and the solver leaves a core idle while it starts.
      Thread loader = new Thread(Figure::warmUp, "rtde-fonts");
      loader.setDaemon(true);
      loader.start();
    }
    switch (task) {
      case SPECTRUM -> {
        Result result = compute(simulation, Simulation::run);
        report(result.metadata(), folder, folder.write(result, settings));
      }
      case REFERENCE -> {
        Evolution evolution = compute(simulation, Simulation::reference);
        report(evolution.metadata(), folder, folder.write(evolution, settings));
      }
      case BANDS -> {
        BandStructure bands = compute(simulation, Simulation::bands);
        report(bands.metadata(), folder, folder.write(bands, settings));
      }
    }
  }

  private <T> T compute(Simulation configured, Function<Simulation, T> task) {
    try (ProgressLine line = new ProgressLine(console)) {
      return task.apply(configured.onProgress(line::progress));
    }
  }

  private boolean drawsFigures() {
    return settings.get(Option.FORMAT.key()).contains("png");
  }

  private void printEstimate() {
    Simulation.Estimate estimate = simulation.estimate();
    double seconds = estimate.seconds() + JAVA_SECONDS;
    double limit = (double) Runtime.getRuntime().maxMemory();
    console
        .out()
        .printf(
            Locale.ROOT,
            "expected time: %.1f s%s%nexpected memory: %.0f MB%s%n",
            seconds,
            seconds < 100 ? "" : " (" + ProgressLine.duration(seconds) + ")",
            (estimate.bytes() + JAVA_BYTES) / 1e6,
            estimate.bytes() <= limit
                ? ""
                : " (it does not fit: Java may use " + Math.round(limit / 1e6) + " MB)");
  }

  private void report(Metadata metadata, OutputFolder folder, List<Path> files) {
    metadata.warnings().forEach(console::warn);
    for (Path old : folder.leftOver(files)) {
      console.warn(
          old + " is left from an earlier run; add its --format to renew it, or delete it.");
    }
    if (drawsFigures() && !Figure.hasFonts()) {
      console.warn(
          "Java finds no font, so the pictures have no labels; install fontconfig and a font.");
    }
    console.tell(
        metadata.title() + ": done in " + ProgressLine.duration((System.nanoTime() - start) / 1e9));
    console.tell(
        SUMMARIZED.stream()
            .filter(metadata.diagnostics()::containsKey)
            .map(
                name ->
                    name
                        + " = "
                        + rounded(
                            metadata.diagnostics().getOrDefault(name, 0.0),
                            name.equals("mu") ? 6 : 3))
            .collect(joining(", ")));
    console.tell(files.stream().map(Path::toString).collect(joining(", ", "Wrote ", "")));
  }

  private static String rounded(double value, int digits) {
    return Csv.number(BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue());
  }
}
