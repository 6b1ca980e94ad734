package org.arcwright.commands.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** Small conversions to text. They avoid {@code String.format}, which is slow to start. */
public final class Words {
  /** Stands where there is no value. */
  public static final String NONE = "-";

  private Words() {}

  /** A constant's name in lower case, with spaces. */
  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  public static String of(Optional<BigDecimal> cost) {
    return cost.isPresent() ? cost.get().toPlainString() : NONE;
  }

  public static String fixed(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A gap, rounded up so that only a closed one reads as zero. */
  public static String percent(OptionalDouble gap) {
    if (gap.isEmpty() || !Double.isFinite(gap.getAsDouble())) {
      return NONE;
    }
    return BigDecimal.valueOf(gap.getAsDouble()).movePointRight(2).setScale(2, RoundingMode.UP)
        + "%";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
