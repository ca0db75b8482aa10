package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** What an import has to tell the instructor. */
public final class ImportNotes {
  private static final int MOST_NAMED = 5;

  private final List<String> notes = new ArrayList<>();
  private final List<Problem> problems = new ArrayList<>();

  /** Something that was not taken in, and what to do about it. Each is a sentence or two. */
  public record Problem(String what, String fix) {}

  ImportNotes() {}

  /** Choices that were made, and need no action. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public List<Problem> problems() {
    return List.copyOf(problems);
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  void problem(String what, String fix) {
    problems.add(new Problem(what, fix));
  }

  /** The first few names, and a count of the rest. */
  public static String some(Collection<String> names) {
    String first = String.join(", ", names.stream().limit(MOST_NAMED).toList());
    return names.size() <= MOST_NAMED
        ? first
        : first + " and " + (names.size() - MOST_NAMED) + " more";
  }
}
