package tally.engine.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tally.protocol.util.Groups;

/**
 * The students whose solutions to an exercise have one shape. They are found by grouping the
 * fingerprints, so no two solutions are ever compared.
 */
public final class SameWork {
  /** More authors than this are a crowd, unless they are a small part of the class. */
  private static final int MOST_AUTHORS = 4;

  private static final int CROWD_PERCENT = 5;

  /** One student's solution. */
  public record Copy(String student, Fingerprint print, ExerciseResult result) {}

  /**
   * One solution that several authors handed in.
   *
   * @param identical whether two of them differ only in layout
   * @param comments those that two of them share, and that are rare in other solutions
   * @param names those that two of them share, and that no other solution has
   * @param common whether each of its methods is the reference's or a crowd's, and nothing above
   *     sets it apart
   */
  public record Match(
      String exercise,
      List<Copy> copies,
      boolean identical,
      List<String> comments,
      List<String> names,
      boolean common) {
    /** First what honest work would not share. */
    private static final Comparator<Match> BY_EVIDENCE =
        Comparator.comparing(Match::common)
            .thenComparing(it -> it.comments().isEmpty())
            .thenComparing(it -> !it.identical())
            .thenComparingInt(it -> -it.comments().size() - it.names().size());

    public List<String> students() {
      return copies.stream().map(Copy::student).toList();
    }
  }

  /** The students who share a solution so widely that they are only counted. */
  public record Crowd(String exercise, int students) {}

  private final List<Match> listed = new ArrayList<>();
  private final List<Crowd> crowds = new ArrayList<>();

  /** By exercise and student. */
  private final Map<List<String>, Match> matchOf = new HashMap<>();

  public SameWork(Results results) {
    Map<String, List<Copy>> byExercise = new TreeMap<>();
    for (SubmissionResult student : results.submissions()) {
      for (ExerciseResult result : student.exercises()) {
        Fingerprint print = result.fingerprint();
        if (print != null && print.digest() != null) {
          byExercise
              .computeIfAbsent(result.id(), id -> new ArrayList<>())
              .add(new Copy(student.id(), print, result));
        }
      }
    }
    byExercise.forEach((exercise, all) -> new Search(exercise, all).run());
    listed.sort(Match.BY_EVIDENCE);
    listed.forEach(
        match -> match.students().forEach(id -> matchOf.put(List.of(match.exercise(), id), match)));
  }

  /** The matches that staff should look at, the most telling first. */
  public List<Match> listed() {
    return listed;
  }

  public List<Crowd> crowds() {
    return crowds;
  }

  /** The students of other groups who are listed with this student's result. */
  public List<String> as(String student, ExerciseResult result) {
    Match match = matchOf.get(List.of(result.id(), student));
    Fingerprint print = result.fingerprint();
    return match == null || print == null
        ? List.of()
        : match.copies().stream()
            .filter(it -> !it.print().author().equals(print.author()))
            .map(Copy::student)
            .toList();
  }

