package rtde;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import rtde.internal.settings.Option;
import rtde.internal.settings.Values;

/**
 * What to compute, as options by name. The names and values are those of the command line and of
 * macros; names match in any letter case, with or without dashes.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with("sites", 12).with("tp", "20:40:5");
 * }</pre>
 *
 * <p>Settings remember which options were given. These apply on top of a model file or a preset,
 * and those on top of the defaults, which are the paper's undoped chain of 40 sites. An unknown
 * name or a bad value is refused at once, by an {@link IllegalArgumentException} whose message is
 * one line for the user. Instances are immutable.
 */
public final class Settings {

  private final Values values;

  Settings(Values values) {
    this.values = values;
  }

  /** Settings in which no option is given. */
  public static Settings defaults() {
    return new Settings(Values.DEFAULTS);
  }

  /**
   * Settings of the given options. Those in a map's {@link SpectralMap.Metadata#settings()
   * metadata} repeat the run that made it.
   */
  public static Settings of(Map<String, ?> options) {
    return new Settings(Values.of(options));
  }

  /** The names of all options. */
  public static List<String> names() {
    return Option.visible().stream().map(Option::key).toList();
  }

  /** These settings with one option set. The value is a text, a number or a boolean. */
  public Settings with(String name, Object value) {
    return with(Map.of(name, value));
  }

  /** These settings with several options set. */
  public Settings with(Map<String, ?> options) {
    return new Settings(values.with(Values.of(options)));
  }

  /** These settings, as if an option had not been given. */
  public Settings without(String name) {
    return new Settings(values.without(Option.named(name)));
  }

  /**
   * The value of an option as text: the one given, else the preset's, else the default. For what a
   * model file contributes, ask the settings of a {@code Simulation}.
   */
  public String get(String name) {
    return values.text(Option.named(name));
  }

  /** The options that were given, as canonical text by name, always in the same order. */
  public Map<String, String> given() {
    return values.byKey();
  }

  Values values() {
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && values.equals(settings.values);
  }

  @Override
  public int hashCode() {
    return given().hashCode();
  }

  @Override
  public String toString() {
    return values.without(Option.MODEL_COPY).byKey().entrySet().stream()
        .map(entry -> entry.getKey() + "=" + entry.getValue())
        .collect(Collectors.joining(" ", "Settings[", "]"));
  }
}
