package tally.worker.check.inputs;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Source;
import tally.worker.check.StructuralValues;

/** Proposes smaller versions of a value, the boldest first. */
final class ShrinkCandidates {
  private static final int MOST_ITEMS_SIMPLIFIED = 48;

  private ShrinkCandidates() {}

  /** Lazy, since a search takes the first that still fails and starts again. */
  static Stream<Supplier<Object>> than(@Nullable Object value) {
    if (value instanceof Number number) {
      return numbers(number)
          .filter(other -> !other.equals(number))
          .distinct()
          .map(other -> () -> other);
    } else if (value instanceof String text) {
      return cuts(text.length())
          .map(cut -> () -> text.substring(0, cut.from()) + text.substring(cut.to()));
    } else if (value instanceof Record record) {
      List<@Nullable Object> parts = Source.components(record);
      return Stream.concat(
          cropped(value), eachPart(parts, changed -> StructuralValues.rebuild(record, changed)));
    } else if (value == null || !isSequence(value)) {
      return Stream.empty();
    }
    List<@Nullable Object> items = items(value);
    Stream<Supplier<Object>> shorter =
        cuts(items.size())
            .map(
                cut ->
                    () -> {
                      List<@Nullable Object> rest = new ArrayList<>(items);
                      rest.subList(cut.from(), cut.to()).clear();
                      return like(value, rest);
                    });
    Stream<Supplier<Object>> simpler =
        items.size() > MOST_ITEMS_SIMPLIFIED
            ? Stream.empty()
            : eachPart(items, changed -> like(value, changed));
    return Stream.concat(Stream.concat(shorter, cropped(value)), simpler);
  }

  private record Cut(int from, int to) {}

  private static Stream<Cut> cuts(int length) {
    return Stream.iterate(length, width -> width > 0, width -> width / 2)
        .flatMap(
            width ->
                Stream.iterate(length, to -> to - width >= 0, to -> to - width)
                    .map(to -> new Cut(to - width, to)));
  }

  private static Stream<Supplier<Object>> eachPart(
      List<@Nullable Object> parts, Function<List<@Nullable Object>, Object> whole) {
    return IntStream.range(0, parts.size())
        .boxed()
        .flatMap(
            i ->
                than(parts.get(i))
                    .map(
                        part ->
                            () -> {
                              List<@Nullable Object> changed = new ArrayList<>(parts);
                              changed.set(i, part.get());
                              return whole.apply(changed);
                            }));
  }

  /** Shortens every sequence at once, which keeps a matrix square and two operands equally long. */
  private static Stream<Supplier<Object>> cropped(Object value) {
    return Stream.of(false, true).map(halve -> () -> Objects.requireNonNull(crop(value, halve)));
  }

  private static @Nullable Object crop(@Nullable Object value, boolean halve) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Record record) {
      Source.components(record).forEach(part -> parts.add(crop(part, halve)));
      return StructuralValues.rebuild(record, parts);
    } else if (value != null && isSequence(value)) {
      List<@Nullable Object> items = items(value);
      items.stream()
          .limit(halve ? items.size() / 2 : Math.max(0, items.size() - 1))
          .forEach(item -> parts.add(crop(item, halve)));
      return like(value, parts);
    }
    return value;
  }

  private static Stream<Object> numbers(Number number) {
    if (number instanceof Double real) {
      double whole = (double) real.longValue();
      return whole == real
          ? nearerZero(BigInteger.valueOf(real.longValue())).map(BigInteger::doubleValue)
          : Stream.of(0.0, whole, Math.rint(real * 10) / 10, Math.rint(real * 1000) / 1000);
    } else if (number instanceof BigInteger big) {
      return nearerZero(big).map(Object.class::cast);
    }
    Stream<BigInteger> nearer = nearerZero(BigInteger.valueOf(number.longValue()));
    return number instanceof Integer
        ? nearer.map(BigInteger::intValue)
        : number instanceof Long ? nearer.map(BigInteger::longValue) : Stream.empty();
  }

  private static Stream<BigInteger> nearerZero(BigInteger value) {
    BigInteger size = value.abs();
    int bits = size.bitLength();
    if (bits == 0) {
      return Stream.empty();
    }
    Stream<BigInteger> bold =
        Stream.of(
            BigInteger.ZERO,
            BigInteger.ONE,
            BigInteger.TWO,
            size.shiftRight(bits / 2),
            size.shiftRight(1),
            BigInteger.ONE.shiftLeft(bits - 1),
            size.clearBit(bits - 1));
    Stream<BigInteger> gentle =
        IntStream.rangeClosed(2, Math.min(bits, Long.SIZE))
            .mapToObj(shift -> size.subtract(size.shiftRight(shift).max(BigInteger.ONE)));
    return Stream.concat(bold, gentle)
        .filter(other -> other.compareTo(size) < 0)
        .map(other -> value.signum() < 0 ? other.negate() : other);
  }

  private static boolean isSequence(Object value) {
    return value instanceof List || value.getClass().isArray();
  }

  private static List<@Nullable Object> items(Object sequence) {
    if (sequence instanceof List<?> list) {
      return new ArrayList<>(list);
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(sequence); i++) {
      items.add(Array.get(sequence, i));
    }
    return items;
  }

  private static Object like(Object sequence, List<@Nullable Object> items) {
    if (sequence instanceof List) {
      return items;
    }
    Object array = Array.newInstance(sequence.getClass().getComponentType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }
}
