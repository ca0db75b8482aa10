package tally.engine.submissions;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Collects notes about a submission's files, and folds a note that many files share into one. */
final class Remarks {
  private static final int MAX_ALIKE = 4;
  private static final int MAX_SENTENCES = 30;

  private final Map<String, List<String>> subjectsByPredicate = new LinkedHashMap<>();

  void add(String subject, String predicate) {
    subjectsByPredicate.computeIfAbsent(predicate, key -> new ArrayList<>()).add(subject);
  }

  boolean isEmpty() {
    return subjectsByPredicate.isEmpty();
  }

  List<String> sentences() {
    List<String> sentences = new ArrayList<>();
    subjectsByPredicate.forEach(
        (predicate, subjects) -> {
          if (subjects.size() > MAX_ALIKE) {
            int others = subjects.size() - 1;
            sentences.add(
                subjects.get(0) + " " + predicate + " (likewise " + others + " more files).");
          } else {
            subjects.forEach(subject -> sentences.add(subject + " " + predicate + "."));
          }
        });
    if (sentences.size() > MAX_SENTENCES) {
      int dropped = sentences.size() - MAX_SENTENCES + 1;
      sentences.subList(MAX_SENTENCES - 1, sentences.size()).clear();
      sentences.add("There are " + dropped + " more notes like these.");
    }
    return List.copyOf(sentences);
  }

  /** A few names, and how many more there are. */
  static String some(List<String> names) {
    return names.size() <= MAX_ALIKE
        ? String.join(", ", names)
        : "%s and %s more"
            .formatted(
                String.join(", ", names.subList(0, MAX_ALIKE - 1)), names.size() - MAX_ALIKE + 1);
  }
}
