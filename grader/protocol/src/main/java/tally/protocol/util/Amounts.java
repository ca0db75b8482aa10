package tally.protocol.util;

import java.math.BigDecimal;
import java.math.MathContext;

/** Writes counts for people to read. */
public final class Amounts {
  private static final String UNITS = "MGT";
  private static final BigDecimal THOUSAND = BigDecimal.valueOf(1000);

  private Amounts() {}

  /** In full below a million ("10,000"), and to three figures from there ("34.2 M", "50 M"). */
  public static String of(long count) {
    if (count < 1_000_000) {
      return exact(count);
    }
    BigDecimal amount = BigDecimal.valueOf(count).round(new MathContext(3)).movePointLeft(6);
    for (int unit = 0; unit < UNITS.length(); unit++) {
      if (amount.compareTo(THOUSAND) < 0) {
        return amount.stripTrailingZeros().toPlainString() + " " + UNITS.charAt(unit);
      }
      amount = amount.movePointLeft(3);
    }
    return "over 1,000 T";
  }

  /** Every digit: "34,200,000". */
  public static String exact(long count) {
    // A formatter would take a third of the time that a class's pages need.
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int comma = digits.length() - 3; comma > (count < 0 ? 1 : 0); comma -= 3) {
      digits.insert(comma, ',');
    }
    return digits.toString();
  }
}
