package tally.worker.runtime.prices;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.IntConsumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import java.util.stream.BaseStream;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/**
 * Streams are lazy, so each stage charges for its items as they pass. An endless stream meets the
 * budget, and one that is cut short pays only for what it used.
 */
public final class Streams {
  private static final int STEPS_PER_ITEM = 4;

  private enum Work {
    PASSING,
    KEEPING,
    HASHING,
    SORTING
  }

  /** The length of the window that a gatherer copies for each item. */
  private static final WeakIdentityMap<Double> WINDOWS = new WeakIdentityMap<>();

  private Streams() {}

  /** The stream, charging for each item that reaches the next stage. */
  public static @Nullable Object passing(@Nullable Object stream, String call) {
    return metered(stream, new Toll(Work.PASSING, call));
  }

  /** The same, for a stage that stores its items. */
  public static @Nullable Object keeping(@Nullable Object stream, String call) {
    return metered(stream, new Toll(Work.KEEPING, call));
  }

  /** The same, for a stage that puts its items in a hash table. */
  public static @Nullable Object deduplicating(@Nullable Object stream, String call) {
    return metered(stream, new Toll(Work.HASHING, call));
  }

  /** The same, for a stage that sorts. */
  public static @Nullable Object arranging(@Nullable Object stream, String call) {
    return metered(stream, new Toll(Work.SORTING, call));
  }

  /** The same, for a stage that sorts objects in this order. */
  public static @Nullable Object arranging(
      @Nullable Object stream, @Nullable Object order, String call) {
    Toll toll = new Toll(Work.SORTING, call);
    toll.longKeys = LongKeys.isJdkOrder(order) ? new LongKeys.Sorter() : null;
    return metered(stream, toll);
  }

  /** The same, for a stage that gathers. */
  public static @Nullable Object gathering(
      @Nullable Object stream, @Nullable Object gatherer, String call) {
    double window = window(gatherer);
    Object metered = passing(stream, call);
    if (window == 0 || !(metered instanceof Stream<?> items)) {
      return metered;
    }
    Toll copying = new Toll(Work.PASSING, call);
    return items.peek(
        item -> Charges.pay(++copying.count < window ? 0 : Sizes.fresh(window), call));
  }

  /** Notes that a gatherer copies this many items for each one that it is handed. */
  public static @Nullable Object sliding(@Nullable Object gatherer, double window) {
    if (gatherer != null && window > 0) {
      WINDOWS.put(gatherer, window);
    }
    return gatherer;
  }

  public static double window(@Nullable Object gatherer) {
    Double window = gatherer == null ? null : WINDOWS.get(gatherer);
    return window == null ? 0 : window;
  }

  /** A joining collector that charges for each part and its delimiter. */
  public static Object byLength(Collector<CharSequence, ?, String> joining, double delimiter) {
    return Collectors.mapping(
        (CharSequence part) -> {
          Charges.pay(Sizes.fresh(Sizes.size(part) + delimiter), "Collectors.joining");
          return part;
        },
        joining);
  }

  private static @Nullable Object metered(@Nullable Object source, Toll toll) {
    if (!(source instanceof BaseStream<?, ?> any) || !Subclasses.isJdk(source.getClass())) {
      return source;
    }
    BaseStream<?, ?> stream = any.sequential();
    // A filter hides the stream's size, from which a storing stage would allocate all at once.
    boolean stores = toll.work != Work.PASSING;
    if (stream instanceof Stream<?> items) {
      return stores ? items.filter(toll) : items.peek(toll);
    }
    if (stream instanceof IntStream items) {
      return stores ? items.filter(item -> toll.test(null)) : items.peek(toll);
    }
    if (stream instanceof LongStream items) {
      return stores ? items.filter(item -> toll.test(null)) : items.peek(toll);
    }
    DoubleStream items = (DoubleStream) stream;
    return stores ? items.filter(item -> toll.test(null)) : items.peek(toll);
  }

  /** It is each kind of stage itself, since the first JIT tier makes capturing lambdas slowly. */
  private static final class Toll
      implements Predicate<@Nullable Object>,
          Consumer<@Nullable Object>,
          IntConsumer,
          LongConsumer,
          DoubleConsumer {
    private final Work work;
    private final String call;
    private double count;
    private LongKeys.@Nullable Sorter longKeys;

    Toll(Work work, String call) {
      this.work = work;
      this.call = call;
    }

    @Override
    public void accept(@Nullable Object item) {
      test(item);
    }

    @Override
    public void accept(int item) {
      test(null);
    }

    @Override
    public void accept(long item) {
      test(null);
    }

    @Override
    public void accept(double item) {
      test(null);
    }

    @Override
    public boolean test(@Nullable Object item) {
      count++;
      if (work == Work.PASSING) {
        Meter.charge(STEPS_PER_ITEM, call);
        return true;
      }
      Meter.hold((long) count);
      if (longKeys != null) {
        longKeys.add(item);
      }
      double stored = Sizes.fresh(1);
      double extra =
          work == Work.SORTING
              ? stored + Sizes.sorting(count) - Sizes.sorting(count - 1)
              : stored + STEPS_PER_ITEM + (work == Work.HASHING ? Sizes.weight(item) : 0);
      Charges.pay(STEPS_PER_ITEM + extra, call);
      return true;
    }
  }
}
