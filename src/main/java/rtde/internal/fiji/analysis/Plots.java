package rtde.internal.fiji.analysis;

import ij.WindowManager;
import ij.gui.Plot;
import java.awt.Color;
import java.util.Arrays;
import java.util.List;
import rtde.Axis;
import rtde.internal.plot.LinePlot;

/** Curves as ImageJ's interactive plots. */
public final class Plots {

  private static final int LONGEST_LEGEND = 12;
  private static final int MOST_MARKERS = 64;

  private Plots() {}

  /** A plot of one curve. */
  public static Plot of(String title, Axis x, String quantity, double[] curve) {
    return of(title, x, quantity, new double[][] {curve}, List.of());
  }

  /** A plot of curves over one axis, with a legend if they have names and are few. */
  public static Plot of(
      String title, Axis x, String quantity, double[][] curves, List<String> names) {
    Plot plot = new Plot(WindowManager.makeUniqueName(title), x.title(), markUp(quantity));
    plot.setSize(620, curves.length > 3 ? 520 : 380);
    plot.setLineWidth(1.5f);
    for (int n = 0; n < curves.length; n++) {
      Color color = LinePlot.color(n, curves.length);
      plot.setColor(color, color);
      String shape = x.size() <= MOST_MARKERS && curves.length == 1 ? "connected circle" : "line";
      plot.add(shape, x.coordinates(), curves[n]);
      if (!names.isEmpty()) {
        plot.setLabel(n, names.get(n));
      }
    }
    plot.setColor(Color.BLACK);
    plot.setLineWidth(1);
    if (!names.isEmpty() && names.size() <= LONGEST_LEGEND) {
      plot.addLegend(String.join("\n", names), names.size() > 1 ? "bottom-to-top" : "");
    }
    var across = Arrays.stream(x.coordinates()).summaryStatistics();
    var up =
        Arrays.stream(curves)
            .flatMapToDouble(Arrays::stream)
            .filter(Double::isFinite)
            .summaryStatistics();
    double margin = 0.05 * (up.getMax() - up.getMin());
    if (margin > 0 && x.size() > 1) {
      plot.setLimits(across.getMin(), across.getMax(), up.getMin() - margin, up.getMax() + margin);
    }
    return plot;
  }

  /** ImageJ raises what stands between two pairs of carets. */
  private static String markUp(String quantity) {
    return quantity.replaceAll("\\^([<>])", "^^$1^^");
  }
}
