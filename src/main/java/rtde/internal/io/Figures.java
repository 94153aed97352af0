package rtde.internal.io;

import java.util.Arrays;
import rtde.BandStructure;
import rtde.Evolution;
import rtde.internal.plot.Figure;
import rtde.internal.plot.LinePlot;
import rtde.internal.plot.MapFigure;
import rtde.internal.plot.Series;

/** The standard pictures of bands and of a reference. */
public final class Figures {

  private Figures() {}

  /** The bands. The bare ones are drawn from their own chemical potential, so that both show. */
  public static Figure bands(BandStructure bands) {
    double bareMu = bands.metadata().diagnostics().getOrDefault("bare_mu", 0.0);
    LinePlot plot =
        new LinePlot(bands.k(), "E − μ (" + bands.energyUnit() + ")")
            .title(bands.metadata().title());
    for (int band = 0; band < bands.count(); band++) {
      double[] bare = Arrays.stream(bands.bare(band)).map(energy -> energy - bareMu).toArray();
      plot = plot.dashed("bare", bare).line("Hartree-Fock", bands.meanField(band));
      if (bands.hasExact()) {
        plot =
            plot.add(
                new Series(
                    "exact", Series.Style.POINTS, bands.k().coordinates(), bands.exact(band)));
      }
    }
    return plot;
  }

  /** n_c(k, t) on a linear scale. */
  public static Figure occupations(Evolution evolution) {
    return MapFigure.of(evolution.occupations()).linear();
  }

  /** The energy over time. */
  public static Figure energy(Evolution evolution) {
    return new LinePlot(evolution.time(), "energy (" + evolution.energyUnit() + ")")
        .title(evolution.metadata().title())
        .line("", evolution.energy());
  }

  /** n_exc over time. */
  public static Figure excitation(Evolution evolution) {
    return new LinePlot(evolution.time(), "excited fraction n_exc")
        .title(evolution.metadata().title())
        .line("", evolution.excitedFraction());
  }
}
