package tally.engine.report;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.zip.CRC32;

/**
 * File names for students' pages. They are ASCII, differ by more than case and avoid Windows'
 * devices, so they survive any file system, locale and zip tool.
 */
final class PageNames {
  private static final int LONGEST = 60;
  private static final Pattern ACCENT = Pattern.compile("\\p{M}+");
  private static final Pattern UNSAFE = Pattern.compile("[^A-Za-z0-9_.@-]+");
  private static final Pattern LOOSE_ENDS = Pattern.compile("^[.-]+|[.-]+$");
  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|(com|lpt)\\d)(\\..*)?");

  private PageNames() {}

  /** The name of each id's page. */
  static Map<String, String> of(List<String> ids) {
    Map<String, String> names = stems(ids);
    names.replaceAll((id, stem) -> stem + ".html");
    return names;
  }

  /** Names that would clash all get a mark of their id, so that none can pass for another. */
  static Map<String, String> stems(List<String> ids) {
    Map<String, Integer> claims = new HashMap<>();
    ids.forEach(id -> claims.merge(folded(stem(id)), 1, Integer::sum));
    Set<String> taken = new HashSet<>(claims.keySet());
    Map<String, String> names = new HashMap<>();
    for (String id : ids) {
      String name = stem(id);
      if (name.isEmpty() || claims.getOrDefault(folded(name), 0) > 1) {
        name = (name.isEmpty() ? "student" : name) + "-" + mark(id);
        while (!taken.add(folded(name))) {
          name += "x";
        }
      }
      names.put(id, name);
    }
    return names;
  }

  static String stem(String id) {
    String plain = ACCENT.matcher(Normalizer.normalize(id, Normalizer.Form.NFKD)).replaceAll("");
    String safe = UNSAFE.matcher(plain).replaceAll("-");
    String stem =
        LOOSE_ENDS.matcher(safe.substring(0, Math.min(LONGEST, safe.length()))).replaceAll("");
    return DEVICE.matcher(stem).matches() ? "_" + stem : stem;
  }

  private static String mark(String id) {
    CRC32 checksum = new CRC32();
    checksum.update(id.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(checksum.getValue());
  }

  static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
