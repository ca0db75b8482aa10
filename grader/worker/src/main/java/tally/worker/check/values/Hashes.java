package tally.worker.check.values;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Hashes of 64 bits that are the same in any JVM and class loader. */
public final class Hashes {
  private Hashes() {}

  /** The hash of a value with no parts. Whole numbers of any width are alike, as are all texts. */
  public static long of(@Nullable Object value) {
    if (value == null) {
      return 1;
    } else if (value instanceof Integer
        || value instanceof Long
        || value instanceof Short
        || value instanceof Byte) {
      return ofWhole(((Number) value).longValue());
    } else if (value instanceof Double || value instanceof Float) {
      // Adding zero makes -0.0 and 0.0 alike.
      return mix(6, Double.doubleToLongBits(((Number) value).doubleValue() + 0.0));
    } else if (value instanceof BigInteger big) {
      long hash = 8;
      for (byte part : big.toByteArray()) {
        hash = mix(hash, part);
      }
      return hash;
    }
    String text = value.toString();
    long hash = mix(7, text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = mix(hash, text.charAt(i));
    }
    return hash;
  }

  static long ofWhole(long number) {
    return mix(2, number);
  }

  public static long mix(long first, long second) {
    long mixed = (Long.rotateLeft(first, 29) * 0x9E3779B97F4A7C15L + second) * 0xBF58476D1CE4E5B9L;
    mixed = (mixed ^ (mixed >>> 31)) * 0x94D049BB133111EBL;
    return mixed ^ (mixed >>> 29);
  }
}
