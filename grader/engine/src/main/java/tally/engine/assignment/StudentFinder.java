package tally.engine.assignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.export.gradebook.NameMatching;
import tally.engine.store.Enrolment;
import tally.engine.text.Printable;
import tally.engine.text.Spelling;
import tally.protocol.util.UsageException;

/** Finds whom a TA means by an id, a login, a name or a group's name, and never guesses. */
public final class StudentFinder {
  private final Map<String, List<Enrolment>> byId = new LinkedHashMap<>();
  private final Map<String, List<Enrolment>> byKey = new HashMap<>();
  private final Map<String, List<Enrolment>> byGroup = new LinkedHashMap<>();
  private final Map<String, List<Enrolment>> byWork = new HashMap<>();
  private final Map<String, List<Enrolment>> byName = new HashMap<>();

  public StudentFinder(List<Enrolment> students) {
    for (Enrolment student : students) {
      index(byId, Stream.of(student.id()), student);
      Stream<String> keys =
          Stream.concat(Stream.of(student.id()), Stream.ofNullable(student.lmsId()));
      index(byKey, Stream.concat(keys, student.aliases().stream()).map(NameMatching::key), student);
      if (student.group() != null) {
        index(byGroup, Stream.of(NameMatching.key(student.group())), student);
        index(byWork, Stream.ofNullable(student.workOf()).map(NameMatching::key), student);
      }
      Stream<String> names =
          Stream.concat(Stream.of(student.id()), Stream.ofNullable(student.name()));
      index(byName, names.map(NameMatching::squashed), student);
    }
  }

  /**
   * One student, or the members of one group.
   *
   * @param where the place where the name was typed, to begin a message with
   */
  public List<Enrolment> find(String where, String typed) {
    List<Enrolment> found = byId.getOrDefault(typed, List.of());
    if (!found.isEmpty()) {
      return found;
    }
    String key = NameMatching.key(typed);
    String quoted = "\"" + Printable.line(typed) + "\"";
    found = byKey.getOrDefault(key, List.of());
    List<Enrolment> members = byGroup.getOrDefault(key, List.of());
    if (!found.isEmpty() && !members.isEmpty() && !found.equals(members)) {
      throw new UsageException(
          Printable.line(
              "%s: %s could be a student or a group. Write %s, or group %s."
                  .formatted(where, quoted, found.get(0).id(), typed)));
    }
    if (members.isEmpty()) {
      members =
          byGroup.getOrDefault(
              NameMatching.key(key.replaceFirst("^group ", "")),
              byWork.getOrDefault(key, List.of()));
    }
    if (found.isEmpty() && !members.isEmpty()) {
      return members;
    }
    if (found.isEmpty()) {
      found =
          NameMatching.spellings(typed).stream()
              .sorted()
              .flatMap(name -> byName.getOrDefault(name, List.of()).stream())
              .distinct()
              .toList();
    }
    if (found.size() == 1) {
      return found;
    }
    if (found.isEmpty()) {
      List<String> known =
          Stream.concat(byId.keySet().stream(), byGroup.keySet().stream()).toList();
      String hint =
          Spelling.closest(Printable.cut(typed, 100), known)
              .map(id -> " Did you mean " + Printable.line(id) + "?")
              .orElse(
                  " Use an id from grades.csv. One who handed in nothing needs a row in the roster.");
      throw new UsageException(where + ": there is no student " + quoted + "." + hint);
    }
    String ids = found.stream().map(Enrolment::id).collect(Collectors.joining(" or "));
    throw new UsageException(where + ": " + quoted + " could be " + Printable.line(ids) + ".");
  }

  /** Everyone in this student's group, the student included. */
  List<Enrolment> groupOf(Enrolment student) {
    String group = student.group();
    return group == null
        ? List.of(student)
        : byGroup.getOrDefault(NameMatching.key(group), List.of(student));
  }

  private static void index(
      Map<String, List<Enrolment>> index, Stream<String> keys, Enrolment student) {
    keys.distinct()
        .filter(key -> !key.isEmpty())
        .forEach(key -> index.computeIfAbsent(key, unused -> new ArrayList<>()).add(student));
  }
}
