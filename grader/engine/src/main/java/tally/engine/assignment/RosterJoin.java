package tally.engine.assignment;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.export.gradebook.NameMatching;
import tally.engine.export.gradebook.Roster;
import tally.engine.export.gradebook.StudentRow;
import tally.engine.export.gradebook.SubmissionName;
import tally.engine.model.Submission;
import tally.engine.store.Enrolment;
import tally.engine.text.Placeholder;
import tally.engine.text.Printable;
import tally.protocol.util.Groups;

/** Joins a roster to the submissions: whose each one is, and whose work counts for each person. */
final class RosterJoin {
  /**
   * A person, and their row of the roster if they have one.
   *
   * @param groups all that their group handed in; empty when they are in none
   */
  record Match(Enrolment student, @Nullable StudentRow row, List<Submission> groups) {}

  /** More members than this are likelier a section, or those who have no group. */
  private static final int LARGEST_USUAL_GROUP = 6;

  private final Roster roster;
  private final Consumer<String> log;
  private final IdentityHashMap<StudentRow, List<Submission>> byRow = new IdentityHashMap<>();

  /** All that each group handed in, under its own name and then under its members'. */
  private final Map<String, List<Submission>> byGroup = new HashMap<>();

  private final Set<String> ids = new HashSet<>();
  private final Map<String, String> problems = new HashMap<>();

  private RosterJoin(Roster roster, Consumer<String> log) {
    this.roster = roster;
    this.log = log;
  }

  /** A match for each row, and one for each submission that counts for no row. */
  static List<Match> of(Roster roster, List<Submission> everyone, Consumer<String> log) {
    RosterJoin join = new RosterJoin(roster, log);
    join.warnOfOddGroups();
    everyone.forEach(join::claim);
    List<Match> matches = new ArrayList<>();
    Set<String> seated = new HashSet<>();
    for (StudentRow row : roster.rows()) {
      List<Submission> own = join.byRow.getOrDefault(row, List.of());
      if (own.size() > 1) {
        join.refuse(own, row);
      } else if (!own.isEmpty() || isAStudent(row)) {
        Enrolment student = join.enrol(row, own.isEmpty() ? null : own.get(0));
        matches.add(new Match(student, row, join.handedInByGroupOf(row)));
        seated.add(student.id());
        seated.add(Objects.requireNonNullElse(student.workOf(), student.id()));
      }
    }
    for (Submission work : everyone) {
      if (!seated.contains(work.id())) {
        Enrolment alone = Enrolment.alone(work.id(), work.lmsId(), work.late());
        String problem =
            join.problems.getOrDefault(work.id(), "Counts for no member of its group.");
        matches.add(
            new Match(alone.with(alone.lateness(), List.of(), List.of(problem)), null, List.of()));
      }
    }
    return matches;
  }

  private void warnOfOddGroups() {
    for (List<StudentRow> members :
        new TreeMap<>(Groups.inOrder(roster.rows(), RosterJoin::groupKey)).values()) {
      StudentRow first = members.get(0);
      String name = "\"" + Printable.line(first.group()) + "\"";
      if (first.isInGroup() && members.size() > LARGEST_USUAL_GROUP) {
        log.accept(
            "The roster's group %s has %d members, and the work of one counts for all. If they are no team, empty their cells."
                .formatted(name, members.size()));
      } else if (!first.isInGroup()
          && members.size() > 1
          && !Placeholder.standsForNothing(first.group())
          && !roster.isExport()) {
        log.accept(
            "The roster's group " + name + " is taken to mean no group. If it is one, rename it.");
      }
    }
  }

