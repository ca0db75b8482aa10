package tally.engine.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The students whose solutions to an exercise are the same but for comments, layout and names. They
 * are found by one pass over the fingerprints, so no two solutions are ever compared.
 */
public final class SameWork {
  /** More authors than this share a common solution, unless they are a small part of the class. */
  private static final int MOST_AUTHORS = 4;

  private static final int COMMON_PERCENT = 5;

  /** One student's solution. */
  public record Copy(String student, String author, ExerciseResult result) {}

  /**
   * One solution that several authors handed in.
   *
   * @param common whether so many did that it probably comes from a lecture or a book
   */
  public record Match(String exercise, List<Copy> copies, boolean common) {
    public List<String> students() {
      return copies.stream().map(Copy::student).toList();
    }
  }

  private record Key(String exercise, @Nullable String digest) {}

  private final Map<Key, Match> matches = new LinkedHashMap<>();

  public SameWork(Results results) {
    Map<Key, List<Copy>> copies = new LinkedHashMap<>();
    Map<String, Set<String>> authors = new HashMap<>();
    for (SubmissionResult student : results.submissions()) {
      for (ExerciseResult result : student.exercises()) {
        Fingerprint print = result.fingerprint();
        if (print != null && print.digest() != null) {
          authors.computeIfAbsent(result.id(), id -> new HashSet<>()).add(print.author());
          copies
              .computeIfAbsent(new Key(result.id(), print.digest()), key -> new ArrayList<>())
              .add(new Copy(student.id(), print.author(), result));
        }
      }
    }
    copies.forEach(
        (key, same) -> {
          long sharing = same.stream().map(Copy::author).distinct().count();
          int all = authors.getOrDefault(key.exercise(), Set.of()).size();
          boolean common = sharing > MOST_AUTHORS && 100 * sharing > (long) COMMON_PERCENT * all;
          if (sharing > 1) {
            matches.put(key, new Match(key.exercise(), List.copyOf(same), common));
          }
        });
  }

  /** The matches that staff should look at, in the order of their first students. */
  public List<Match> listed() {
    return matches.values().stream().filter(match -> !match.common()).toList();
  }

  public List<Match> common() {
    return matches.values().stream().filter(Match::common).toList();
  }

  /** The students of other groups who handed in the same as this result's, unless it is common. */
  public List<String> as(ExerciseResult result) {
    Fingerprint print = result.fingerprint();
    Match match = print == null ? null : matches.get(new Key(result.id(), print.digest()));
    if (print == null || match == null || match.common()) {
      return List.of();
    }
    return match.copies().stream()
        .filter(copy -> !copy.author().equals(print.author()))
        .map(Copy::student)
        .toList();
  }
}
