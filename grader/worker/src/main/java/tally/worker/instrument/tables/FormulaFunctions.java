package tally.worker.instrument.tables;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.pins.IdentityHashes;
import tally.worker.runtime.pins.PinnedClocks;
import tally.worker.runtime.pins.PinnedEnvironment;
import tally.worker.runtime.pins.PinnedOrder;
import tally.worker.runtime.pins.PinnedRandom;
import tally.worker.runtime.pins.ProgramCalls;
import tally.worker.runtime.pins.ReadableFiles;
import tally.worker.runtime.pins.SequentialForkJoin;
import tally.worker.runtime.pins.StackTraces;
import tally.worker.runtime.pins.StandardDescriptors;
import tally.worker.runtime.pins.StandardInput;
import tally.worker.runtime.prices.BigDecimals;
import tally.worker.runtime.prices.BigIntegers;
import tally.worker.runtime.prices.BitSets;
import tally.worker.runtime.prices.Containers;
import tally.worker.runtime.prices.LongKeys;
import tally.worker.runtime.prices.Regexes;
import tally.worker.runtime.prices.Searches;
import tally.worker.runtime.prices.Sizes;
import tally.worker.runtime.prices.Streams;
import tally.worker.runtime.prices.TextSearches;
import tally.worker.runtime.prices.Texts;
import tally.worker.runtime.prices.Tolls;
import tally.worker.runtime.prices.Views;

/** What a formula may call: the public static methods of the price and pin classes. */
final class FormulaFunctions {
  private static final Map<String, Method> KNOWN = new HashMap<>();
  private static int holdersRead;

  private FormulaFunctions() {}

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
      case 3 -> IdentityHashes.class;
      case 4 -> Views.class;
      case 5 -> Searches.class;
      case 6 -> TextSearches.class;
      case 7 -> LongKeys.class;
      case 8 -> Tolls.class;
      case 9 -> BigIntegers.class;
      case 10 -> PinnedRandom.class;
      case 11 -> PinnedClocks.class;
      case 12 -> PinnedEnvironment.class;
      case 13 -> Regexes.class;
      case 14 -> Streams.class;
      case 15 -> BigDecimals.class;
      case 16 -> PinnedOrder.class;
      case 17 -> SequentialForkJoin.class;
      case 18 -> StackTraces.class;
      case 19 -> StandardInput.class;
      case 20 -> ReadableFiles.class;
      case 21 -> BitSets.class;
      case 22 -> ProgramCalls.class;
      case 23 -> StandardDescriptors.class;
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
