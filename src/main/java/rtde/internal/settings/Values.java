package rtde.internal.settings;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * Checked values of options, and typed access to them. An option that was not given takes the
 * preset's value, or else its default.
 *
 * @param given the canonical text of each option that was set, in the order of the table
 */
public record Values(Map<Option, String> given) {

  /** No option is given. */
  public static final Values DEFAULTS = new Values(Map.of());

  /** Checks every value, and brings it to its canonical text. */
  public Values {
    Map<Option, String> checked = new EnumMap<>(Option.class);
    given.forEach((option, text) -> checked.put(option, option.canonical(text)));
    given = Collections.unmodifiableMap(checked);
  }

  /** The values of options by name. A name may not come twice in different spellings. */
  public static Values of(Map<String, ?> byName) {
    Map<Option, String> given = new EnumMap<>(Option.class);
    byName.forEach(
        (name, value) -> {
          Option option = Option.named(name);
          if (given.put(option, String.valueOf(value)) != null) {
            throw option.refusal("it is given twice; keep one");
          }
        });
    return new Values(given);
  }

  /** These values, with others on top. Naming a model file discards the copy of an earlier one. */
  public Values with(Values others) {
    Map<Option, String> merged = new EnumMap<>(Option.class);
    merged.putAll(given);
    if (others.isGiven(Option.MODEL)) {
      merged.remove(Option.MODEL_COPY);
    }
    merged.putAll(others.given);
    return new Values(merged);
  }

  /** These values, with one more on top. */
  public Values with(Option option, String text) {
    return with(new Values(Map.of(option, text)));
  }

  /** These values, as if an option had not been given. */
  public Values without(Option option) {
    Map<Option, String> rest = new EnumMap<>(Option.class);
    rest.putAll(given);
    rest.remove(option);
    if (option == Option.MODEL) {
      rest.remove(Option.MODEL_COPY);
    }
    return new Values(rest);
  }

  /** The given options by key, in the order of the table. */
  public Map<String, String> byKey() {
    Map<String, String> byKey = new LinkedHashMap<>();
    given.forEach((option, text) -> byKey.put(option.key(), text));
    return Collections.unmodifiableMap(byKey);
  }

  /** Whether an option was set, be it to its default. */
  public boolean isGiven(Option option) {
    return given.containsKey(option);
  }

  /** The canonical text of an option's value. */
  public String text(Option option) {
    String text = given.get(option);
    if (text != null) {
      return text;
    }
    Preset preset = Preset.named(given.getOrDefault(Option.PRESET, Preset.NONE.key()));
    return preset.options().getOrDefault(option, option.defaultValue());
  }

  /** Whether an option is left to the program. */
  public boolean isAuto(Option option) {
    return text(option).equals(Option.AUTO);
  }

  /** The value of an option that is a number. */
  public double number(Option option) {
    return Numbers.parse(text(option));
  }

  /** The value of an option that is a number, or nothing if it is left to the program. */
  public OptionalDouble optionalNumber(Option option) {
    return isAuto(option) ? OptionalDouble.empty() : OptionalDouble.of(number(option));
  }

  /** The values of an option that is a list of numbers. */
  public double[] numbers(Option option) {
    return Numbers.parseSeries(text(option));
  }

  /** The constant that an option names: "gw-hf" is {@code GW_HF}. */
  public <E extends Enum<E>> E choice(Option option, Class<E> type) {
    return Enum.valueOf(type, text(option).toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  /** Whether a flag is on. */
  public boolean isOn(Option option) {
    return text(option).equals("true");
  }
}
