package tally.worker.instrument.tables;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.pins.Chance;
import tally.worker.runtime.pins.Clocks;
import tally.worker.runtime.pins.Identities;
import tally.worker.runtime.pins.OneThread;
import tally.worker.runtime.pins.Orders;
import tally.worker.runtime.pins.Surroundings;
import tally.worker.runtime.pins.Traces;
import tally.worker.runtime.prices.BigDecimals;
import tally.worker.runtime.prices.BigIntegers;
import tally.worker.runtime.prices.Containers;
import tally.worker.runtime.prices.Regexes;
import tally.worker.runtime.prices.Sizes;
import tally.worker.runtime.prices.Streams;
import tally.worker.runtime.prices.Texts;
import tally.worker.runtime.prices.Views;

/** What a formula may call: the public static methods of the price and pin classes. */
final class Functions {
  private static final Map<String, Method> KNOWN = new HashMap<>();
  private static int holdersRead;

  private Functions() {}

  static synchronized Method find(String name, int arity) {
    String key = name + "/" + arity;
    Method function = KNOWN.get(key);
    while (function == null) {
      Class<?> holder = holder(holdersRead);
      if (holder == null) {
        throw new IllegalArgumentException("No function " + key);
      }
      holdersRead++;
      read(holder);
      function = KNOWN.get(key);
    }
    return function;
  }

  // A switch in order of likely use, so that a class is loaded only when a formula needs it.
  private static @Nullable Class<?> holder(int index) {
    return switch (index) {
      case 0 -> Sizes.class;
      case 1 -> Texts.class;
      case 2 -> Containers.class;
      case 3 -> Identities.class;
      case 4 -> Views.class;
      case 5 -> BigIntegers.class;
      case 6 -> Chance.class;
      case 7 -> Clocks.class;
      case 8 -> Surroundings.class;
      case 9 -> Regexes.class;
      case 10 -> Streams.class;
      case 11 -> BigDecimals.class;
      case 12 -> Orders.class;
      case 13 -> OneThread.class;
      case 14 -> Traces.class;
      default -> null;
    };
  }

  private static void read(Class<?> holder) {
    for (Method method : holder.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())
          && Modifier.isStatic(method.getModifiers())
          && KNOWN.put(method.getName() + "/" + method.getParameterCount(), method) != null) {
        throw new IllegalStateException("Two functions are called " + method.getName());
      }
    }
  }
}
