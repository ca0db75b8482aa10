package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import tally.engine.model.Origin.Site;

/** Joins the students of several downloads into one class. */
public final class ClassList {
  private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

  private record Account(Site site, String id, String name) {}

  private ClassList() {}

  /** The whole class, sorted by names that are unique. The downloads are given oldest first. */
  public static List<UnreadSubmission> of(List<List<UnreadSubmission>> downloads) {
    return UniqueNames.of(joined(downloads));
  }

  /** A download's students, who are told from namesakes in another download by its name. */
  public static List<UnreadSubmission> from(String download, List<UnreadSubmission> students) {
    return students.stream()
        .map(it -> it.distinction().isEmpty() ? it.withDistinction(download) : it)
        .toList();
  }

  /** Whether these "students" are really the files and folders of one. */
  public static boolean isOneStudents(List<UnreadSubmission> found, Set<String> exerciseIds) {
    return PlainFolderLayout.isOneStudents(found, exerciseIds);
  }

  /** A key that sorts numbers by value, so that {@code v10} comes after {@code v9}. */
  public static String byNumber(String name) {
    return NUMBER
        .matcher(name)
        .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
  }

  /**
   * One id on one site is one student. A name alone is not, but a person is told that it may be.
   */
  static List<UnreadSubmission> joined(List<List<UnreadSubmission>> downloads) {
    List<UnreadSubmission> all = new ArrayList<>();
    Map<Account, Integer> earlier = new HashMap<>();
    for (List<UnreadSubmission> download : downloads) {
      Map<Account, Integer> added = new HashMap<>();
      for (UnreadSubmission student : download) {
        Account account = accountOf(student);
        Integer known = earlier.get(account);
        if (known != null && student.lmsId() != null) {
          all.set(known, all.get(known).joinedWith(student));
        } else {
          added.putIfAbsent(account, all.size());
          all.add(known == null ? student : student.withAttention(namesake(student)));
        }
      }
      added.forEach(earlier::putIfAbsent);
    }
    return all;
  }

  /** Moodle numbers its groups and its participants separately, so there the name counts too. */
  private static Account accountOf(UnreadSubmission student) {
    boolean byName = student.lmsId() == null || student.site() == Site.MOODLE;
    return new Account(
        student.site(),
        Objects.requireNonNullElse(student.lmsId(), ""),
        byName ? student.name() : "");
  }

  private static String namesake(UnreadSubmission student) {
    return "There is work under the name "
        + student.name()
        + " in two places. It was graded as two students', since it has no id to join it by.";
  }
}
