package rtde;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {

  private static final double HBAR_IN_EV_FS = 0.6582119569;

  private static final Settings SMALL =
      Settings.of(
          Map.of(
              "sites",
              4,
              "e0",
              0.4,
              "t0",
              4,
              "pumpwidth",
              0.7,
              "tp",
              9,
              "probewidth",
              1.5,
              "emin",
              -14,
              "emax",
              14,
              "de",
              0.1));

  /** One band, -2 sin(kx) - cos(2 ky), on a rectangular cell: no two directions are alike. */
  private static final String SKEWED =
      """
      version: 1
      cell: [[1, 0, 0], [0, 2, 0]]
      orbitals:
        - {name: s, position: [0, 0]}
      hoppings:
        - {between: [s, s], cell: [1, 0], value: i}
        - {between: [s, s], cell: [0, 1], value: -0.5}
      electrons: 2
      mesh: [6, 4]
      """;

  @TempDir Path folder;

  @Test
  void laboratoryUnitsGiveTheSamePhysicsOnOtherAxes() {
    Settings lab = SMALL.with("units", "lab");
    for (String time : List.of("t0", "pumpwidth", "tp", "probewidth")) {
      lab = lab.with(time, Double.parseDouble(SMALL.get(time)) * HBAR_IN_EV_FS);
    }
    Result inModelUnits = Simulation.of(SMALL).run();
    Result inLabUnits = Simulation.of(lab).run();

    assertThat(inLabUnits.spectrum().pixels(0, 0))
        .containsExactly(inModelUnits.spectrum().pixels(0, 0), within(1e-4f));
    assertThat(inLabUnits.spectrum().y().unit()).isEqualTo("eV");
    assertThat(inLabUnits.evolution().time().unit()).isEqualTo("fs");
    assertThat(inLabUnits.evolution().time().step() / inModelUnits.evolution().time().step())
        .isCloseTo(HBAR_IN_EV_FS, within(1e-6));
  }

  @Test
  void orbitalsAddUpToTheWhole() {
    SpectralMap map = Simulation.of(SMALL.with("orbitals", true)).run().spectrum();

    assertThat(map.channels())
        .containsExactly("A^<", "A^>", "A", "A^< v", "A^> v", "A^< c", "A^> c");
    for (int i = 0; i < map.pixels(0, 0).length; i++) {
      assertThat(map.pixels(3, 0)[i] + map.pixels(5, 0)[i])
          .isCloseTo(map.pixels(0, 0)[i], within(1e-6f));
      assertThat(map.pixels(0, 0)[i] + map.pixels(1, 0)[i])
          .isCloseTo(map.pixels(2, 0)[i], within(1e-6f));
    }
  }

  @Test
  void framesKeepTheirOrderAndTheRunReportsTheLatest() {
    Result result = Simulation.of(SMALL.with("method", "hf").with("tp", "9,0")).run();

    assertThat(result.spectrum().frames().coordinates()).containsExactly(9, 0);
    assertThat(result.diagnostics(1).get("n_exc")).isCloseTo(0, within(1e-8));
    assertThat(result.diagnostics().get("n_exc"))
        .isEqualTo(result.diagnostics(0).get("n_exc"))
        .isGreaterThan(0.01);
  }

  @Test
  void aMapRepeatsItsRunAfterItsModelFileIsGone() throws IOException {
    Path model = Files.copy(Path.of("sample-data/two-band-chain.yaml"), folder.resolve("m.yaml"));
    SpectralMap first = Simulation.of(SMALL.with("model", model)).run().spectrum();
    Files.delete(model);

    SpectralMap second = Simulation.of(Settings.of(first.metadata().settings())).run().spectrum();
    assertThat(second.pixels(0, 0)).containsExactly(first.pixels(0, 0));
    assertThat(second.metadata()).isEqualTo(first.metadata());
    assertThat(first.pixels(0, 0))
        .containsExactly(Simulation.of(SMALL).run().spectrum().pixels(0, 0), within(1e-6f));
  }

  @Test
  void aModelFileKeepsItsOwnValuesUnlessAnOptionIsGiven() throws IOException {
    Settings settings = Settings.defaults().with("model", skewed());

    assertThat(Simulation.of(settings).settings().given())
        .containsEntry("e0", "0")
        .containsEntry("mesh", "6x4")
        .doesNotContainKeys("u", "sites");
    assertThat(Simulation.of(settings.with("e0", 0.15)).settings().get("e0")).isEqualTo("0.15");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Simulation.of(settings.with("units", "lab")))
        .withMessageContaining("--units");
  }

  @Test
  void everyPixelOfAPathAndAVolumeLiesAtItsWaveVector() throws IOException {
    Result result =
        Simulation.of(
                Settings.of(
                    Map.of(
                        "model",
                        skewed(),
                        "method",
                        "hf",
                        "mu",
                        0,
                        "de",
                        0.02,
                        "probewidth",
                        2,
                        "tp",
                        10,
                        "path",
                        "G-X")))
            .run();

    SpectralMap volume = result.volume(0);
    for (double kx : new double[] {-Math.PI / 3, 2 * Math.PI / 3}) {
      for (double ky : new double[] {0, Math.PI / 4}) {
        int pixel = volume.x().nearest(kx) + volume.x().size() * volume.y().nearest(ky);
        assertThat(peak(volume.frames(), i -> volume.pixels(2, i)[pixel]))
            .isCloseTo(-2 * Math.sin(kx) - Math.cos(2 * ky), within(0.02));
      }
    }
    SpectralMap path = result.spectrum();
    int column = path.x().nearest(Math.PI / 3);
    assertThat(peak(path.y(), i -> path.pixels(2, 0)[column + i * path.x().size()]))
        .isCloseTo(-Math.sqrt(3) - 1, within(0.02));
    assertThat(path.x().ticks()).extracting(Axis.Tick::label).containsExactly("Γ", "X");
  }

  @Test
  void progressIsReportedAndCancellingStopsTheRun() {
    List<Double> fractions = new CopyOnWriteArrayList<>();
    Simulation.of(SMALL).onProgress((stage, fraction) -> fractions.add(fraction)).run();
    assertThat(fractions)
        .isNotEmpty()
        .allSatisfy(fraction -> assertThat(fraction).isBetween(0.0, 1 + 1e-9));

    AtomicBoolean stop = new AtomicBoolean();
    Simulation cancelled =
        Simulation.of(SMALL).onProgress((stage, fraction) -> stop.set(true)).cancelWhen(stop::get);
    assertThatThrownBy(cancelled::run).isInstanceOf(CancellationException.class);
  }

  private Path skewed() throws IOException {
    return Files.writeString(folder.resolve("skewed.yaml"), SKEWED);
  }

  private static double peak(Axis omega, IntToDoubleFunction value) {
    return omega.coordinate(
        IntStream.range(0, omega.size())
            .boxed()
            .max(Comparator.comparingDouble(value::applyAsDouble))
            .orElseThrow());
  }
}
