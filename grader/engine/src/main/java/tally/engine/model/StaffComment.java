package tally.engine.model;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.protocol.source.TextFile;

/**
 * Words from the staff to a student.
 *
 * @param about an exercise's id or a mark's name; null for the work as a whole
 * @param place the student's line that they are about, with the file as the staff named it
 * @param points what they explain, which the scores already include; only ever with a place
 */
public record StaffComment(
    @Nullable String about, String text, @Nullable Location place, @Nullable BigDecimal points) {

  /** One of the files that were graded, and the exercise that it was graded for. */
  public record Target(String exercise, TextFile file) {}

  /**
   * The file that has this comment's line. Several exercises may use one file, and then the
   * comment's own exercise is taken, or else the first.
   */
  public Optional<Target> targetIn(List<ExerciseResult> exercises) {
    if (place == null || place.line() < 1) {
      return Optional.empty();
    }
    List<Target> named =
        exercises.stream()
            .flatMap(it -> it.sources().stream().map(file -> new Target(it.id(), file)))
            .filter(it -> place.file().isEmpty() || isNamed(it.file(), place.file()))
            .toList();
    List<Target> own = named.stream().filter(it -> it.exercise().equals(about)).toList();
    List<Target> near = own.isEmpty() ? named : own;
    List<Target> exact = near.stream().filter(it -> it.file().path().equals(place.file())).toList();
    List<Target> found = exact.isEmpty() ? near : exact;
    return found.stream().map(Target::file).distinct().count() > 1
        ? Optional.empty()
        : found.stream().findFirst().filter(it -> place.line() <= it.file().text().lines().count());
  }

  private static boolean isNamed(TextFile file, String name) {
    return ("/" + file.path())
        .toLowerCase(Locale.ROOT)
        .endsWith("/" + name.toLowerCase(Locale.ROOT));
  }
}
