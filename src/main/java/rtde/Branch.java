package rtde;

import java.util.List;

/**
 * A dispersion that was tracked through a map.
 *
 * @param points one for each column that was searched, in the order of ascending momentum
 */
public record Branch(List<Branch.Point> points) {

  /**
   * The branch at one momentum. Where it was lost, all numbers but {@code k} are NaN.
   *
   * @param k the momentum
   * @param position the energy of the peak
   * @param height the intensity there
   * @param width the full width at half of the height above the background
   * @param weight the area of the peak above the background, within 1.5 widths of its position
   */
  public record Point(double k, double position, double height, double width, double weight) {

    /** Whether no peak continued the branch at this momentum. */
    public boolean lost() {
      return Double.isNaN(position);
    }
  }

  /**
   * The curvature of a branch at one momentum, with ħ = 1 and in the units of the map's axes.
   *
   * @param k the momentum in the middle of the fit
   * @param position the energy of the branch there
   * @param inverseMass ∂²ω/∂k² of the least-squares parabola
   * @param error its distance from the fit through two more points; NaN if there are no more
   */
  public record Mass(double k, double position, double inverseMass, double error) {}

  /** Copies the list, which must not be empty. */
  public Branch {
    if (points.isEmpty()) {
      throw new IllegalArgumentException("A branch needs at least one point.");
    }
    points = List.copyOf(points);
  }

  /** The point whose momentum is closest to {@code k}. */
  public Point nearest(double k) {
    Point best = points.get(0);
    for (Point point : points) {
      if (Math.abs(point.k() - k) < Math.abs(best.k() - k)) {
        best = point;
      }
    }
    return best;
  }
}
