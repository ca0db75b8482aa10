package tally.engine.export.feedback;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.io.DiskFile;
import tally.engine.model.Origin;
import tally.engine.report.ReportFiles;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.protocol.outcome.ExerciseStatus;

/**
 * One page to return, and the hand-in that it goes with.
 *
 * @param origin null when an earlier release saved it
 * @param shared whether the site gives it to every member of a group
 */
record Recipient(String id, @Nullable Origin origin, Path page, boolean ungraded, boolean shared) {
  @Nullable String prefix() {
    return origin == null ? null : origin.returnPrefix();
  }

  /** Those of a finished run. */
  static List<Recipient> in(Path results) {
    SavedRun saved = new SavedRun(results);
    Manifest manifest = saved.wholeClass();
    if (!ReportFiles.areFinished(results)) {
      throw SavedRun.gradeAgain("The last run in " + results + " did not finish");
    }
    List<Enrolment> students = manifest.students();
    Map<String, String> pages =
        ReportFiles.pagesOf(
            students.stream()
                .flatMap(it -> Stream.of(it.id(), it.workOf()))
                .filter(Objects::nonNull)
                .distinct()
                .sorted()
                .toList());
    Map<String, List<Enrolment>> byWork = new TreeMap<>();
    for (Enrolment student : students) {
      if (student.workOf() != null) {
        byWork.computeIfAbsent(student.workOf(), unused -> new ArrayList<>()).add(student);
      }
    }
    Set<String> uploaders = Set.copyOf(manifest.submissions());
    List<Recipient> everyone = new ArrayList<>();
    byWork.forEach(
        (work, members) -> {
          SavedResult result = saved.require(work);
          boolean ungraded =
              result.result().exercises().stream()
                  .anyMatch(it -> it.status() == ExerciseStatus.GRADER_ERROR);
          List<String> ids = members.stream().map(Enrolment::id).toList();
          // A site returns one file to a whole group, but only if the group handed in as one.
          boolean asGroup =
              !ids.contains(work)
                  && result.origin() != null
                  && result.origin().returnPrefix() != null;
          for (String id : asGroup ? List.of(work) : ids) {
            Path page = results.resolve(Objects.requireNonNull(pages.get(id)));
            if (!DiskFile.exists(page)) {
              throw SavedRun.gradeAgain("The page of " + id + ", " + page + ", is missing");
            }
            Origin origin =
                id.equals(work)
                    ? result.origin()
                    : uploaders.contains(id) ? saved.require(id).origin() : Origin.NONE;
            Path shared =
                results.resolve(ReportFiles.sharedPageOf(Objects.requireNonNull(pages.get(id))));
            if (!id.equals(work) || ids.size() == 1 || asGroup || !mayReachTheGroup(origin)) {
              everyone.add(new Recipient(id, origin, page, ungraded, asGroup));
            } else if (DiskFile.exists(shared)) {
              everyone.add(new Recipient(id, origin, shared, ungraded, true));
            } else {
              // An earlier release wrote no page that is safe to upload.
              everyone.add(new Recipient(id, Origin.NONE, page, ungraded, false));
            }
          }
        });
    return everyone;
  }

  /** Moodle names a group's work after the group. The other sites may list it under a member. */
  private static boolean mayReachTheGroup(@Nullable Origin origin) {
    return origin != null && origin.returnPrefix() != null && origin.site() != Origin.Site.MOODLE;
  }
}
