package rtde;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One dimension of a {@link SpectralMap}: a name, a unit and the exact coordinate of each sample.
 *
 * <p>Coordinates are those of pixel centres. They may descend and may be unevenly spaced. The two
 * axes of a plane are strictly monotonic; the frames of a map may come in any order. Instances are
 * immutable.
 */
public final class Axis {

  /**
   * A named place on an axis: a point of high symmetry such as Γ, or the label of a sweep's frame.
   *
   * @param coordinate where it lies, in the axis's unit
   * @param label its text
   */
  public record Tick(double coordinate, String label) {}

  private static final double SPACING_TOLERANCE = 1e-6;

  private final String name;
  private final String unit;
  private final double[] coordinates;
  private final List<Tick> ticks;

  private Axis(String name, String unit, double[] coordinates, List<Tick> ticks) {
    if (coordinates.length == 0 || !Arrays.stream(coordinates).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException(
          "The axis '" + name + "' needs one or more coordinates, all finite.");
    }
    this.name = name;
    this.unit = unit;
    this.coordinates = coordinates;
    this.ticks = List.copyOf(ticks);
  }

  /** An axis with the given coordinates. The unit is empty for a pure number. */
  public static Axis of(String name, String unit, double... coordinates) {
    return new Axis(name, unit, coordinates.clone(), List.of());
  }

  /** An axis whose sample {@code i} lies at {@code first + i * step}. */
  public static Axis uniform(String name, String unit, double first, double step, int size) {
    double[] coordinates = new double[size];
    Arrays.setAll(coordinates, i -> first + i * step);
    return new Axis(name, unit, coordinates, List.of());
  }

  /** An axis of named samples, numbered from 0, such as the points of a sweep. */
  public static Axis labelled(String name, List<String> labels) {
    Tick[] ticks = new Tick[labels.size()];
    Arrays.setAll(ticks, i -> new Tick(i, labels.get(i)));
    return uniform(name, "", 0, 1, ticks.length).withTicks(List.of(ticks));
  }

  /** This axis with the given named places. */
  public Axis withTicks(List<Tick> newTicks) {
    return new Axis(name, unit, coordinates, newTicks);
  }

  /** The quantity along this axis, such as "k", "ω" or "tp". */
  public String name() {
    return name;
  }

  /** The unit of the coordinates, such as "1/a" or "eV"; empty if there is none. */
  public String unit() {
    return unit;
  }

  /** The name with the unit in parentheses, as on a plot. */
  public String title() {
    return unit.isEmpty() ? name : name + " (" + unit + ")";
  }

  /** The number of samples. */
  public int size() {
    return coordinates.length;
  }

  /** The coordinate of one sample. */
  public double coordinate(int index) {
    return coordinates[index];
  }

  /** A copy of all coordinates. */
  public double[] coordinates() {
    return coordinates.clone();
  }

  /** The named places; often none. */
  public List<Tick> ticks() {
    return ticks;
  }

  /** The label of the tick that lies exactly on a sample, or the empty string. */
  public String label(int index) {
    return ticks.stream()
        .filter(tick -> tick.coordinate() == coordinates[index])
        .map(Tick::label)
        .findFirst()
        .orElse("");
  }

  /** The mean step between samples: negative if the axis descends, and 1 for a single sample. */
  public double step() {
    int last = size() - 1;
    return last == 0 ? 1 : (coordinates[last] - coordinates[0]) / last;
  }

  /** Whether the samples are evenly spaced, to a millionth of the step. */
  public boolean isUniform() {
    double step = step();
    for (int i = 1; i < size(); i++) {
      double expected = coordinates[0] + i * step;
      if (Math.abs(coordinates[i] - expected) > SPACING_TOLERANCE * Math.abs(step)) {
        return false;
      }
    }
    return true;
  }

  /** The index of the sample closest to a coordinate. */
  public int nearest(double coordinate) {
    int best = 0;
    for (int i = 1; i < size(); i++) {
      if (Math.abs(coordinates[i] - coordinate) < Math.abs(coordinates[best] - coordinate)) {
        best = i;
      }
    }
    return best;
  }

  /** The coordinate at a fractional index: linear between samples, and continued past the ends. */
  public double coordinateAt(double index) {
    if (size() == 1) {
      return coordinates[0] + index;
    }
    int left = (int) Math.max(0, Math.min(size() - 2, Math.floor(index)));
    return coordinates[left] + (index - left) * (coordinates[left + 1] - coordinates[left]);
  }

  /** The fractional index of a coordinate on a monotonic axis; inverts {@link #coordinateAt}. */
  public double indexAt(double coordinate) {
    if (size() == 1) {
      return coordinate - coordinates[0];
    }
    double direction = Math.signum(step());
    int left = 0;
    int right = size() - 1;
    while (right - left > 1) {
      int middle = (left + right) >>> 1;
      if (direction * (coordinate - coordinates[middle]) >= 0) {
        left = middle;
      } else {
        right = middle;
      }
    }
    return left + (coordinate - coordinates[left]) / (coordinates[right] - coordinates[left]);
  }

  boolean isMonotonic() {
    double step = step();
    for (int i = 1; i < size(); i++) {
      if ((coordinates[i] - coordinates[i - 1]) * step <= 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Axis axis
        && name.equals(axis.name)
        && unit.equals(axis.unit)
        && Arrays.equals(coordinates, axis.coordinates)
        && ticks.equals(axis.ticks);
  }

  @Override
  public int hashCode() {
    return Objects.hash(name, unit, Arrays.hashCode(coordinates), ticks);
  }

  @Override
  public String toString() {
    return title() + ": " + size() + " from " + coordinates[0] + " to " + coordinates[size() - 1];
  }
}
