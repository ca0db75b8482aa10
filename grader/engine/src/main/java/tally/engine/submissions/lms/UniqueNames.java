package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import tally.protocol.util.Groups;

/**
 * Adds a suffix to the names that several students share. The suffix comes from the student's own
 * id or file, so it stays the same when others join the class.
 */
final class UniqueNames {
  private UniqueNames() {}

  static List<UnreadSubmission> of(List<UnreadSubmission> submissions) {
    Map<String, List<UnreadSubmission>> byName =
        new TreeMap<>(Groups.inOrder(submissions, UnreadSubmission::name));
    Set<String> taken = new HashSet<>(byName.keySet());
    List<UnreadSubmission> unique = new ArrayList<>();
    for (List<UnreadSubmission> namesakes : byName.values()) {
      namesakes.sort(Comparator.comparing(UnreadSubmission::distinction));
      for (int i = 0; i < namesakes.size(); i++) {
        UnreadSubmission unread = namesakes.get(i);
        boolean keepsName = namesakes.size() == 1 || (i == 0 && unread.lmsId() == null);
        unique.add(keepsName ? unread : unread.withName(suffixed(unread, taken)));
      }
    }
    unique.sort(Comparator.comparing(UnreadSubmission::name));
    return unique;
  }

  private static String suffixed(UnreadSubmission unread, Set<String> taken) {
    String base =
        unread.name() + (unread.distinction().isEmpty() ? "" : "-" + unread.distinction());
    String name = base;
    for (int number = 2; !taken.add(name); number++) {
      name = base + "-" + number;
    }
    return name;
  }
}
