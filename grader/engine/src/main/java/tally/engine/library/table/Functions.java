package tally.engine.library.table;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.engine.library.pin.Chance;
import tally.engine.library.pin.Clocks;
import tally.engine.library.pin.Identities;
import tally.engine.library.pin.OneThread;
import tally.engine.library.pin.Orders;
import tally.engine.library.pin.Surroundings;
import tally.engine.library.pin.Traces;
import tally.engine.library.price.BigDecimals;
import tally.engine.library.price.BigIntegers;
import tally.engine.library.price.Containers;
import tally.engine.library.price.Regexes;
import tally.engine.library.price.Sizes;
import tally.engine.library.price.Streams;
import tally.engine.library.price.Texts;
import tally.engine.library.price.Views;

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
