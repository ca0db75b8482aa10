package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Parts students who share a name. The suffix comes from the student's own id or file, so it stays
 * the same when others join the class.
 */
final class UniqueNames {
  private UniqueNames() {}

  static List<Handin> of(List<Handin> handins) {
    Map<String, List<Handin>> byName = new TreeMap<>();
    for (Handin handin : handins) {
      byName.computeIfAbsent(handin.name(), name -> new ArrayList<>()).add(handin);
    }
    Set<String> taken = new HashSet<>(byName.keySet());
    List<Handin> unique = new ArrayList<>();
    for (List<Handin> namesakes : byName.values()) {
      namesakes.sort(Comparator.comparing(Handin::distinction));
      for (int i = 0; i < namesakes.size(); i++) {
        Handin handin = namesakes.get(i);
        boolean keepsName = namesakes.size() == 1 || (i == 0 && handin.lmsId() == null);
        unique.add(keepsName ? handin : handin.withName(suffixed(handin, taken)));
      }
    }
    unique.sort(Comparator.comparing(Handin::name));
    return unique;
  }

  private static String suffixed(Handin handin, Set<String> taken) {
    String base =
        handin.name() + (handin.distinction().isEmpty() ? "" : "-" + handin.distinction());
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + "-" + number;
    }
    return name;
  }
}
