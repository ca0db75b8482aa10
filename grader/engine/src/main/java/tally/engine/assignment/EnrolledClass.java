package tally.engine.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.engine.export.gradebook.StudentRow;
import tally.engine.export.gradebook.SubmissionName;
import tally.engine.model.Submission;
import tally.engine.store.Enrolment;
import tally.protocol.source.SourceFile;

/**
 * A class as its assignment sees it.
 *
 * @param submissions the work to grade, with the staff's fixes made
 * @param students everyone who gets a grade, sorted by id
 * @param contested by the id of the work, its attempts, where the best counts and there are several
 */
public record EnrolledClass(
    List<Submission> submissions,
    List<Enrolment> students,
    Map<String, List<BestAttempt.Candidate>> contested) {
  /** With no assignment file, each submission is one student. */
  public static EnrolledClass of(List<Submission> everyone) {
    return new EnrolledClass(
        everyone,
        everyone.stream()
            .map(work -> Enrolment.alone(work.id(), work.lmsId(), work.late()))
            .sorted(Comparator.comparing(Enrolment::id))
            .toList(),
        Map.of());
  }

  /**
   * Reads the roster, extensions and fixes that the assignment names.
   *
   * @param graded picks the files of a submission that its exercises need
   */
  public static EnrolledClass of(
      List<Submission> everyone,
      AssignmentFile assignment,
      Function<Submission, List<SourceFile>> graded,
      Consumer<String> log) {
    List<SubmissionName> names =
        everyone.stream().map(work -> new SubmissionName(work.id(), work.lmsId())).toList();
    RosterFile roster =
        assignment.path("roster").map(it -> RosterFile.read(it, names, log)).orElse(null);
    List<RosterJoin.Match> matches =
        roster != null
            ? RosterJoin.of(roster.roster(), everyone, log)
            : of(everyone).students().stream()
                .map(it -> new RosterJoin.Match(it, null, List.of()))
                .toList();
    StudentFinder finder =
        new StudentFinder(matches.stream().map(RosterJoin.Match::student).toList());
    Map<String, Submission> works = new LinkedHashMap<>();
    everyone.forEach(work -> works.put(work.id(), work));
    Map<String, FixesFolder.Fixed> fixed =
        assignment
            .path("fixes")
            .map(it -> FixesFolder.read(it, works, finder, log))
            .orElse(Map.of());

    Deadline deadline = assignment.deadline();
    LateWork late =
        deadline == null ? null : new LateWork(assignment, deadline, roster, matches, finder, log);
    boolean bestCounts =
        deadline != null && deadline.policy() != null && deadline.policy().bestAttempt();
    Map<String, List<BestAttempt.Candidate>> contested = new TreeMap<>();
    List<Enrolment> students = new ArrayList<>();
    for (RosterJoin.Match match : matches) {
      Enrolment student = match.student();
      Submission work = works.get(student.workOf());
      FixesFolder.Fixed mended = work == null ? null : fixed.get(work.id());
      List<String> attention = new ArrayList<>(mended == null ? List.of() : mended.attention());
      StudentRow row = match.row();
      if (work != null && row != null && new MoodleStatus(row.status()).isUnsubmitted()) {
        attention.add("Moodle says \"" + row.status() + "\". The files were graded all the same.");
      }
      Enrolment.Lateness lateness = student.lateness();
      if (work != null && late != null) {
        List<Submission> groups = match.groups().isEmpty() ? List.of(work) : match.groups();
        lateness =
            late.judge(match, work, groups, () -> asHandedIn(work, mended, graded), attention::add);
        // A fix made from the last attempt would stand in for the earlier ones too.
        if (bestCounts && mended == null) {
          contested.computeIfAbsent(
              work.id(),
              id ->
                  BestAttempt.candidates(
                      work,
                      graded,
                      then ->
                          late.judge(match, then, groups, () -> graded.apply(then), untold -> {})));
        }
      }
      students.add(student.with(lateness, mended == null ? List.of() : mended.fixes(), attention));
    }
    contested.values().removeIf(candidates -> candidates.size() < 2);
    fixed.forEach((id, mended) -> works.put(id, mended.work()));
    if (late != null) {
      late.warnOfUntimed(log);
    }
    students.sort(Comparator.comparing(Enrolment::id));
    return new EnrolledClass(List.copyOf(works.values()), List.copyOf(students), contested);
  }

  /** The student's own text of the files that are graded, whatever the staff have fixed in them. */
  private static List<SourceFile> asHandedIn(
      Submission work,
      FixesFolder.@Nullable Fixed mended,
      Function<Submission, List<SourceFile>> graded) {
    List<String> paths =
        graded.apply(mended == null ? work : mended.work()).stream()
            .map(it -> it.file().path())
            .toList();
    return work.files().stream().filter(it -> paths.contains(it.file().path())).toList();
  }
}
