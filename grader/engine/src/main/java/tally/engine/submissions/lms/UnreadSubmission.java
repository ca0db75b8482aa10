package tally.engine.submissions.lms;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.model.Origin.Site;
import tally.engine.submissions.archive.FileNode;

/**
 * What one student handed in, before its files are read.
 *
 * @param attempts oldest first
 * @param team the same for all the members of a group that the download names; otherwise empty
 * @param distinction tells this student from another of the same name; may be empty
 * @param attention what the download leaves in doubt
 */
public record UnreadSubmission(
    Site site,
    String name,
    @Nullable String lmsId,
    @Nullable Boolean late,
    List<Attempt> attempts,
    String team,
    String distinction,
    List<String> attention) {

  /** A folder or file that is one student's, in no site's download. */
  public static UnreadSubmission plain(String name, FileNode work, String distinction) {
    return of(Site.NONE, name, null, List.of(Attempt.of(List.of(work))))
        .withDistinction(distinction);
  }

  static UnreadSubmission of(
      Site site, String name, @Nullable String lmsId, List<Attempt> attempts) {
    return new UnreadSubmission(
        site, name, lmsId, null, attempts, "", lmsId == null ? "" : lmsId, List.of());
  }

  UnreadSubmission withName(String name) {
    return new UnreadSubmission(site, name, lmsId, late, attempts, team, distinction, attention);
  }

  UnreadSubmission withLateness(boolean late) {
    return new UnreadSubmission(site, name, lmsId, late, attempts, team, distinction, attention);
  }

  UnreadSubmission withTeam(String team) {
    return new UnreadSubmission(site, name, lmsId, late, attempts, team, distinction, attention);
  }

  UnreadSubmission withDistinction(String distinction) {
    return new UnreadSubmission(site, name, lmsId, late, attempts, team, distinction, attention);
  }

  UnreadSubmission withAttention(String doubt) {
    List<String> doubts = Stream.concat(attention.stream(), Stream.of(doubt)).toList();
    return new UnreadSubmission(site, name, lmsId, late, attempts, team, distinction, doubts);
  }

  /**
   * Joins this student's work with theirs in the next download. An attempt that is in both counts
   * once. Where the site does not give the attempts' age, the next download's are the later.
   */
  UnreadSubmission joinedWith(UnreadSubmission next) {
    List<Attempt> all = new ArrayList<>(attempts);
    all.removeIf(
        own ->
            !own.rank().isEmpty()
                && next.attempts.stream().anyMatch(it -> it.rank().equals(own.rank())));
    all.addAll(next.attempts);
    if (all.stream().noneMatch(attempt -> attempt.rank().isEmpty())) {
      all.sort(Comparator.comparing(Attempt::rank));
    }
    UnreadSubmission latest = next.attempts.contains(all.get(all.size() - 1)) ? next : this;
    List<String> doubts =
        Stream.concat(attention.stream(), next.attention.stream()).distinct().toList();
    return new UnreadSubmission(
        site, latest.name, lmsId, latest.late, List.copyOf(all), latest.team, distinction, doubts);
  }
}
