package tally.engine.assignment;

import java.time.Instant;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import tally.engine.javasource.CodeLexer;
import tally.engine.model.Origin;
import tally.engine.model.Submission;
import tally.engine.store.Enrolment;
import tally.protocol.source.SourceFile;

/** When code came, from the roster and the download. */
final class Arrivals {
  private static final BinaryOperator<Instant> EARLIER =
      BinaryOperator.minBy(Comparator.<Instant>naturalOrder());

  private final ZoneId zone;

  /**
   * By the id of the work: the time on its owner's row, and the earliest on a row that shares it.
   */
  private final Map<String, Instant> ownersTimes = new HashMap<>();

  private final Map<String, Instant> membersTimes = new HashMap<>();

  Arrivals(ZoneId zone) {
    this.zone = zone;
  }

  /** Takes the time on a student's row of the roster. */
  void list(Enrolment student, String work, Instant time) {
    (work.equals(student.id()) ? ownersTimes : membersTimes).merge(work, time, EARLIER);
  }

  /** When the last of the work came. Empty when nothing says. */
  Optional<Instant> last(Submission work) {
    return Optional.ofNullable(ownersTimes.getOrDefault(work.id(), membersTimes.get(work.id())))
        .or(() -> work.origin().handedIn(zone));
  }

  /** The earliest time on the row of a member who shares the work, and has none of their own. */
  Optional<Instant> claimedByMember(Submission work) {
    return Optional.ofNullable(membersTimes.get(work.id()));
  }

  /**
   * When each of these files had come, in any of these submissions. Comments and layout are no
   * code.
   *
   * @param last stands for a file that came at no known time
   */
  Instant first(List<SourceFile> graded, List<Submission> submissions, Instant last) {
    Map<List<String>, Instant> first = new HashMap<>();
    for (Submission work : submissions) {
      for (SourceFile file : work.files()) {
        of(file, work).ifPresent(time -> first.merge(code(file), time, EARLIER));
      }
    }
    return graded.stream()
        .map(file -> first.getOrDefault(code(file), last))
        .max(Comparator.naturalOrder())
        .map(time -> EARLIER.apply(time, last))
        .orElse(last);
  }

  /** The roster's time is that of the last attempt, so an earlier one keeps its own. */
  private Optional<Instant> of(SourceFile file, Submission work) {
    Origin origin = work.origin();
    int attempt = origin.attemptOf(file);
    Optional<Instant> own =
        attempt < 0 || Objects.equals(origin.attempts().get(attempt).time(), origin.time())
            ? Optional.empty()
            : origin.attempts().get(attempt).handedIn(zone);
    return Stream.concat(own.stream(), last(work).stream()).reduce(EARLIER);
  }

  private static List<String> code(SourceFile file) {
    return CodeLexer.tokens(file.file().text());
  }
}
