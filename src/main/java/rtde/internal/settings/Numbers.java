package rtde.internal.settings;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Numbers as people type them, read strictly and written shortly.
 *
 * <p>Decimals are kept exact while a range is expanded, so {@code 0.05:0.45:0.05} holds 0.15 and
 * ends on 0.45. Faults are {@link NumberFormatException}s whose message completes a sentence that
 * starts with the option's name.
 */
public final class Numbers {

  /** The most values that a list or a range may hold. */
  public static final int MAX_VALUES = 100_000;

  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d{1,40}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,3})?");
  private static final Pattern DECIMAL_COMMA = Pattern.compile("[+-]?\\d+,\\d+");
  private static final int MAX_QUOTED = 60;

  private Numbers() {}

  /** One finite number. Unlike Java's own parser, this refuses NaN, "1f" and hexadecimals. */
  public static double parse(String text) {
    return decimal(text).doubleValue();
  }

  /** The values of a comma-separated list whose items are numbers or {@code from:to:step}. */
  public static double[] parseSeries(String text) {
    List<BigDecimal> values = new ArrayList<>();
    for (String item : text.split(",", -1)) {
      values.addAll(item.contains(":") ? range(item) : List.of(decimal(item)));
      if (values.size() > MAX_VALUES) {
        throw tooMany(text);
      }
    }
    return values.stream().mapToDouble(BigDecimal::doubleValue).toArray();
  }

  /** Short text that {@link #parse} reads back to the same number: "40", "0.15", "1E-12". */
  public static String format(double value) {
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    return Math.abs(value) < 1e15 && decimal.scale() <= 0
        ? decimal.toPlainString()
        : decimal.toString();
  }

  /** A user's text in quotes, cut to a length and a form that suit a message of one line. */
  public static String quote(String text) {
    String shown = text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    return "'" + shown.replaceAll("\\p{Cntrl}", " ") + "'";
  }

  private static BigDecimal decimal(String text) {
    // Text copied from a typeset page has a true minus sign.
    String plain = text.strip().replace('−', '-');
    if (!DECIMAL.matcher(plain).matches()) {
      String hint = DECIMAL_COMMA.matcher(plain).matches() ? " (decimals take a point)" : "";
      throw new NumberFormatException(quote(text) + " is not a number" + hint);
    }
    BigDecimal value = new BigDecimal(plain);
    if (Double.isInfinite(value.doubleValue())) {
      throw new NumberFormatException(quote(text) + " is too large");
    }
    return value;
  }

  private static List<BigDecimal> range(String text) {
    String[] parts = text.split(":", -1);
    if (parts.length != 3) {
      throw new NumberFormatException(quote(text) + " is not of the form from:to:step");
    }
    BigDecimal from = decimal(parts[0]);
    BigDecimal span = decimal(parts[1]).subtract(from);
    BigDecimal step = decimal(parts[2]);
    if (step.signum() == 0 || span.signum() * step.signum() < 0) {
      throw new NumberFormatException("the step of " + quote(text) + " never leads to its end");
    }
    BigDecimal steps = span.divideToIntegralValue(step);
    if (steps.compareTo(BigDecimal.valueOf(MAX_VALUES)) >= 0) {
      throw tooMany(text);
    }
    List<BigDecimal> values = new ArrayList<>();
    for (int i = 0; i <= steps.intValue(); i++) {
      values.add(from.add(step.multiply(BigDecimal.valueOf(i))));
    }
    return values;
  }

  private static NumberFormatException tooMany(String text) {
    return new NumberFormatException(quote(text) + " holds more than " + MAX_VALUES + " values");
  }
}
