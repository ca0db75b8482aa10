package tally.worker.check.inputs;

import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Source;
import tally.api.values.ClassLayout;
import tally.api.values.JdkContainers;
import tally.api.values.ValueKind;

/** Proposes smaller versions of a value, the boldest first. */
final class ShrinkCandidates {
  private static final int MOST_ITEMS_SIMPLIFIED = 48;

  /** Parts further in are left as they are, so a cycle or a long chain ends the search. */
  private static final int DEEPEST = 8;

  private ShrinkCandidates() {}

  /** Lazy, since a search takes the first that still fails and starts again. */
  static Stream<Supplier<Object>> than(@Nullable Object value) {
    return than(value, 0);
  }

  private static Stream<Supplier<Object>> than(@Nullable Object value, int depth) {
    if (depth > DEEPEST) {
      return Stream.empty();
    } else if (value instanceof Number number) {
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
          cropped(value), eachPart(parts, depth, changed -> rebuild(record, changed)));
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
            : eachPart(items, depth, changed -> like(value, changed));
    return Stream.concat(Stream.concat(shorter, cropped(value)), simpler);
  }

  private record Cut(int from, int to) {}

  private record Pair(@Nullable Object key, @Nullable Object value) {}

  private static Stream<Cut> cuts(int length) {
    return Stream.iterate(length, width -> width > 0, width -> width / 2)
        .flatMap(
            width ->
                Stream.iterate(length, to -> to - width >= 0, to -> to - width)
                    .map(to -> new Cut(to - width, to)));
  }

  private static Stream<Supplier<Object>> eachPart(
      List<@Nullable Object> parts, int depth, Function<List<@Nullable Object>, Object> whole) {
    return IntStream.range(0, parts.size())
        .boxed()
        .flatMap(
            i ->
                than(parts.get(i), depth + 1)
                    .map(
                        part ->
                            () -> {
                              List<@Nullable Object> changed = new ArrayList<>(parts);
                              changed.set(i, part.get());
                              return whole.apply(changed);
                            }));
  }

  /** What is taken off a sequence. */
  private enum Crop {
    LAST_ITEM,
    SECOND_HALF,
    FIRST_ITEM
  }

  /** Shortens every sequence at once, which keeps a matrix square and two operands equally long. */
  private static Stream<Supplier<Object>> cropped(Object value) {
    return Stream.of(Crop.values()).map(how -> () -> Objects.requireNonNull(crop(value, how, 0)));
  }

  private static @Nullable Object crop(@Nullable Object value, Crop how, int depth) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (depth > DEEPEST) {
      return value;
    } else if (value instanceof Record record) {
      Source.components(record).forEach(part -> parts.add(crop(part, how, depth + 1)));
      return rebuild(record, parts);
    } else if (value != null && isSequence(value)) {
      List<@Nullable Object> items = items(value);
      items.stream()
          .skip(how == Crop.FIRST_ITEM ? 1 : 0)
          .limit(how == Crop.SECOND_HALF ? items.size() / 2 : Math.max(0, items.size() - 1))
          .forEach(item -> parts.add(crop(item, how, depth + 1)));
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

  /** A plain object is left whole, since only its class knows which values of its fields agree. */
  private static boolean isSequence(Object value) {
    ValueKind kind = ClassLayout.of(value).kind();
    return kind == ValueKind.ARRAY || kind == ValueKind.COLLECTION || kind == ValueKind.MAP;
  }

  private static Object rebuild(Record original, List<@Nullable Object> components) {
    return ClassLayout.of(original).newRecord(components.toArray());
  }

  private static List<@Nullable Object> items(Object sequence) {
    if (sequence instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    } else if (sequence instanceof Map<?, ?> map) {
      List<@Nullable Object> pairs = new ArrayList<>();
      map.forEach((key, value) -> pairs.add(new Pair(key, value)));
      return pairs;
    }
    List<@Nullable Object> items = new ArrayList<>();
    for (int i = 0; i < Array.getLength(sequence); i++) {
      items.add(Array.get(sequence, i));
    }
    return items;
  }

  private static Object like(Object sequence, List<@Nullable Object> items) {
    if (!sequence.getClass().isArray()) {
      List<@Nullable Object> contents = new ArrayList<>();
      for (Object item : items) {
        contents.addAll(
            item instanceof Pair pair ? Source.components(pair) : Collections.singletonList(item));
      }
      Object container = JdkContainers.newLike(sequence);
      JdkContainers.fill(container, contents);
      return container;
    }
    Object array = Array.newInstance(sequence.getClass().getComponentType(), items.size());
    for (int i = 0; i < items.size(); i++) {
      Array.set(array, i, items.get(i));
    }
    return array;
  }
}
