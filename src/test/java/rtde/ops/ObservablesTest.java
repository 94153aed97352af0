package rtde.ops;

import static java.lang.Double.NaN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static rtde.ops.TestMaps.line;
import static rtde.ops.TestMaps.values;

import java.util.function.DoubleBinaryOperator;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import rtde.Axis;
import rtde.SpectralMap;

class ObservablesTest {

  private static final Axis K = Axis.of("k", "", -1, 1);
  private static final Axis OMEGA = Axis.uniform("ω", "", -6, 0.02, 601);

  private static RandomAccessibleInterval<FloatType> plane(Axis omega, DoubleBinaryOperator f) {
    return TestMaps.of(K, omega, f).plane(0, 0);
  }

  /** The negative weights are those of the program that made the reference spectra. */
  @ParameterizedTest
  @CsvSource({"soa, 0.0222", "gw-hf, 0.0454", "gw-hsex, 0.0447", "gw-gkba, 0.0282", "exact, 0"})
  void dopedChainHasSixElectronsAndItsKnownNegativeWeight(String method, double negative) {
    SpectralMap map = TestMaps.reference("doped4-driven", method);

    assertThat(Observables.weight(map.plane(0, 0), map.x(), map.y())).isCloseTo(6, within(2e-3));
    assertThat(Observables.summedNegativeWeight(map.plane(0, 0), map.x(), map.y()))
        .isCloseTo(negative, within(1e-4));
  }

  @Test
  void negativePixelsCanCancelInTheSumButNotInTheMap() {
    var plane = plane(OMEGA, (k, w) -> (k < 0 ? -1 : 5) * line(w, 0.5));

    assertThat(Observables.summedNegativeWeight(plane, K, OMEGA)).isZero();
    assertThat(Observables.negativeWeight(plane, K, OMEGA)).isCloseTo(0.25, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void excitedWeightIsCountedFromMuUpward(int direction) {
    Axis omega = Axis.uniform("ω", "", 20 - 6 * direction, 0.02 * direction, 601);
    var plane = plane(omega, (k, w) -> 3 * line(w - 17, 0.5) + line(w - 22, 0.5));

    double[] cumulative = values(Observables.cumulativeExcitedFraction(plane, K, omega, 20.007));

    assertThat(Observables.excitedFraction(plane, K, omega, 20.007)).isCloseTo(0.25, within(1e-6));
    assertThat(cumulative[omega.nearest(18)]).isZero();
    assertThat(cumulative[omega.nearest(22)]).isCloseTo(0.125, within(1e-6));
    assertThat(cumulative[omega.nearest(26)]).isCloseTo(0.25, within(1e-6));
  }

  @Test
  void muBetweenSamplesSplitsTheInterval() {
    Axis omega = Axis.of("ω", "", 0, 1, 2);

    assertThat(Observables.excitedFraction(plane(omega, (k, w) -> 1), K, omega, 1.5))
        .isEqualTo(0.25);
  }

  @Test
  void placementErrorIsTheShiftWhateverTheAmount() {
    var exact = plane(OMEGA, (k, w) -> line(w + 3, 0.5) + 0.1 * line(w - 2, 0.5));
    var shifted = plane(OMEGA, (k, w) -> line(w + 3, 0.5) + 0.4 * line(w - 2.7, 0.5));
    var unexcited = plane(OMEGA, (k, w) -> w < 0 ? line(w + 3, 0.2) : 0);

    assertThat(Observables.placementError(shifted, exact, K, OMEGA, 0))
        .isCloseTo(0.7, within(1e-5));
    assertThat(Observables.placementError(unexcited, exact, K, OMEGA, 0)).isNaN();
  }

  @Test
  void relativeErrorIsOfTheSumOverMomentaAndRelativeToTheReference() {
    var reference = plane(OMEGA, (k, w) -> 2 * line(w - 2 * k, 0.5));
    var mirrored = plane(OMEGA, (k, w) -> 3 * line(w + 2 * k, 0.5));

    assertThat(Observables.relativeError(mirrored, reference, K, OMEGA))
        .isCloseTo(0.5, within(1e-6));
    assertThat(Observables.relativeErrorOfMap(mirrored, reference, K, OMEGA))
        .isCloseTo(2.5, within(1e-6));
  }

  @Test
  void pixelsMissingFromEitherImageAreLeftOutOfBoth() {
    var reference = plane(OMEGA, (k, w) -> w > 1 ? NaN : 2);
    var spectrum = plane(OMEGA, (k, w) -> w < -1 ? NaN : 3);

    assertThat(Observables.relativeError(spectrum, reference, K, OMEGA))
        .isCloseTo(0.5, within(1e-12));
  }

  @Test
  void differenceInterpolatesAReferenceOnOtherAxes() {
    Axis k = Axis.of("k", "", 2, 0.5, -3);
    Axis omega = Axis.uniform("ω", "", 5.05, -0.3, 30);
    var reference = TestMaps.of(k, omega, (q, w) -> q + 2 * w).plane(0, 0);

    var difference =
        Observables.difference(
            plane(OMEGA, (q, w) -> q + 2 * w + 7), K, OMEGA, reference, k, omega);

    assertThat(difference.getAt(1, OMEGA.nearest(1.24)).get()).isCloseTo(7, within(1e-5f));
    assertThat(difference.getAt(0, OMEGA.nearest(5.5)).get()).isNaN();
  }

  @Test
  void imagesThatDoNotOverlapAreRefused() {
    Axis kinetic = Axis.of("E", "", 16, 17);

    assertThatThrownBy(
            () ->
                Observables.difference(
                    plane(OMEGA, (k, w) -> 1), K, OMEGA, plane(kinetic, (k, w) -> 1), K, kinetic))
        .hasMessageContaining("share no pixel")
        .hasMessageContaining("E from 16 to 17");
  }

  @Test
  void delayScanLosesItsUnpumpedMeanAndGivesTheWeightInAMask() {
    Axis omega = Axis.of("ω", "", 0.5, 0);
    Axis delay = Axis.of("tp", "", 5, -1, -20);
    var scan = ArrayImgs.floats(new float[] {9, 9, 9, 7, 3, 3, 3, 3, 1, 1, 1, 1}, 2, 2, 3);
    var mask = ArrayImgs.bytes(new byte[] {0, 0, 1, 1}, 2, 2);

    assertThat(values(DelayScans.pumpedMinusUnpumped(scan, K, omega, delay, 0)))
        .containsExactly(7, 7, 7, 5, 1, 1, 1, 1, -1, -1, -1, -1);
    assertThat(values(DelayScans.pumpedMinusUnpumped(scan, K, omega, delay, NaN)))
        .startsWith(8, 8, 8, 6);
    assertThat(values(DelayScans.delayTrace(scan, K, omega, mask))).containsExactly(8, 3, 1);
    assertThatThrownBy(() -> DelayScans.pumpedMinusUnpumped(scan, K, omega, delay, -30))
        .hasMessageContaining("before=-30");
  }
}
