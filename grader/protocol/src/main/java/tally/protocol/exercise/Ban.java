package tally.protocol.exercise;

/**
 * A banned JDK call.
 *
 * @param call a class or a member, such as {@code Arrays.sort} or {@code java.util.TreeMap}
 * @param aboveBits when positive, the call is allowed while one operand has at most this many bits
 */
public record Ban(String call, int aboveBits) {}
