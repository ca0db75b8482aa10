package tally.worker.runtime.pins;

import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.worker.runtime.prices.Charges;
import tally.worker.runtime.prices.Sizes;
import tally.worker.runtime.prices.Subclasses;
import tally.worker.runtime.prices.Texts;
import tally.worker.runtime.prices.WeakIdentityMap;

/** Identity hashes that repeat: objects are numbered in the order in which they are first asked. */
public final class IdentityHashes {

  private static final ClassValue<Boolean> HASHED_BY_IDENTITY = new Inherits("hashCode");
  private static final ClassValue<Boolean> WRITTEN_BY_IDENTITY = new Inherits("toString");
  private static final String ADDRESS =
      "(\\[[ZBCSIJFD]|\\[L[\\w.$]+;|java\\.lang\\.Object)@[0-9a-f]{1,8}\\b";
  private static WeakIdentityMap<Integer> hashes = new WeakIdentityMap<>();
  private static long asked;

  private IdentityHashes() {}

  public static void rewindHashes() {
    asked = 0;
    hashes.dropCollected();
  }

  /** Drops every number, since objects such as {@code Boolean.TRUE} outlive the code that asked. */
  public static void forgetHashes() {
    hashes = new WeakIdentityMap<>();
  }

  public static int identity(@Nullable Object value) {
    if (value == null) {
      return 0;
    }
    // These outlive a check, so a number would depend on who had asked before.
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (value instanceof Class<?> type) {
      return type.getName().hashCode();
    }
    if (value instanceof String || value instanceof Integer) {
      return value.hashCode();
    }
    Integer hash = hashes.get(value);
    if (hash == null) {
      hash = (int) (PinnedRandom.mix(++asked) >>> 33);
      hashes.put(value, hash);
    }
    return hash;
  }

  /** What hashCode returned, unless that was an identity hash. */
  public static int pinnedHash(int hash, @Nullable Object value) {
    return value != null && HASHED_BY_IDENTITY.get(value.getClass()) ? identity(value) : hash;
  }

  /** Combines hashes as Arrays.hashCode does. */
  public static int combinedHash(Object @Nullable [] values) {
    return values == null ? 0 : combine(1, values);
  }

  /** The value, or in its place its pinned text when its own would show an address. */
  public static @Nullable Object presentable(@Nullable Object value) {
    if (value == null || value instanceof String) {
      return value;
    }
    if (isContainer(value)) {
      return withoutAddresses(value.toString());
    }
    return showsAddress(value) ? identityText(value) : value;
  }

  /** What toString returned, unless that showed an address. */
  public static @Nullable Object pinnedText(@Nullable String text, Object value) {
    if (isContainer(value)) {
      return withoutAddresses(text);
    }
    return showsAddress(value) ? identityText(value) : text;
  }

  /** A container's text shows the addresses of the arrays in it, and their length has a price. */
  public static @Nullable String withoutAddresses(@Nullable String text) {
    return text == null || text.indexOf('@') < 0 ? text : text.replaceAll(ADDRESS, "$1@00000000");
  }

  public static String identityText(Object value) {
    String type = value.getClass().getName();
    int lambda = type.indexOf("$$Lambda");
    return (lambda < 0 ? type : type.substring(0, lambda) + "$$Lambda")
        + "@"
        + Integer.toHexString(identity(value));
  }

  /** An array of values, each made presentable. */
  public static Object @Nullable [] allPresentable(Object @Nullable [] values) {
    if (values == null) {
      return null;
    }
    Object[] shown = new Object[values.length];
    for (int i = 0; i < values.length; i++) {
      shown[i] = presentable(values[i]);
    }
    return shown;
  }

  /** String.valueOf, priced and pinned. */
  public static String written(@Nullable Object value, String call) {
    Charges.pay(Sizes.fresh(Texts.writing(value)), call);
    return String.valueOf(presentable(value));
  }

  static int combine(int start, Object[] values) {
    int hash = start;
    for (Object value : values) {
      hash = 31 * hash + pinnedHash(Objects.hashCode(value), value);
    }
    return hash;
  }

  private static boolean isContainer(Object value) {
    return Subclasses.isJdk(value.getClass())
        && (value instanceof Collection || value instanceof Map || value instanceof Map.Entry);
  }

  private static boolean showsAddress(Object value) {
    return WRITTEN_BY_IDENTITY.get(value.getClass()) && HASHED_BY_IDENTITY.get(value.getClass());
  }

  /** Whether a class has a method just as Object gives it. Enum's hashCode only passes it on. */
  private static final class Inherits extends ClassValue<Boolean> {
    private final String method;

    Inherits(String method) {
      this.method = method;
    }

    @Override
    protected Boolean computeValue(Class<?> type) {
      try {
        Class<?> declaring = type.getMethod(method).getDeclaringClass();
        return declaring == Object.class || (declaring == Enum.class && method.equals("hashCode"));
      } catch (NoSuchMethodException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