  /** How many authors have each item. */
  private static Map<String, Integer> census(
      List<Copy> copies, Function<Fingerprint, List<String>> items) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    copies.stream()
        .flatMap(
            copy ->
                items.apply(copy.print()).stream()
                    .map(item -> Map.entry(item, copy.print().author())))
        .distinct()
        .forEach(use -> counts.merge(use.getKey(), 1, Integer::sum));
    return counts;
  }

  private static long authorsOf(List<Copy> copies) {
    return copies.stream().map(copy -> copy.print().author()).distinct().count();
  }

  private static List<String> textOf(Fingerprint print) {
    return Stream.ofNullable(print.text()).toList();
  }

  /** The search in one exercise. */
  private final class Search {
    private final String exercise;
    private final List<Copy> all;
    private final long authors;
    private final Map<String, Integer> comments;
    private final Map<String, Integer> names;
    private final Map<String, Integer> methods;

    Search(String exercise, List<Copy> all) {
      this.exercise = exercise;
      this.all = all;
      this.authors = authorsOf(all);
      this.comments = census(all, Fingerprint::comments);
      this.names = census(all, Fingerprint::names);
      this.methods = census(all, Fingerprint::methods);
    }

    void run() {
      for (List<Copy> alike :
          Groups.inOrder(all, it -> String.valueOf(it.print().digest())).values()) {
        boolean crowded = isCrowd(authorsOf(alike));
        int unlisted = 0;
        for (List<Copy> copies : crowded ? closerWithin(alike) : List.of(alike)) {
          if (authorsOf(copies) > 1) {
            listed.add(match(copies, crowded));
          } else {
            unlisted += copies.size();
          }
        }
        if (crowded && unlisted > 0) {
          crowds.add(new Crowd(exercise, unlisted));
        }
      }
    }

    private boolean isCrowd(long sharing) {
      return sharing > MOST_AUTHORS && 100 * sharing > CROWD_PERCENT * authors;
    }

    private Match match(List<Copy> copies, boolean crowded) {
      List<String> sameComments = sharedComments(copies);
      List<String> sameNames = sharedNames(copies);
      boolean identical =
          census(copies, SameWork::textOf).values().stream().anyMatch(count -> count > 1);
      Fingerprint print = copies.get(0).print();
      boolean usual =
          crowded
              || (print.text() != null
                  && print.methods().stream().allMatch(it -> isCrowd(methods.getOrDefault(it, 0))));
      return new Match(
          exercise,
          List.copyOf(copies),
          identical,
          sameComments,
          sameNames,
          usual && !identical && sameComments.isEmpty() && sameNames.size() < 2);
    }

    private List<String> sharedComments(List<Copy> copies) {
      return shared(
          copies,
          Fingerprint::comments,
          (it, within) -> !isCrowd(comments.getOrDefault(it, 0) - within));
    }

    /** Names that a crowd shares are a lecture's or a book's. */
    private List<String> sharedNames(List<Copy> copies) {
      return shared(
          copies,
          Fingerprint::names,
          (it, within) -> !isCrowd(within) && within.equals(names.get(it)));
    }

    private static List<String> shared(
        List<Copy> copies,
        Function<Fingerprint, List<String>> items,
        BiPredicate<String, Integer> telling) {
      return census(copies, items).entrySet().stream()
          .filter(it -> it.getValue() > 1 && telling.test(it.getKey(), it.getValue()))
          .map(Map.Entry::getKey)
          .toList();
    }

    /**
     * Splits a crowd into those who share their whole text, a telling comment, or their rare names.
     */
    private Collection<List<Copy>> closerWithin(List<Copy> crowd) {
      Set<String> tellingComments = Set.copyOf(sharedComments(crowd));
      Set<String> tellingNames = Set.copyOf(sharedNames(crowd));
      int[] leader = IntStream.range(0, crowd.size()).toArray();
      Map<Object, Integer> firstWith = new HashMap<>();
      for (int i = 0; i < crowd.size(); i++) {
        Fingerprint print = crowd.get(i).print();
        List<Object> marks = new ArrayList<>(textOf(print));
        print.comments().stream().filter(tellingComments::contains).forEach(marks::add);
        List<String> rareNames = print.names().stream().filter(tellingNames::contains).toList();
        if (rareNames.size() > 1) {
          marks.add(rareNames);
        }
        for (Object mark : marks) {
          firstWith.putIfAbsent(mark, i);
          leader[root(leader, i)] = root(leader, firstWith.getOrDefault(mark, i));
        }
      }
      Map<Integer, List<Copy>> parts = new LinkedHashMap<>();
      for (int i = 0; i < crowd.size(); i++) {
        parts.computeIfAbsent(root(leader, i), unused -> new ArrayList<>()).add(crowd.get(i));
      }
      return parts.values();
    }

    private static int root(int[] leader, int member) {
      int root = member;
      while (leader[root] != root) {
        root = leader[root];
      }
      return root;
    }
  }
}
