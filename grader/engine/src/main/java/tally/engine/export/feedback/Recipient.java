package tally.engine.export.feedback;

import java.nio.file.Files;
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
import tally.engine.store.Shard;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.util.UsageException;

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
    if (!Files.isDirectory(results.resolve("saved"))) {
      throw new UsageException(
          results + " holds no class's results. --results takes the --out folder of tally grade.");
    }
    Manifest manifest =
        saved
            .manifest()
            .filter(run -> ReportFiles.areFinished(results))
            .orElseThrow(() -> gradeAgain("The last run in " + results + " did not finish"));
    if (!manifest.shard().equals(Shard.WHOLE)) {
      throw new UsageException(
          results + " is shard " + manifest.shard() + " of a class. Run tally merge first.");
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
          SavedResult result = load(saved, work);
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
              throw gradeAgain("The page of " + id + ", " + page + ", is missing");
            }
            Origin origin =
                id.equals(work)
                    ? result.origin()
                    : uploaders.contains(id) ? load(saved, id).origin() : Origin.NONE;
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

  private static SavedResult load(SavedRun saved, String id) {
    return saved
        .load(id)
        .orElseThrow(() -> gradeAgain("The saved result of " + id + " is damaged"));
  }

  private static UsageException gradeAgain(String cause) {
    return new UsageException(cause + ". Run tally grade again first.");
  }

  /** Moodle names a group's work after the group. The other sites may list it under a member. */
  private static boolean mayReachTheGroup(@Nullable Origin origin) {
    return origin != null && origin.returnPrefix() != null && origin.site() != Origin.Site.MOODLE;
  }
}
