package rtde.internal.modelfile;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The equilibrium that a run starts from, in the user's units.
 *
 * @param electrons per cell, of both spins; null until an option gives it for a Wannier90 file
 * @param subtract whether the hoppings already hold the equilibrium mean field
 */
record State(@Nullable Double electrons, double temperature, boolean subtract) {

  /** That of a Wannier90 file alone. */
  static final State UNFILLED = new State(null, 0, true);

  static State read(YamlMap root, int orbitals, boolean fromWannier) {
    YamlValue electrons = root.get("electrons");
    if (electrons.nonNegative() > 2 * orbitals) {
      throw electrons.error(
          "'electrons' is %s, but the orbitals of a cell hold %d; give the number in one cell."
              .formatted(electrons.text(), 2 * orbitals));
    }
    return new State(
        electrons.real(),
        root.find("temperature").map(YamlValue::nonNegative).orElse(0.0),
        root.find("subtract").map(YamlValue::flag).orElse(fromWannier));
  }

  State under(Overrides options) {
    return new State(
        options.electrons() == null ? electrons : options.electrons(),
        requireNonNullElse(options.temperature(), temperature),
        requireNonNullElse(options.subtract(), subtract));
  }

  /** The options that describe this state. */
  Map<String, String> options() {
    Map<String, String> options = new LinkedHashMap<>();
    Optional.ofNullable(electrons).ifPresent(n -> options.put("electrons", Numbers.format(n)));
    options.put("temperature", Numbers.format(temperature));
    options.put("subtract", String.valueOf(subtract));
    return options;
  }
}
