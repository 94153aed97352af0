package rtde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class SpectralMapTest {

  private static final Axis K = Axis.uniform("k", "1/a", -1, 0.5, 5);
  private static final Axis UNEVEN = Axis.of("ω", "eV", 4, 3, 1);

  @Test
  void arraysPlanesAndImageShareTheirPixels() {
    SpectralMap map =
        SpectralMap.blank(K, UNEVEN, SpectralMap.SPECTRAL_CHANNELS, Axis.of("tp", "", 40, 10));

    map.pixels(1, 1)[3 + 2 * 5] = 7;

    assertThat(map.image().dimensionsAsLongArray()).containsExactly(5, 3, 3, 2);
    assertThat(map.image().getAt(3, 2, 1, 1).get()).isEqualTo(7);
    assertThat(map.plane(1, 1).getAt(3, 2).get()).isEqualTo(7);
    assertThatThrownBy(() -> map.pixels(3, 0)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void indicesAndCoordinatesAreInverseOnAnUnevenDescendingAxis() {
    for (double index : new double[] {-1, 0, 0.25, 1, 1.5, 3}) {
      assertThat(UNEVEN.indexAt(UNEVEN.coordinateAt(index))).isCloseTo(index, within(1e-12));
    }
    assertThat(UNEVEN.coordinateAt(1.5)).isEqualTo(2);
    assertThat(UNEVEN.nearest(1.9)).isEqualTo(2);
    assertThat(UNEVEN.isUniform()).isFalse();
    assertThat(K.isUniform()).isTrue();
  }

  @Test
  void framesOfASweepKeepTheirLabels() {
    assertThat(Axis.labelled("point", List.of("hf", "gw-hf")).label(1)).isEqualTo("gw-hf");
    assertThat(K.label(1)).isEmpty();
  }

  @Test
  void axesThatCannotCalibrateAPlaneAreRefused() {
    assertThatThrownBy(() -> Axis.of("k", "", 0, Double.NaN)).hasMessageContaining("finite");
    assertThatThrownBy(() -> SpectralMap.blank(K, Axis.of("ω", "", 0, 2, 1), List.of("A"), K))
        .hasMessageContaining("ascend");
  }
}
