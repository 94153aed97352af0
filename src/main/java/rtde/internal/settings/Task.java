package rtde.internal.settings;

import java.util.Locale;

/** What is computed from the settings. */
public enum Task {
  /** The spectra at the probe times. */
  SPECTRUM,
  /** The occupations and the energy over time, until the last probe is over. */
  REFERENCE,
  /** The bands before and after the mean field. */
  BANDS;

  /** The name of the command, which is also stored in {@code run.json}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
