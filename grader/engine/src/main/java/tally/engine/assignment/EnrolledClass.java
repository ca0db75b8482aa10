package tally.engine.assignment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import tally.engine.export.gradebook.SubmissionName;
import tally.engine.model.Submission;
import tally.engine.store.Enrolment;

/**
 * A class as its assignment sees it.
 *
 * @param submissions the work to grade, with the staff's fixes made
 * @param students everyone who gets a grade, sorted by id
 */
public record EnrolledClass(List<Submission> submissions, List<Enrolment> students) {
  /** With no assignment file, each submission is one student. */
  public static EnrolledClass of(List<Submission> everyone) {
    return new EnrolledClass(
        everyone,
        everyone.stream()
            .map(work -> Enrolment.alone(work.id(), work.lmsId(), work.late()))
            .sorted(Comparator.comparing(Enrolment::id))
            .toList());
  }

  /** Reads the roster, extensions and fixes that the assignment names. */
  public static EnrolledClass of(
      List<Submission> everyone, AssignmentFile assignment, Consumer<String> log) {
    List<SubmissionName> names =
        everyone.stream().map(work -> new SubmissionName(work.id(), work.lmsId())).toList();
    RosterFile roster =
        assignment.path("roster").map(it -> RosterFile.read(it, names)).orElse(null);
    List<RosterJoin.Match> matches =
        roster != null
            ? RosterJoin.of(roster.roster(), everyone, log)
            : of(everyone).students().stream().map(it -> new RosterJoin.Match(it, null)).toList();
    StudentFinder finder =
        new StudentFinder(matches.stream().map(RosterJoin.Match::student).toList());
    Map<String, Submission> works = new LinkedHashMap<>();
    everyone.forEach(work -> works.put(work.id(), work));
    Map<String, FixesFolder.Fixed> fixed =
        assignment
            .path("fixes")
            .map(it -> FixesFolder.read(it, works, finder, log))
            .orElse(Map.of());
    fixed.forEach((id, mended) -> works.put(id, mended.work()));
    Deadline deadline = assignment.deadline();
    LateWork late =
        deadline == null ? null : new LateWork(assignment, deadline, roster, matches, finder);
    List<Enrolment> students = new ArrayList<>();
    for (RosterJoin.Match match : matches) {
      Enrolment student = match.student();
      Submission work = works.get(student.workOf());
      FixesFolder.Fixed mended = work == null ? null : fixed.get(work.id());
      List<String> attention = new ArrayList<>(mended == null ? List.of() : mended.attention());
      Enrolment.Lateness lateness =
          work == null || late == null
              ? student.lateness()
              : late.judge(match, work, attention::add);
      students.add(student.with(lateness, mended == null ? List.of() : mended.fixes(), attention));
    }
    if (late != null) {
      late.warnOfUntimed(log);
    }
    students.sort(Comparator.comparing(Enrolment::id));
    return new EnrolledClass(List.copyOf(works.values()), List.copyOf(students));
  }
}
