package rtde.internal.settings;

import static rtde.internal.settings.Option.E0;
import static rtde.internal.settings.Option.FILLING;
import static rtde.internal.settings.Option.MU;
import static rtde.internal.settings.Option.OMEGA0;
import static rtde.internal.settings.Option.PROBE_TIMES;
import static rtde.internal.settings.Option.PROBE_WIDTH;
import static rtde.internal.settings.Option.SITES;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** The paper's cases, as departures from the defaults. */
public enum Preset {
  NONE("none", "None"),
  WEAK_40("undoped40-weak", "40 sites, weak pump"),
  STRONG_40("undoped40-strong", "40 sites, strong pump"),
  UNDOPED_4("undoped4-driven", "4 sites, pumped"),
  DOPED_4_GROUND("doped4-ground", "4 sites, doped, ground state"),
  DOPED_4_DRIVEN("doped4-driven", "4 sites, doped, pumped");

  private final String key;
  private final String title;

  Preset(String key, String title) {
    this.key = key;
    this.title = title;
  }

  static List<String> keys() {
    return Arrays.stream(values()).map(Preset::key).toList();
  }

  /** The preset that a value of {@link Option#PRESET} names. */
  public static Preset named(String key) {
    return values()[keys().indexOf(Option.PRESET.canonical(key))];
  }

  /** The value of {@link Option#PRESET} that selects this preset. */
  public String key() {
    return key;
  }

  /** A short description for a menu. */
  public String title() {
    return title;
  }

  /** The options that differ from their defaults, as canonical text. */
  public Map<Option, String> options() {
    // Not a field: the table of options lists the presets, so it is not ready when they are made.
    return switch (this) {
      case NONE, WEAK_40 -> Map.of();
      case STRONG_40 -> Map.of(E0, "0.3");
      case UNDOPED_4 -> Map.of(SITES, "4", E0, "0.3", PROBE_WIDTH, "3");
      case DOPED_4_GROUND ->
          Map.of(
              SITES,
              "4",
              FILLING,
              "0.75",
              E0,
              "0",
              OMEGA0,
              "8",
              PROBE_TIMES,
              "15",
              PROBE_WIDTH,
              "3",
              MU,
              "exact");
      case DOPED_4_DRIVEN ->
          Map.of(SITES, "4", FILLING, "0.75", E0, "0.3", OMEGA0, "8", MU, "exact");
    };
  }
}