  private void claim(Submission work) {
    ids.add(work.id());
    Roster.Match match = roster.match(new SubmissionName(work.id(), work.lmsId()));
    // Canvas names a group's work after the group, and gives it one member's id.
    boolean byGroupName =
        match.group()
            || (match.remark() != null && match.rows().stream().anyMatch(StudentRow::isInGroup));
    if (match.remark() != null && !byGroupName) {
      // The remark may name other students, so it stays off this one's page.
      log.accept(
          Printable.line(
              work.id() + " " + match.remark().replace("the export", "the roster") + "."));
    }
    if (match.rows().isEmpty()) {
      problems.put(
          work.id(),
          match.ambiguous() ? "Fits several rows of the roster." : "Is not on the roster.");
      return;
    }
    StudentRow first = match.rows().get(0);
    // A group may be named after a member, whose own id the work then bears.
    StudentRow namesake =
        match.rows().stream()
            .filter(row -> work.lmsId() == null && row.key().equals(work.id()))
            .findFirst()
            .orElse(null);
    if (!byGroupName || namesake != null) {
      byRow
          .computeIfAbsent(namesake == null ? first : namesake, unused -> new ArrayList<>())
          .add(work);
    }
    if (first.isInGroup()) {
      List<Submission> works =
          byGroup.computeIfAbsent(groupKey(first), unused -> new ArrayList<>());
      works.add(byGroupName ? 0 : works.size(), work);
    }
  }

  private void refuse(List<Submission> works, StudentRow row) {
    works.forEach(
        work -> problems.put(work.id(), "Another submission fits the same row of the roster."));
    String names = works.stream().map(Submission::id).collect(Collectors.joining(" and "));
    log.accept(Printable.line(names + " each fit " + row.label() + " in the roster."));
  }

  private List<Submission> handedInByGroupOf(StudentRow row) {
    return row.isInGroup() ? byGroup.getOrDefault(groupKey(row), List.of()) : List.of();
  }

  private Enrolment enrol(StudentRow row, @Nullable Submission own) {
    List<Submission> shared = handedInByGroupOf(row);
    // A partner may upload only a note that says who handed in the code.
    List<Submission> withCode = shared.stream().filter(it -> !it.files().isEmpty()).toList();
    Submission work = own;
    if (!withCode.isEmpty() && (own == null || own.files().isEmpty())) {
      work = withCode.get(0);
    } else if (own == null && !shared.isEmpty()) {
      work = shared.get(0);
    }
    List<String> attention = new ArrayList<>();
    if (withCode.stream().map(RosterJoin::codeOf).distinct().count() > 1) {
      attention.add(
          "Members of %s handed in different work. Each who did is graded on their own, and any others on one of those."
              .formatted(row.group()));
    }
    List<String> aliases =
        Stream.concat(Stream.of(row.key()), row.otherKeys().stream())
            .flatMap(key -> Stream.of(key, key.replaceFirst("@.*", "")))
            .map(key -> key.replaceFirst("^#", ""))
            .filter(key -> !key.isEmpty())
            .distinct()
            .toList();
    String key = aliases.isEmpty() ? null : aliases.get(0);
    return new Enrolment(
        own != null ? own.id() : newId(row, key),
        own != null ? own.lmsId() : roster.isExport() ? key : null,
        row.name().isEmpty() ? null : row.name(),
        row.isInGroup() ? row.group() : null,
        aliases,
        work == null ? null : work.id(),
        Enrolment.Lateness.marked(work == null ? null : work.late()),
        List.of(),
        attention);
  }

  /** A list's own word for the student, or an export's name, as a download would give it. */
  private String newId(StudentRow row, @Nullable String key) {
    String id = key == null || (roster.isExport() && !row.name().isEmpty()) ? row.name() : key;
    while (!ids.add(id)) {
      id += "-" + Objects.requireNonNullElse(key, "2");
    }
    return id;
  }

  /** A sheet may have a rule or a row of sums, and Canvas exports its test student. */
  private static boolean isAStudent(StudentRow row) {
    String name = NameMatching.squashed(row.name());
    return !name.equals("studenttest")
        && !(name + NameMatching.squashed(row.key() + String.join("", row.otherKeys()))).isEmpty();
  }

  private static String groupKey(StudentRow row) {
    return NameMatching.key(row.group());
  }

  private static Set<String> codeOf(Submission work) {
    return work.files().stream().map(file -> file.file().text()).collect(Collectors.toSet());
  }
}
