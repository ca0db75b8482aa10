package tally.engine.library.table;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** What a formula may call: the public static methods of the price and pin classes. */
final class Functions {
  // By name and in order of likely use, so that a class is loaded only when a formula needs it.
  private static final Iterator<String> UNREAD =
      List.of(
              "price.Sizes",
              "price.Texts",
              "price.Containers",
              "pin.Identities",
              "price.Views",
              "price.BigIntegers",
              "pin.Chance",
              "pin.Clocks",
              "pin.Surroundings",
              "price.Regexes",
              "price.Streams",
              "price.BigDecimals",
              "pin.Orders",
              "pin.OneThread",
              "pin.Traces")
          .iterator();
  private static final Map<String, Method> KNOWN = new HashMap<>();

  private Functions() {}

  static synchronized Method find(String name, int arity) {
    String key = name + "/" + arity;
    Method function = KNOWN.get(key);
    while (function == null) {
      if (!UNREAD.hasNext()) {
        throw new IllegalArgumentException("No function " + key);
      }
      read(UNREAD.next());
      function = KNOWN.get(key);
    }
    return function;
  }

  private static void read(String holder) {
    try {
      for (Method method : Class.forName("tally.engine.library." + holder).getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())
            && Modifier.isStatic(method.getModifiers())
            && KNOWN.put(method.getName() + "/" + method.getParameterCount(), method) != null) {
          throw new IllegalStateException("Two functions are called " + method.getName());
        }
      }
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }
}
