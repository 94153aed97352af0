package rtde.ops;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static rtde.ops.TestMaps.line;
import static rtde.ops.TestMaps.values;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rtde.Axis;
import rtde.SpectralMap;

class MapViewsTest {

  private static final Axis K = Axis.uniform("k", "", -2, 0.05, 81);
  private static final Axis OMEGA = Axis.uniform("ω", "", 3, -0.025, 241);

  @Test
  void widthsAddInQuadrature() {
    var spot = TestMaps.of(K, OMEGA, (k, w) -> line(k, 0.3) * line(w, 0.25)).plane(0, 0);
    var wider =
        TestMaps.of(K, OMEGA, (k, w) -> 0.3 / 0.5 * line(k, 0.5) * 0.25 / 0.65 * line(w, 0.65));

    assertArrayEquals(
        values(wider.plane(0, 0)), values(MapViews.broaden(spot, K, OMEGA, 0.4, 0.6)), 1e-5);
    assertArrayEquals(values(spot), values(MapViews.broaden(spot, K, OMEGA, 0, 0)));
  }

  @Test
  void broadeningWrapsAroundAWholeZoneAndKeepsTheWeight() {
    Axis zone = Axis.uniform("k", "1/a", -Math.PI, Math.PI / 4, 8);
    Axis one = Axis.of("ω", "", 0);
    var edge = TestMaps.of(zone, one, (k, w) -> k < -3 ? 1 : 0).plane(0, 0);

    double[] row = values(MapViews.broaden(edge, zone, one, 1.5, 0));

    assertThat(row[7]).isPositive().isEqualTo(row[1]);
    assertThat(Arrays.stream(row).sum()).isCloseTo(1, within(1e-6));
  }

  @Test
  void missingPixelsNeitherSpreadNorDarkenTheirNeighbours() {
    var flat = TestMaps.of(K, OMEGA, (k, w) -> Math.hypot(k, w) < 0.2 ? NaN : 3).plane(0, 0);

    assertArrayEquals(values(flat), values(MapViews.broaden(flat, K, OMEGA, 0.3, 0.3)), 1e-6);
  }

  @Test
  void slantedEdgeOfADetectorAddsNoRidge() {
    Random random = new Random(1);
    var plane =
        TestMaps.of(
                K,
                OMEGA,
                (k, w) -> k > 1 + w / 8 ? NaN : line(w, 0.6) + 0.2 * random.nextGaussian())
            .plane(0, 0);

    double[] view = values(MapViews.secondDerivative(plane, K, OMEGA, "energy", 0.4, 0.4));

    int top =
        IntStream.range(0, view.length)
            .filter(i -> !Double.isNaN(view[i]))
            .boxed()
            .max(Comparator.comparingDouble(i -> view[i]))
            .orElseThrow();
    assertThat(OMEGA.coordinate(top / K.size())).isCloseTo(0, within(0.11));
  }

  @ParameterizedTest
  @CsvSource({"energy, -6", "Momentum, 4", "both, 10"})
  void secondDerivativeOfAParaboloidIsItsCoefficient(String direction, double expected) {
    var plane = TestMaps.of(K, OMEGA, (k, w) -> 3 * w * w - 2 * k * k + k * w).plane(0, 0);

    assertArrayEquals(
        values(TestMaps.of(K, OMEGA, (k, w) -> expected).plane(0, 0)),
        values(MapViews.secondDerivative(plane, K, OMEGA, direction, NaN, NaN)),
        0.02);
  }

  @Test
  void curvatureNarrowsAPeakAsTheStiffnessFalls() {
    var plane = TestMaps.of(K, OMEGA, (k, w) -> line(w, 1)).plane(0, 0);
    var derivative = MapViews.secondDerivative(plane, K, OMEGA, "energy", 0, 0);
    double flank = derivative.getAt(0, 112).get() / derivative.getAt(0, 120).get();

    var stiff = MapViews.curvature(plane, K, OMEGA, "energy", 0, 0, 1e6);
    var soft = MapViews.curvature(plane, K, OMEGA, "energy", 0, 0, 0.1);

    assertThat((double) stiff.getAt(0, 112).get() / stiff.getAt(0, 120).get())
        .isCloseTo(flank, within(1e-4));
    assertThat((double) soft.getAt(0, 112).get() / soft.getAt(0, 120).get())
        .isBetween(0.0, flank / 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"energy", "both"})
  void viewsOfANoisyCutPeakOnTheBand(String direction) {
    SpectralMap map = TestMaps.measured(3, k -> 16.5);
    var plane = map.plane(0, 0);

    for (var view :
        Arrays.asList(
            MapViews.secondDerivative(plane, map.x(), map.y(), direction, NaN, NaN),
            MapViews.curvature(plane, map.x(), map.y(), direction, NaN, NaN, 1))) {
      double[] edc = values(Cuts.edc(view, map.x(), map.y(), 1.3, 0));
      int top =
          IntStream.range(0, edc.length)
              .boxed()
              .max(Comparator.comparingDouble(j -> edc[j]))
              .orElseThrow();
      assertThat(map.y().coordinate(top)).isCloseTo(16.5, within(0.021));
    }
  }

  @Test
  void figureHasAWhiteMarginAroundTheMap() {
    var picture =
        MapViews.figure(
            TestMaps.of(K, OMEGA, (k, w) -> line(w, 4)).plane(0, 0), K, OMEGA, "A band", 0);

    assertThat(picture.getAt(0, 0).get()).isEqualTo(0xffffffff);
    assertThat(picture.getAt(400, 58 + 357).get()).isEqualTo(0xfffcffa4);
  }

  @Test
  void badArgumentsAreNamed() {
    var plane = TestMaps.of(K, OMEGA, (k, w) -> 1).plane(0, 0);

    assertThatThrownBy(() -> MapViews.broaden(plane, K, OMEGA, -1, 0))
        .hasMessageContaining("dk and de");
    assertThatThrownBy(() -> MapViews.curvature(plane, K, OMEGA, "up", 0, 0, 1))
        .hasMessageContaining("direction=up");
    assertThatThrownBy(() -> MapViews.curvature(plane, K, OMEGA, "both", 0, 0, 0))
        .hasMessageContaining("stiffness");
  }
}
