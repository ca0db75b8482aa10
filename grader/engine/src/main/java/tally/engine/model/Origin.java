package tally.engine.model;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.SourceFile;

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
 * @param attempts oldest first; empty unless there are several
 */
public record Origin(
    Site site,
    @Nullable String time,
    @Nullable String timeDoubt,
    List<String> teammates,
    @Nullable String returnPrefix,
    List<String> uploads,
    List<Arrival> attempts) {
  /** Work that came from no site's download. */
  public static final Origin NONE =
      new Origin(Site.NONE, null, null, List.of(), null, List.of(), List.of());

  /**
   * One of several attempts.
   *
   * @param folder what the paths of its files start with
   * @param time in the form of {@link Origin#time}
   */
  public record Arrival(String folder, @Nullable String time) {
    public Optional<Instant> handedIn(ZoneId zone) {
      return instant(time, zone);
    }
  }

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
    return instant(time, zone);
  }

  /** The position in {@link #attempts} of the one that brought this file, or -1. */
  public int attemptOf(SourceFile source) {
    return IntStream.range(0, attempts.size())
        .filter(i -> source.file().path().startsWith(attempts.get(i).folder()))
        .findFirst()
        .orElse(-1);
  }

  private static Optional<Instant> instant(@Nullable String time, ZoneId zone) {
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
