import java.util.HashMap;
import java.util.Map;

/** Remembers results by the rest of both strings, which it copies in each call. */
public class EditDistance {
  public static int of(String a, String b) {
    return of(a, b, new HashMap<>());
  }

  private static int of(String a, String b, Map<String, Integer> memo) {
    if (a.isEmpty() || b.isEmpty()) return a.length() + b.length();
    String key = a + "|" + b;
    if (!memo.containsKey(key)) {
      int replace = of(a.substring(1), b.substring(1), memo) + (a.charAt(0) == b.charAt(0) ? 0 : 1);
      int skip = Math.min(of(a.substring(1), b, memo), of(a, b.substring(1), memo));
      memo.put(key, Math.min(replace, 1 + skip));
    }
    return memo.get(key);
  }
}
