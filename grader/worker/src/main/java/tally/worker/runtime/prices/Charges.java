package tally.worker.runtime.prices;

import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Meter;

/** Adds a JDK call's price to the step count, and stops the code at a banned call. */
public final class Charges {
  /** Far past any budget, and far from overflowing a sum. */
  private static final double MOST = 1e15;

  /** A cheaper call is no hot spot, and not worth the look-up of a better name. */
  private static final int WORTH_NAMING = 16;

  private static final ClassValue<Map<String, String>> NAMES =
      new ClassValue<>() {
        @Override
        protected Map<String, String> computeValue(Class<?> type) {
          return new HashMap<>();
        }
      };

  private Charges() {}

  public static void pay(double steps, String call) {
    if (steps >= 1) {
      Meter.charge(whole(steps), call);
    }
  }

  /** Names the call by the receiver's class: {@code LinkedList.get} says more than List.get. */
  public static void pay(double steps, String call, @Nullable Object receiver) {
    if (steps >= 1) {
      pay(
          steps,
          steps < WORTH_NAMING || receiver == null ? call : named(call, receiver.getClass()));
    }
  }

  /** Whether a ban on a kind of collection applies: the JDK, and no submitted class, holds it. */
  public static boolean isStoredByTheJdk(@Nullable Object container) {
    return container != null && !Views.wrapsOwnCode(container);
  }

  /** Stops the check when a ban applies and its operands are larger than it tolerates. */
  public static void enforce(boolean applies, double bits, int aboveBits, String message) {
    if (!applies || bits <= aboveBits) {
      return;
    }
    if (aboveBits <= 0 || Double.isInfinite(bits)) {
      Meter.refuse(message + ".");
    } else {
      Meter.refuse(
          message
              + ". It is allowed with an operand of at most "
              + aboveBits
              + " bits; here that operand has "
              + (long) bits
              + ".");
    }
  }

  /** Math.min on doubles is a slow call without the optimising compiler. */
  static long whole(double amount) {
    return (long) (amount < MOST ? amount : MOST);
  }

  private static String named(String call, Class<?> type) {
    Map<String, String> names = NAMES.get(type);
    String name = names.get(call);
    if (name == null) {
      boolean familiar =
          Subclasses.isJdk(type) && Modifier.isPublic(type.getModifiers()) && call.contains(".");
      name = familiar ? type.getSimpleName() + call.substring(call.indexOf('.')) : call;
      names.put(call, name);
    }
    return name;
  }
}
