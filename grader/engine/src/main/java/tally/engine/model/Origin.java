package tally.engine.model;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a course site's download says about a submission, apart from whose it is.
 *
 * @param time when it was handed in, in ISO 8601 with or without an offset; null when unknown
 * @param timeDoubt why the download's own time could not be used, and what would settle it
 * @param teammates the ids of the other students who were given this same work by the download
 * @param returnPrefix what a file's name must start with for the site to return it to this student;
 *     null when the site takes no files back for them
 * @param uploads the names of the files as uploaded, oldest first; empty unless the site orders
 *     them
 */
public record Origin(
    Site site,
    @Nullable String time,
    @Nullable String timeDoubt,
    List<String> teammates,
    @Nullable String returnPrefix,
    List<String> uploads) {
  /** Work that came from no site's download. */
  public static final Origin NONE = new Origin(Site.NONE, null, null, List.of(), null, List.of());

  /** The kinds of download that are recognised. */
  public enum Site {
    NONE,
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE,
    GRADESCOPE,
    GITHUB
  }

  /** When the work was handed in. A time that the download gives without a zone is in this one. */
  public Optional<Instant> handedIn(ZoneId zone) {
    if (time == null) {
      return Optional.empty();
    }
    TemporalAccessor parsed =
        DateTimeFormatter.ISO_DATE_TIME.parseBest(time, OffsetDateTime::from, LocalDateTime::from);
    return Optional.of(
        parsed instanceof LocalDateTime local
            ? local.atZone(zone).toInstant()
            : Instant.from(parsed));
  }
}
