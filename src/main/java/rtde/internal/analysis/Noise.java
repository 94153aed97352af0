package rtde.internal.analysis;

import java.util.stream.IntStream;

/** Tells a measured image from a computed one. */
final class Noise {

  /** Noise below this share of the signal does not disturb a fit through three samples. */
  private static final double NEGLIGIBLE = 1e-3;

  /** In shorter columns, the peaks themselves pass for noise. */
  private static final int FEWEST_ROWS = 24;

  private static final int COLUMNS_TO_SAMPLE = 32;

  private Noise() {}

  /** Whether most columns scatter from one energy to the next by a visible share of their span. */
  static boolean isNoisy(Cut cut) {
    int stride = Math.max(1, cut.x().size() / COLUMNS_TO_SAMPLE);
    int votes =
        IntStream.iterate(0, column -> column < cut.x().size(), column -> column + stride)
            .mapToObj(cut::curve)
            .filter(curve -> curve.size() >= FEWEST_ROWS && curve.span() > 0)
            .mapToInt(curve -> isNoisy(curve) ? 1 : -1)
            .sum();
    return votes > 0;
  }

  /**
   * Counts without a background are exactly zero in most rows, which hides their noise from the
   * median. So the rows with signal vote too, if there are enough of them.
   */
  private static boolean isNoisy(Curve curve) {
    int[] lit = IntStream.range(0, curve.size()).filter(i -> curve.y()[i] != 0).toArray();
    Curve signal =
        new Curve(
            IntStream.of(lit).mapToDouble(i -> curve.x()[i]).toArray(),
            IntStream.of(lit).mapToDouble(i -> curve.y()[i]).toArray());
    boolean counts = IntStream.of(lit).allMatch(i -> curve.y()[i] % 1 == 0);
    double noise = counts && lit.length >= FEWEST_ROWS ? signal.noise() : curve.noise();
    return noise > NEGLIGIBLE * curve.span();
  }
}
