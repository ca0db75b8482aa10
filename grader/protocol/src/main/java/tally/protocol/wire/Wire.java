package tally.protocol.wire;

/**
 * A binary form for records, much quicker to start than a JSON mapper. It is read by the same build
 * that wrote it, so it names no fields.
 *
 * <p>A component may be null, a boolean, int, long, double, String, BigDecimal, byte array, enum,
 * record or sealed interface of records, or a list or a String-keyed map of those. Maps are written
 * in key order, so equal values give equal bytes.
 */
public final class Wire {
  private Wire() {}

  public static byte[] encode(Object value) {
    return encode(value, value.getClass());
  }

  /** Encodes a value as {@code type}, which may be a sealed interface that it implements. */
  static byte[] encode(Object value, Class<?> type) {
    Encoder encoder = new Encoder();
    encoder.write(value, type);
    return encoder.bytes();
  }

  /**
   * Reads what {@link #encode} wrote.
   *
   * @throws IllegalArgumentException when the bytes are not a whole value of this type
   */
  public static <T> T decode(byte[] bytes, Class<T> type) {
    try {
      return type.cast(new Decoder(bytes).readAll(type));
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw new IllegalArgumentException("These bytes are not a " + type.getSimpleName(), e);
    }
  }
}
