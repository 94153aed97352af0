package rtde;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import rtde.ops.Branches;

/**
 * The numbers that the paper states. Where they are given here to more digits than the paper has,
 * those come from an independent NumPy program.
 */
class PaperNumbersTest {
  /** The top of the valence band in equilibrium, from μ. */
  private static final double VALENCE_TOP = -3.25;

  @ParameterizedTest
  @CsvSource({
    "hf,    0.15, 0.0430, 5.209, 5.301, -0.925, 0",
    "hf,    0.30, 0.1221, 5.141, 5.453,  0.769, 0",
    "hsex,  0.30, 0.0367, 5.732, 5.772, -1.096, 0",
    "gw-hf, 0.15, 0.0430, 5.259, 5.301, -0.659, 0.0037"
  })
  void replicaOfTheLongChain(
      String method,
      double e0,
      double excited,
      double excitonEnergy,
      double offset,
      double inverseMass,
      double negativeWeight) {
    Result result = longChain(Map.of("method", method, "e0", e0));
    Branch replica = track(result, 2);
    assertEquals(excited, result.diagnostics().get("n_exc"), 1e-4);
    assertEquals(excitonEnergy, replica.nearest(0).position() - VALENCE_TOP, 0.003);
    assertEquals(offset, Branches.branchOffset(replica, track(result, -3.4), 0), 0.01);
    assertEquals(inverseMass, Branches.effectiveMass(replica, 0, 5).inverseMass(), 0.02);
    assertEquals(negativeWeight, result.diagnostics().get("negative_weight"), 3e-4);
  }

  @Tag("long")
  @Test
  void gwOnHartreeFockAfterTheStrongPump() {
    replicaOfTheLongChain("gw-hf", 0.30, 0.1221, 5.156, 5.453, 1.136, 0.0100);
  }

  @Tag("long")
  @Test
  void gwOnScreenedExchangeAfterTheStrongPump() {
    Result result = longChain(Map.of("method", "gw-hsex", "e0", 0.30));
    Branch replica = track(result, 2.5);
    assertEquals(0.0367, result.diagnostics().get("n_exc"), 1e-4);
    assertEquals(5.772, Branches.branchOffset(replica, track(result, -3.4), 0), 0.01);
    assertEquals(-0.517, Branches.effectiveMass(replica, 0, 5).inverseMass(), 0.02);
  }

  @Tag("long")
  @ParameterizedTest
  @CsvSource({
    "hsex,    published, 0.05, 5.353",
    "hsex,    published, 0.15, 5.630",
    "gw-hsex, published, 0.15, 5.681",
    "gw-hsex, published, 0.30, 5.788",
    "hsex,    printed,   0.05, 5.402",
    "hsex,    printed,   0.15, 5.737",
    "hsex,    printed,   0.30, 5.837",
    "gw-hsex, printed,   0.15, 5.681",
    "gw-hsex, printed,   0.30, 5.718"
  })
  void excitonEnergyInBothReadingsOfScreenedExchange(
      String method, String reading, double e0, double expected) {
    Result result = longChain(Map.of("method", method, "hsex", reading, "e0", e0));
    double replica = track(result, VALENCE_TOP + expected).nearest(0).position();
    assertEquals(expected, replica - VALENCE_TOP, 0.003);
  }

  @Tag("long")
  @Test
  void gkbaOnTheLongChain() {
    Result strong = longChain(Map.of("method", "gkba", "e0", 0.30));
    assertEquals(0.151, strong.diagnostics().get("n_exc"), 5e-4);
    Result weak = longChain(Map.of("method", "gkba", "e0", 0.15));
    assertEquals(5.1, track(weak, 2).nearest(0).position() - VALENCE_TOP, 0.05);
  }

  @ParameterizedTest
  @CsvSource({"soa, 0.0222", "gw-hf, 0.0454", "gw-hsex, 0.0447", "gw-gkba, 0.0282"})
  void negativeWeightOfTheDopedChain(String method, double expected) {
    assertEquals(expected, dopedChain(method).diagnostics().get("summed_negative_weight"), 2e-4);
  }

  @Test
  void deepestDipOfTheDopedChain() {
    SpectralMap map = dopedChain("gw-hf").spectrum();
    float[] pixels = map.pixels(0, 0);
    double[] summed = new double[map.y().size()];
    for (int i = 0; i < pixels.length; i++) {
      summed[i / map.x().size()] += pixels[i];
    }
    DoubleSummaryStatistics values = Arrays.stream(summed).summaryStatistics();
    assertEquals(-0.131, values.getMin() / values.getMax(), 0.002);
  }

  private static Result dopedChain(String method) {
    Settings doped = Settings.of(Map.of("sites", 4, "filling", 0.75, "e0", 0.3, "omega0", 8));
    return Simulation.of(doped.with("method", method).with("de", 0.025)).run();
  }

  private static Result longChain(Map<String, ?> options) {
    Settings paper = Settings.of(Map.of("sites", 40, "window", 2.83, "de", 0.025));
    return Simulation.of(paper.with(options)).run();
  }

  private static Branch track(Result result, double omega) {
    SpectralMap map = result.spectrum();
    return Branches.trackBranch(map.plane(0, 0), map.x(), map.y(), 0, omega, Double.NaN, 0);
  }
}
