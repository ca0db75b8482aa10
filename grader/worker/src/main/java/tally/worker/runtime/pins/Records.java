package tally.worker.runtime.pins;

import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.prices.Charges;
import tally.worker.runtime.prices.Sizes;

/** A record's generated methods, with the JDK's results, priced and pinned by component. */
public final class Records {
  private static final int STEPS_PER_COMPONENT = 4;

  private Records() {}

  public static int hash(Object[] components) {
    for (Object component : components) {
      Charges.pay(STEPS_PER_COMPONENT + Sizes.weight(component), "Record.hashCode");
    }
    return IdentityHashes.combine(0, components);
  }

  public static String text(Object[] components, String names, Object owner) {
    StringJoiner text = new StringJoiner(", ", owner.getClass().getSimpleName() + "[", "]");
    String[] each = names.split(";");
    for (int i = 0; i < components.length; i++) {
      text.add(each[i] + "=" + IdentityHashes.written(components[i], "Record.toString"));
    }
    Charges.pay(Sizes.fresh(text.length()), "Record.toString");
    return text.toString();
  }

  /** The second when it is of the first's class, else the first. */
  public static Object likeFirst(Object first, @Nullable Object second) {
    return second != null && second.getClass() == first.getClass() ? second : first;
  }

  /** Whether the record that was compared is the one that was given, and all components agree. */
  public static boolean equal(
      Object compared, @Nullable Object given, Object[] ours, Object[] theirs) {
    boolean equal = compared == given;
    // The JDK promises no order, so the numbers, which are quick to compare, go first.
    for (int i = 0; equal && i < 2 * ours.length; i++) {
      int at = i % ours.length;
      if (isQuick(ours[at]) == (i < ours.length)) {
        Charges.pay(STEPS_PER_COMPONENT + Sizes.equality(ours[at], theirs[at]), "Record.equals");
        equal = Objects.equals(ours[at], theirs[at]);
      }
    }
    return equal;
  }

  private static boolean isQuick(@Nullable Object component) {
    return component instanceof Integer
        || component instanceof Long
        || component instanceof Double
        || component instanceof Character
        || component instanceof Boolean
        || component instanceof Enum;
  }
}
