package tally.engine.submissions.lms;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.engine.submissions.archive.FileNode;
import tally.engine.text.WrittenTime;

/**
 * The files and folders that a student handed in at one time.
 *
 * @param rank sorts one site's attempts by age; empty when the download does not give their age
 * @param time in ISO 8601; null when unknown
 * @param timeDoubt why the time in the download could not be used
 * @param returnPrefix what a file's name must start with for the site to attach it to this attempt
 */
public record Attempt(
    List<FileNode> files,
    String rank,
    @Nullable String time,
    @Nullable String timeDoubt,
    @Nullable String returnPrefix) {

  /** An attempt of which nothing else is known. */
  public static Attempt of(List<FileNode> files) {
    return new Attempt(files, "", null, null, null);
  }

  /** An attempt at a time that the site wrote with the year first. It may be empty or no date. */
  static Attempt at(String written, List<FileNode> files) {
    List<WrittenTime> readings = WrittenTime.readings(written, null);
    String time = readings.size() == 1 ? readings.get(0).iso() : null;
    return new Attempt(files, time == null ? "" : time, time, null, null);
  }
}
